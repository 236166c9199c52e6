import {
  ANYTHING,
  BOOLEAN,
  check,
  checkOptions,
  checkReceiver,
  isObject,
  type Rule,
  STRING,
} from '../checks.js';
import { type ErrorCode, SignalboxError } from '../errors.js';
import { hooks } from '../hooks.js';
import { during, type Settled } from './during.js';
import { type Place, receiversAt } from './place.js';
import { checkConnect, LiveSubscription } from './subscription.js';
import { Table } from './table.js';
import {
  ANY,
  type Connected,
  type ConnectOptions,
  type NoArguments,
  type Outcome,
  type Receiver,
  type StoredReceiver,
  type Subscription,
} from './types.js';

/** How a signal describes itself. */
export interface SignalOptions {
  /** Shown in logs and errors. A signal needs one, such as `note.saved`, to go on a Board. */
  name?: string | undefined;
  /** What the signal means, for people and tools. */
  doc?: string | undefined;
}

/** A signal whose types do not matter, for lists of mixed signals. Every `Signal` is one. */
export type AnySignal = Signal<unknown, unknown, unknown>;

/** V8 folds a constant of this module into `notify`, but loads an import each time. */
const ownHooks = hooks;

const SIGNAL: Rule = [(value) => value instanceof Signal, 'a Signal'];

/**
 * Something that happens, and the receivers that want to know. Receivers run in the order of their
 * connection, once a send.
 *
 * @example
 * const placed = new Signal<{ total: number }>({ name: 'order.placed' });
 * placed.connect((shop, { total }) => console.log(total));
 * placed.send(shop, { total: 12 });
 */
export class Signal<Payload = void, Sender = unknown, Result = unknown> {
  /** The name that it was made with, if any. */
  readonly name: string | undefined;
  /** The description that it was made with, if any. */
  readonly doc: string | undefined;
  readonly #table: Table = new Table(this);

  /** @internal For the rest of the library. The published types leave it out. */
  static tableOf(signal: AnySignal): Table {
    return signal.#table;
  }

  constructor(options?: SignalOptions) {
    checkOptions(options, { name: STRING, doc: STRING }, 'new Signal()');
    this.name = options?.name;
    this.doc = options?.doc;
  }

  /**
   * Subscribes `receiver`. Connecting it again to the same sender changes nothing.
   *
   * @example
   * const subscription = placed.connect(sendReceipt, { sender: shop, once: true });
   */
  connect(receiver: Receiver<Payload, Sender, Result>, options?: ConnectOptions<Sender>): Subscription {
    return this.#subscribe('connect', receiver, options);
  }

  /** Short for `connect(receiver, { senders: [sender] })`. So `undefined` is a sender here, and not `ANY`. */
  connectVia(
    sender: Sender | typeof ANY,
    receiver: Receiver<Payload, Sender, Result>,
    options?: Omit<ConnectOptions, 'sender' | 'senders'>,
  ): Subscription {
    checkConnect(receiver, options);
    return this.connect(receiver, { ...options, senders: [sender as Sender] });
  }

  /** Disconnects `receiver` from one sender or, by default, from all. True if something was removed. */
  disconnect(
    receiver: Receiver<Payload, Sender, Result>,
    options?: Pick<ConnectOptions<Sender>, 'sender'>,
  ): boolean {
    checkReceiver(receiver);
    checkOptions(options, { sender: ANYTHING }, 'disconnect()');
    const { sender = ANY } = options ?? {};
    return this.#table.disconnect(receiver as StoredReceiver, sender);
  }

