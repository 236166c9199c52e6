// pg's `query()` takes a callback, or a cursor, or else returns a promise.
import { currentScope, runInScope } from '../../context/scope.js';
import { splitCallback } from '../../util/callback.js';

/** A cursor, a query stream or a `pg.Query`. pg calls these methods. */
export interface Submittable {
  submit(connection: unknown): unknown;
  handleError(error: unknown, connection?: unknown): void;
  handleReadyForQuery(connection: unknown): void;
}

export function isSubmittable(value: unknown): value is Submittable {
  return typeof Object(value).submit === 'function';
}

/** pg calls back in the scope of the request that opened the connection. A query from there would join that one. */
export function withBoundCallback(args: unknown[]): unknown[] {
  const { before, callback } = splitCallback(args);
  if (!callback) return args;
  const scope = currentScope();
  return [...before, (...results: unknown[]) => runInScope(scope, () => callback(...results))];
}

/** Gives `run`, which returns a promise, all the forms of `query()`. */
export function inAnyForm(args: unknown[], run: (args: unknown[]) => Promise<unknown>): unknown {
  const [first] = args;
  const { before, callback } = splitCallback(args);
  if (isSubmittable(first)) {
    // `run` rejects only if pg has never seen it, and its reader would wait for good.
    run(args).catch((error) => first.handleError(error));
    return first;
  }
  if (!callback) return run(args);
  run(before).then(
    (result) => process.nextTick(callback, null, result),
    (error) => process.nextTick(callback, error),
  );
  return undefined;
}
