import type { Request } from 'express';
import type { Flashes } from '../flash/flashes.js';
import { RequestLifecycle } from '../lifecycle/request-lifecycle.js';
import type { RouteTracker } from './route/tracker.js';

/** A request's lifecycle, with the notes that the observers keep on it. */
export class ObservedRequest extends RequestLifecycle {
  /** Set before any wrapper can see the request. */
  routes!: RouteTracker;
  /** True while an error travels through the routers. */
  failing = false;
  /** The last `next` that was wrapped, and its wrapper: all layers of a router share one. */
  bareNext: unknown;
  wrappedNext: ((error?: unknown) => unknown) | undefined;
  /** Made on first use. */
  flashes: Flashes | undefined;
}

const observed = new WeakMap<object, ObservedRequest>();

export function markObserved(req: Request, request: ObservedRequest): void {
  observed.set(req, request);
}

/** Undefined for a request that has not reached the middleware. Every wrapper is inert for those. */
export function observedOf(req: object): ObservedRequest | undefined {
  return observed.get(req);
}
