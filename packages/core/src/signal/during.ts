import { check, FUNCTION, isThenable } from '../checks.js';

/** A function's result, with any thenable turned into a real promise. */
export type Settled<Value> = Value extends PromiseLike<infer Inner> ? Promise<Inner> : Value;

/** Keeps what `begin` sets up in force while `fn` runs, or until its promise settles. */
export function during<Value>(fn: () => Value, begin: () => () => void): Settled<Value> {
  check(fn, FUNCTION, 'fn');
  const end = begin();
  let result: unknown;
  try {
    result = fn();
  } catch (error) {
    end();
    throw error;
  }
  if (isThenable(result)) return Promise.resolve(result).finally(end) as Settled<Value>;
  end();
  return result as Settled<Value>;
}
