// One query of the app's, in a transaction that has been chosen for it.
import { performance } from 'node:perf_hooks';
import { SignalboxError } from '@signalbox/core';
import { currentScope, runInScope } from '../context/scope.js';
import {
  type Effect,
  isAboutSavepoint,
  isControl,
  type Statement,
  usesOwnSettings,
} from '../sql/statements.js';
import { Lock } from '../util/lock.js';
import { resolvesWithin } from '../util/time.js';
import { type Call, currentCalls } from './call.js';
import { misused } from './errors.js';
import { sendCommitting, sendProcedureCall } from './implicit-commit.js';
import { ABORTED, admitGuest, isUsable } from './savepoint.js';
import { type Sending, sharingIfAny, sharingOf } from './sharing.js';
import type { Transaction } from './transaction.js';

/** How long a query waits for a savepoint that it is not in. That may be awaiting the query. */
const SAVEPOINT_WAIT_MS = 1000;
const MAX_QUEUED = 1_000_000;

const CONTROL_REFUSED =
  "BEGIN, COMMIT or ROLLBACK in plain SQL, or MySQL's LOCK TABLES or SET autocommit, would end the request's transaction, so it was not sent. Use your library's own transaction(), or tx.commit(), or put it in tx.outside().";

export interface Query extends Sending {
  run(raw: unknown, transaction: Transaction): unknown;
  /** True for a call that the library makes of several statements, which are all or nothing. */
  readonly isAtomic?: boolean | undefined;
}

/** Runs `step` when no other query is on the connection. It is told where it runs, which may be in another's savepoint. */
export async function whenFree(
  transaction: Transaction,
  step: (level: Transaction, isGuest: boolean) => unknown,
  isGuest = false,
): Promise<unknown> {
  if (transaction.load >= MAX_QUEUED) {
    const message = `A transaction holds ${MAX_QUEUED} waiting queries. Await them in batches.`;
    throw new SignalboxError('SIGNALBOX_BUFFER_FULL', message);
  }
  const calls = currentCalls();
  const call: Call = { work: transaction, kind: 'query', outer: calls[0], isRunning: true };
  const hooked = calls.find((one) => one.kind === 'query' && one.work === transaction);
  const leave = transaction.keepOpen();
  const ready = transaction.whenReady();
  if (ready) await ready;
  if (hooked) hooked.lock ??= new Lock();
  const ticket = (hooked?.lock ?? transaction.lock).take();
  if (ticket.ready) await ticket.ready;
  const end = (): void => {
    transaction.gate.endCall(call);
    leave();
  };

  const admitted = transaction.gate.beginCall(call);
  if (admitted && !(await passesGate(transaction, admitted))) {
    admitted.then(end);
    ticket.release();
    return await whenFree(admitGuest(transaction), step, true);
  }
  const { queries } = transaction.root;
  queries.running++;
  try {
    return await runInScope({ ...currentScope(), enclosure: call }, step, transaction, isGuest);
  } catch (error) {
    transaction.failedQuery ??= { error };
    throw error;
  } finally {
    queries.running--;
    queries.lastAt = performance.now();
    call.isRunning = false;
    // A hook may not have awaited its queries.
    const ofHooks = call.lock?.free;
    if (ofHooks) ofHooks.then(ticket.release);
    else ticket.release();
    end();
  }
}

/** False if the query should stop waiting, and run inside the savepoint that is in its way. */
async function passesGate(transaction: Transaction, admitted: Promise<void>): Promise<boolean> {
  const isSavepointOpen = (): boolean => transaction.savepoint?.state === 'open';
  if (isSavepointOpen() && transaction.savepoint?.hasGuest) return false;
  while (!(await resolvesWithin(admitted, SAVEPOINT_WAIT_MS))) if (isSavepointOpen()) return false;
  return true;
}

function isPlainStatement({ effect, localSettings }: Statement): boolean {
  return (effect === 'read' || effect === 'other') && localSettings.length === 0;
}

/** Resolves with `ABORTED` if the database has aborted the transaction, and the query was not run. */
export function runQuery(transaction: Transaction, query: Query): Promise<unknown> {
  return whenFree(transaction, (level, isGuest) => {
    const isPlain = query.statements?.every(isPlainStatement) ?? true;
    const needsCare =
      level.failedQuery || level.isAborted || sharingIfAny(level) || query.isAtomic || !isPlain;
    return needsCare ? sendWithCare(level, { ...query, isGuest }) : query.run(level.handle, level);
  });
}

async function sendWithCare(level: Transaction, query: Query): Promise<unknown> {
  const { library, root } = level;
  const { own, statements = [] } = query;
  if (root.isShared && statements.some(isControl)) throw misused(CONTROL_REFUSED);
  // On PostgreSQL the app may be about to mend a failure with `ROLLBACK TO`.
  const isForAppToMend =
    library.adapter?.dialect === 'postgres' && (own !== undefined || statements[0]?.effect === 'rollback to');
  if (!isForAppToMend && !(await isUsable(level))) return ABORTED;
  const needsSharing = statements.some(isAboutSavepoint) || usesOwnSettings(statements);
  await (needsSharing ? sharingOf(level) : sharingIfAny(level))?.prepare(level, query);

  const { handle } = level;
  const send = (): unknown => query.run(handle, level);
  const has = (wanted: Effect): boolean => statements.some(({ effect }) => effect === wanted);
  if (root.isShared && has('implicit commit')) return await sendCommitting(level, send);
  if (root.isShared && has('may commit')) return await sendProcedureCall(level, send);
  if (!query.isAtomic) return await send();
  let result: unknown;
  await library.savepoint?.(handle, async () => {
    result = await send();
  });
  return result;
}
