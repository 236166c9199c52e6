import { timeoutHere } from '../context/dispatch.js';
import { currentCalls } from '../context/scope.js';
import { resolvesWithin } from '../util/time.js';
import type { Begin } from './library.js';
import { type Call, Transaction } from './transaction.js';

export type Work = (transaction: Transaction) => Promise<unknown>;

/** Runs `work` in a savepoint of `parent`, whose failure undoes only its own writes. */
export function inSavepoint(parent: Transaction, work: Work, mayBeGuest = false): Promise<unknown> {
  const run = async (begin: Begin): Promise<unknown> => {
    parent.savepoint = new Transaction(parent.library, { begin, parent });
    try {
      return await parent.savepoint.complete(work);
    } finally {
      parent.savepoint = undefined;
    }
  };
  const asGuest = (): Promise<unknown> => inSavepoint(admitGuest(parent), work, true);
  return withSavepointTurn(parent, currentCalls(), run, mayBeGuest ? asGuest : undefined);
}

/**
 * Waits until nothing else uses the connection, and gives `fn` what begins a savepoint. `calls` are those that
 * wait for it. A running savepoint may be awaiting this very one, so `whenStuck` is the way out of a long wait.
 */
export async function withSavepointTurn(
  transaction: Transaction,
  calls: readonly Call[],
  fn: (begin: Begin) => unknown,
  whenStuck?: () => Promise<unknown>,
): Promise<unknown> {
  const { turns, library } = transaction;
  const around = calls.filter((call) => call.transaction === transaction && call.kind !== 'library');
  const leave = transaction.keepOpen();
  const endTurn = (): void => {
    turns.endSavepoint(around);
    leave();
  };
  await transaction.whenReady();
  const turn = turns.beginSavepoint(around);
  if (whenStuck && (await isStuck(transaction, turn))) {
    turn.then(endTurn);
    return await whenStuck();
  }
  try {
    await turn;
    const { handle } = transaction;
    return await fn((use) => library.savepoint?.(handle, use));
  } finally {
    endTurn();
  }
}

/** True if one savepoint has kept its turn for a whole time-out. A long queue that moves is not stuck. */
async function isStuck(transaction: Transaction, turn: Promise<void>): Promise<boolean> {
  for (let before = transaction.savepoint; ; before = transaction.savepoint) {
    if (await resolvesWithin(turn, timeoutHere())) return false;
    if (before?.state === 'open' && before === transaction.savepoint) return true;
  }
}

/** The innermost running savepoint, for work that belongs to `transaction`. If it is rolled back, so is `transaction`. */
export function admitGuest(transaction: Transaction): Transaction {
  const host = transaction.innermost;
  for (let one = host; one !== transaction; one = one.options.parent ?? transaction) one.hasGuest = true;
  return host;
}
