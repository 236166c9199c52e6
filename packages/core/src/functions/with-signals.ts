import { BOOLEAN, check, checkOptions, FUNCTION, STRING } from '../checks.js';
import { type AnySignal, Signal } from '../signal/signal.js';
import type { ConnectOptions, Receiver, Subscription } from '../signal/types.js';
import type { Reply } from './answer.js';
import { callAsIfAsync, callAsync, callPlain, type FunctionCall } from './call.js';

export type AnyFunction = (...args: never[]) => unknown;

/** What the caller of a function with `async: true` sees. */
type AsAsync<Fn extends AnyFunction> = (
  this: ThisParameterType<Fn>,
  ...args: Parameters<Fn>
) => Promise<Awaited<ReturnType<Fn>>>;

/** Many query builders are typed as promises, so they are told by their methods. */
type QueryBuilder = { toSQL: unknown } | { where: unknown } | { exec: unknown } | { execute: unknown };

/** A promise is awaited. A query builder is the result as it stands, and has not run. */
type ResultOf<Returned> = Returned extends QueryBuilder ? Returned : Awaited<Returned>;

interface Called<Fn extends AnyFunction, Self> {
  /** The call's `this`: for a method, the instance. */
  self: Self;
  args: Parameters<Fn>;
}

interface Succeeded<Fn extends AnyFunction, Self> extends Called<Fn, Self> {
  result: ResultOf<ReturnType<Fn>>;
}

interface Failed<Fn extends AnyFunction, Self> extends Called<Fn, Self> {
  error: unknown;
}

/** The signals around a function. */
export interface FunctionSignals<Fn extends AnyFunction, Sender = unknown, Self = ThisParameterType<Fn>> {
  /** Before the call. A receiver may change `args`, or return `answer(value)` to skip the call. */
  readonly pre: Signal<Called<Fn, Self>, Sender, Reply<Awaited<ReturnType<Fn>>>>;
  /** After the function ran and succeeded. */
  readonly post: Signal<Succeeded<Fn, Self>, Sender>;
  /** After the function failed. A receiver may return `answer(value)` to recover. */
  readonly failed: Signal<Failed<Fn, Self>, Sender, Reply<Awaited<ReturnType<Fn>>>>;
  /** Short for `post.connect`. */
  observe(receiver: Receiver<Succeeded<Fn, Self>, Sender>, options?: ConnectOptions<Sender>): Subscription;
}

/** How a function's signals are named, and who sends them. */
export interface WithSignalsOptions<Self = unknown, Sender = unknown> {
  /** The signals are `<name>.pre`, `<name>.post` and `<name>.failed`. Default: the function's name. */
  name?: string | undefined;
  /** Picks the sender, such as the model's class. Default: `this`, or the wrapper when there is none. */
  sender?: ((self: Self) => Sender) | undefined;
  /** Await receivers and the result, as for a function that is declared `async`. Default: false. */
  async?: boolean | undefined;
}

const RULES = { name: STRING, sender: FUNCTION, async: BOOLEAN };

/**
 * With `async: true`, the wrapper awaits its receivers and whatever `fn` returns, a query builder too.
 *
 * @example
 * const remove = withSignals((id: number) => knex('notes').where({ id }).delete(), { async: true });
 */
export function withSignals<Fn extends AnyFunction, Sender = unknown>(
  fn: Fn,
  options: WithSignalsOptions<ThisParameterType<Fn>, Sender> & { async: true },
): AsAsync<Fn> & FunctionSignals<AsAsync<Fn>, Sender>;
/**
 * Wraps `fn` with `pre`, `post` and `failed` signals, keeping its type, `this`, name and arity. For an
 * `async` function receivers are awaited one by one; a plain one stays synchronous.
 *
 * @example
 * const save = withSignals(async (row: Row) => database.insert(row));
 * save.pre.connect((_, { args: [row] }) => { row.updatedAt = Date.now(); });
 * save.observe((_, { result }) => console.log('saved', result));
 */
export function withSignals<Fn extends AnyFunction, Sender = unknown>(
  fn: Fn,
  options?: WithSignalsOptions<ThisParameterType<Fn>, Sender>,
): Fn & FunctionSignals<Fn, Sender>;
export function withSignals(fn: AnyFunction, options?: WithSignalsOptions): AnyFunction {
  check(fn, FUNCTION, 'fn');
  checkOptions(options, RULES, 'withSignals()');
  const { name = fn.name, sender } = options ?? {};
  const create = (stage: string): AnySignal => new Signal({ name: name ? `${name}.${stage}` : undefined });
  const signals = { pre: create('pre'), post: create('post'), failed: create('failed') };

  function callOn(self: unknown): FunctionCall {
    return { ...signals, fn, self, sender: sender ? sender(self) : (self ?? wrapper) };
  }
  async function asyncWrapper(this: unknown, ...args: unknown[]): Promise<unknown> {
    return callAsync(callOn(this), args);
  }
  const run = options?.async ? callAsIfAsync : callPlain;
  function plainWrapper(this: unknown, ...args: unknown[]): unknown {
    return run(callOn(this), args);
  }

  const wrapper = Reflect.get(fn, Symbol.toStringTag) === 'AsyncFunction' ? asyncWrapper : plainWrapper;
  Object.defineProperties(wrapper, { name: { value: fn.name }, length: { value: fn.length } });
  return Object.assign(wrapper, fn, signals, { observe: signals.post.connect.bind(signals.post) });
}
