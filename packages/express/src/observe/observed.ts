import type { Request, Response } from 'express';
import type { ContextHandle } from '../context/handle.js';
import type { RequestState } from '../request/request-state.js';
import type { Next } from './internals.js';
import type { HandlerRecorder } from './recorder.js';
import { RouteTracker } from './route/tracker.js';
import { UnwatchedPromises } from './unwatched-promises.js';

/** The notes that the observers keep on a request. */
export class ObservedRequest {
  readonly state: RequestState;
  readonly req: Request;
  readonly res: Response;
  readonly context: ContextHandle;
  readonly routes: RouteTracker;
  /** True while an error travels through the routers. */
  failing = false;
  /** The last `next` that was wrapped, and its wrapper: all layers of a router share one. */
  bareNext: Next | undefined;
  wrappedNext: Next | undefined;
  /** Rises whenever a handler is entered or passes on. While it stands, that handler holds the request. */
  moves = 0;
  /** The bytes of the body that went through `res.write`, and whether they were all that was declared. */
  bytesWritten = 0;
  isDelivered = false;
  /** Called before each layer, for a client that follows what middleware puts on `req`. */
  beforeLayer: (() => void) | undefined;
  recorder: HandlerRecorder | undefined;
  #unwatched: UnwatchedPromises | undefined;

  constructor(state: RequestState) {
    this.state = state;
    this.req = state.req;
    this.res = state.res;
    this.context = state.context;
    this.routes = new RouteTracker(state.req, state.context.app);
  }

  addUnwatched(promise: Promise<unknown>, onSettled: (isRejected: boolean) => void): void {
    this.#unwatched ??= new UnwatchedPromises(this.context.installation.settings.abortGraceMs);
    this.#unwatched.add(promise, onSettled, this.state.durationMs !== undefined);
  }

  /** Call it just before the state hears that the response or the connection has ended. */
  checkUnwatched(): void {
    this.#unwatched?.check();
  }
}

const MARK = Symbol('signalbox');

/** A new field on `req` itself is slow, and a logger might list it. So the mark goes on its stream's state. */
interface Markable {
  readonly _readableState: { [MARK]?: ObservedRequest };
}

/**
 * For a `req` whose state is sealed, or a mock that has none. Not for all, because V8's young-generation
 * collector keeps a WeakMap's values, and so every request, alive until a full collection.
 */
let unmarked: WeakMap<object, ObservedRequest> | undefined;

export function markObserved(request: ObservedRequest): void {
  try {
    (request.req as Request & Markable)._readableState[MARK] = request;
  } catch {
    unmarked ??= new WeakMap();
    unmarked.set(request.req, request);
  }
}

/** The request in flight that was looked up last. Most lookups are for it, and reading the mark is slow. */
let recent: ObservedRequest | undefined;

/** Undefined for a request that has not reached the middleware. Every wrapper is inert for those. */
export function observedOf(req: object | undefined): ObservedRequest | undefined {
  if (recent !== undefined && recent.req === req) return recent;
  const request = req && ((req as Partial<Markable>)._readableState?.[MARK] ?? unmarked?.get(req));
  if (request && request.state.durationMs === undefined) recent = request;
  return request;
}

/** Call it when a response is over, so that its request is not kept alive. */
export function forgetRecent(): void {
  recent = undefined;
}
