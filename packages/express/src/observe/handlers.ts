import { setImmediate } from 'node:timers';
import { isPromise, isThenable } from '@signalbox/core/internal';
import { finishSoon } from './abandoned.js';
import type { Next } from './internals.js';
import type { ObservedRequest } from './observed.js';
import type { Handler } from './recorder.js';

/** Calls a handler for Express, and makes what it returns the request's work. `next` is one of `args`. */
export function callHandler(
  request: ObservedRequest,
  handler: Handler,
  next: Next,
  ...args: unknown[]
): unknown {
  const { state, recorder } = request;
  const { work } = state.lifecycle;
  const { fn } = handler;
  const move = ++request.moves;
  state.handler = handler.name;
  state.next = next;
  work.enterCall();
  try {
    const result = recorder ? recorder.call(move, handler, next, args) : fn(...args);
    return result === undefined ? result : watchResult(request, handler, move, result);
  } finally {
    work.leaveCall();
  }
}

function watchResult(
  request: ObservedRequest,
  { name, isAwaited }: Handler,
  move: number,
  result: unknown,
): unknown {
  if (!(isAwaited ? isThenable(result) : isPromise(result))) return result;
  // A query builder runs at each `then`, so Express and we share one.
  const promise = isPromise(result) ? result : Promise.resolve(result);
  const endWork = request.context.beginWork(name);
  const onSettled = (isRejected: boolean, value?: unknown): void => {
    const { state } = request;
    request.recorder?.settled(move, isRejected ? value : undefined);
    if (state.phase === 'abandoned') finishSoon(request, move);
    if (!isRejected) {
      endWork();
      return;
    }
    // Express 4 routes no rejection, but what a handler left half done for a lost client must still be undone.
    if (!isAwaited && !state.errors && state.isConnectionLost && !state.isDecided)
      state.lifecycle.failed = true;
    // Express has yet to route it.
    setImmediate(endWork);
  };
  if (isAwaited) promise.then(onSettled.bind(null, false), onSettled.bind(null, true));
  else request.addUnwatched(promise, onSettled);
  return promise;
}