  /**
   * Connects `receiver` while `fn` runs, or until its promise settles, and returns `fn`'s result.
   *
   * @example
   * await placed.connectedTo(record, () => checkOut(cart));
   */
  connectedTo<Value>(
    receiver: Receiver<Payload, Sender, Result>,
    fn: () => Value,
    options?: ConnectOptions<Sender>,
  ): Settled<Value> {
    return during(fn, () => this.#subscribe('connectedTo', receiver, options).disconnect);
  }

  /**
   * Silences the signal while `fn` runs or until its promise settles. Nests. It silences every caller
   * in the process, other requests too, so it is for tests and scripts.
   */
  muted<Value>(fn: () => Value): Settled<Value> {
    return during(fn, () => this.#table.mute());
  }

  /** True inside `muted`. */
  get isMuted(): boolean {
    return this.#table.isMuted;
  }

  /** True if anything is connected, to any sender. Ask before you build a costly payload. */
  get hasReceivers(): boolean {
    return this.#table.links.size > 0;
  }

  /** True if anything is connected to `sender` or to `ANY`. */
  hasReceiversFor(sender: Sender | typeof ANY): boolean {
    return this.#table.placesFor(sender).some((place) => place.peek());
  }

  /** The receivers that are connected to `sender` or to `ANY`, in the order in which they run. */
  receiversFor(sender: Sender | typeof ANY): Connected<Payload, Sender, Result>[] {
    return this.#table.placesFor(sender).flatMap((place) => place.peek() ?? []) as Connected<
      Payload,
      Sender,
      Result
    >[];
  }

  /** Sent after each new connection, with this signal as its sender. */
  get receiverConnected(): Signal<
    { receiver: Receiver<never, never>; sender: unknown; weak: boolean },
    AnySignal
  > {
    this.#table.connected ??= new Signal<object>();
    return this.#table.connected as never;
  }

  /** Sent after each explicit disconnect; not when `maxCalls` runs out or something is collected. */
  get receiverDisconnected(): Signal<{ receiver: Receiver<never, never>; sender: unknown }, AnySignal> {
    this.#table.disconnected ??= new Signal<object>();
    return this.#table.disconnected as never;
  }

  /** As below, for a signal that needs no sender and no payload. */
  send(...none: NoArguments<Payload, Sender>): [Connected<Payload, Sender, Result>, Result][];
  /** Calls each receiver now and returns `[receiver, result]` pairs. A throw propagates and stops the send. */
  send(sender: Sender, payload: Payload): [Connected<Payload, Sender, Result>, Result][];
  send(sender?: unknown, payload?: unknown): unknown[] {
    const pairs: unknown[] = [];
    for (const place of this.#table.placesToSend(sender, payload)) {
      const receiver = place.take();
      if (receiver) pairs.push([receiver, callUnawaited(place, receiver, sender, payload)]);
    }
    return pairs;
  }

  /** As below, for a signal that needs no sender and no payload. */
  notify(...none: NoArguments<Payload, Sender>): void;
  /** As `send`, with no results and no allocation. */
  notify(sender: Sender, payload: Payload): void;
  notify(sender?: unknown, payload?: unknown): void {
    const plan = this.#table.commonPlan;
    if (plan === undefined || ownHooks.tracer !== undefined) {
      notifyFrom(0, this.#table.placesToSend(sender, payload), sender, payload);
      return;
    }
    const { receivers } = plan;
    let index = 0;
    for (; index < receivers.length; index++) {
      const receiver = receivers[index] as StoredReceiver;
      const result = receiver(sender, payload);
      if (result !== undefined) handOverPlain(plan.places[index], result);
    }
    // A receiver changed the table, which emptied the list. Each place that is left must be checked.
    if (index > receivers.length) notifyFrom(index, plan.places, sender, payload);
  }

  /** As below, for a signal that needs no sender and no payload. */
  sendAsync(
    ...none: NoArguments<Payload, Sender>
  ): Promise<[Connected<Payload, Sender, Result>, Awaited<Result>][]>;
  /**
   * Awaits the receivers one by one; a failure stops the send. With `parallel` (default false) all start
   * at once and all settle, and their failures come as one `AggregateError`.
   */
  sendAsync(
    sender: Sender,
    payload: Payload,
    options?: { parallel?: boolean | undefined },
  ): Promise<[Connected<Payload, Sender, Result>, Awaited<Result>][]>;
  async sendAsync(
    sender?: unknown,
    payload?: unknown,
    options?: { parallel?: boolean | undefined },
  ): Promise<unknown[]> {
    if (options !== undefined) checkOptions(options, { parallel: BOOLEAN }, 'sendAsync()');
    if (options?.parallel) return this.#sendParallel(sender, payload);
    const pairs: unknown[] = [];
    for (const place of this.#table.placesToSend(sender, payload)) {
      const receiver = place.take();
      if (receiver) pairs.push([receiver, await place.call(receiver, sender, payload)]);
    }
    return pairs;
  }

  /** As below, for a signal that needs no sender and no payload. */
  sendRobust(...none: NoArguments<Payload, Sender>): Outcome<Payload, Sender, Result>[];
  /**
   * Calls every receiver, whatever the others do, and returns what each one did. An async receiver's
   * `value` is its promise, whose rejection is reported and never ends the process.
   */
  sendRobust(sender: Sender, payload: Payload): Outcome<Payload, Sender, Result>[];
  sendRobust(sender?: unknown, payload?: unknown): unknown[] {
    return Array.from(receiversOf(this, sender, payload), ([place, receiver]) => {
      try {
        const value = place.call(receiver, sender, payload);
        place.contain(value, receiver);
        return { receiver, ok: true, value };
      } catch (error) {
        return { receiver, ok: false, error };
      }
    });
  }

  /** As below, for a signal that needs no sender and no payload. */
  sendRobustAsync(
    ...none: NoArguments<Payload, Sender>
  ): Promise<Outcome<Payload, Sender, Result, Awaited<Result>>[]>;
  /** As `sendRobust`, awaiting the receivers one by one. It never rejects. */
  sendRobustAsync(
    sender: Sender,
    payload: Payload,
  ): Promise<Outcome<Payload, Sender, Result, Awaited<Result>>[]>;
  async sendRobustAsync(sender?: unknown, payload?: unknown): Promise<unknown[]> {
    const outcomes: unknown[] = [];
    for (const [place, receiver] of receiversOf(this, sender, payload)) {
      outcomes.push(await settle(place, receiver, sender, payload));
    }
    return outcomes;
  }

  /** As below, for a signal that needs no sender and no payload. */
  ask(...none: NoArguments<Payload, Sender>): Result | undefined;
  /**
   * Stops at the first result that is not `undefined`, and returns it: a veto or an override.
   *
   * @example
   * const objection = mayShip.ask(shop, order);
   */
  ask(sender: Sender, payload: Payload): Result | undefined;
  ask(sender?: unknown, payload?: unknown): unknown {
    for (const [place, receiver] of receiversOf(this, sender, payload)) {
      const result = callUnawaited(place, receiver, sender, payload);
      if (result !== undefined) return result;
    }
    return undefined;
  }

  /** As below, for a signal that needs no sender and no payload. */
  askAsync(...none: NoArguments<Payload, Sender>): Promise<Awaited<Result> | undefined>;
  /** As `ask`, awaiting the receivers one by one. */
  askAsync(sender: Sender, payload: Payload): Promise<Awaited<Result> | undefined>;
  async askAsync(sender?: unknown, payload?: unknown): Promise<unknown> {
    for (const [place, receiver] of receiversOf(this, sender, payload)) {
      const result = await place.call(receiver, sender, payload);
      if (result !== undefined) return result;
    }
    return undefined;
  }

  #subscribe(
    madeBy: 'connect' | 'connectedTo',
    receiver: unknown,
    options?: ConnectOptions<Sender>,
  ): Subscription {
    const senders = checkConnect(receiver, options);
    const subscription = new LiveSubscription(madeBy, options);
    return subscription.open(() => {
      for (const sender of senders) this.#table.add(receiver as StoredReceiver, sender, subscription);
    });
  }

  async #sendParallel(sender: unknown, payload: unknown): Promise<unknown[]> {
    const started = Array.from(receiversOf(this, sender, payload), ([place, receiver]) =>
      settle(place, receiver, sender, payload),
    );
    const pairs: unknown[] = [];
    const errors: unknown[] = [];
    for (const outcome of await Promise.all(started)) {
      if (outcome.ok) pairs.push([outcome.receiver, outcome.value]);
      else errors.push(outcome.error);
    }
    if (errors.length === 0) return pairs;
    const failure = new AggregateError(
      errors,
      `Receivers of ${this.name ?? 'a signal'} failed: see .errors.`,
    );
    throw Object.assign(failure, { code: 'SIGNALBOX_RECEIVERS_FAILED' satisfies ErrorCode });
  }
}

export const tableOf: (signal: AnySignal) => Table = Signal.tableOf;

/** Begins a send, and yields each receiver when the send reaches it. */
export function receiversOf(
  signal: AnySignal,
  sender: unknown,
  payload: unknown,
): Iterable<[Place, StoredReceiver]> {
  return receiversAt(tableOf(signal).placesToSend(sender, payload));
}

function callUnawaited(place: Place, receiver: StoredReceiver, sender: unknown, payload: unknown): unknown {
  const result = place.call(receiver, sender, payload);
  if (result !== undefined) place.handOver(result, receiver);
  return result;
}

function handOverPlain(place: Place | undefined, result: unknown): void {
  if (place?.plain) place.handOver(result, place.plain);
}

function notifyFrom(first: number, places: readonly Place[], sender: unknown, payload: unknown): void {
  for (let index = first; index < places.length; index++) {
    const place = places[index] as Place;
    const receiver = place.take();
    if (receiver) callUnawaited(place, receiver, sender, payload);
  }
}

async function settle(
  place: Place,
  receiver: StoredReceiver,
  sender: unknown,
  payload: unknown,
): Promise<Outcome> {
  try {
    return { receiver, ok: true, value: await place.call(receiver, sender, payload) };
  } catch (error) {
    return { receiver, ok: false, error };
  }
}

export function checkSignal(signal: unknown): void {
  if (!(signal instanceof Signal) && isObject(signal) && 'sendRobust' in signal) {
    const message =
      'This signal was made by another copy of Signalbox. Find both with `npm ls @signalbox/core`, and keep one.';
    throw new SignalboxError('SIGNALBOX_INVALID_ARGUMENT', message);
  }
  check(signal, SIGNAL, 'The signal');
}
