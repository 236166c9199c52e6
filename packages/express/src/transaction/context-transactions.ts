import { withTimeout } from '../context/dispatch.js';
import type { Lifecycle } from '../context/lifecycle.js';
import type { FinalResponse, Transactions } from '../context/settlement.js';
import { ignore } from '../util/deferred.js';
import { transactionFailed } from './errors.js';
import { SharedTransaction } from './shared.js';
import type { Library, Transaction, TransactionOptions } from './transaction.js';

/** What became of a context's shared transactions. */
export interface TransactionSummary {
  /**
   * `'partly committed'` if there were several, as after `tx.commit()`, and not all were kept. `'unknown'`
   * if a commit was still under way at teardown.
   */
  outcome: 'committed' | 'rolled back' | 'partly committed' | 'unknown';
  /** How long they held their connections. */
  heldMs: number;
}

/** The shared transactions of one context, in the order of first use, and what the response does to them. */
export class ContextTransactions implements Transactions {
  readonly #lifecycle: Lifecycle;
  readonly #all: SharedTransaction[] = [];
  /** A job may commit millions of times, so those that have ended are only summed up. */
  readonly #recent = new Set<Transaction>();
  readonly #earlier = { states: new Set<string>(), heldMs: 0 };

  constructor(lifecycle: Lifecycle) {
    this.#lifecycle = lifecycle;
  }

  /** Undefined if the context has had none. */
  static of(lifecycle: Lifecycle | undefined): ContextTransactions | undefined {
    return lifecycle?.settlement.transactions as ContextTransactions | undefined;
  }

  get open(): SharedTransaction[] {
    return this.#all.filter((shared) => shared.isOpen);
  }

  get isOpen(): boolean {
    return this.#all.some((shared) => shared.isOpen);
  }

  get summary(): TransactionSummary {
    const recent = [...this.#recent];
    const states = new Set([...this.#earlier.states, ...recent.map((one) => one.state)]);
    const heldMs = recent.reduce((sum, one) => sum + one.heldMs, this.#earlier.heldMs);
    if (states.has('committing')) return { outcome: 'unknown', heldMs };
    if (!states.has('committed')) return { outcome: 'rolled back', heldMs };
    return { outcome: states.size === 1 ? 'committed' : 'partly committed', heldMs };
  }

  find(library: Library): SharedTransaction | undefined {
    return this.#all.find((shared) => shared.library === library);
  }

  add(library: Library, begin: (options: TransactionOptions) => Transaction): SharedTransaction {
    const shared = new SharedTransaction(library, this.#lifecycle, (options) => {
      this.#forgetEnded();
      const transaction = begin(options);
      this.#recent.add(transaction);
      return transaction;
    });
    this.#all.push(shared);
    return shared;
  }

  /** Commits or rolls back. Rejects if the response has to be discarded. */
  async settle(response: FinalResponse): Promise<void> {
    const { outcome, context } = this.#lifecycle;
    const all = this.open;
    const isBusy = (): boolean => all.some((shared) => shared.isBusy);
    const isSound = (): boolean => outcome.isSuccessSoFar && !all.some((shared) => shared.lost);
    let cause: unknown;

    if (isSound() && isBusy()) {
      const spoiled = new Promise((resolve) => {
        for (const shared of all) shared.onLost(resolve);
      });
      const waits = [Promise.all(all.map((shared) => shared.idle())), spoiled, response.whenAwaited()];
      await withTimeout(context.installation, Promise.race(waits)).catch((timeout) => {
        cause = timeout;
        outcome.failed(timeout);
      });
      if (isSound() && isBusy()) return this.#commitAfterCalls(all, response);
    }
    // The app has not awaited its own `commit()`.
    for (const shared of all) if (isSound() && shared.committing) await shared.committing;
    if (isSound()) return await SharedTransaction.commit(all, this.#lifecycle);

    cause ??= all.find((shared) => shared.lost)?.lost?.error ?? outcome.firstError;
    await this.#abandon(reasonFor(response, cause), cause);
    if (outcome.isSuccessSoFar) outcome.failed(cause);
    if (response.claimsSuccess()) throw transactionFailed('response', cause);
  }

  /** At teardown: what is still open had no response. */
  abandon(): Promise<void> | undefined {
    return this.isOpen
      ? this.#abandon('there was no response', this.#lifecycle.outcome.firstError)
      : undefined;
  }

  #forgetEnded(): void {
    for (const transaction of this.#recent) {
      if (!transaction.hasEnded) continue;
      this.#recent.delete(transaction);
      this.#earlier.states.add(transaction.state);
      this.#earlier.heldMs += transaction.heldMs;
    }
  }

  async #abandon(reason: string, error: unknown): Promise<void> {
    const ended = Promise.all(this.open.map((shared) => shared.abandon(reason, error)));
    // A rollback that hangs must not keep an error page back for good.
    await withTimeout(this.#lifecycle.context.installation, ended).catch(ignore);
  }

  /** A call is writing the response, or waits for it to leave. So the response goes first, and is broken off if it was untrue. */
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
    for (const shared of all) shared.onLost(fail);
    SharedTransaction.commit(all, this.#lifecycle).catch(fail);
  }
}

function reasonFor({ status = 0 }: FinalResponse, cause: unknown): string {
  if (cause !== undefined) return 'there was an error';
  return status >= 400 ? `the response was ${status}` : 'the request did not succeed';
}
