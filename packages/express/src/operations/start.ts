// The one mechanism: every driver, and `measure()`, tells of an operation through `startOperation`.
import { performance } from 'node:perf_hooks';
import type { AnySignal } from '@signalbox/core';
import { tableOf } from '@signalbox/core/internal';
import { callAtOnce } from '../context/dispatch.js';
import type { ContextHandle } from '../context/handle.js';
import type { Lifecycle } from '../context/lifecycle.js';
import { currentScope, outsideReceiverScope, runInScope, type Scope } from '../context/scope.js';
import { toMicroseconds } from '../util/time.js';
import { type Operation, operationFinished, operationStarted } from './signals.js';
import { type Repeats, Totals } from './totals.js';

/** How many want each thing. */
export const wanted = {
  /** Calls of `watchOperations()` that are connected. */
  operations: 0,
  /** Query recorders, and requests that an inspector follows. They want what is too costly for production. */
  details: 0,
};

export interface Description {
  readonly kind: string;
  readonly text: string;
  /** Given for a query. */
  readonly repeats?: Repeats | undefined;
  readonly source?: string | undefined;
}

/** Ends an operation, from any scope. Only its first call counts. */
export type Finish = (error?: unknown, status?: number) => void;

/** The request or job that an operation would belong to, if it is not to be ignored. */
export function watchedIn({ context, operations }: Scope): Lifecycle | undefined {
  const isIgnored = !context || context.ended || operations === 'ignored' || context.job?.isUnwatched;
  return isIgnored ? undefined : context.lifecycle;
}

/** Undefined if the operation is ignored. */
export function startOperation({ kind, text, repeats, source }: Description): Finish | undefined {
  const scope = currentScope();
  const lifecycle = watchedIn(scope);
  if (!lifecycle) return undefined;
  const { context } = lifecycle;
  const totals = Totals.of(lifecycle);
  const operation: { -readonly [Key in keyof Operation]: Operation[Key] } = {
    kind,
    text,
    startedAt: performance.now(),
  };
  if (source !== undefined) operation.source = source;
  const addToTotals = totals.start(operation, repeats);
  send(context, operationStarted, operation);

  return (error, status) => {
    if (operation.durationMs !== undefined) return;
    const now = performance.now();
    operation.durationMs = toMicroseconds(now - operation.startedAt);
    if (error !== undefined && error !== null) operation.error = error;
    if (status !== undefined) operation.status = status;
    addToTotals(now);
    // A check of ours fails only because a query of the app's has.
    const hasFailed = operation.error !== undefined || (status ?? 0) >= 500;
    if (hasFailed && scope.operations !== 'internal') totals.noteFailure(operation);
    // By way of the context, so that a stream that is never read keeps no request alive.
    context.lifecycle?.board.recordOperation(operationFinished, operation, now);
    send(context, operationFinished, operation);
  };
}

/** Finishes the operation when the promise settles. A second listener would cost its error the app's stack frames. */
export function finishAfter<Value>(promise: PromiseLike<Value>, finish: Finish): PromiseLike<Value> {
  return promise.then(
    (value) => {
      finish();
      return value;
    },
    (error) => {
      finish(error ?? new Error('Rejected promise'));
      throw error;
    },
  );
}

function send(context: ContextHandle, signal: AnySignal, operation: Operation): void {
  const receivers = tableOf(signal).placesToSend(context.app, operation);
  if (receivers.length === 0) return;
  const scope = outsideReceiverScope(context, 'ignored');
  runInScope(scope, callAtOnce, context, signal, receivers, context.app, operation);
}
