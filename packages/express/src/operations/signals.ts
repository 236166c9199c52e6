import { lifecycleSignal } from '../signals.js';

/** Something that a request or a job waits for. Both of its signals get the same object. */
export interface Operation {
  /** `db`, `transaction`, `connection`, `redis`, `http`, `render`, or what was given to `measure()`. */
  readonly kind: string;
  /** SQL with no values, a command's name, a method and an origin, or a view's name. */
  readonly text: string;
  /** As `performance.now()`. */
  readonly startedAt: number;
  /** Set once it has finished. */
  readonly durationMs?: number;
  /** Set if it failed. This is the driver's own error, which may quote values. */
  readonly error?: unknown;
  /** The status of the response to an HTTP call. */
  readonly status?: number;
  /** The file and line that made a query, or the running handler. Only for a repeating query, and in tests. */
  readonly source?: string;
}

/** An operation has begun. Async receivers are not awaited, and what a receiver does is not watched. */
export const operationStarted = lifecycleSignal<Operation>('operation_started', 'An operation has begun.');

/**
 * An operation has finished or failed. Async receivers are not awaited, and what a receiver does is not watched.
 *
 * @example
 * operationFinished.connect((app, { kind, text, durationMs }) => console.log(kind, text, durationMs));
 */
export const operationFinished = lifecycleSignal<Operation>('operation_finished', 'An operation is over.');
