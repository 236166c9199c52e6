import { AsyncLocalStorage } from 'node:async_hooks';
import { SignalboxError } from '@signalbox/core';
import type { Context } from './context.js';

const storage = new AsyncLocalStorage<Context | undefined>();

/**
 * The context of the running code, or undefined where there is none.
 *
 * @example
 * logger.info({ requestId: maybeContext()?.id }, 'cache miss');
 */
export function maybeContext(): Context | undefined {
  return storage.getStore();
}

/**
 * The context of the running code. Throws `SIGNALBOX_NO_CONTEXT` where there is none.
 *
 * @example
 * const { g, signal } = currentContext();
 */
export function currentContext(): Context {
  const context = storage.getStore();
  if (context) return context;
  throw new SignalboxError(
    'SIGNALBOX_NO_CONTEXT',
    'There is no context here. Put app.use(signalsMiddleware()) before this code, or run it in withAppContext(app, fn).',
  );
}

/** Calls `fn` in `context`, whichever scope the caller is in. */
export function runIn<Args extends unknown[], Result>(
  context: Context | undefined,
  fn: (...args: Args) => Result,
  ...args: Args
): Result {
  return storage.getStore() === context ? fn(...args) : storage.run(context, fn, ...args);
}
