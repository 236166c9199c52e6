// MySQL commits by itself at some statements. What follows one of them must be in a transaction again.
import { warnNotJoined } from './errors.js';
import type { Adapter } from './library.js';
import type { Transaction } from './transaction.js';

function noteCommit({ root }: Transaction): void {
  root.wasCommittedByApp = true;
  warnNotJoined(
    'MySQL commits at DDL, at TRUNCATE and in a procedure that has a transaction of its own, so what was written before is kept even if the request fails.',
    'Run such a statement in tx.outside(), or use DELETE.',
  );
}

/** Sends a statement that is certain to commit. */
export async function sendCommitting(level: Transaction, send: () => unknown): Promise<unknown> {
  const { handle, library } = level;
  noteCommit(level);
  try {
    return await send();
  } finally {
    await library.adapter?.execute(handle, 'BEGIN');
  }
}

/** Sends the call of a procedure. A savepoint that is gone afterwards tells that it has ended the transaction. */
export async function sendProcedureCall(level: Transaction, send: () => unknown): Promise<unknown> {
  const { handle, library } = level;
  const execute = async (sql: string): Promise<unknown> => (library.adapter as Adapter).execute(handle, sql);
  const hasEnded = (): Promise<boolean> =>
    execute('RELEASE SAVEPOINT signalbox_call').then(
      () => false,
      () => true,
    );
  await execute('SAVEPOINT signalbox_call');
  let result: unknown;
  try {
    result = await send();
  } catch (error) {
    // It may have committed before it failed, or a deadlock may have undone everything.
    if (await hasEnded()) {
      level.root.wasCommittedByApp = true;
      level.isAborted = true;
      level.markRollbackOnly(error);
    }
    throw error;
  }
  if (await hasEnded()) {
    noteCommit(level);
    await execute('BEGIN');
  }
  return result;
}
