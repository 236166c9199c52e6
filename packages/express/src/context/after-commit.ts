import type { Lifecycle } from './lifecycle.js';
import { currentCalls } from './scope.js';

/** Runs `fn` once every transaction and savepoint that is open here has been committed: at once, later or never. */
export function afterCommit(lifecycle: Lifecycle | undefined, fn: () => void): void {
  const enclosing = new Set(currentCalls().map((call) => call.transaction));
  // After the response, the request's success stands for that of its transactions.
  const shared = lifecycle?.canHoldResponse ? (lifecycle.settlement.transactions?.open ?? []) : [];
  const open = [...enclosing, ...shared];
  let left = open.length;
  if (left === 0) fn();
  for (const one of open) one.onEnd((result) => result === 'committed' && --left === 0 && fn());
}
