import type { Request, Response } from 'express';
import type { Lifecycle } from '../context/lifecycle.js';
import type { AbortedBy } from '../signals.js';

/** The request, as the tap and the gate see it: its context, and what they tell it. */
export interface ResponseListener extends Lifecycle {
  readonly req: Request;
  readonly res: Response;
  readonly routing: { readonly turn: number };
  /** True if an ordinary handler has answered below 400, and that answer can still leave. */
  readonly claimsSuccess: boolean;
  /** The app has answered. The answer may be held yet, or have no client left to go to. */
  answered(status: number): void;
  headLeaving(status: number): void;
  headLeft(status: number): void;
  responseFinished(status: number): void;
  /** The app has destroyed a response that it had not ended. */
  brokenOff(error: unknown): void;
  connectionLost(by: AbortedBy): void;
  /** There is a sign that the handler of a request whose client has left is done. That of one `turn` is void in the next. */
  handlerFinished(turn?: number): void;
  /** Hands an error to Express's error handlers. */
  routeError(error: unknown): void;
}
