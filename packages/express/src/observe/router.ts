// The wrappers of Express's router. Each calls straight through for a request that has not reached the middleware.
import { isPromise } from '@signalbox/core/internal';
import type { Request, Response } from 'express';
import { failOpen } from '../app/warnings.js';
import { maybeContext, runIn } from '../context/scope.js';
import { extensions } from './extensions.js';
import { callHandler } from './handlers.js';
import { type Layer, type Next, type ParamCallback, type Route, type Router, routerOf } from './internals.js';
import { notice, observeNext } from './next.js';
import { type ObservedRequest, observedOf } from './observed.js';
import { baseOwner, patch } from './patching.js';
import type { Handler } from './recorder.js';
import { observeSessionStore } from './session-store.js';
import { standInFor } from './stand-in.js';
import { observeViews } from './views.js';

type Handle<Self> = (this: Self, req: Request, res: Response, next: Next) => unknown;
type HandleError = (this: Layer, error: unknown, req: Request, res: Response, next: Next) => unknown;

const knownRouters = new WeakSet<Router>();
/** Our wrappers of `param` callbacks, and the callbacks that could not be wrapped. */
const guards = new WeakSet<ParamCallback>();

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
    request.routes.layer = this;
    if (this.route) enterRoute(request, this.route);
    else if (standIn === this) enterMount(request, this.handle);
    // A middleware may answer before any route is entered.
    if (request.state.handler === 'session') meetSession(request);
    request.beforeLayer?.();
    const onward = observeNext(request, next);
    if (maybeContext() === request.context) return original.call(standIn, req, res, onward);
    return runIn(request.context, original.bind(standIn), req, res, onward);
  };
}

function wrapHandleError(original: HandleError): HandleError {
  return function (error, req, res, next) {
    const request = observedOf(req);
    if (!request) return original.call(this, error, req, res, next);
    notice(request, error);
    request.routes.layer = this;
    request.beforeLayer?.();
    return runIn(
      request.context,
      original.bind(standInFor(this)),
      error,
      req,
      res,
      observeNext(request, next),
    );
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
    guardParams(request.context.app, this);
    const leave = request.routes.enterRouter(this);
    return runIn(request.context, original.bind(this), req, res, (...args: [error?: unknown]) => {
      leave();
      notice(request, args[0]);
      return done(...args);
    });
  };
}

/** A mounted router may come from a copy of Express that we have not met. */
function enterMount({ context }: ObservedRequest, handler: object): void {
  const router = routerOf(handler);
  if (router && !knownRouters.has(router)) observeRouter(context.app, router);
}

function enterRoute(request: ObservedRequest, route: Route): void {
  const { req, res, context, state, routes } = request;
  const { head, get, _all } = route.methods;
  // Express takes a HEAD request through routes of any method, and runs nothing there.
  if (!(head || get || _all) && req.method === 'HEAD') return;
  const name = routes.name(route);
  // A middleware may send the head, and leave the body to a route.
  if (!state.hasAnswered || (context.route === undefined && !res.writableEnded)) context.route = name;
  // For `app.render` in a sub-app with a View class of its own.
  if (routes.isNested) observeViews(req.app);
  // Not `req.session`, whose mere reading can set a cookie.
  const { sessionStore, sessionOptions } = req as { sessionStore?: unknown; sessionOptions?: unknown };
  if (sessionStore || sessionOptions) meetSession(request);
}

function meetSession(request: ObservedRequest): void {
  observeSessionStore(request);
  for (const extension of extensions) extension.onSession(request);
}

/** `param` callbacks run outside any Layer method, so each is wrapped where it is stored. */
export function guardParams(app: object, router: Router): void {
  for (const name in router.params) {
    router.params[name]?.forEach((callback, index, callbacks) => {
      if (guards.has(callback)) return;
      const isGuarded = failOpen(app, 'watching param callbacks', () => {
        callbacks[index] = guardParam(callback, router);
      });
      if (!isGuarded) guards.add(callback);
    });
  }
}

function guardParam(callback: ParamCallback, router: Router): ParamCallback {
  const guard: ParamCallback = (req, res, next, ...rest) => {
    const request = observedOf(req);
    if (!request) return callback(req, res, next, ...rest);
    // The callback may answer or fail before the route's own layer is entered.
    if (req.route && req.route !== request.routes.route) enterRoute(request, req.route);
    if (!request.state.hasAnswered) request.context.mount = request.routes.routerMount;
    // The layers tell the version, as `router` may be a wrapper's copy of one.
    const isAwaited = router.stack[0]?.matchers !== undefined;
    const handler: Handler = {
      name: callback.name || '<anonymous>',
      fn: callback as Handler['fn'],
      layer: undefined,
      isInRoute: false,
      isAwaited,
    };
    const fail = (error: unknown): never => {
      notice(request, error);
      throw error;
    };
    try {
      const onward = observeNext(request, next);
      const result = runIn(request.context, callHandler, request, handler, onward, req, res, onward, ...rest);
      if (!isAwaited || !isPromise(result)) return result;
      return result.catch((error) => fail(error || new Error('Rejected promise')));
    } catch (error) {
      return fail(error);
    }
  };
  guards.add(guard);
  return Object.defineProperty(guard, 'name', { value: callback.name });
}
