import { performance } from 'node:perf_hooks';
import type { Activity, Timings, WaitingFor } from '../context/activity.js';
import type { Lifecycle } from '../context/lifecycle.js';
import { describeError } from '../util/describe-error.js';
import { List } from '../util/list.js';
import { toMicroseconds } from '../util/time.js';
import type { Operation } from './signals.js';

/** A query that has run this often in one context is reported as repeated. */
export const REPEATS = 10;
const MAX_KINDS = 100;
const MAX_TEXTS = 1000;
const MAX_RUNNING = 1000;
const MAX_LISTED = 5;

/** How many there were, and for how long at least one of them was running. */
export class Tally {
  count = 0;
  #running = 0;
  #since = 0;
  #ms = 0;

  start(time: number): void {
    this.count++;
    if (this.#running++ === 0) this.#since = time;
  }

  finish(time: number): void {
    if (--this.#running === 0) this.#ms += time - this.#since;
  }

  get ms(): number {
    return toMicroseconds(this.#ms + (this.#running > 0 ? performance.now() - this.#since : 0));
  }
}

/** The runs of one query. */
export class Repeats extends Tally {
  /** How often the app has asked for it. That is ahead of `count` while queries wait for a connection. */
  asked = 0;
  source: string | undefined;
}

/** What one context's operations add up to. Its size is bounded, however many there are. */
export class Totals implements Activity {
  slowest: Operation | undefined;
  lastFailure: { kind: string; text: string; code: string | undefined } | undefined;
  /** How many clients it has taken from a pg pool, and not given back. Counted only for the inspector. */
  clientsHeld = 0;
  readonly #kinds = new Map<string, Tally>();
  #texts = new Map<string, Repeats>();
  readonly #running = new List<Operation>();
  #runningCount = 0;

  static of(lifecycle: Lifecycle): Totals {
    lifecycle.activity ??= new Totals();
    return lifecycle.activity as Totals;
  }

  get timings(): Timings {
    return Object.fromEntries(Array.from(this.#kinds, ([kind, { count, ms }]) => [kind, { count, ms }]));
  }

  /** Oldest first. */
  get running(): Operation[] {
    return this.#running.items;
  }

  get waitingFor(): WaitingFor[] {
    const now = performance.now();
    return this.running
      .slice(0, MAX_LISTED)
      .map(({ kind, text, startedAt }) => ({ kind, text, ms: toMicroseconds(now - startedAt) }));
  }

  /** The most frequent first. */
  get repeated(): { text: string; count: number; ms: number; source: string | undefined }[] {
    const repeated = [];
    for (const [text, tally] of this.#texts)
      if (tally.count >= REPEATS)
        repeated.push({ text, count: tally.count, ms: tally.ms, source: tally.source });
    return repeated.sort((a, b) => b.count - a.count).slice(0, MAX_LISTED);
  }

  repeatsOf(text: string): Repeats {
    const known = this.#texts.get(text);
    if (known) return known;
    if (this.#texts.size === MAX_TEXTS) {
      // The rarest make room, and among those the oldest.
      const byCount = [...this.#texts].sort(([, a], [, b]) => a.asked - b.asked);
      this.#texts = new Map(byCount.slice(MAX_TEXTS / 2));
    }
    const repeats = new Repeats();
    this.#texts.set(text, repeats);
    return repeats;
  }

  /** Returns what to call when it has finished. */
  start(operation: Operation, repeats: Repeats | undefined): (time: number) => void {
    const tally = this.#tallyOf(operation.kind);
    tally.start(operation.startedAt);
    repeats?.start(operation.startedAt);
    const remove = this.#runningCount++ < MAX_RUNNING ? this.#running.add(operation) : undefined;
    return (time) => {
      tally.finish(time);
      repeats?.finish(time);
      this.#runningCount--;
      remove?.();
      if ((operation.durationMs ?? 0) >= (this.slowest?.durationMs ?? 0)) this.slowest = operation;
    };
  }

  noteFailure({ kind, text, error, status }: Operation): void {
    this.lastFailure = {
      kind,
      text,
      code: error === undefined ? String(status) : describeError(error, 0).code,
    };
  }

  #tallyOf(wanted: string): Tally {
    const kind = this.#kinds.size < MAX_KINDS || this.#kinds.has(wanted) ? wanted : 'other';
    let tally = this.#kinds.get(kind);
    if (!tally) {
      tally = new Tally();
      this.#kinds.set(kind, tally);
    }
    return tally;
  }
}
