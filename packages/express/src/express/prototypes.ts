// What we add to Express's base prototypes. It is inert for requests that have not reached the middleware.
import { EventEmitter } from 'node:events';
import type { Request, Response } from 'express';
import { currentHandle } from '../context/handle.js';
import { inUse } from '../context/in-use.js';
import { runIn, runInScope, scopeIn } from '../context/scope.js';
import { flashMethodOf, keepsFlashMethod } from '../flash/install.js';
import { ResponseObserver } from '../response/observer.js';
import { baseOwner, claim, patch } from '../util/patching.js';
import { failOpen } from '../util/warnings.js';
import { type ObservedRequest, observedOf } from './observed.js';
import { observeViews } from './views.js';

const { listenerCount } = EventEmitter.prototype;

const isEndEvent = (event: unknown): boolean => event === 'finish' || event === 'close';

type Emit = (this: EventEmitter, event: string | symbol, ...args: unknown[]) => boolean;
type Render = (this: Response, ...args: unknown[]) => unknown;

/** Goes by the request's own prototypes, as an HTTP/2 adapter gives it copies of Express's. */
export function observePrototypes(app: object, req: Request, res: Response): void {
  const request = baseOwner(Object.getPrototypeOf(req), 'acceptsLanguages');
  const response = baseOwner(Object.getPrototypeOf(res), 'sendStatus');
  if (!request || !response) return;
  provide(app, request, 'board', ({ board }) => board);
  provide(app, request, 'flash', flashMethodOf, keepsFlashMethod);
  scopeEvents(app, request, (req) => req);
  scopeEvents(app, response, (res) => (res as Response).req);
  patch(app, response, 'render', renderInScope);
  ResponseObserver.install(app, response, (res) => observedOf(res.req)?.observer);
}

/** Adds a property to observed requests. An app can assign its own under the same name, unless `keepsOurs` says no. */
function provide(
  app: object,
  prototype: object,
  key: string,
  valueFor: (request: ObservedRequest) => unknown,
  keepsOurs?: (request: ObservedRequest, value: unknown) => boolean,
): void {
  if (!claim(prototype, key)) return;
  const previous = Object.getOwnPropertyDescriptor(prototype, key);
  const accessor: PropertyDescriptor = {
    configurable: true,
    get(this: Request): unknown {
      const request = observedOf(this);
      return (request && valueFor(request)) ?? previous?.value ?? previous?.get?.call(this);
    },
    set(this: Request, value: unknown): void {
      const request = observedOf(this);
      if (request && keepsOurs?.(request, value)) return;
      Reflect.defineProperty(this, key, { value, configurable: true, enumerable: true, writable: true });
    },
  };
  failOpen(app, `req.${key}`, () => Object.defineProperty(prototype, key, accessor));
}

/** Node emits `data`, `end` and `finish` in the socket's scope, which is nobody's, or another request's. */
function scopeEvents(app: object, prototype: object, requestOf: (emitter: EventEmitter) => object): void {
  patch(
    app,
    prototype,
    'emit',
    (emit: Emit): Emit =>
      function (...args) {
        // Mostly the scope is right already.
        const running = currentHandle()?.lifecycle;
        const isInScope = !inUse.participants && (running?.req === this || running?.res === this);
        const request = !isInScope && listenerCount.call(this, args[0]) > 0 && observedOf(requestOf(this));
        if (!request) return emit.apply(this, args);
        const scope = scopeIn(request.context);
        // An access log that is written when the response is over is no part of the request's transaction.
        const isOutside = inUse.participants && isEndEvent(args[0]) && this !== request.req;
        return runInScope(
          isOutside ? { ...scope, isOutside } : scope,
          Reflect.apply,
          emit,
          this,
          args,
        ) as boolean;
      },
  );
}

/** A render belongs to its response's request, whichever scope it was called from. */
function renderInScope(render: Render): Render {
  return function (...args) {
    const request = observedOf(this.req);
    if (request) observeViews(this.req.app);
    return runIn(request?.context, () => render.apply(this, args));
  };
}
