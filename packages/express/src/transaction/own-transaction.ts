import type { Fate, Provisional } from '../context/participant.js';
import { rolledBackByApp } from './errors.js';
import type { Transaction } from './transaction.js';

export type Verb = 'commit' | 'rollback';

/**
 * - `tx`: no transaction of the app's, but the handle of a `tx()` callback or of a stream.
 * - `callback`: the library's `transaction(fn)`.
 * - `manual`: one that the app ends itself, as a savepoint in a transaction that it shares.
 * - `whole`: one that the app ends itself, with a real transaction to itself.
 */
type Kind = 'tx' | 'callback' | 'manual' | 'whole';

/** What a handle of the app's stands for. An adapter passes it along with each query that is made on that handle. */
export class OwnTransaction<Raw = unknown> implements Provisional {
  readonly kind: Kind;
  readonly transaction: Transaction;
  /** The app's own transaction that it is nested in. */
  readonly parent: OwnTransaction | undefined;
  /** How the app has ended it. */
  endedBy: Verb | undefined;
  readonly #end: ((verb: Verb) => Promise<unknown>) | undefined;
  #hasReturned = false;
  #listeners: ((fate: Fate) => void)[] | undefined = [];

  constructor(
    kind: Kind,
    transaction: Transaction,
    parent?: OwnTransaction,
    end?: (verb: Verb) => Promise<unknown>,
  ) {
    this.kind = kind;
    this.transaction = transaction;
    this.parent = parent?.kind === 'tx' ? undefined : parent;
    this.#end = end;
  }

  /** The library's own handle. */
  get raw(): Raw {
    return this.transaction.handle as Raw;
  }

  /** The one that would be a real transaction without us. */
  get top(): OwnTransaction {
    return this.parent?.top ?? this;
  }

  get isOpen(): boolean {
    return this.transaction.state === 'open' && !this.isEndedByApp;
  }

  /** False for one that was rolled back with its request, while the app is still using it. */
  get isEndedByApp(): boolean {
    const isOver = this.#hasReturned && this.transaction.state !== 'open';
    return isOver || this.endedBy !== undefined || this.parent?.isEndedByApp === true;
  }

  get isRolledBack(): boolean {
    const { state } = this.transaction;
    return (
      this.endedBy === 'rollback' || (state !== 'open' && state !== 'committing' && state !== 'committed')
    );
  }

  onEnd(listener: (fate: Fate) => void): void {
    if (this.endedBy === 'rollback') listener('undone');
    else if (this.kind !== 'manual') this.transaction.onEnd((fate) => this.#passOn(fate, listener));
    else {
      let isTold = false;
      const once = (fate: Fate): void => {
        if (!isTold) this.#passOn(fate, listener);
        isTold = true;
      };
      this.#listeners?.push(once);
      this.transaction.onEnd(once);
    }
  }

  /** Runs the function of a `transaction(fn)`. */
  run(fn: (own: this) => unknown): Promise<unknown> {
    return this.transaction
      .call(() => fn(this), 'library')
      .finally(() => {
        this.#hasReturned = true;
      });
  }

  async commit(): Promise<void> {
    if (this.endedBy || (this.kind === 'tx' && !this.#end)) return;
    this.endedBy = 'commit';
    this.#listeners = undefined;
    await this.#end?.('commit');
  }

  async rollback(): Promise<void> {
    if (this.endedBy) return;
    this.endedBy = 'rollback';
    if (this.kind !== 'manual') this.transaction.markRollbackOnly(rolledBackByApp());
    await this.#end?.('rollback');
    for (const listener of this.#listeners?.splice(0) ?? []) listener('undone');
  }

  /** Its writes were undone if it, or one around it, was rolled back. */
  #passOn(fate: Fate, listener: (fate: Fate) => void): void {
    let one: OwnTransaction | undefined = this;
    while (one && one.endedBy !== 'rollback') one = one.parent;
    listener(one ? 'undone' : fate);
  }
}
