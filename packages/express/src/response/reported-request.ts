import type { Request, Response } from 'express';
import type { Lifecycle } from '../context/lifecycle.js';
import type { AbortedBy } from '../signals.js';

/** What those who watch or hold a response need of its request. `RequestState` explains each member. */
export interface ReportedRequest extends Lifecycle {
  readonly req: Request;
  readonly res: Response;
  readonly routing: { readonly handlerCount: number };
  readonly claimsSuccess: boolean;
  readonly isResponseOver: boolean;
  responded(status: number): void;
  sendingHeaders(status: number): void;
  headersSent(status: number): void;
  responseFinished(status: number): void;
  destroyedByApp(error: unknown): void;
  connectionLost(by: AbortedBy): void;
  handlerFinished(handlerCount?: number): void;
  routeError(error: unknown): void;
}
