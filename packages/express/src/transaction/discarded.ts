import { performance } from 'node:perf_hooks';
import type { ContextHandle } from '../context/handle.js';
import { CALL } from './call.js';
import { transactionFailed, warnOfLateQuery } from './errors.js';
import type { BeginShared } from './shared.js';
import type { Transaction } from './transaction.js';

const IDLE_MS = 1000;
const MAX_TRANSACTIONS = 10;

/**
 * Where the queries of a request go once it has failed. Refusing them would end a process that awaits only some of
 * its queries. They share a transaction that is never committed, or a loop over pending rows would never end.
 */
export class DiscardedWrites {
  readonly #context: ContextHandle;
  readonly #begin: BeginShared;
  #current: Transaction | undefined;
  #count = 0;
  #cancelTimer: (() => void) | undefined;

  constructor(context: ContextHandle, begin: BeginShared) {
    this.#context = context;
    this.#begin = begin;
  }

  /** Begins one if need be. Throws after ten, as the handler is then in a loop that makes no progress. */
  transaction(cause: unknown): Transaction {
    if (this.#current) return this.#current;
    if (this.#count++ >= MAX_TRANSACTIONS) {
      warnOfLateQuery(this.#context, 'refused');
      throw transactionFailed('late', cause);
    }
    const transaction = this.#begin(() => this.#current === transaction && this.end());
    transaction.ended.then(this.#context.beginTask(CALL, true));
    this.#current = transaction;
    this.#endWhenIdle(transaction, performance.now(), IDLE_MS);
    return transaction;
  }

  end(): void {
    const transaction = this.#current;
    this.#current = undefined;
    this.#cancelTimer?.();
    transaction?.rollBack('its request had failed');
  }

  #endWhenIdle(transaction: Transaction, begunAt: number, delayMs: number): void {
    const { inFlight, settings } = this.#context.installation;
    this.#cancelTimer = inFlight.after(delayMs, () => {
      const { running, lastAt } = transaction.queries;
      const now = performance.now();
      const idleMs = running > 0 || transaction.state === 'beginning' ? 0 : now - lastAt;
      // A timer that queries without a pause must not keep its locks for good.
      if (idleMs >= IDLE_MS || now - begunAt > settings.abortGraceMs) this.end();
      else this.#endWhenIdle(transaction, begunAt, IDLE_MS - idleMs);
    });
  }
}
