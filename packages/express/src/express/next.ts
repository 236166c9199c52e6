import { maybeContext, runIn, runInScope, scopeIn } from '../context/scope.js';
import { failOpen } from '../util/warnings.js';
import { isRoutedError, type Next } from './internals.js';
import type { ObservedRequest } from './observed.js';

/**
 * A `next` that reports the error that it is given, and goes on in the request's own scope. Handlers that
 * Express gives the same `next` get the same one of ours, so that `req.next === next` holds.
 */
export function observeNext(request: ObservedRequest, next: Next): Next {
  const { nexts } = request;
  for (let index = nexts.length - 1; index >= 0; index--) {
    const known = nexts[index];
    if (known?.next === next) return known.observed;
  }
  return wrap(request, next);
}

function wrap(request: ObservedRequest, next: Next): Next {
  const { req, context, nexts } = request;
  function observed(error?: unknown): unknown {
    if (request.mayPostponeNext && postpone(request, next, error)) return undefined;
    if (maybeContext() === context) return passOn(request, next, error);
    return runIn(context, passOn, request, next, error);
  }
  nexts.push({ next, observed });
  // `res.render` and `res.sendFile` pass their errors to `req.next`.
  if (req.next === next) {
    failOpen(context.app, 'the errors that are given to req.next', () => {
      req.next = observed;
    });
  }
  return observed;
}

function postpone(request: ObservedRequest, next: Next, error: unknown): boolean {
  const scope = scopeIn(request.context);
  // An error is reported at once, though its routing may have to wait.
  if (isRoutedError(error)) request.errors.add(error, 'routed');
  return request.interceptor.postponeNext(
    () => runInScope(scope, passOn, request, next, error),
    isRoutedError(error),
  );
}

function passOn(request: ObservedRequest, next: Next, error: unknown): unknown {
  request.routing.passedOn();
  notice(request, error);
  if (!isRoutedError(error) && !request.hasResponded) request.context.mountEntered(undefined);
  return next(error);
}

/** Takes note of what Express is about to route, be it an error or nothing. */
export function notice(request: ObservedRequest, error: unknown): void {
  if (!isRoutedError(error)) {
    request.routing.errorRaised(undefined);
    return;
  }
  request.recorder?.routed(error);
  request.errorRouted(error);
}
