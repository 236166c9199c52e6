import type { Lifecycle } from '../context/lifecycle.js';
import { ContextTransactions } from './context-transactions.js';
import { currentCalls } from './transaction.js';

/** Runs `fn` once every transaction and savepoint that is open here has been committed: at once, later or never. */
export function afterCommit(lifecycle: Lifecycle | undefined, fn: () => void): void {
  const enclosing = new Set(currentCalls().map((call) => call.transaction));
  // After the response, the verdict on the request stands for its transactions.
  const shared = lifecycle?.canHoldResponse ? (ContextTransactions.of(lifecycle)?.open ?? []) : [];
  const open = [...enclosing, ...shared];
  let left = open.length;
  if (left === 0) fn();
  for (const one of open) one.afterCommit(() => --left === 0 && fn());
}
