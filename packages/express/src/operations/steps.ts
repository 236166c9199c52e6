// What the inspector is told of a transaction that no driver can see: how long it was waited for and held, and why it ended.
import type { Context } from '../context/context.js';
import { maybeContext } from '../context/scope.js';

export type StepName = 'wait for a connection' | 'transaction' | 'savepoint';

/** Only its first call counts. */
export type EndStep = (result?: string) => void;

const recorders = new WeakMap<Context, (name: StepName) => EndStep>();

export function recordSteps(context: Context, recorder: ((name: StepName) => EndStep) | undefined): void {
  if (recorder) recorders.set(context, recorder);
  else recorders.delete(context);
}

/** Undefined unless the current context is being recorded. */
export function beginStep(name: StepName): EndStep | undefined {
  const context = maybeContext();
  return context && recorders.get(context)?.(name);
}
