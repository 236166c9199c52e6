import type { Request } from 'express';
import { currentHandle } from '../context/handle.js';
import { hiddenField } from '../util/hidden-field.js';
import type { RequestState } from './request-state.js';

const states = hiddenField<RequestState>();

export function register(state: RequestState): void {
  states.set(state.req, state);
}

/** Undefined for a request that has not reached the middleware. Every wrapper is inert for those. */
export function stateOf(req: object | undefined): RequestState | undefined {
  // Mostly it is the running request, and any read from `req` is slow, as Express gives each a new shape.
  const running = currentHandle()?.lifecycle;
  if (req && running?.req === req) return running as RequestState;
  // By way of `res` too, for a proxy or a copy of `req`.
  return states.get(req) ?? states.get((req as Partial<Request> | undefined)?.res?.req);
}
