import { runIn, runInScope, scopeIn } from '../context/scope.js';
import { failOpen } from '../util/warnings.js';
import { isRoutedError, type Next } from './internals.js';
import type { ObservedRequest } from './observed.js';

/**
 * A `next` that reports the error that it is given, and goes on in the request's own scope. Handlers that
 * Express gives the same `next` get the same one of ours, so that `req.next === next` holds.
 */
export function observeNext(request: ObservedRequest, next: Next): Next {
  const { req, context, nexts } = request;
  const observed = nexts.get(next) ?? wrap(request, next);
  // `res.render` and `res.sendFile` pass their errors to `req.next`.
  if (req.next === next) {
    failOpen(context.app, 'the errors that are given to req.next', () => {
      req.next = observed;
    });
  }
  return observed;
}

function wrap(request: ObservedRequest, next: Next): Next {
  function observed(error?: unknown): unknown {
    if (request.mayPostponeNext && postpone(request, next, error)) return undefined;
    return runIn(request.context, passOn, request, next, error);
  }
  request.nexts.set(next, observed);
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
