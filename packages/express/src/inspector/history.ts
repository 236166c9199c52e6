import { randomUUID } from 'node:crypto';
import { isObject } from '@signalbox/core/internal';
import type { Application, Request } from 'express';
import { ANY, type AnySignal } from '../index.js';
import { LIFECYCLE, type Story } from '../story/story.js';
import type { SignalSummary, Update } from './protocol.js';
import { summarize } from './summary.js';

const MAX_REQUESTS = 200;
const MAX_SIGNALS = 200;

/** One app's recent requests, and the signals that were on their Boards. */
export class History {
  readonly #run = randomUUID();
  /** As JSON, because a slice of a string would keep the whole string alive. */
  readonly #requests: string[] = [];
  #count = 0;
  /** Each with its last sender that was an object, to find the receivers that filter by it. */
  readonly #signals = new Map<AnySignal, WeakRef<object> | undefined>();

  add(story: Story, req: Request): void {
    if (this.#requests.push(JSON.stringify(summarize(story, req, ++this.#count))) > MAX_REQUESTS)
      this.#requests.shift();
    for (const { signal, sender } of story.events) {
      if (LIFECYCLE.has(signal) || (this.#signals.size >= MAX_SIGNALS && !this.#signals.has(signal)))
        continue;
      this.#signals.set(signal, isObject(sender) ? new WeakRef(sender) : undefined);
    }
  }

  /** What a page needs that has seen this run up to request `after`. */
  since(run: string | null, after: number, app: Application): Update {
    const unseen = run === this.#run ? this.#count - after : MAX_REQUESTS;
    return {
      run: this.#run,
      capacity: MAX_REQUESTS,
      requests: (unseen > 0 ? this.#requests.slice(-unseen) : []).map((json) => JSON.parse(json)),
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
