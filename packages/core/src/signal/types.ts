/// <reference lib="esnext.disposable" preserve="true" />

/**
 * The sender filter that matches every sender; the default of `connect`.
 *
 * @example
 * saved.connect(audit, { sender: onlyNotes ? Note : ANY });
 */
export const ANY: unique symbol = Symbol('ANY');

/** A function that listens to a signal: it gets the sender, then the payload. */
export type Receiver<Payload = void, Sender = unknown, Result = unknown> = (
  sender: Sender,
  payload: Payload,
) => Result;

/** A receiver as a signal hands it back. The method form lets every `Signal` pass for an `AnySignal`. */
export type Connected<Payload, Sender, Result> = { call(sender: Sender, payload: Payload): Result }['call'];

/** Which sends a receiver hears, and for how long. */
export interface ConnectOptions<Sender = unknown> {
  /** Hear this sender alone; senders match as `Map` keys do. Default: `ANY`. */
  sender?: Sender | typeof ANY | undefined;
  /** Hear these senders alone. Use it in place of `sender`. */
  senders?: readonly Sender[] | undefined;
  /** Short for `maxCalls: 1`. */
  once?: boolean | undefined;
  /** Disconnect after this many calls, counted over all senders. Default: no limit. */
  maxCalls?: number | undefined;
  /** Let the receiver be garbage-collected. Default: false, as an inline arrow function would vanish. */
  weak?: boolean | undefined;
  /** Disconnect when this aborts. */
  signal?: AbortSignal | undefined;
}

/** Undoes one `connect`, by hand or at the end of a `using` block. */
export interface Subscription {
  /** Removes what that `connect` added, and nothing else. Calling it again does nothing. */
  disconnect(): void;
  /** The same as `disconnect()`. */
  [Symbol.dispose](): void;
}

/** What one receiver did in a robust send: it gave a `value` or an `error`. */
export type Outcome<Payload = void, Sender = unknown, Result = unknown, Value = Result> =
  | { receiver: Connected<Payload, Sender, Result>; ok: true; value: Value }
  | { receiver: Connected<Payload, Sender, Result>; ok: false; error: unknown };

/** The payload as an argument list, so that a signal with no payload needs no argument. */
export type PayloadArgument<Payload> = undefined extends Payload ? [payload?: Payload] : [payload: Payload];

/** No arguments, if a signal needs neither a sender nor a payload. */
export type NoArguments<Payload, Sender> = [undefined, undefined] extends [Payload, Sender] ? [] : never;

/** A receiver with its types erased, as the tables store it. */
export type StoredReceiver = (sender: unknown, payload: unknown, signal?: unknown) => unknown;
