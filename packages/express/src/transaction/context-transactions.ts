import { SignalboxError } from '@signalbox/core';
import type { Lifecycle } from '../context/lifecycle.js';
import type { FinalResponse, Participant } from '../context/participant.js';
import type { TransactionSummary } from '../request/summary.js';
import { warn } from '../util/warnings.js';
import { warnOfBluebird } from './bluebird.js';
import type { DiscardedWrites } from './discarded.js';
import { leftOpen, transactionFailed } from './errors.js';
import type { Library } from './library.js';
import { type BeginShared, SharedTransaction } from './shared.js';
import type { Transaction } from './transaction.js';

/** Undefined if the context has had no use for one. */
export function transactionsIfAny(lifecycle: Lifecycle | undefined): ContextTransactions | undefined {
  return lifecycle?.settlement.participant as ContextTransactions | undefined;
}

export function transactionsOf(lifecycle: Lifecycle): ContextTransactions {
  lifecycle.settlement.participant ??= new ContextTransactions(lifecycle);
  return lifecycle.settlement.participant as ContextTransactions;
}

/** The shared transactions of one context, in the order of first use, and what the response does to them. */
export class ContextTransactions implements Participant {
  readonly taskName = 'the commit';
  /** True if a read would have begun one, had the request's body arrived. */
  hasPutOffBeginning = false;
  /** True in a job that has been claimed in its transaction. A commit half-way would mark it as done. */
  mustStayWhole = false;
  /** They end with the handler. */
  discarded: Set<DiscardedWrites> | undefined;
  readonly #lifecycle: Lifecycle;
  readonly #all: SharedTransaction[] = [];
  /** A job may commit millions of times, so those that have ended are only summed up. */
  readonly #recent = new Set<Transaction>();
  #earlier: { states: Set<string>; heldMs: number; reason: string | undefined } | undefined;

  constructor(lifecycle: Lifecycle) {
    this.#lifecycle = lifecycle;
  }

  get open(): SharedTransaction[] {
    return this.#all.filter((shared) => shared.isOpen);
  }

  get isOpen(): boolean {
    return this.#all.some((shared) => shared.isOpen);
  }

  /** True if the response has something to decide. */
  get needsResponse(): boolean {
    return this.#all.some((shared) => shared.isOpen || shared.hasWaitingCallbacks);
  }

  get hasBegun(): boolean {
    return this.#recent.size > 0 || this.hasPutOffBeginning;
  }

