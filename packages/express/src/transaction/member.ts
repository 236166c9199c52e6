import { ignore } from '../util/deferred.js';
import { rolledBackByApp } from './errors.js';
import type { Transaction } from './transaction.js';

/**
 * What a handle that the app holds stands for: a savepoint, a `tx()` callback's transaction, or one that the
 * app ends by hand. An adapter passes it along with each query that is made on that handle.
 */
export class Member<Raw> {
  readonly transaction: Transaction;
  readonly #end: ((failure: Error | undefined) => Promise<unknown>) | undefined;
  #endedAs: 'committed' | 'rolled back' | undefined;

  /** `end` is given for a transaction that the app ends by hand. */
  constructor(transaction: Transaction, end?: (failure: Error | undefined) => Promise<unknown>) {
    this.transaction = transaction;
    this.#end = end;
  }

  /** The library's own handle. */
  get raw(): Raw {
    return this.transaction.handle as Raw;
  }

  get state(): 'open' | 'committed' | 'rolled back' {
    const { state } = this.transaction;
    if (this.#endedAs || state === 'open') return this.#endedAs ?? 'open';
    return state === 'committed' || state === 'committing' ? 'committed' : 'rolled back';
  }

  get wasRolledBackByApp(): boolean {
    return this.#endedAs === 'rolled back';
  }

  /** Does nothing, unless the transaction is this member's own. */
  async commit(): Promise<void> {
    if (this.#endedAs || !this.#end) return;
    this.#endedAs = 'committed';
    await this.#end(undefined);
  }

  /** Makes the transaction rollback-only, or rolls it back if it is this member's own. */
  async rollback(): Promise<void> {
    if (this.#endedAs) return;
    const failure = rolledBackByApp();
    this.#endedAs = 'rolled back';
    this.transaction.markRollbackOnly(failure);
    await this.#end?.(failure).catch(ignore);
  }
}
