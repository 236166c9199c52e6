// Express 4 leaves a handler's rejection to the process. A `then` of ours would mark it as handled, and
// throwing it again would end a process whose own code had handled it. So there we only look at the state.
import { performance } from 'node:perf_hooks';
import { clearTimeout, setTimeout } from 'node:timers';
import { inspect, types } from 'node:util';
import { isPromise } from '@signalbox/core/internal';

type State = 'pending' | 'fulfilled' | 'rejected';

const BRIEFLY = { depth: 0, customInspect: false, colors: false };
const MAX_DELAY_MS = 100;
const PROMISE_METHODS = ['constructor', 'then', 'catch', 'finally'];

/** False for a query builder, whose `then` would run it. It has `then` and `catch` too, but other methods besides. */
export function isSurelyPromise(thenable: object): boolean {
  if (isPromise(thenable)) return true;
  for (let object = thenable; Object.getPrototypeOf(object); object = Object.getPrototypeOf(object)) {
    for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(object)))
      if (typeof value === 'function' && !PROMISE_METHODS.includes(key)) return false;
  }
  return 'catch' in thenable;
}

export function canBeInspected(promise: object): boolean {
  return types.isPromise(promise) || 'isPending' in promise || '__zone_symbol__state' in promise;
}

function stateOf(promise: object): State {
  try {
    // Bluebird and Q can be asked.
    const library = promise as { isPending?(): boolean; isRejected?(): boolean };
    if (library.isPending?.()) return 'pending';
    if (library.isRejected?.()) return 'rejected';
    // zone.js puts a promise of its own in place of the global one. This is null until that has settled.
    const zoneState = Reflect.get(promise, '__zone_symbol__state');
    if (zoneState !== undefined) return zoneState === null ? 'pending' : zoneState ? 'fulfilled' : 'rejected';
    const shown = inspect(promise, BRIEFLY);
    return (/^[^{]*\{\s*<(pending|rejected)>/.exec(shown)?.[1] ?? 'fulfilled') as State;
  } catch {
    return 'fulfilled';
  }
}

/** A poll does not keep the process alive, so each is made once more before it exits. */
const polling = new Set<UnwatchedPromises>();

function checkAll(): void {
  for (const promises of [...polling]) promises.check();
}

/** One request's promises that must not be touched. They are polled only once the response is over. */
export class UnwatchedPromises {
  readonly #graceMs: number;
  #pending: { promise: object; onSettled: (isRejected: boolean) => void }[] = [];
  #timer: NodeJS.Timeout | undefined;

  constructor(graceMs: number) {
    this.#graceMs = graceMs;
  }

  add(promise: object, onSettled: (isRejected: boolean) => void, isResponseOver: boolean): void {
    this.#pending.push({ promise, onSettled });
    if (isResponseOver) this.#pollLater(performance.now());
  }

  check(since?: number): void {
    const all = this.#pending;
    this.#pending = [];
    for (const one of all) {
      const state = stateOf(one.promise);
      if (state === 'pending') this.#pending.push(one);
      else one.onSettled(state === 'rejected');
    }
    if (this.#pending.length > 0) this.#pollLater(since ?? performance.now());
    else if (this.#timer) this.#stop();
  }

  /** Teardown is late by a tenth of the wait at most. */
  #pollLater(since: number): void {
    const waitedMs = performance.now() - since;
    this.#stop();
    if (waitedMs > this.#graceMs) return;
    if (polling.size === 0) process.on('beforeExit', checkAll);
    polling.add(this);
    this.#timer = setTimeout(
      () => this.check(since),
      Math.min(Math.ceil(waitedMs / 10), MAX_DELAY_MS),
    ).unref();
  }

  #stop(): void {
    clearTimeout(this.#timer);
    if (polling.delete(this) && polling.size === 0) process.off('beforeExit', checkAll);
  }
}
