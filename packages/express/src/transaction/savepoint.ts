import { resolvesWithin } from '../util/time.js';
import { type Call, currentCalls, timeoutHere } from './call.js';
import type { Begin } from './library.js';
import { OwnTransaction } from './own-transaction.js';
import { sharingIfAny, sharingOf } from './sharing.js';
import { Transaction } from './transaction.js';

export type Work = (transaction: Transaction) => Promise<unknown>;

/** What work resolves with if the database has aborted the transaction, and the work was not run. */
export const ABORTED: unique symbol = Symbol('aborted');

/** Runs `work` in a savepoint of `parent`, whose failure undoes only its own writes. */
export function inSavepoint(parent: Transaction, work: Work): Promise<unknown> {
  return withSavepointGate(parent, currentCalls(), (begin) =>
    runSavepoint(parent, begin, sharingIfAny(parent)?.owners.get(parent), work),
  );
}

/** The library's own `transaction(fn)` as a savepoint. `outer` is the handle that it was called on. */
export function inOwnSavepoint(
  parent: Transaction,
  outer: OwnTransaction | undefined,
  fn: (own: OwnTransaction) => unknown,
  isGuest = false,
): Promise<unknown> {
  const work: Work = (transaction) => {
    const own = new OwnTransaction('callback', transaction, outer);
    sharingOf(parent).owners.set(transaction, own);
    return own.run(fn);
  };
  // With no outer handle it is not nested, even in a transaction whose function calls it.
  const run = (begin: Begin): unknown => runSavepoint(parent, begin, outer, work, isGuest || !outer);
  return withSavepointGate(parent, currentCalls(), run, () =>
    inOwnSavepoint(admitGuest(parent), outer, fn, true),
  );
}

async function runSavepoint(
  parent: Transaction,
  begin: Begin,
  outer: OwnTransaction | undefined,
  work: Work,
  isGuest = false,
): Promise<unknown> {
  if ((parent.failedQuery || parent.isAborted) && !(await isUsable(parent))) return ABORTED;
  const before = sharingIfAny(parent);
  if (before) await before.prepare(parent, { own: outer, isRead: false, isGuest });
  const settings = before?.settings;
  const savepoint = new Transaction(parent.library, { begin, parent });
  if (outer) before?.owners.set(savepoint, outer);
  parent.savepoint = savepoint;
  try {
    return await savepoint.complete(work);
  } finally {
    parent.savepoint = undefined;
    const sharing = sharingIfAny(parent);
    sharing?.forget(savepoint);
    if (sharing && savepoint.state !== 'committed') sharing.settings = settings;
  }
}

/**
 * Waits until nothing else uses the connection, and gives `fn` what begins a savepoint. `calls` are those that
 * wait for it. A running savepoint may be awaiting this very one, so `whenStuck` is the way out of a long wait.
 */
export async function withSavepointGate(
  transaction: Transaction,
  calls: readonly Call[],
  fn: (begin: Begin) => unknown,
  whenStuck?: () => Promise<unknown>,
): Promise<unknown> {
  const { gate, library } = transaction;
  const around = calls.filter((call) => call.work === transaction && call.kind !== 'library');
  const letEnd = transaction.keepOpen();
  const leave = (): void => {
    gate.endSavepoint(around);
    letEnd();
  };
  await transaction.whenReady();
  const admitted = gate.beginSavepoint(around);
  if (whenStuck && (await isStuck(transaction, admitted))) {
    admitted.then(leave);
    return await whenStuck();
  }
  try {
    await admitted;
    const { handle } = transaction;
    return await fn((use) => library.savepoint?.(handle, use));
  } finally {
    leave();
  }
}

/** True if one savepoint has stayed open for a whole time-out. A long queue that moves is not stuck. */
async function isStuck(transaction: Transaction, admitted: Promise<void>): Promise<boolean> {
  for (let before = transaction.savepoint; ; before = transaction.savepoint) {
    if (await resolvesWithin(admitted, timeoutHere())) return false;
    if (before?.state === 'open' && before === transaction.savepoint) return true;
  }
}

/** The innermost running savepoint, for work that belongs to `transaction`. If it is rolled back, so is `transaction`. */
export function admitGuest(transaction: Transaction): Transaction {
  const host = transaction.innermost;
  for (let one = host; one !== transaction; one = one.options.parent ?? transaction) one.hasGuest = true;
  return host;
}

/**
 * False if the database has aborted the transaction. An aborted savepoint is made to run queries again, though it
 * stays rollback-only: on another connection they could wait for the locks that were taken before it.
 */
export async function isUsable(transaction: Transaction): Promise<boolean> {
  await transaction.probe();
  if (!transaction.isAborted) return true;
  const { library, options } = transaction;
  if (!library.adapter?.rewind || !(options.parent || options.isInSandbox)) return false;
  try {
    await library.adapter.rewind(transaction.handle);
  } catch {
    return false;
  }
  transaction.isAborted = false;
  sharingIfAny(transaction)?.forget(transaction);
  await transaction.runOnBegin();
  return true;
}
