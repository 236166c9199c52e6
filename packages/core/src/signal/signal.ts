import { ANYTHING, BOOLEAN, check, checkOptions, checkReceiver, type Rule, STRING } from '../checks.js';
import type { ErrorCode } from '../errors.js';
import { during, type Settled } from './during.js';
import { checkConnect, Lease } from './lease.js';
import { Table } from './table.js';
import { calls, callTurn, firstResult, firstResultAsync, notifyEach } from './turn.js';
import {
  ANY,
  type Connected,
  type ConnectOptions,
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

/** Opens a signal's table to the rest of the library, and to nobody else. */
export let tableOf: (signal: AnySignal) => Table;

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

  static {
    tableOf = (signal) => signal.#table;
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
    const senders = checkConnect(receiver, options);
    const lease = new Lease(options);
    return lease.open(() => {
      for (const sender of senders) {
        // A listener of `receiverConnected` may already have used the lease up.
        if (lease.callsLeft !== 0) this.#table.add(receiver as StoredReceiver, sender, lease);
      }
    });
  }

  /** Short for `connect(receiver, { sender })`. */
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
    return this.#table.remove(receiver as StoredReceiver, sender);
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
    return during(fn, () => this.connect(receiver, options).disconnect);
  }

  /** Silences the signal, for every caller, while `fn` runs or until its promise settles. Nests. */
  muted<Value>(fn: () => Value): Settled<Value> {
    return during(fn, () => {
      this.#table.mute(1);
      return () => this.#table.mute(-1);
    });
  }

  /** True inside `muted`. */
  get isMuted(): boolean {
    return this.#table.mutes > 0;
  }

  /** True if anything is connected, to any sender. Ask before you build a costly payload. */
  get hasReceivers(): boolean {
    return this.#table.size > 0;
  }

  /** True if anything is connected to `sender` or to `ANY`. */
  hasReceiversFor(sender: Sender | typeof ANY): boolean {
    return this.#table.turnsFor(sender).some((turn) => turn.peek());
  }

  /** The receivers that are connected to `sender` or to `ANY`, in the order in which they run. */
  receiversFor(sender: Sender | typeof ANY): Connected<Payload, Sender, Result>[] {
    return this.#table.turnsFor(sender).flatMap((turn) => turn.peek() ?? []) as never;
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

  /** Calls each receiver now and returns `[receiver, result]` pairs. A throw propagates and stops the send. */
  send(sender: Sender, payload: Payload): [Connected<Payload, Sender, Result>, Result][] {
    const results: unknown[] = [];
    for (const turn of this.#table.turnsToSend(sender)) {
      const receiver = turn.take();
      if (receiver) results.push([receiver, callTurn(turn, receiver, sender, payload)]);
    }
    return results as never;
  }

  /** As `send`, with no results and no allocation. */
  notify(sender: Sender, payload: Payload): void {
    const { direct } = this.#table;
    if (direct === undefined) {
      notifyEach(this.#table.turnsToSend(sender), sender, payload);
      return;
    }
    for (let index = 0; index < direct.length; index++) {
      const receiver = direct[index] as StoredReceiver;
      receiver(sender, payload);
    }
  }

  /**
   * Awaits each receiver in turn; a failure stops the send. With `parallel` (default false) all start
   * at once and all settle, and their failures come as one `AggregateError`.
   */
  async sendAsync(
    sender: Sender,
    payload: Payload,
    options?: { parallel?: boolean | undefined },
  ): Promise<[Connected<Payload, Sender, Result>, Awaited<Result>][]> {
    if (options !== undefined) checkOptions(options, { parallel: BOOLEAN }, 'sendAsync()');
    if (options?.parallel) return this.#sendParallel(sender, payload) as never;
    const results: unknown[] = [];
    for (const turn of this.#table.turnsToSend(sender)) {
      const receiver = turn.take();
      if (receiver) results.push([receiver, await callTurn(turn, receiver, sender, payload)]);
    }
    return results as never;
  }

  /** Calls every receiver, whatever the others do, and returns what each one did. */
  sendRobust(sender: Sender, payload: Payload): Outcome<Payload, Sender, Result>[] {
    return Array.from(this.#calls(sender, payload), ([receiver, call]) => {
      try {
        return { receiver, ok: true, value: call() };
      } catch (error) {
        return { receiver, ok: false, error };
      }
    }) as never;
  }

  /** As `sendRobust`, awaiting each receiver in turn. It never rejects. */
  async sendRobustAsync(
    sender: Sender,
    payload: Payload,
  ): Promise<Outcome<Payload, Sender, Result, Awaited<Result>>[]> {
    const outcomes: unknown[] = [];
    for (const pair of this.#calls(sender, payload)) outcomes.push(await settle(pair));
    return outcomes as never;
  }

  /**
   * Stops at the first result that is not `undefined`, and returns it: a veto or an override.
   *
   * @example
   * const objection = mayShip.ask(shop, order);
   */
  ask(sender: Sender, payload: Payload): Result | undefined {
    return firstResult(this.#calls(sender, payload), isDefined<Result>);
  }

  /** As `ask`, awaiting each receiver in turn. */
  askAsync(sender: Sender, payload: Payload): Promise<Awaited<Result> | undefined> {
    return firstResultAsync(this.#calls(sender, payload), isDefined<Awaited<Result>>);
  }

  #calls(sender: Sender, payload: Payload): ReturnType<typeof calls> {
    return calls(this.#table.turnsToSend(sender), sender, payload);
  }

  async #sendParallel(sender: Sender, payload: Payload): Promise<unknown[]> {
    const outcomes = await Promise.all(Array.from(this.#calls(sender, payload), settle));
    const errors = outcomes.flatMap((outcome) => (outcome.ok ? [] : [outcome.error]));
    if (!errors.length) return outcomes.map((outcome) => [outcome.receiver, outcome.ok && outcome.value]);
    const failure = new AggregateError(
      errors,
      `Receivers of ${this.name ?? 'a signal'} failed: see .errors.`,
    );
    throw Object.assign(failure, { code: 'SIGNALBOX_RECEIVERS_FAILED' satisfies ErrorCode });
  }
}

function isDefined<Value>(result: unknown): result is Value {
  return result !== undefined;
}

async function settle([receiver, call]: [StoredReceiver, () => unknown]): Promise<Outcome> {
  try {
    return { receiver, ok: true, value: await call() };
  } catch (error) {
    return { receiver, ok: false, error };
  }
}

export function checkSignal(signal: unknown): void {
  check(signal, SIGNAL, 'The signal');
}
