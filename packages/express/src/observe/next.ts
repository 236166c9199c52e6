import { warnOfRefusal } from '../app/warnings.js';
import { isInAnswerScope, maybeContext, runIn } from '../context/scope.js';
import { finishSoon } from './abandoned.js';
import { isRoutedError, type Next } from './internals.js';
import type { ObservedRequest } from './observed.js';

/** A `next` that reports the error that it is given, and goes on in the request's own scope. */
export function observeNext(request: ObservedRequest, next: Next): Next {
  if (request.wrappedNext && (next === request.bareNext || next === request.wrappedNext))
    return request.wrappedNext;
  const wrapped: Next = (error) => passOn(request, next, error);
  request.bareNext = next;
  request.wrappedNext = wrapped;
  try {
    // `res.render` and `res.sendFile` pass their errors to `req.next`.
    if (request.req.next === next) request.req.next = wrapped;
  } catch (error) {
    warnOfRefusal(request.context.app, 'the errors that are given to req.next', error);
  }
  return wrapped;
}

function passOn(request: ObservedRequest, next: Next, error: unknown): unknown {
  const { state, context } = request;
  request.moves++;
  state.next = undefined;
  notice(request, error);
  if (!request.failing) {
    if (!state.hasAnswered) context.mount = undefined;
  } else if (state.isHeld && state.held?.isWhole && !isInAnswerScope()) {
    // Express would close the connection under an answer whose commit is on its way.
    const endWork = context.beginWork(state.handler ?? 'an error handler');
    state.held.afterwards(() => {
      runIn(context, next, error);
      endWork();
    });
    return undefined;
  }
  return maybeContext() === context ? next(error) : runIn(context, next, error);
}

/** Takes note of what was given to a `next`. */
export function notice(request: ObservedRequest, error: unknown): void {
  request.failing = isRoutedError(error);
  if (!request.failing) return;
  const { state, res } = request;
  request.recorder?.routed(error);
  state.errorRouted(error);
  // With a head written, Express gives no further sign: it only closes the socket.
  if (state.phase === 'abandoned' && res.headersSent) finishSoon(request);
}
