// `tx.onCommit()` and `tx.onRollback()`: how their callbacks are run.
import { Signal, SignalboxError } from '@signalbox/core';
import { callerWithoutApp, isolate } from '../context/dispatch.js';
import type { Fate } from '../context/participant.js';
import { currentScope, outsideReceiverScope, runInScope } from '../context/scope.js';
import { Lock } from '../util/lock.js';

const MAX_WAITING = 1_000_000;

/** Never sent. They tell `onReceiverError` which kind of callback failed. */
const COMMIT = /* @__PURE__ */ new Signal({ name: 'commit' });
const ROLLBACK = /* @__PURE__ */ new Signal({ name: 'rollback' });

const queues = new WeakMap<object, { lock: Lock; waiting: number }>();

/**
 * Returns what runs `fn` if it is told one of the `wanted` fates. Callbacks of one context run one after the other.
 * Where there is no context, those of one `owner` do.
 */
export function callbackFor(wanted: readonly Fate[], fn: () => unknown, owner: object): (fate: Fate) => void {
  const { context, operations } = currentScope();
  const scope = outsideReceiverScope(context, operations);
  const queue = queues.get(context ?? owner) ?? { lock: new Lock(), waiting: 0 };
  queues.set(context ?? owner, queue);
  if (queue.waiting >= MAX_WAITING) {
    const message = `A transaction holds ${MAX_WAITING} onCommit and onRollback callbacks. Add one for the whole batch.`;
    throw new SignalboxError('SIGNALBOX_BUFFER_FULL', message);
  }
  queue.waiting++;
  return async (fate) => {
    queue.waiting--;
    if (!wanted.includes(fate)) return;
    const signal = fate === 'undone' ? ROLLBACK : COMMIT;
    const { ready, release } = queue.lock.take();
    const endTask = context?.beginTask(fn.name || `a ${signal.name} callback`, true);
    if (ready) await ready;
    await runInScope(scope, () => isolate(context ?? callerWithoutApp(), signal, fn, fn));
    release();
    endTask?.();
  };
}
