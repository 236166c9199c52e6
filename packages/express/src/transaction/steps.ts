// What the inspector is told of transactions. It gets no SQL and no values.
import type { Context } from '../context/context.js';
import { maybeContext } from '../context/scope.js';

export type StepName =
  | 'wait for a connection'
  | 'transaction'
  | 'savepoint'
  | 'onBegin'
  | 'call'
  | 'query'
  | 'check'
  | 'commit'
  | 'rollback';

/** Only its first call counts. */
export type EndStep = (failure?: { error: unknown }) => void;

export type StepRecorder = (name: StepName, reason: string | undefined) => EndStep;

const recorders = new WeakMap<Context, StepRecorder>();

export function recordSteps(context: Context, recorder: StepRecorder | undefined): void {
  if (recorder) recorders.set(context, recorder);
  else recorders.delete(context);
}

/** Undefined unless the current context is being recorded. */
export function beginStep(name: StepName, reason?: string): EndStep | undefined {
  const context = maybeContext();
  return context && recorders.get(context)?.(name, reason);
}
