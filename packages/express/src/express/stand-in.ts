// Express calls `this.handle` and keeps the result to itself. To see it with no change to the layer, we
// call Express's method on a stand-in, whose `handle` calls the real one.
import { channel } from 'node:diagnostics_channel';
import { claim } from '../util/patching.js';
import { failOpen } from '../util/warnings.js';
import { callHandler } from './handlers.js';
import { type Layer, type Next, routerOf } from './internals.js';
import { observedOf } from './observed.js';
import type { Handler } from './recorder.js';

interface StandIn {
  /** What to call Express's method on. It is the layer itself if that only leads to other layers, or can never be called. */
  readonly layer: Layer;
  /** A tracer or a test may replace a layer's handler at any time. */
  readonly handle: object;
}

const standIns = new WeakMap<Layer, StandIn>();
const realLayers = new WeakMap<object, Layer>();

export function standInFor(layer: Layer): Layer {
  const known = standIns.get(layer);
  if (known?.handle === layer.handle) return known.layer;
  const { handle, route, name } = layer;
  const leadsOn =
    route || name === 'mounted_app' || typeof handle !== 'function' || handle.length > 4 || routerOf(handle);
  const standIn = leadsOn ? layer : createStandIn(layer);
  standIns.set(layer, { layer: standIn, handle });
  return standIn;
}

function createStandIn(layer: Layer): Layer {
  const fn = layer.handle as Handler['fn'];
  const handler: Handler = {
    name: layer.name,
    fn,
    layer,
    // Express tells an error handler by its length.
    role: fn.length === 4 ? 'error handler' : 'handler',
    isInRoute: 'method' in layer,
    isAwaited: layer.matchers !== undefined,
  };
  const handle =
    fn.length === 4
      ? (error: unknown, req: object, res: object, next: Next) =>
          enter(handler, req, next, [error, req, res, next])
      : (req: object, res: object, next: Next) => enter(handler, req, next, [req, res, next]);
  const standIn = Object.create(layer, { handle: { value: handle, writable: true, configurable: true } });
  realLayers.set(standIn, layer);
  return standIn;
}

function enter(handler: Handler, req: object, next: Next, args: unknown[]): unknown {
  const request = observedOf(req);
  if (!request) return Reflect.apply(handler.fn, undefined, args);
  if (!request.hasResponded) request.context.mountEntered(request.routes.mountOf(handler));
  return callHandler(request, handler, next, args);
}

/** Held, because Node forgets a channel that nobody holds. */
const tracingStart = channel('tracing:express.router.request:start');

/** Router 2.3 publishes the layer and the handler that it runs. Subscribers must be shown the real ones. */
export function hideStandIns(app: object): void {
  if (!claim(tracingStart, 'runStores')) return;
  function runStores(this: object, event: { layer?: object }, ...rest: unknown[]): unknown {
    const layer = event?.layer && realLayers.get(event.layer);
    if (layer) Object.assign(event, { layer, handler: layer.handle });
    // Looked up at each call, because a channel changes its prototype with its first subscriber.
    return Object.getPrototypeOf(this).runStores.call(this, event, ...rest);
  }
  failOpen(app, 'showing real layers to the tracing channel', () =>
    Object.assign(tracingStart, { runStores }),
  );
}
