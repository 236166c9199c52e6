import { check, checkOptions, FUNCTION, STRING } from '../checks.js';
import { type AnySignal, Signal, tableOf } from '../signal/signal.js';
import { calls, firstResult, firstResultAsync } from '../signal/turn.js';
import type { ConnectOptions, Receiver, Subscription } from '../signal/types.js';
import { Answer, type Reply } from './answer.js';

export type AnyFunction = (...args: never[]) => unknown;

interface Succeeded<Fn extends AnyFunction> {
  args: Parameters<Fn>;
  result: Awaited<ReturnType<Fn>>;
}

/** The signals around a function. */
export interface FunctionSignals<Fn extends AnyFunction, Sender = unknown> {
  /** Before the call. A receiver may change `args`, or return `answer(value)` to skip the call. */
  readonly pre: Signal<{ args: Parameters<Fn> }, Sender, Reply<Awaited<ReturnType<Fn>>>>;
  /** After the function ran and succeeded. */
  readonly post: Signal<Succeeded<Fn>, Sender>;
  /** After the function failed. A receiver may return `answer(value)` to recover. */
  readonly failed: Signal<{ args: Parameters<Fn>; error: unknown }, Sender, Reply<Awaited<ReturnType<Fn>>>>;
  /** Short for `post.connect`. */
  observe(receiver: Receiver<Succeeded<Fn>, Sender>, options?: ConnectOptions<Sender>): Subscription;
}

/** How a function's signals are named, and who sends them. */
export interface WithSignalsOptions<Self = unknown, Sender = unknown> {
  /** The signals are `<name>.pre`, `<name>.post` and `<name>.failed`. Default: the function's name. */
  name?: string | undefined;
  /** Picks the sender, such as the model's class. Default: `this`, or the wrapper when there is none. */
  sender?: ((self: Self) => Sender) | undefined;
}

type Signals = Record<'pre' | 'post' | 'failed', AnySignal>;

/**
 * Wraps `fn` with `pre`, `post` and `failed` signals, keeping its type, `this`, name and arity. For an
 * `async` function receivers are awaited in turn; a plain one stays synchronous.
 *
 * @example
 * const save = withSignals(async (row: Row) => database.insert(row));
 * save.pre.connect((_, { args: [row] }) => { row.updatedAt = Date.now(); });
 * save.observe((_, { result }) => console.log('saved', result));
 */
export function withSignals<Fn extends AnyFunction, Sender = unknown>(
  fn: Fn,
  options?: WithSignalsOptions<ThisParameterType<Fn>, Sender>,
): Fn & FunctionSignals<Fn, Sender> {
  check(fn, FUNCTION, 'fn');
  checkOptions(options, { name: STRING, sender: FUNCTION }, 'withSignals()');
  const { name = fn.name, sender } = (options ?? {}) as WithSignalsOptions;
  const create = (stage: string): AnySignal => new Signal({ name: name ? `${name}.${stage}` : undefined });
  const signals: Signals = { pre: create('pre'), post: create('post'), failed: create('failed') };

  const senderOf = (self: unknown): unknown => (sender ? sender(self) : (self ?? wrapper));
  const wrapper =
    Reflect.get(fn, Symbol.toStringTag) === 'AsyncFunction'
      ? async function (this: unknown, ...args: unknown[]) {
          return callAsync(signals, senderOf(this), fn.bind(this), args);
        }
      : function (this: unknown, ...args: unknown[]) {
          return callPlain(signals, senderOf(this), fn.bind(this), args);
        };

  Object.defineProperties(wrapper, { name: { value: fn.name }, length: { value: fn.length } });
  return Object.assign(wrapper, fn, signals, { observe: signals.post.connect.bind(signals.post) }) as never;
}

function callPlain(signals: Signals, sender: unknown, fn: AnyFunction, given: unknown[]): unknown {
  const before = { args: given };
  const early = firstResult(callsOf(signals.pre, sender, before), isAnswer);
  if (early) return early.answeredWith;
  const { args } = before;
  let result: unknown;
  try {
    result = fn(...(args as never[]));
  } catch (error) {
    const recovery = firstResult(callsOf(signals.failed, sender, { args, error }), isAnswer);
    if (recovery) return recovery.answeredWith;
    throw error;
  }
  // Other thenables, such as query builders, are results: awaiting one would run it.
  if (result instanceof Promise) return conclude(signals, sender, () => result, args);
  signals.post.notify(sender, { args, result });
  return result;
}

async function callAsync(
  signals: Signals,
  sender: unknown,
  fn: AnyFunction,
  args: unknown[],
): Promise<unknown> {
  const before = { args };
  // With no receivers, the function starts in the caller's tick, as it would unwrapped.
  const early =
    signals.pre.hasReceiversFor(sender) &&
    (await firstResultAsync(callsOf(signals.pre, sender, before), isAnswer));
  return early ? early.answeredWith : conclude(signals, sender, fn, before.args);
}

async function conclude(
  signals: Signals,
  sender: unknown,
  fn: AnyFunction,
  args: unknown[],
): Promise<unknown> {
  let result: unknown;
  try {
    result = await fn(...(args as never[]));
  } catch (error) {
    const recovery = await firstResultAsync(callsOf(signals.failed, sender, { args, error }), isAnswer);
    if (recovery) return recovery.answeredWith;
    throw error;
  }
  await signals.post.sendAsync(sender, { args, result });
  return result;
}

const isAnswer = (reply: unknown): reply is Answer => reply instanceof Answer;

function callsOf(signal: AnySignal, sender: unknown, payload: object): ReturnType<typeof calls> {
  return calls(tableOf(signal).turnsToSend(sender), sender, payload);
}
