// Express swaps the prototypes of `req` and `res`, which makes each property added to them slow. So what
// we add goes on Express's base prototypes, and is inert for requests that have not reached the middleware.
import { EventEmitter } from 'node:events';
import type { Request, Response } from 'express';
import { failOpen } from '../app/warnings.js';
import { maybeContext, runIn } from '../context/scope.js';
import { countBytes } from './declared-length.js';
import { extensions, type RequestProperty } from './extensions.js';
import { observedOf } from './observed.js';
import { baseOwner, claim, patch } from './patching.js';
import { observeViews } from './views.js';

const { listenerCount } = EventEmitter.prototype;

type Emit = (this: EventEmitter, event: string | symbol, ...args: unknown[]) => boolean;
type Render = (this: Response, ...args: unknown[]) => unknown;

/** Goes by the request's own prototypes, as an HTTP/2 adapter gives it copies of Express's. */
export function observePrototypes(app: object, req: Request, res: Response): void {
  const request = baseOwner(Object.getPrototypeOf(req), 'acceptsLanguages');
  const response = baseOwner(Object.getPrototypeOf(res), 'sendStatus');
  if (!request || !response) return;
  provide(app, request, 'board', { valueFor: ({ state }) => state.lifecycle.board });
  for (const { properties } of extensions) {
    for (const [key, property] of Object.entries(properties)) provide(app, request, key, property);
  }
  scopeEvents(app, request, (req) => req);
  scopeEvents(app, response, (res) => (res as Response).req);
  patch(app, response, 'render', renderInScope);
  patch(app, response, 'write', countBytes);
}

/** Adds a property to observed requests. Any app can still assign its own under the same name. */
function provide(app: object, prototype: object, key: string, { valueFor, replaces }: RequestProperty): void {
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
      if (request && replaces?.(value, request)) return;
      Reflect.defineProperty(this, key, { value, configurable: true, enumerable: true, writable: true });
    },
  };
  failOpen(app, `req.${key}`, () => Object.defineProperty(prototype, key, accessor));
}

/** Node emits `data`, `end` and `finish` in the socket's scope, which is nobody's, or another request's. */
function scopeEvents(app: object, prototype: object, requestOf: (emitter: EventEmitter) => object): void {
  // Several events a request come this way, and Node's own `emit` is quicker to reach by its name.
  const parent: { emit: Emit } | undefined = Object.hasOwn(prototype, 'emit')
    ? undefined
    : Object.getPrototypeOf(prototype);
  patch(
    app,
    prototype,
    'emit',
    (original: Emit): Emit =>
      function (...args) {
        const emit = parent ? parent.emit : original;
        const request = listenerCount.call(this, args[0]) > 0 ? observedOf(requestOf(this)) : undefined;
        if (!request || maybeContext() === request.context) return emit.apply(this, args);
        return runIn(request.context, emit.bind(this), ...args);
      },
  );
}

/** A render belongs to its response's request, whichever scope it was called from. */
function renderInScope(render: Render): Render {
  return function (...args) {
    const request = observedOf(this.req);
    if (request) observeViews(this.req.app);
    return runIn(request?.context, render.bind(this), ...args);
  };
}
