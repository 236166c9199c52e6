import type { Board } from '@signalbox/core';
import type { Application, Request, Response } from 'express';
import type { Timings } from './activity.js';

/**
 * The values in `context.g`. Add your own by augmenting it.
 *
 * @example
 * declare module '@signalbox/express' {
 *   interface Globals { user?: User }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: apps add the members.
export interface Globals {}

/** What a `beforeResponse` callback is told. */
export interface PendingResponse {
  /** Undefined outside a request. */
  readonly res: Response | undefined;
  /** Undefined outside a request. */
  readonly status: number | undefined;
  /** True if nothing has failed so far, and the status is below 400. */
  readonly succeeded: boolean;
}

/** The options of `context.reportException()`. */
export interface ReportExceptionOptions {
  /** True for an error that the app has recovered from. It is reported, and fails nothing. Default: false. */
  handled?: boolean | undefined;
}

/**
 * What belongs to one request, or to one `withAppContext`. Once it has ended it holds `req`, `res`,
 * `board`, `timings` and `error` only for as long as something else keeps the request alive.
 */
export interface Context {
  /** The app that installed the middleware, inside sub-apps too. */
  readonly app: Application;
  /** Undefined outside a request. */
  readonly req: Request | undefined;
  /** Undefined outside a request. */
  readonly res: Response | undefined;
  /** From the `requestId` option, or a random UUID. Made on first use. */
  readonly id: string;
  /** The id of the request that this work is for: its own, or the one behind a follow-up send or a job. */
  readonly requestId: string | undefined;
  /** A bag for this context's own values. */
  readonly g: Globals;
  /** What `annotate()` has added. */
  readonly annotations: Readonly<Record<string, unknown>>;
  /** For each kind of operation so far: how many there were, and for how long at least one was running. */
  readonly timings: Timings;
  /** This context's Board, flipped when the context ends. */
  readonly board: Board;
  /** The declared pattern with its mounts, such as `/orgs/:org/users/:id`. Undefined if no route matched. */
  readonly route: string | undefined;
  /** The declared pattern of the mounts around the handler that responded, with its own. Undefined at the root. */
  readonly mount: string | undefined;
  /** The last error that was routed or reported, 4xx included. */
  readonly error: unknown;
  /**
   * Aborts when work should stop: the client has disconnected, a failed request has its response, or time is up.
   * Hand it to `fetch` or to a query.
   */
  readonly signal: AbortSignal;
  /** True if nothing has failed, and a request has a response below 400. It is final from teardown on. */
  readonly succeeded: boolean;
  /** True from `appcontext_popped` on. */
  readonly ended: boolean;
  /**
   * Runs `fn` just before teardown, last added first, awaited and isolated like a receiver. Added later
   * than that, it runs at once.
   *
   * @example
   * const client = await pool.connect();
   * currentContext().onTeardown(() => client.release());
   */
  onTeardown(fn: (exception: unknown) => unknown): void;
  /**
   * Runs `fn` when `shutDown` begins, or at once if it has begun. It is isolated like a receiver, and
   * forgotten at teardown. A response that would never end can end itself with it.
   *
   * @example
   * currentContext().onShutdown(() => res.end('event: goodbye\ndata:\n\n'));
   */
  onShutdown(fn: () => unknown): void;
  /**
   * Delays teardown until `promise` settles, for `abortGraceMs` at most. A rejection is reported as by
   * `reportException`. Called after teardown, it still joins `drain()`.
   *
   * @example
   * currentContext().waitUntil(audit(order));
   */
  waitUntil(promise: PromiseLike<unknown>): void;
  /**
   * Treats an error that never reaches Express as if it had been routed: it fires `got_request_exception`,
   * and fails the request unless it is `handled`. The response is still yours to give.
   *
   * @example
   * const cached = await cache.get(key).catch((error) => {
   *   currentContext().reportException(error, { handled: true }); // the page works without it
   * });
   */
  reportException(error: unknown, options?: ReportExceptionOptions): void;
  /**
   * Runs `fn` when the request first responds, and holds the response until it is done. Last added runs
   * first. If it fails, the response is discarded and the error goes to Express's error handlers. Throws
   * `SIGNALBOX_RESPONSE_BEGUN` once the response has begun.
   *
   * @example
   * currentContext().beforeResponse(async ({ succeeded }) => {
   *   if (succeeded) await accessLog.append(record.id); // nobody sees a record unless that was logged
   * });
   */
  beforeResponse(fn: (response: PendingResponse) => unknown): void;
}
