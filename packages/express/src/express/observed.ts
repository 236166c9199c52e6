import type { Request, Response } from 'express';
import type { Installation } from '../context/installation.js';
import { stateOf } from '../request/registry.js';
import { RequestState } from '../request/request-state.js';
import type { Next } from './internals.js';
import type { HandlerRecorder } from './recorder.js';
import { RouteTracker } from './route/tracker.js';
import { UnwatchedPromises } from './unwatched-promises.js';

/** A request, with the notes that only the observers of Express need. */
export class ObservedRequest extends RequestState {
  readonly routes: RouteTracker;
  /** Each of Express's `next` functions, with our wrapper of it. */
  readonly nexts: { next: Next; observed: Next }[] = [];
  #recorder: HandlerRecorder | undefined;
  #unwatched: UnwatchedPromises | undefined;

  constructor(installation: Installation, req: Request, res: Response, next: Next) {
    super(installation, req, res, next);
    this.routes = new RouteTracker(req, installation.app);
  }

  get recorder(): HandlerRecorder | undefined {
    return this.#recorder;
  }

  recordWith(recorder: HandlerRecorder): void {
    this.#recorder = recorder;
  }

  addUnwatched(promise: object, onSettled: (isRejected: boolean) => void): void {
    this.#unwatched ??= new UnwatchedPromises(this.context.installation.settings.abortGraceMs);
    this.#unwatched.add(promise, onSettled, this.isResponseOver);
  }

  protected override beforeResponseEnds(): void {
    this.#unwatched?.check();
  }
}

/** The middleware makes no other kind of request. */
export const observedOf = stateOf as (req: object | undefined) => ObservedRequest | undefined;
