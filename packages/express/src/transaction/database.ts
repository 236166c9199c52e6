import { check, FUNCTION } from '@signalbox/core/internal';
import { currentHandle } from '../context/handle.js';
import { inUse } from '../context/in-use.js';
import type { Lifecycle } from '../context/lifecycle.js';
import { runIn } from '../context/scope.js';
import { ignore } from '../util/deferred.js';
import { callbackFor } from './callbacks.js';
import { ContextTransactions } from './context-transactions.js';
import { misused, transactionFailed, warnOfLateQuery } from './errors.js';
import type { CallFunction, Library, Use } from './library.js';
import { OneConnection, SandboxQueue } from './one-connection.js';
import { type Place, placeOf } from './placement.js';
import { inSavepoint, type Work } from './savepoint.js';
import { CALL, SharedTransaction } from './shared.js';
import { type Result, Transaction, type TransactionOptions } from './transaction.js';

/** What is behind one `tx`. It runs each piece of work in the transaction that `placeOf` chooses. */
export class Database {
  readonly library: Library;
  /** Set if two transactions cannot be open at once. */
  readonly oneConnection: OneConnection | undefined;
  #sandbox: SandboxQueue | undefined;

  constructor(library: Library) {
    this.library = library;
    inUse.transactions = true;
    if (library.hasOneConnection)
      this.oneConnection = new OneConnection(
        'On SQLite, or with no pool, everything takes turns. So inside a transaction, do not await tx.outside(), a job or another request.',
      );
  }

  get hasSandbox(): boolean {
    return this.#sandbox !== undefined;
  }

  /** `tx(fn)` and `tx.savepoint(fn)`. `onAlone` is told if it becomes a transaction of its own. */
  call(
    fn: CallFunction,
    { isSavepoint, onAlone }: { isSavepoint?: boolean; onAlone?: () => void } = {},
  ): Promise<unknown> {
    const run = async (): Promise<unknown> => {
      check(fn, FUNCTION, `The argument of ${isSavepoint ? 'tx.savepoint()' : 'tx()'}`);
      if (isSavepoint) this.#needSavepoints('tx.savepoint()');
      let place = placeOf(this.library);
      for (; place.is === 'undecided'; place = placeOf(this.library)) await place.until;
      if (place.is === 'late') {
        warnOfLateQuery(place.context, 'refused');
        // Nobody may be awaiting this, and our refusal must not end the process.
        queueMicrotask(() => result.catch(ignore));
        throw transactionFailed('late', place.cause);
      }
      currentHandle()?.lifecycle?.watchWriters();
      const work: Work = (transaction) => transaction.call(fn);
      if (place.is === 'alone') {
        onAlone?.();
        return await this.standAlone(work);
      }
      return await this.join(place, isSavepoint ? (transaction) => inSavepoint(transaction, work) : work);
    };
    const result: Promise<unknown> = run();
    return result;
  }

  /** Runs `work` in a transaction that is not its own. */
  join(place: Place & { is: 'inside' | 'shared' }, work: Work): Promise<unknown> {
    if (place.is === 'inside') return work(place.transaction);
    const endTask = place.lifecycle.context.beginTask(CALL);
    return this.#sharedIn(place.lifecycle).join(work).finally(endTask);
  }

  /** Runs `work` in a transaction of its own. `options` are the library's. */
  standAlone(work: Work, options?: unknown): Promise<unknown> {
    const endTask = currentHandle()?.beginTask(CALL, true);
    return this.#begin({}, options).complete(work).finally(endTask);
  }

  /** Runs `work` in a transaction of its own, and rolls that back. */
  async runAndRollBack(work: Work, options?: unknown): Promise<unknown> {
    const endTask = currentHandle()?.beginTask(CALL, true);
    const transaction = this.#begin({}, options);
    try {
      return await work(transaction);
    } finally {
      await transaction.rollBack('its request had failed');
      endTask?.();
    }
  }

