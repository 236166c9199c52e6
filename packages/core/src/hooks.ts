/** A receiver with its types erased. */
type AnyReceiver = (...args: never[]) => unknown;

/** Hears of every send and makes every call, so that an inspector can draw them. */
export interface Tracer {
  sent(signal: object, sender: unknown, payload: unknown): void;
  call(signal: object, receiver: AnyReceiver, call: () => unknown): unknown;
}

interface Hooks {
  /** Takes charge of a receiver's promise that its send does not await. False if it has no context to give it to. */
  adopt: ((promise: Promise<unknown>, signal: object, receiver: AnyReceiver) => boolean) | undefined;
  /** Set only while something is being recorded. */
  tracer: Tracer | undefined;
}

/** Core knows nothing of requests. The Express package plugs in here. */
export const hooks: Hooks = { adopt: undefined, tracer: undefined };
