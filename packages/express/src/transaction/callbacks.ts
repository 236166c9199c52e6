// `tx.onCommit()` and `tx.onRollback()`: how their callbacks are run.
import { Signal } from '@signalbox/core';
import { callerWithoutApp, isolate } from '../context/dispatch.js';
import { currentScope, NO_SCOPE, runInScope } from '../context/scope.js';
import { Lock } from '../util/lock.js';
import type { Result } from './transaction.js';

/** Never sent. They tell `onReceiverError` which kind of callback failed. */
const SIGNALS = {
  committed: /* @__PURE__ */ new Signal({ name: 'commit' }),
  'rolled back': /* @__PURE__ */ new Signal({ name: 'rollback' }),
};

const queues = new WeakMap<object, Lock>();

/**
 * Returns what runs `fn` if it is told the `wanted` result. Callbacks of one context run in turn. Where there is
 * no context, those of one `owner` do.
 */
export function callbackFor(
  wanted: keyof typeof SIGNALS,
  fn: () => unknown,
  owner: object,
): (result: Result) => void {
  const { context } = currentScope();
  const scope = { ...NO_SCOPE, context, role: 'receiver', isOutside: true } as const;
  return async (result) => {
    if (result !== wanted) return;
    const queue = queues.get(context ?? owner) ?? new Lock();
    queues.set(context ?? owner, queue);
    const { turn, release } = queue.take();
    const endTask = context?.beginTask(fn.name || `a ${SIGNALS[wanted].name} callback`, true);
    if (turn) await turn;
    await runInScope(scope, () => isolate(context ?? callerWithoutApp(), SIGNALS[wanted], fn, fn));
    release();
    endTask?.();
  };
}
