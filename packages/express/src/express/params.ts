import { isPromise } from '@signalbox/core/internal';
import { failOpen } from '../util/warnings.js';
import { enterRoute } from './enter-route.js';
import { callHandler } from './handlers.js';
import type { ParamCallback, Router } from './internals.js';
import { notice, observeNext } from './next.js';
import { observedOf } from './observed.js';
import type { Handler } from './recorder.js';

/** Our wrappers of `param` callbacks, and the callbacks that could not be wrapped. */
const guards = new WeakSet<ParamCallback>();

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
    // The callback may respond or fail before the route's own layer is entered.
    if (req.route && req.route !== request.routes.route) enterRoute(request, req.route);
    if (!request.hasResponded) request.context.mountEntered(request.routes.routerMount);
    // The layers tell the version, as `router` may be a wrapper's copy of one.
    const isAwaited = router.stack[0]?.matchers !== undefined;
    const handler: Handler = {
      name: callback.name || '<anonymous>',
      fn: callback as Handler['fn'],
      layer: undefined,
      role: 'handler',
      isInRoute: false,
      isAwaited,
    };
    const fail = (error: unknown): never => {
      notice(request, error);
      throw error;
    };
    try {
      const onward = observeNext(request, next);
      const result = callHandler(request, handler, onward, [req, res, onward, ...rest]);
      if (!isAwaited || !isPromise(result)) return result;
      return result.catch((error) => fail(error || new Error('Rejected promise')));
    } catch (error) {
      return fail(error);
    }
  };
  guards.add(guard);
  return Object.defineProperty(guard, 'name', { value: callback.name });
}
