import { hiddenField } from '../app/hidden-field.js';
import type { RequestState } from './request-state.js';

const states = hiddenField<RequestState>();

export function register(state: RequestState): void {
  states.add(state.req, state);
}

/** Undefined for a request that has not reached the middleware. Every wrapper is inert for those. */
export const stateOf: (req: object | undefined) => RequestState | undefined = states.get;
