// Finds a request's state from its `req`, by a private field that is added to `req`. Nothing else can see that,
// so no logger lists it and no copy takes it along. A WeakMap would be plainer, but it keeps finished requests
// alive through V8's young-generation collections, which adds a quarter to the cost of a request.
import type { RequestState } from './request-state.js';

/** When a constructor returns an object, a subclass adds its fields to that. */
function adopt(target: object): object {
  return target;
}

class Marked extends (adopt as unknown as new (target: object) => object) {
  readonly #state: RequestState;

  constructor(state: RequestState) {
    super(state.req);
    this.#state = state;
  }

  static stateOf(req: object): RequestState | undefined {
    return #state in req ? req.#state : undefined;
  }
}

/** For a `req` that takes no new field. */
const unmarked = new WeakMap<object, RequestState>();

export function register(state: RequestState): void {
  if (Object.isExtensible(state.req)) new Marked(state);
  else unmarked.set(state.req, state);
}

/** Undefined for a request that has not reached the middleware. Every wrapper is inert for those. */
export function stateOf(req: object | undefined): RequestState | undefined {
  return typeof req === 'object' && req ? (Marked.stateOf(req) ?? unmarked.get(req)) : undefined;
}
