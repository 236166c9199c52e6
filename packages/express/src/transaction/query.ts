// One query of the app's, in a transaction that has been chosen for it.
import { currentCalls, currentScope, runInScope } from '../context/scope.js';
import { Lock } from '../util/lock.js';
import { resolvesWithin } from '../util/time.js';
import type { CallFunction } from './library.js';
import { admitGuest } from './savepoint.js';
import { beginStep } from './steps.js';
import type { Call, Transaction } from './transaction.js';

/** How long a query waits for a savepoint that it is not in. That may be awaiting the query. */
const SAVEPOINT_WAIT_MS = 1000;

/** What `runQuery` resolves with if the database has aborted the transaction, and the query was not run. */
export const ABORTED: unique symbol = Symbol('aborted');

/** Each transaction's queue of queries, and each running query's queue for those that its hooks make. */
const locks = new WeakMap<Transaction | Call, Lock>();

function lockOf(owner: Transaction | Call): Lock {
  const lock = locks.get(owner) ?? new Lock();
  locks.set(owner, lock);
  return lock;
}

/** Runs a query when its turn comes. With `mayProbe`, the database is first asked about an earlier failure. */
export async function runQuery(
  transaction: Transaction,
  run: CallFunction,
  mayProbe = true,
): Promise<unknown> {
  const calls = currentCalls();
  const call: Call = { transaction, kind: 'query', outer: calls[0], isRunning: true };
  const hooked = calls.find((one) => one.kind === 'query' && one.transaction === transaction);
  const leave = transaction.keepOpen();
  const ready = transaction.whenReady();
  if (ready) await ready;
  const ticket = lockOf(hooked ?? transaction).take();
  if (ticket.turn) await ticket.turn;
  const end = (): void => {
    transaction.turns.endCall(call);
    leave();
  };

  const turn = transaction.turns.beginCall(call);
  if (turn && !(await getsTurn(transaction, turn))) {
    turn.then(end);
    ticket.release();
    return await runQuery(admitGuest(transaction), run, mayProbe);
  }
  const endStep = beginStep('query');
  try {
    return await runInScope({ ...currentScope(), call }, send, transaction, run, mayProbe);
  } catch (error) {
    endStep?.({ error });
    transaction.failedQuery ??= { error };
    throw error;
  } finally {
    endStep?.();
    call.isRunning = false;
    // A hook may not have awaited its queries.
    const ofHooks = locks.get(call)?.free;
    if (ofHooks) ofHooks.then(ticket.release);
    else ticket.release();
    end();
  }
}

/** False if the query should stop waiting, and run inside the savepoint that is in its way. */
async function getsTurn(transaction: Transaction, turn: Promise<void>): Promise<boolean> {
  const isSavepointOpen = (): boolean => transaction.savepoint?.state === 'open';
  if (isSavepointOpen() && transaction.savepoint?.hasGuest) return false;
  while (!(await resolvesWithin(turn, SAVEPOINT_WAIT_MS))) if (isSavepointOpen()) return false;
  return true;
}

async function send(transaction: Transaction, run: CallFunction, mayProbe: boolean): Promise<unknown> {
  if (mayProbe && transaction.failedQuery) await transaction.probe();
  if (mayProbe && transaction.isAborted && !(await rewind(transaction))) return ABORTED;
  return await run(transaction.handle);
}

/**
 * Lets an aborted savepoint run queries again, though it stays rollback-only. On another connection they could
 * wait for the locks that were taken before the savepoint.
 */
async function rewind(transaction: Transaction): Promise<boolean> {
  const { library, options } = transaction;
  if (!library.rewind || !(options.parent || options.isInSandbox)) return false;
  try {
    await library.rewind(transaction.handle);
  } catch {
    return false;
  }
  transaction.isAborted = false;
  await transaction.runOnBegin();
  return true;
}
