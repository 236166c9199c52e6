// The wrappers of Express's router. Each calls straight through for a request that has not reached the middleware.
import type { Request, Response } from 'express';
import { maybeContext, runIn } from '../context/scope.js';
import { followSession } from '../flash/flashes.js';
import { baseOwner, patch } from '../util/patching.js';
import { enterRoute, meetSession } from './enter-route.js';
import { type Layer, type Next, type Router, routerOf } from './internals.js';
import { notice, observeNext } from './next.js';
import { type ObservedRequest, observedOf } from './observed.js';
import { guardParams } from './params.js';
import { standInFor } from './stand-in.js';

type Handle<Self> = (this: Self, req: Request, res: Response, next: Next) => unknown;
type HandleError = (this: Layer, error: unknown, req: Request, res: Response, next: Next) => unknown;

const knownRouters = new WeakSet<Router>();

/** Wraps the prototypes behind a router, which may be from any copy of Express, and its `param` callbacks. */
export function observeRouter(app: object, router: Router): void {
  guardParams(app, router);
  const [layer] = router.stack;
  if (!layer || knownRouters.has(router)) return;
  knownRouters.add(router);
  const prototype = Object.getPrototypeOf(layer);
  // Express 4 and 5 spell the names differently.
  for (const key of ['handleRequest', 'handle_request']) patch(app, prototype, key, wrapHandleRequest);
  for (const key of ['handleError', 'handle_error']) patch(app, prototype, key, wrapHandleError);
  patch(app, prototype, 'match', wrapMatch);
  patch(app, baseOwner(router, 'handle'), 'handle', wrapRouterHandle);
}

function wrapHandleRequest(original: Handle<Layer>): Handle<Layer> {
  return function (req, res, next) {
    const request = observedOf(req);
    if (!request) return original.call(this, req, res, next);
    const standIn = standInFor(this);
    request.routes.enterLayer(this);
    if (this.route) enterRoute(request, this.route);
    else if (standIn === this) enterMount(request, this.handle);
    // `session` is express-session's name. A middleware after it may respond before any route is entered.
    if (request.routing.handlerName === 'session') meetSession(request);
    followSession(request);
    const onward = observeNext(request, next);
    if (maybeContext() === request.context) return original.call(standIn, req, res, onward);
    return runIn(request.context, Reflect.apply, original, standIn, [req, res, onward]);
  };
}

function wrapHandleError(original: HandleError): HandleError {
  return function (error, req, res, next) {
    const request = observedOf(req);
    if (!request) return original.call(this, error, req, res, next);
    notice(request, error);
    request.routes.enterLayer(this);
    followSession(request);
    const onward = observeNext(request, next);
    return runIn(request.context, () => original.call(standInFor(this), error, req, res, onward));
  };
}

/** Matching throws on a malformed URI. With no layer after it, nothing else would show that error. */
function wrapMatch(original: Layer['match']): Layer['match'] {
  return function (this: Layer, path) {
    try {
      return original.call(this, path);
    } catch (error) {
      const req = maybeContext()?.req;
      // The scope may have leaked here from another request, so the path has to agree.
      const request = req?.url.includes(path) ? observedOf(req) : undefined;
      // Express drops a matching error while it routes an earlier one.
      if (request && request.routing.error === undefined) notice(request, error);
      throw error;
    }
  };
}

function wrapRouterHandle(original: Handle<Router>): Handle<Router> {
  return function (req, res, done) {
    const request = observedOf(req);
    if (!request || !done) return original.call(this, req, res, done);
    guardParams(request.context.app, this);
    const leave = request.routes.enterRouter(this);
    const onward = (...args: [error?: unknown]): unknown => {
      leave();
      notice(request, args[0]);
      return done(...args);
    };
    return runIn(request.context, () => original.call(this, req, res, onward));
  };
}

/** A mounted router may come from a copy of Express that we have not met. */
function enterMount({ context }: ObservedRequest, handler: object): void {
  const router = routerOf(handler);
  if (router && !knownRouters.has(router)) observeRouter(context.app, router);
}
