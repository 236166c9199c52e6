import { setImmediate } from 'node:timers';
import { types } from 'node:util';
import { isPromise, isThenable } from '@signalbox/core/internal';
import { runInScope, scopeIn } from '../context/scope.js';
import type { Next } from './internals.js';
import type { ObservedRequest } from './observed.js';
import type { Handler } from './recorder.js';
import { canBeInspected, isSurelyPromise } from './unwatched-promises.js';

/** Calls a handler for Express. The call, and the promise that it returns, are the request's pending tasks. `next` is one of `args`. */
export function callHandler(
  request: ObservedRequest,
  handler: Handler,
  next: Next,
  args: unknown[],
): unknown {
  const { context, routing, recorder, outcome } = request;
  const { name, fn, role } = handler;
  routing.handlerEntered(name, next, role === 'error handler');
  const { handlerCount } = routing;
  const outer = scopeIn(context);
  const { attempt } = outcome;
  const scope = outer.role === role && outer.attempt === attempt ? outer : { ...outer, role, attempt };
  request.tasks.enterHandler();
  try {
    const result = runInScope(
      scope,
      Reflect.apply,
      recorder ? recorder.wrap(handlerCount, handler, next) : fn,
      undefined,
      args,
    );
    if (!isThenable(result) || !(handler.isAwaited || isSurelyPromise(result))) return result;
    // A query builder runs at each `then`, so Express 5 and we share one.
    const promise = isPromise(result) || !handler.isAwaited ? result : Promise.resolve(result);
    return watchPromise(request, handler, handlerCount, promise);
  } finally {
    request.tasks.leaveHandler();
  }
}

/** Returns the promise that Express is to get. */
function watchPromise(
  request: ObservedRequest,
  { name, fn, isAwaited }: Handler,
  handlerCount: number,
  promise: PromiseLike<unknown>,
): PromiseLike<unknown> {
  const endTask = request.context.beginTask(name);
  const onSettled = (rejection?: unknown): void => {
    request.recorder?.settled(handlerCount, rejection);
    request.handlerFinished(handlerCount);
  };
  const fulfilled = (): void => {
    onSettled();
    endTask();
  };
  const rejected = (error?: unknown): void => {
    onSettled(error);
    // Express 4 routes no rejection, but what a handler left half done for a lost client must still be undone.
    if (!isAwaited && request.error === undefined && request.isConnectionLost)
      request.outcome.errorRaised(undefined, false);
    // Express has yet to route it.
    setImmediate(endTask);
  };
  // Nobody else has an async function's promise, so one that rejects as it does can take its place.
  if (!isAwaited && types.isAsyncFunction(fn)) return passedThrough(promise, fulfilled, rejected);
  if (isAwaited) promise.then(fulfilled, rejected);
  else if (canBeInspected(promise))
    request.addUnwatched(promise, (isRejected) => (isRejected ? rejected() : fulfilled()));
  else {
    promise.then(fulfilled, (error) => {
      rejected(error);
      // Our `then` keeps its library from reporting it, so we do. The app may have handled it as well.
      request.context.reportException(error ?? new Error('Rejected promise'), { handled: true });
    });
  }
  return promise;
}

async function passedThrough(
  promise: PromiseLike<unknown>,
  onFulfilled: () => void,
  onRejected: (error: unknown) => void,
): Promise<unknown> {
  try {
    const value = await promise;
    onFulfilled();
    return value;
  } catch (error) {
    onRejected(error);
    throw error;
  }
}
