import type { Board } from '@signalbox/core';
import type { Application, Request, Response } from 'express';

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

/**
 * What belongs to one request, or to one `withAppContext`. Once it has ended it holds `req`, `res`,
 * `board` and `error` only for as long as something else keeps the request alive.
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
  /** This context's Board, flipped when the context ends. */
  readonly board: Board;
  /** The declared pattern with its mounts, such as `/orgs/:org/users/:id`. Undefined if no route matched. */
  readonly route: string | undefined;
  /** The last error that Express routed, 4xx included. */
  readonly error: unknown;
  /** Aborted with `request_aborted`. Hand it to `fetch` or to a query. */
  readonly signal: AbortSignal;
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
}