  /** Those whose commit waits for a `tx()` callback that a stream did not wait for. */
  get unconfirmed(): Transaction[] {
    const isCommitting = this.#all.some((shared) => shared.committing);
    return isCommitting ? [...this.#recent].filter((one) => !one.hasEnded && !one.isDoomed) : [];
  }

  /** Undefined if no transaction was begun. */
  get summary(): TransactionSummary | undefined {
    if (this.#recent.size === 0) return undefined;
    const recent = [...this.#recent];
    const states = new Set([...(this.#earlier?.states ?? []), ...recent.map((one) => one.state)]);
    const heldMs = recent.reduce((sum, one) => sum + one.heldMs, this.#earlier?.heldMs ?? 0);
    const reason =
      recent.findLast((one) => one.reason)?.reason ?? this.#earlier?.reason ?? 'the request did not succeed';
    if (states.has('committing') || states.has('unknown')) return { outcome: 'unknown', heldMs };
    if (!states.has('committed')) return { outcome: 'rolled back', heldMs, reason };
    return states.size === 1
      ? { outcome: 'committed', heldMs }
      : { outcome: 'partly committed', heldMs, reason };
  }

  find(library: Library): SharedTransaction | undefined {
    return this.#all.find((shared) => shared.library === library);
  }

  add(library: Library, begin: BeginShared): SharedTransaction {
    const shared = new SharedTransaction(library, this.#lifecycle, (onRollbackOnly) => {
      this.#forgetEnded();
      const transaction = begin(onRollbackOnly);
      if (this.#lifecycle.req) this.#warnIfLong(transaction);
      if (library.adapter) warnOfBluebird();
      this.#recent.add(transaction);
      return transaction;
    });
    this.#all.push(shared);
    return shared;
  }

  /** Commits or rolls back. Rejects if the response has to be discarded. */
  async settle(response: FinalResponse): Promise<void> {
    try {
      if (this.isOpen) await this.#endOpen(response);
    } catch (error) {
      this.#lifecycle.outcome.failed(error);
      throw error;
    } finally {
      this.#decideWithoutTransaction();
    }
  }

  /** At teardown: what is still open had no response. */
  abandon(): Promise<void> | undefined {
    this.#decideWithoutTransaction();
    for (const discarded of this.discarded ?? []) discarded.end();
    this.discarded = undefined;
    if (!this.isOpen) return undefined;
    const { open } = this;
    const abandoned = this.#abandon('there was no response', this.#lifecycle.outcome.firstError);
    for (const shared of open) shared.giveUpHolders();
    return abandoned;
  }

  /** Time is up. If the request has failed, its statements need not be waited for. */
  interrupt(): void {
    if (!this.#lifecycle.outcome.hasFailed) return;
    for (const transaction of this.#recent) transaction.interrupt(false);
  }

  #decideWithoutTransaction(): void {
    const fate = this.#lifecycle.outcome.isSuccessSoFar ? 'kept' : 'undone';
    for (const shared of this.#all) shared.decideWithoutTransaction(fate);
  }

  #warnIfLong(transaction: Transaction): void {
    const { context } = this.#lifecycle;
    const { inFlight, settings, app } = context.installation;
    const cancel = inFlight.after(settings.databaseTimeoutMs, () => {
      const { subject, runningHandler = 'no handler' } = this.#lifecycle.describe();
      const message = `The transaction of ${subject} has been open for ${settings.databaseTimeoutMs} ms, in ${runningHandler}. The usual causes: a query on another connection waits for this one's lock, the handler waits for a slow service, or it is a long poll. Send every query through tx, or call tx.commit() before you wait.`;
      warn(app, 'SIGNALBOX_LONG_TRANSACTION', message, context.route ?? context.mount);
    });
    transaction.onEnd(cancel);
  }

  async #endOpen(response: FinalResponse): Promise<void> {
    const { outcome } = this.#lifecycle;
    const all = this.open;
    const isBusy = (): boolean => all.some((shared) => shared.isBusy);
    const isSound = (): boolean => outcome.isSuccessSoFar && !all.some((shared) => shared.failure);
    let cause: unknown;

    if (isSound() && isBusy()) {
      const failed = new Promise((resolve) => {
        for (const shared of all) shared.onRollbackOnly(resolve);
      });
      const waits = [Promise.all(all.map((shared) => shared.idle())), failed, response.whenAwaited()];
      if (!(await this.#inTime(Promise.race(waits)))) {
        cause = all.some((shared) => shared.hasManual) ? leftOpen() : this.#timeout();
        outcome.failed(cause);
      }
      if (isSound() && isBusy()) return this.#commitAfterCalls(all, response);
    }
    // The app has not awaited its own `commit()`.
    for (const shared of all) if (isSound() && shared.committing) await shared.committing;
    if (isSound()) return await SharedTransaction.commit(all, this.#lifecycle);

    cause ??= all.find((shared) => shared.failure)?.failure?.error ?? outcome.firstError;
    await this.#abandon(reasonFor(response, cause), cause);
    if (outcome.isSuccessSoFar) outcome.failed(cause);
    if (response.claimsSuccess()) throw transactionFailed('response', cause);
  }

  #forgetEnded(): void {
    for (const transaction of this.#recent) {
      if (!transaction.hasEnded) continue;
      this.#recent.delete(transaction);
      this.#earlier ??= { states: new Set(), heldMs: 0, reason: undefined };
      this.#earlier.reason = transaction.reason ?? this.#earlier.reason;
      this.#earlier.states.add(transaction.state);
      this.#earlier.heldMs += transaction.heldMs;
    }
  }

  async #abandon(reason: string, error: unknown): Promise<void> {
    const ended = Promise.all(this.open.map((shared) => shared.abandon(reason, error)));
    // A rollback that hangs must not keep an error page back for good.
    await this.#inTime(ended);
  }

  /** False if `databaseTimeoutMs` has passed first. */
  #inTime(promise: Promise<unknown>): Promise<boolean> {
    const { inFlight, settings } = this.#lifecycle.context.installation;
    return new Promise((resolve) => {
      promise
        .then(inFlight.after(settings.databaseTimeoutMs, () => resolve(false)))
        .then(() => resolve(true));
    });
  }

  #timeout(): SignalboxError {
    const { databaseTimeoutMs } = this.#lifecycle.context.installation.settings;
    const message = `A query or a tx() callback was still running ${databaseTimeoutMs} ms after the response. Await it first, or raise databaseTimeoutMs.`;
    return new SignalboxError('SIGNALBOX_RECEIVER_TIMEOUT', message);
  }

  /** A `tx()` callback is writing the response, or waits for it. So send the response first, and destroy it if the commit fails. */
  #commitAfterCalls(all: readonly SharedTransaction[], response: FinalResponse): void {
    const { outcome, context } = this.#lifecycle;
    let hasFailed = false;
    const fail = (error: unknown): void => {
      if (hasFailed) return;
      hasFailed = true;
      outcome.failed(error);
      context.reportException(error ?? new Error('Rejected promise'));
      response.destroy();
    };
    for (const shared of all) shared.onRollbackOnly(fail);
    SharedTransaction.commit(all, this.#lifecycle).catch(fail);
  }
}

function reasonFor({ status = 0 }: FinalResponse, cause: unknown): string {
  if (cause !== undefined) return 'there was an error';
  return status >= 400 ? `the response was ${status}` : 'the request did not succeed';
}
