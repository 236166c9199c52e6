import { randomUUID } from 'node:crypto';
import { isObject } from '@signalbox/core/internal';
import type { Application } from 'express';
import { ANY, type AnySignal } from '../index.js';
import type { RequestState } from '../request/request-state.js';
import { LIFECYCLE } from '../request/summary.js';
import type { SignalSummary, Update } from './protocol.js';
import { eventsOf, summarize } from './summary.js';
import type { Timeline } from './timeline.js';

const MAX_REQUESTS = 200;
const MAX_SIGNALS = 200;
/** The oldest are shown, as those are the ones that are stuck. */
const MAX_SHOWN_IN_FLIGHT = 1000;
/** Past these, only the request that the page shows comes with its waterfall. */
const MAX_DETAILED_IN_FLIGHT = 20;

/** One app's requests, in flight and recent, and the signals that they sent. */
export class History {
  readonly #run = randomUUID();
  /** As JSON, because a slice of a string would keep the whole string alive. */
  readonly #requests: string[] = [];
  #count = 0;
  readonly #inFlight = new Map<RequestState, Timeline>();
  /** Each with its last sender that was an object, to find the receivers that filter by it. */
  readonly #signals = new Map<AnySignal, WeakRef<object> | undefined>();

  begin(state: RequestState, timeline: Timeline): void {
    this.#inFlight.set(state, timeline);
  }

  /** Returns the request's timeline, if it was being recorded. */
  forget(state: RequestState): Timeline | undefined {
    const timeline = this.#inFlight.get(state);
    this.#inFlight.delete(state);
    timeline?.stop();
    return timeline;
  }

  end(state: RequestState): void {
    const timeline = this.forget(state);
    if (!timeline) return;
    this.#requests.push(JSON.stringify(summarize(state, timeline, this.#count + 1)));
    this.#count++;
    if (this.#requests.length > MAX_REQUESTS) this.#requests.shift();
    for (const { signal, sender } of eventsOf(state, timeline, true)) {
      if (LIFECYCLE.has(signal) || (this.#signals.size >= MAX_SIGNALS && !this.#signals.has(signal)))
        continue;
      this.#signals.set(signal, isObject(sender) ? new WeakRef(sender) : undefined);
    }
  }

  /** What a page needs that has seen this run up to request `after`, and shows the one with the key `shown`. */
  since(query: URLSearchParams, app: Application): Update {
    const unseen = query.get('run') === this.#run ? this.#count - Number(query.get('after')) : MAX_REQUESTS;
    const shown = Number(query.get('shown'));
    // A request whose `board_flipped` was muted has ended unheard.
    for (const state of this.#inFlight.keys()) if (state.context.isReleased) this.forget(state);
    return {
      run: this.#run,
      capacity: MAX_REQUESTS,
      requests: (unseen > 0 ? this.#requests.slice(-unseen) : []).map((json) => JSON.parse(json)),
      inFlight: [...this.#inFlight]
        .slice(0, MAX_SHOWN_IN_FLIGHT)
        .map(([state, timeline], index) =>
          summarize(state, timeline, undefined, index >= MAX_DETAILED_IN_FLIGHT && state.startedAt !== shown),
        ),
      inFlightOmitted: Math.max(0, this.#inFlight.size - MAX_SHOWN_IN_FLIGHT),
      signals: [...LIFECYCLE, ...this.#signals.keys()].map((signal) => this.#describe(signal, app)),
    };
  }

  #describe(signal: AnySignal, app: Application): SignalSummary {
    const lastSender = this.#signals.get(signal)?.deref() ?? ANY;
    const receivers = new Set([...signal.receiversFor(app), ...signal.receiversFor(lastSender)]);
    return {
      name: signal.name ?? '',
      doc: signal.doc ?? '',
      lifecycle: LIFECYCLE.has(signal),
      receivers: Array.from(receivers, (receiver) => receiver.name || '(anonymous)'),
    };
  }
}
