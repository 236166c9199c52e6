import { check, type Rule } from '../checks.js';
import { checkPattern, matchesPattern } from '../names.js';
import { type AnySignal, Signal, tableOf } from './signal.js';
import { checkConnect, type Link, LiveSubscription } from './subscription.js';
import { hasSender, Table } from './table.js';
import type { ConnectOptions, StoredReceiver, Subscription } from './types.js';

const NAME: Rule = [(value) => typeof value === 'string' && value !== '', 'a string that is not empty'];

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
  /** Pattern subscriptions wait here for later signals. As in any table, one goes when its sender does. */
  readonly #waiting = new Table(this);
  readonly #patterns = new WeakMap<LiveSubscription, string>();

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
      for (const link of this.#waiting.links) this.#offer(link, name, signal);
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
    const subscription = new LiveSubscription('pattern', options);
    const stored = receiver as StoredReceiver;
    this.#patterns.set(subscription, pattern);
    const matching = [...this.#signals].filter(([name]) => matchesPattern(pattern, name));
    return subscription.open(() => {
      for (const table of [this.#waiting, ...matching.map(([, signal]) => tableOf(signal))]) {
        for (const sender of senders) table.add(stored, sender, subscription);
      }
    });
  }

  /** The signals, in the order of their creation. */
  [Symbol.iterator](): IterableIterator<AnySignal> {
    return this.#signals.values();
  }

  #offer(link: Link, name: string, signal: AnySignal): void {
    const pattern = this.#patterns.get(link.subscription);
    const receiver = link.receiver.deref();
    if (pattern && receiver && hasSender(link) && matchesPattern(pattern, name)) {
      tableOf(signal).add(receiver, link.sender.deref(), link.subscription);
    }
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
