import type { Lifecycle } from '../context/lifecycle.js';
import { deferred } from '../util/deferred.js';
import { transactionFailed } from './errors.js';
import type { Library, Transaction, TransactionOptions } from './transaction.js';

/** The name of a running call, as work. */
export const CALL = 'a call of a transaction';

/**
 * The transaction that a context's calls of one library share. To the app it is one, from the first call
 * until `commit()`, `rollback()` or the response. On the database it is several if it gets spoiled, as it is
 * then rolled back at once, and later calls still run.
 */
export class SharedTransaction {
  readonly library: Library;
  readonly #lifecycle: Lifecycle;
  readonly #begin: (options: TransactionOptions) => Transaction;
  #current: Transaction | undefined;
  /** Those that the app has not given up, but for most that have ended. */
  #live: Transaction[] = [];
  /** Set from the moment that writes are certain to be lost, until the app accepts that with `rollback()`. */
  #lost: { error: unknown; confirm: () => void } | undefined;
  #committing: Promise<unknown> | undefined;
  #onLost: ((error: unknown) => void) | undefined;

  constructor(library: Library, lifecycle: Lifecycle, begin: (options: TransactionOptions) => Transaction) {
    this.library = library;
    this.#lifecycle = lifecycle;
    this.#begin = begin;
  }

  get lost(): { error: unknown } | undefined {
    return this.#lost;
  }

  /** False if it was never begun, or has been committed or given up. */
  get isOpen(): boolean {
    return this.#current !== undefined || this.#lost !== undefined || this.#committing !== undefined;
  }

  get isBusy(): boolean {
    return this.#live.some((transaction) => transaction.isBusy);
  }

  /** Set while `commit()` is under way. It never rejects. */
  get committing(): Promise<unknown> | undefined {
    return this.#committing;
  }

  /** Runs `fn` once what is open now has been committed. If that is lost, it never runs. */
  afterCommit(fn: () => void): void {
    if (!this.#lost) this.#live.at(-1)?.afterCommit(fn);
  }

  onLost(listener: (error: unknown) => void): void {
    this.#onLost = listener;
  }

  /** Makes a call in the transaction, and begins that if need be. */
  join(call: (transaction: Transaction) => Promise<unknown>): Promise<unknown> {
    const transaction = this.#current ?? this.#beginNext();
    const result = call(transaction);
    if (this.#lost) this.#rollBack('it was spoiled');
    return result;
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
      const lost = all.find((shared) => shared.#lost)?.lost;
      // The request may have failed meanwhile, and until the commit is sent that can still be heeded.
      if (lost || outcome.hasFailed) throw transactionFailed('commit', lost?.error ?? outcome.firstError);
      for (const transaction of transactions) await transaction.commit();
    } catch (error) {
      for (const transaction of transactions) if (transaction.state !== 'committed') transaction.spoil(error);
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
    this.#live = [];
    this.#lost?.confirm();
    this.#lost = undefined;
    await Promise.all(live.map((transaction) => transaction.ended));
  }

  /** Rolls back without the app's say. Resolves once the connections that no call is using are back. */
  async abandon(reason: string, error: unknown): Promise<void> {
    if (this.#current) this.#lose(error);
    this.#rollBack(reason);
    const idle = this.#live.filter(({ isBusy, state }) => !isBusy && state !== 'committing');
    await Promise.all(idle.map((transaction) => transaction.ended));
  }

  #beginNext(): Transaction {
    const transaction = this.#begin({
      onRollbackOnly: (error) => {
        if (this.#current === transaction) this.#current = undefined;
        if (this.#live.includes(transaction)) this.#lose(error);
        this.#endInBackground(transaction, 'it was spoiled');
      },
    });
    this.#current = transaction;
    this.#live = [...this.#live.filter((one) => !one.hasEnded), transaction];
    return transaction;
  }

  #lose(error: unknown): void {
    if (this.#lost) return;
    this.#lost = { error, confirm: this.#lifecycle.outcome.awaitConfirmation() };
    this.#onLost?.(error);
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
