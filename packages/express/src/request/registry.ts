import type { Request } from 'express';
import { hiddenField } from '../util/hidden-field.js';
import type { RequestState } from './request-state.js';

const states = hiddenField<RequestState>();

export function register(state: RequestState): void {
  states.set(state.req, state);
}

/** Undefined for a request that has not reached the middleware. Every wrapper is inert for those. */
export function stateOf(req: object | undefined): RequestState | undefined {
  // By way of `res` too, for a proxy or a copy of `req`.
  return states.get(req) ?? states.get((req as Partial<Request> | undefined)?.res?.req);
}
