import { check, isObject, type Rule } from '../checks.js';
import { checkPattern, matchesPattern } from '../names.js';
import { GONE, type HeldSender, holdSender, senderIn } from './held-sender.js';
import { checkConnect, Lease } from './lease.js';
import { type AnySignal, Signal, tableOf } from './signal.js';
import type { ConnectOptions, StoredReceiver, Subscription } from './types.js';

const NAME: Rule = [(value) => typeof value === 'string' && value !== '', 'a string that is not empty'];

/** A pattern subscription, kept for signals that do not exist yet. It holds no more than a connection would. */
class Watcher {
  readonly #pattern: string;
  readonly #lease: Lease;
  readonly #senders: HeldSender[];
  readonly #receiver: WeakRef<StoredReceiver>;
  /** Keeps a strong receiver alive as long as one of its senders. */
  readonly #anchors = new WeakMap<object, StoredReceiver>();

  constructor(pattern: string, receiver: StoredReceiver, senders: readonly unknown[], lease: Lease) {
    this.#pattern = pattern;
    this.#lease = lease;
    this.#senders = senders.map(holdSender);
    this.#receiver = new WeakRef(receiver);
    if (!lease.weak)
      for (const sender of senders) this.#anchors.set(isObject(sender) ? sender : this, receiver);
  }

  /** Joins `watchers` until the lease ends. */
  enrol(watchers: Set<Watcher>): void {
    watchers.add(this);
    this.#lease.onEnd = () => watchers.delete(this);
  }

  offer(name: string, signal: AnySignal): void {
    const receiver = this.#receiver.deref();
    if (!receiver) this.#lease.expire();
    if (!receiver || !matchesPattern(this.#pattern, name)) return;
    for (const sender of this.#senders.map(senderIn)) {
      if (sender !== GONE && this.#lease.onEnd) tableOf(signal).add(receiver, sender, this.#lease, true);
    }
  }
}

/**
 * Signals by name, so that two modules can share one without importing each other. Iterating yields
 * the signals.
 *
 * @example
 * const shop = new Namespace();
 * shop.connect('order.*', (sender, payload, signal) => console.log(signal.name));
 * shop.signal<{ id: number }>('order.placed').send(null, { id: 7 });
 */
export class Namespace {
  readonly #signals = new Map<string, AnySignal>();
  readonly #watchers = new Set<Watcher>();

  /** The signal of that name, created on first use. The first `doc` stays. */
  signal<Payload = void, Sender = unknown, Result = unknown>(
    name: string,
    doc?: string,
  ): Signal<Payload, Sender, Result> {
    let signal = this.#signals.get(name);
    if (!signal) {
      check(name, NAME, 'A name', 'SIGNALBOX_INVALID_NAME');
      signal = new Signal({ name, doc });
      this.#signals.set(name, signal);
      for (const watcher of this.#watchers) watcher.offer(name, signal);
    }
    return signal as Signal<Payload, Sender, Result>;
  }

  /** True if the signal of that name has been created. */
  has(name: string): boolean {
    return this.#signals.has(name);
  }

  /**
   * Subscribes to every signal, present and future, that matches a name, `a.*` or `*`. The receiver
   * gets the signal as its third argument. `once` and `maxCalls` count over all of them.
   */
  connect(
    pattern: string,
    receiver: (sender: unknown, payload: unknown, signal: AnySignal) => unknown,
    options?: ConnectOptions,
  ): Subscription {
    checkPattern(pattern);
    const senders = checkConnect(receiver, options);
    const lease = new Lease(options);
    const watcher = new Watcher(pattern, receiver as StoredReceiver, senders, lease);
    return lease.open(() => {
      watcher.enrol(this.#watchers);
      for (const [name, signal] of this.#signals) watcher.offer(name, signal);
    });
  }

  /** The signals, in the order of their creation. */
  [Symbol.iterator](): IterableIterator<AnySignal> {
    return this.#signals.values();
  }
}

/**
 * The namespace behind `signal()`.
 *
 * @example
 * defaultNamespace.connect('note.*', (sender, payload, signal) => console.log(signal.name));
 */
export const defaultNamespace: Namespace = new Namespace();

/**
 * The signal of that name in the default namespace, created on first use.
 *
 * @example
 * export const noteSaved = signal<{ id: number }>('note.saved', 'A note was written to the database.');
 */
export function signal<Payload = void, Sender = unknown, Result = unknown>(
  name: string,
  doc?: string,
): Signal<Payload, Sender, Result> {
  return defaultNamespace.signal(name, doc);
}
