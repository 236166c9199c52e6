import type { Lifecycle } from '../context/lifecycle.js';
import type { Fate } from '../context/participant.js';
import { deferred } from '../util/deferred.js';
import { CALL } from './call.js';
import { transactionFailed } from './errors.js';
import type { Library } from './library.js';
import type { Transaction } from './transaction.js';

export type BeginShared = (onRollbackOnly: (error: unknown) => void) => Transaction;

/**
 * The transaction that a request or a job has on one database. To the app it lasts from its first query until
 * `commit()`, `rollback()` or the response. On the database it is rolled back as soon as it is rollback-only.
 */
export class SharedTransaction {
  readonly library: Library;
  readonly #lifecycle: Lifecycle;
  readonly #begin: BeginShared;
  #current: Transaction | undefined;
  /** Those that the app has not given up, but for most that have ended. */
  #live: Transaction[] = [];
  /** Set from the moment that writes are certain to be lost, until the app accepts that with `rollback()`. */
  #failure: { error: unknown; confirm: () => void } | undefined;
  #committing: Promise<unknown> | undefined;
  /** The `onCommit` and `onRollback` callbacks that came while no transaction was open. */
  #waiting: ((fate: Fate) => void)[] = [];
  #onFailure: ((error: unknown) => void) | undefined;

  constructor(library: Library, lifecycle: Lifecycle, begin: BeginShared) {
    this.library = library;
    this.#lifecycle = lifecycle;
    this.#begin = begin;
  }

  get failure(): { error: unknown } | undefined {
    return this.#failure;
  }

  /** False if it was never begun, or has been committed or given up. */
  get isOpen(): boolean {
    return this.#current !== undefined || this.#failure !== undefined || this.#committing !== undefined;
  }

  get isBusy(): boolean {
    return this.#live.some((transaction) => transaction.isBusy);
  }

  /** Set while `commit()` is under way. It never rejects. */
  get committing(): Promise<unknown> | undefined {
    return this.#committing;
  }

  get hasManual(): boolean {
    return this.#live.some((transaction) => transaction.hasManual);
  }

  /** Those that have a connection which could be given up. */
  get held(): Transaction[] {
    return this.#live.filter(({ state }) => state === 'open');
  }

  get hasSavepoint(): boolean {
    return this.#current?.savepoint !== undefined;
  }

  get hasWaitingCallbacks(): boolean {
    return this.#waiting.length > 0;
  }

  /** Tells `listener` what becomes of the writes that are open now. */
  onEnd(listener: (fate: Fate) => void): void {
    if (this.#failure) listener('undone');
    else this.#live.at(-1)?.onEnd(listener);
  }

  /** As `onEnd`, but if nothing is open it waits for the next transaction, or for `decideWithoutTransaction`. */
  onCurrentOrNextEnd(listener: (fate: Fate) => void): void {
    if (this.isOpen) this.onEnd(listener);
    else this.#waiting.push(listener);
  }

  decideWithoutTransaction(fate: Fate): void {
    for (const listener of this.#waiting.splice(0)) listener(fate);
  }

  onRollbackOnly(listener: (error: unknown) => void): void {
    this.#onFailure = listener;
  }

  /** Begins the transaction if need be. Ask only while there is no `failure`. */
  get transaction(): Transaction {
    return this.#current ?? this.#beginNext();
  }

  async idle(): Promise<void> {
    for (const transaction of this.#live) await transaction.idle();
  }

  /** Checks all of these, and then commits them in order. If one fails, those that are left are rolled back. */
  static async commit(all: readonly SharedTransaction[], { outcome, context }: Lifecycle): Promise<void> {
    const transactions = all.flatMap((shared) => shared.#current ?? []);
    const confirm = outcome.awaitConfirmation();
    const endTask = context.beginTask(all.some((shared) => shared.isBusy) ? CALL : 'the commit');
    const { promise, resolve } = deferred();
    for (const shared of all) {
      shared.#current = undefined;
      shared.#committing = promise;
    }
    try {
      for (const transaction of transactions) await transaction.check();
      const failure = all.find((shared) => shared.#failure)?.failure;
      // The request may have failed meanwhile, and until the commit is sent that can still be heeded.
      if (failure || outcome.hasFailed)
        throw transactionFailed('commit', failure?.error ?? outcome.firstError);
      for (const transaction of transactions) await transaction.commit();
    } catch (error) {
      for (const transaction of transactions)
        if (transaction.state !== 'committed') transaction.markRollbackOnly(error);
      await Promise.all(transactions.map((transaction) => transaction.ended));
      throw error;
    } finally {
      for (const shared of all) shared.#committing = undefined;
      resolve();
      confirm();
      endTask();
    }
  }

  /** The app's `rollback()`. It knows that the writes are gone, so it may respond as it likes. */
  async giveUp(): Promise<void> {
    const live = this.#live;
    this.#rollBack('the app called rollback()');
    for (const transaction of live) transaction.giveUpHolders();
    this.#live = [];
    this.#failure?.confirm();
    this.#failure = undefined;
    await Promise.all(live.map((transaction) => transaction.ended));
  }

  /** Rolls back without the app's say. Resolves once the connections that nothing is using are back. */
  async abandon(reason: string, error: unknown): Promise<void> {
    if (this.#current) this.#fail(error);
    this.#rollBack(reason);
    const idle = this.#live.filter(({ isBusy, state }) => !isBusy && state !== 'committing');
    await Promise.all(idle.map((transaction) => transaction.ended));
  }

  /** Stops waiting for the app to end its manual transactions and its streams. */
  giveUpHolders(): void {
    for (const transaction of this.#live) transaction.giveUpHolders();
  }

  #beginNext(): Transaction {
    const transaction = this.#begin((error) => {
      if (this.#current === transaction) this.#current = undefined;
      if (this.#live.includes(transaction)) this.#fail(error);
      this.#endInBackground(transaction, 'a query or a callback in it had failed');
    });
    for (const listener of this.#waiting.splice(0)) transaction.onEnd(listener);
    this.#current = transaction;
    this.#live = [...this.#live.filter((one) => !one.hasEnded), transaction];
    return transaction;
  }

  #fail(error: unknown): void {
    if (this.#failure) return;
    this.#failure = { error, confirm: this.#lifecycle.outcome.awaitConfirmation() };
    this.#onFailure?.(error);
  }

  #rollBack(reason: string): void {
    if (this.#current) this.#endInBackground(this.#current, reason);
    this.#current = undefined;
  }

  #endInBackground(transaction: Transaction, reason: string): void {
    transaction
      .rollBack(reason)
      .then(this.#lifecycle.context.beginTask(transaction.isBusy ? CALL : 'the rollback'));
  }
}
