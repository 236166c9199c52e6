import { isPromise } from '../checks.js';
import { hooks } from '../hooks.js';
import type { Link } from './subscription.js';
import type { StoredReceiver } from './types.js';

/** A receiver's place in a send. If several of its links match, it runs once, and the call counts for each. */
export class Place {
  /** The receiver, if calling it takes no bookkeeping for as long as the table stays as it is. */
  readonly plain: StoredReceiver | undefined;
  readonly #signal: object;
  readonly #links: readonly Link[];
  /** Undefined if any link is weak. */
  readonly #receiver: StoredReceiver | undefined;
  readonly #isByPattern: boolean;

  constructor(signal: object, receiver: StoredReceiver, links: readonly Link[]) {
    const subscriptions = links.map((link) => link.subscription);
    this.#signal = signal;
    this.#links = links;
    this.#receiver = subscriptions.some((one) => one.isWeak) ? undefined : receiver;
    this.#isByPattern = subscriptions.some((one) => one.madeBy === 'pattern');
    const needsBookkeeping = this.#isByPattern || subscriptions.some((one) => one.isLimited);
    this.plain = needsBookkeeping ? undefined : this.#receiver;
  }

  /** The receiver, unless it has gone since the send began. */
  peek(): StoredReceiver | undefined {
    for (const link of this.#links) {
      if (!link.isRemoved) return this.#receiver ?? link.receiver.deref();
    }
    return undefined;
  }

  /** As `peek`, and counts a call. Counting first is what keeps `once` true under re-entrant sends. */
  take(): StoredReceiver | undefined {
    if (this.plain && !this.#links[0]?.isRemoved) return this.plain;
    const receiver = this.peek();
    for (const link of this.#links) {
      if (!link.isRemoved) link.subscription.countCall();
    }
    return receiver;
  }

  call(receiver: StoredReceiver, sender: unknown, payload: unknown): unknown {
    if (!hooks.tracer) return this.#call(receiver, sender, payload);
    return hooks.tracer.call(this.#signal, receiver, this.#call.bind(this, receiver, sender, payload));
  }

  /** If `result` is a promise, makes it a pending task of the current context. False if it is left to the caller. */
  handOver(result: unknown, receiver: StoredReceiver): boolean {
    return isPromise(result) && hooks.adopt?.(result, this.#signal, receiver) === true;
  }

  /** As `handOver`, but with no context a rejection is printed, and does not end the process. */
  contain(result: unknown, receiver: StoredReceiver): void {
    if (!isPromise(result) || this.handOver(result, receiver)) return;
    result.then(undefined, (error) =>
      console.error('Signalbox: an async receiver of', this.#signal, 'failed.', error),
    );
  }

  #call(receiver: StoredReceiver, sender: unknown, payload: unknown): unknown {
    return this.#isByPattern ? receiver(sender, payload, this.#signal) : receiver(sender, payload);
  }
}

/** Puts links in the order of their making, with one place for each receiver. */
export function planPlaces(signal: object, links: Link[]): Place[] {
  const byReceiver = new Map<StoredReceiver, Link[]>();
  for (const link of links.sort((a, b) => a.order - b.order)) {
    const receiver = link.receiver.deref();
    if (receiver) byReceiver.set(receiver, [...(byReceiver.get(receiver) ?? []), link]);
  }
  return Array.from(byReceiver, ([receiver, own]) => new Place(signal, receiver, own));
}

/** Yields each place whose receiver is still there when the send reaches it. */
export function* receiversAt(places: readonly Place[]): Generator<[Place, StoredReceiver]> {
  for (const place of places) {
    const receiver = place.take();
    if (receiver) yield [place, receiver];
  }
}
