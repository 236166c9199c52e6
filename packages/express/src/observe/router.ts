// The only file that wraps Express's router. Each wrapper calls straight through for a request that
// has not reached the middleware.
import type { Request, Response } from 'express';
import { maybeContext, runIn } from '../context/scope.js';
import { extensions } from './extensions.js';
import { type Layer, type Next, type ParamCallback, type Route, type Router, routerOf } from './internals.js';
import { type ObservedRequest, observedOf } from './observed.js';
import { baseOwner, patch } from './patching.js';
import { observeViews } from './views.js';

type Handle<Self> = (this: Self, req: Request, res: Response, next: Next) => unknown;
type HandleError = (this: Layer, error: unknown, req: Request, res: Response, next: Next) => unknown;

const knownRouters = new WeakSet<Router>();
const guards = new WeakSet<ParamCallback>();

/** Wraps the prototypes behind a router, which may be from any copy of Express, and its `param` callbacks. */
export function observeRouter(router: Router): void {
  guardParams(router);
  const [layer] = router.stack;
  if (!layer || knownRouters.has(router)) return;
  knownRouters.add(router);
  const prototype = Object.getPrototypeOf(layer);
  // Express 4 and 5 spell the names differently.
  for (const key of ['handleRequest', 'handle_request']) patch(prototype, key, wrapHandleRequest);
  for (const key of ['handleError', 'handle_error']) patch(prototype, key, wrapHandleError);
  patch(prototype, 'match', wrapMatch);
  patch(baseOwner(router, 'handle'), 'handle', wrapRouterHandle);
}

/** A `next` that reports the error that it is given, and goes on in the request's own scope. */
export function observeNext(request: ObservedRequest, next: Next): Next {
  if (request.wrappedNext && (next === request.bareNext || next === request.wrappedNext))
    return request.wrappedNext;
  const wrapped: Next = (error) => {
    notice(request, error);
    return runIn(request.context, next, error);
  };
  request.bareNext = next;
  request.wrappedNext = wrapped;
  // `res.render` and `res.sendFile` pass their errors to `req.next`.
  if (request.req.next === next) request.req.next = wrapped;
  return wrapped;
}

function notice(request: ObservedRequest, error: unknown): void {
  request.failing = Boolean(error) && error !== 'route' && error !== 'router';
  if (request.failing) request.state.errorRouted(error);
}

function wrapHandleRequest(original: Handle<Layer>): Handle<Layer> {
  return function (req, res, next) {
    const request = observedOf(req);
    if (!request) return original.call(this, req, res, next);
    request.routes.layer = this;
    if (this.route) enterRoute(request, this.route);
    else if (this.name === 'router' || this.name === 'app') enterMount(this.handle);
    request.beforeLayer?.();
    const onward = observeNext(request, next);
    if (maybeContext() === request.context) return original.call(this, req, res, onward);
    return runIn(request.context, original.bind(this), req, res, onward);
  };
}

function wrapHandleError(original: HandleError): HandleError {
  return function (error, req, res, next) {
    const request = observedOf(req);
    if (!request) return original.call(this, error, req, res, next);
    notice(request, error);
    request.routes.layer = this;
    request.beforeLayer?.();
    return runIn(request.context, original.bind(this), error, req, res, observeNext(request, next));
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
      if (request && !request.failing) notice(request, error);
      throw error;
    }
  };
}

function wrapRouterHandle(original: Handle<Router>): Handle<Router> {
  return function (req, res, done) {
    const request = observedOf(req);
    if (!request || !done) return original.call(this, req, res, done);
    guardParams(this);
    const leave = request.routes.enterRouter();
    return runIn(request.context, original.bind(this), req, res, (...args: [error?: unknown]) => {
      leave();
      notice(request, args[0]);
      return done(...args);
    });
  };
}

/** A mounted router may come from a copy of Express that we have not met. */
function enterMount(handler: object): void {
  const router = routerOf(handler);
  if (router && !knownRouters.has(router)) observeRouter(router);
}

function enterRoute(request: ObservedRequest, route: Route): void {
  const { req } = request;
  const { head, get, _all } = route.methods;
  // Express takes a HEAD request through routes of any method, and runs nothing there.
  if (!(head || get || _all) && req.method === 'HEAD') return;
  request.context.route = request.routes.name(route);
  // For `app.render` in a sub-app with a View class of its own.
  if (request.routes.isNested) observeViews(req.app);
  for (const extension of extensions) extension.onRoute(request);
}

/** `param` callbacks run outside any Layer method, so each is wrapped where it is stored. */
export function guardParams(router: Router): void {
  for (const name in router.params) {
    router.params[name]?.forEach((callback, index, callbacks) => {
      if (!guards.has(callback)) callbacks[index] = guardParam(callback, router);
    });
  }
}

function guardParam(callback: ParamCallback, router: Router): ParamCallback {
  const guard: ParamCallback = (req, res, next, ...rest) => {
    const request = observedOf(req);
    if (!request) return callback(req, res, next, ...rest);
    // The callback may answer or fail before the route's own layer is entered.
    if (req.route && req.route !== request.routes.route) enterRoute(request, req.route);
    const fail = (error: unknown): never => {
      notice(request, error);
      throw error;
    };
    try {
      const result = runIn(request.context, callback, req, res, observeNext(request, next), ...rest);
      // Express 4 ignores the promise. Its layers tell, as `router` may be a wrapper's copy of one.
      const routesRejections = router.stack[0]?.matchers !== undefined;
      if (!routesRejections || !(result instanceof Promise)) return result;
      return result.catch((error) => fail(error || new Error('Rejected promise')));
    } catch (error) {
      return fail(error);
    }
  };
  guards.add(guard);
  return Object.defineProperty(guard, 'name', { value: callback.name });
}
