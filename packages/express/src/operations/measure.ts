import { check, FUNCTION, isThenable, type Rule } from '@signalbox/core/internal';
import { shorten } from '../util/preview.js';
import { finishAfter, startOperation } from './start.js';

const KIND: Rule = [(value) => typeof value === 'string' && value !== '', "a name, such as 'pricing'"];

/**
 * Makes your own work an operation, so that it is in `context.timings`, the log and the inspector. It returns or
 * throws what `fn` does. With no context it only calls `fn`.
 *
 * @example
 * const pdf = await measure('pdf', () => renderInvoice(order));
 */
export function measure<Result>(
  kind: string,
  fn: () => Result,
): Result extends PromiseLike<infer Value> ? Promise<Value> : Result;
export function measure(kind: string, fn: () => unknown): unknown {
  check(kind, KIND, 'The first argument of measure()');
  check(fn, FUNCTION, 'The second argument of measure()');
  const finish = startOperation({ kind: shorten(kind, 100), text: shorten(fn.name || kind, 100) });
  if (!finish) return fn();
  try {
    const result = fn();
    if (isThenable(result)) return finishAfter(Promise.resolve(result), finish);
    finish();
    return result;
  } catch (error) {
    finish(error ?? new Error('Nothing was thrown'));
    throw error;
  }
}
