// pg's `query()` takes a callback, or a cursor, or else returns a promise.
import type { Pool, PoolClient } from 'pg';
import { configWith, isSubmittable } from '../../sql/pg-query.js';
import { splitCallback } from '../../util/callback.js';

/** Sends what `query()` was given, on a pool or a client. */
export function sendOn(target: Pool | PoolClient, args: unknown[]): Promise<unknown> {
  return Reflect.apply(target.query, target, args);
}

/** A pool ignores a config's `callback`. Older versions of pg leave their own there, for the next use of that config. */
export function withoutConfigCallback(args: unknown[]): unknown[] {
  const [first] = args;
  const hasCallback = typeof first === 'object' && Object(first).callback;
  return hasCallback ? args.with(0, configWith(first, { callback: undefined })) : args;
}

/**
 * Gives `run`, which returns a promise, all the forms of `query()`. A callback is thus called in its own request's
 * scope, where pg would call it in that of the request that opened the connection.
 */
export function inAnyForm(args: unknown[], run: (args: unknown[]) => Promise<unknown>): unknown {
  const [first] = args;
  if (isSubmittable(first)) {
    // `run` rejects only if pg has never seen it, and its reader would wait for good.
    run(args).catch((error) => first.handleError(error));
    return first;
  }
  const { before, callback = typeof first === 'object' && Object(first).callback } = splitCallback(args);
  if (typeof callback !== 'function') return run(args);
  run(withoutConfigCallback(before)).then(
    (result) => process.nextTick(callback, null, result),
    (error) => process.nextTick(callback, error),
  );
  return undefined;
}