  /** `tx.commit()` and `tx.rollback()`. */
  async end(verb: 'commit' | 'rollback'): Promise<void> {
    let place = placeOf(this.library);
    if (place.is === 'inside') {
      throw misused(
        `tx.${verb}() was called inside a tx() callback or a transaction(fn), which is still using the transaction. Call it after that call has been awaited.`,
      );
    }
    for (; place.is === 'undecided'; place = placeOf(this.library)) await place.until;
    const shared = currentHandle()?.lifecycle?.settlement.transactions?.find(this.library);
    if (place.is === 'late' && verb === 'commit' && shared?.isOpen)
      throw transactionFailed('commit', place.cause);
    if (place.is !== 'shared' || !shared) return;
    if (verb === 'commit' && shared.hasManual)
      throw misused(
        'tx.commit() was called while a transaction that you began by hand is open. End that one first.',
      );
    if (!shared.isOpen) shared.decideWithoutTransaction(verb === 'commit' ? 'committed' : 'rolled back');
    else await (verb === 'commit' ? SharedTransaction.commit([shared], place.lifecycle) : shared.giveUp());
  }

  /** `tx.onCommit(fn)` and `tx.onRollback(fn)`. With `transaction`, the callback follows that one, from any scope. */
  onEnd(wanted: 'committed' | 'rolled back', fn: () => unknown, transaction?: Transaction): void {
    check(fn, FUNCTION, `The argument of ${wanted === 'committed' ? 'tx.onCommit()' : 'tx.onRollback()'}`);
    const place: Place = transaction ? { is: 'inside', transaction } : placeOf(this.library);
    this.#listen(place, callbackFor(wanted, fn, place.is === 'inside' ? place.transaction.root : fn));
  }

  /** Makes every transaction a savepoint of one, until the function that this resolves with rolls that back. */
  async openSandbox(): Promise<() => Promise<void>> {
    this.#needSavepoints('sandbox()');
    if (this.#sandbox) {
      throw misused(
        'This tx has a sandbox already. Dispose of that one first, and do not run tests that share a tx concurrently.',
      );
    }
    const transaction = runIn(undefined, () => this.#begin({ isSandbox: true }));
    const sandbox = new SandboxQueue(transaction);
    const close = async (): Promise<void> => {
      if (this.#sandbox === sandbox) {
        this.#sandbox = undefined;
        inUse.sandboxes--;
      }
      await sandbox.close();
    };
    this.#sandbox = sandbox;
    inUse.sandboxes++;
    await transaction.call(ignore, 'check').catch((error) => close().then(() => Promise.reject(error)));
    return close;
  }

  #listen(place: Place, listener: (result: Result) => void): void {
    if (place.is === 'inside') place.transaction.onEnd(listener);
    else if (place.is === 'shared') this.#sharedIn(place.lifecycle).onCurrentOrNextEnd(listener);
    else if (place.is === 'undecided') {
      const endTask = currentHandle()?.beginTask('the commit', true);
      place.until.then(() => this.#listen(placeOf(this.library), listener)).then(endTask);
    } else listener(place.is === 'alone' ? 'committed' : 'rolled back');
  }

  #sharedIn(lifecycle: Lifecycle): SharedTransaction {
    const transactions = lifecycle.settlement.transactions ?? new ContextTransactions(lifecycle);
    lifecycle.settlement.setTransactions(transactions);
    lifecycle.holdResponse();
    return (
      transactions.find(this.library) ??
      transactions.add(this.library, (onRollbackOnly) => this.#begin({ onRollbackOnly }))
    );
  }

  #begin(options: Omit<TransactionOptions, 'begin'>, libraryOptions?: unknown): Transaction {
    const { library, oneConnection } = this;
    const sandbox = this.#sandbox;
    const begin = (use: Use, transaction: Transaction): unknown => {
      if (sandbox) return sandbox.begin(use, transaction);
      const beginNow = (): unknown => library.begin(use, libraryOptions);
      return oneConnection ? oneConnection.use(beginNow) : beginNow();
    };
    const transaction = new Transaction(library, { ...options, begin, isInSandbox: sandbox !== undefined });
    const { context } = transaction.scope;
    if (context && library.interrupt && !sandbox) {
      // Or `pool.end()` would wait for its connection after the shutdown's deadline.
      const forceClose = (): undefined => void transaction.interrupt(true);
      transaction.onEnd(context.installation.inFlight.shutdownTasks.add({ context, forceClose }));
    }
    return transaction;
  }

  #needSavepoints(what: string): void {
    if (this.library.savepoint) return;
    throw misused(
      `${what} needs the savepoint option. Give it to transactional(), as in savepoint: (t, use) => t.transaction(use).`,
    );
  }
}
