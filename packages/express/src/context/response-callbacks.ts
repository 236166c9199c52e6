import { hooks, isThenable } from '@signalbox/core/internal';
import { withTimeout } from '../app/dispatch.js';
import type { ResponseCallback } from './handle.js';
import type { Lifecycle } from './lifecycle.js';
import { runInAnswerScope } from './scope.js';

/**
 * Runs `beforeResponse` callbacks, last added first. All run, and after a failure they are told of it.
 * Rejects with the first failure, which is the caller's to route. Later ones are reported.
 */
export async function runResponseCallbacks(
  lifecycle: Lifecycle,
  callbacks: readonly ResponseCallback[],
  status: number | undefined,
): Promise<void> {
  const { context, res } = lifecycle;
  const failures: unknown[] = [];
  for (const callback of callbacks.toReversed()) {
    const succeeded = !lifecycle.failed && (status ?? 0) < 400;
    try {
      const call = (): unknown => runInAnswerScope(context, () => callback({ res, status, succeeded }));
      const result = hooks.tracer ? hooks.tracer.call({ name: 'beforeResponse' }, callback, call) : call();
      if (isThenable(result)) await withTimeout(context.installation, result);
    } catch (error) {
      lifecycle.failed = true;
      failures.push(error || new Error('Rejected promise'));
    }
  }
  if (failures.length === 0) return;
  for (const later of failures.slice(1)) context.reportException(later);
  throw failures[0];
}
