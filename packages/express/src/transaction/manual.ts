// The transactions that the app ends itself, and the streams that are read in a transaction.

import { deferred, ignore } from '../util/deferred.js';
import { currentCalls } from './call.js';
import { rolledBackByApp } from './errors.js';
import { OwnTransaction, type Verb } from './own-transaction.js';
import { whenFree } from './query.js';
import { ABORTED, isUsable, type Work } from './savepoint.js';
import { sharingOf } from './sharing.js';
import type { Transaction } from './transaction.js';

/** Begins one in a transaction that it shares. It sends nothing until its first query. */
export async function beginManual(
  transaction: Transaction,
  outer: OwnTransaction | undefined,
): Promise<OwnTransaction | typeof ABORTED> {
  const { root } = transaction;
  // One that is nested in another need not be ended, and Sequelize's `findOrCreate` does not end it.
  const letGo = outer && outer.kind !== 'tx' ? undefined : transaction.keepOpenFor('manual transaction');
  const sharing = sharingOf(transaction);
  async function end(verb: Verb): Promise<void> {
    const lifecycle = root.options.onRollbackOnly && root.scope.context?.lifecycle;
    const isTooLate = lifecycle?.canHoldResponse === false;
    try {
      if (transaction.state === 'open')
        await whenFree(levelOf(own), (level) => sharing.end(level, own, verb, isTooLate));
    } finally {
      letGo?.();
    }
  }
  const own: OwnTransaction = new OwnTransaction('manual', transaction, outer, end);
  try {
    await transaction.whenReady();
    // Throws if the transaction could not begin.
    void own.raw;
    const mayBeAborted = transaction.failedQuery || transaction.isAborted;
    if (!mayBeAborted || (await whenFree(transaction, isUsable))) return own;
  } catch (error) {
    letGo?.();
    throw error;
  }
  letGo?.();
  return ABORTED;
}

/** Begins one that has a real transaction to itself. `standAlone` runs its work in that. */
export function beginWhole(
  kind: 'whole' | 'tx',
  standAlone: (work: Work) => Promise<unknown>,
): Promise<OwnTransaction> {
  const [begun, ended] = [deferred<OwnTransaction>(), deferred()];
  const over: Promise<unknown> = standAlone(async (transaction) => {
    const letGo = transaction.keepOpenFor(kind === 'tx' ? 'stream' : 'manual transaction');
    try {
      await transaction.whenReady();
      const own = new OwnTransaction(kind, transaction, undefined, (verb) => {
        if (verb === 'commit') ended.resolve();
        else ended.reject(rolledBackByApp());
        return verb === 'commit' ? over : over.catch(ignore);
      });
      void own.raw;
      sharingOf(transaction);
      begun.resolve(own);
      await Promise.race([ended.promise, transaction.ended]);
    } finally {
      letGo();
    }
  });
  over.catch(begun.reject);
  return begun.promise;
}

/** A handle that is used inside a savepoint of its own transaction belongs to that savepoint. */
export function levelOf({ transaction }: OwnTransaction): Transaction {
  const isWithin = (one: Transaction | undefined): boolean =>
    one !== undefined && (one === transaction || isWithin(one.options.parent));
  return currentCalls().find((call) => isWithin(call.work))?.work ?? transaction;
}
