import { AsyncLocalStorage } from 'node:async_hooks';
import { SignalboxError } from '@signalbox/core';
import { unlessCopies } from '../app/copies.js';
import type { Context } from './context.js';

/** The scope of the code that may still change a held answer: its callbacks, and then its error handlers. */
class AnswerScope {
  readonly context: Context;

  constructor(context: Context) {
    this.context = context;
  }
}

const storage = new AsyncLocalStorage<Context | AnswerScope | undefined>();

/**
 * The context of the running code, or undefined where there is none.
 *
 * @example
 * logger.info({ requestId: maybeContext()?.id }, 'cache miss');
 */
export function maybeContext(): Context | undefined {
  const store = storage.getStore();
  return store instanceof AnswerScope ? store.context : store;
}

/**
 * The context of the running code. Throws `SIGNALBOX_NO_CONTEXT` where there is none.
 *
 * @example
 * const { g, signal } = currentContext();
 */
export function currentContext(): Context {
  const context = maybeContext();
  if (context) return context;
  throw new SignalboxError(
    'SIGNALBOX_NO_CONTEXT',
    `There is no context here. ${unlessCopies('Put app.use(signalsMiddleware()) before this code, or run it in withAppContext(app, fn).')}`,
  );
}

/** Calls `fn` in `context`, whichever scope the caller is in. */
export function runIn<Args extends unknown[], Result>(
  context: Context | undefined,
  fn: (...args: Args) => Result,
  ...args: Args
): Result {
  return maybeContext() === context ? fn(...args) : storage.run(context, fn, ...args);
}

export function runInAnswerScope<Result>(context: Context, fn: () => Result): Result {
  return storage.run(new AnswerScope(context), fn);
}

export function isInAnswerScope(): boolean {
  return storage.getStore() instanceof AnswerScope;
}
