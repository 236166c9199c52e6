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

/** `new` on this returns its argument, so a subclass's private field lands on that object. */
class Adopter {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is its purpose.
    return target;
  }
}

/**
 * A private field on `req`, which no logger or serializer can see. A WeakMap would do the same, but V8's
 * young-generation collector keeps its values, and so every request, alive until a full collection.
 */
class Mark extends Adopter {
  readonly #request: ObservedRequest;

  constructor(request: ObservedRequest) {
    super(request.req);
    this.#request = request;
  }

  static read(req: object | undefined): ObservedRequest | undefined {
    return req && #request in req ? req.#request : undefined;
  }
}

export function markObserved(request: ObservedRequest): void {
  new Mark(request);
}

/** Undefined for a request that has not reached the middleware. Every wrapper is inert for those. */
export const observedOf: (req: object | undefined) => ObservedRequest | undefined = Mark.read;
