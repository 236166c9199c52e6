import { check, FUNCTION } from '@signalbox/core/internal';
import { currentHandle } from '../context/handle.js';
import type { Lifecycle } from '../context/lifecycle.js';
import { currentScope, runIn } from '../context/scope.js';
import { ContextTransactions } from './context-transactions.js';
import { misused, transactionFailed } from './errors.js';
import { CALL, SharedTransaction } from './shared.js';
import {
  type CallFunction,
  currentCalls,
  type Library,
  Transaction,
  type TransactionOptions,
} from './transaction.js';

/** Where a call belongs that is inside no other. */
type Place =
  | { is: 'shared'; lifecycle: Lifecycle }
  | { is: 'undecided'; until: Promise<unknown> }
  | { is: 'refused'; cause: unknown }
  | { is: 'alone' };

/** What is behind one `tx`. It decides which transaction each call belongs to. */
export class Database {
  /** True once the process has called `transactional()`. */
  static isInUse = false;
  readonly #library: Library;
  #sandbox: Transaction | undefined;

  constructor(library: Library) {
    this.#library = library;
    Database.isInUse = true;
  }

  async call(fn: CallFunction, isSavepoint: boolean): Promise<unknown> {
    check(fn, FUNCTION, `The argument of ${isSavepoint ? 'tx.savepoint()' : 'tx()'}`);
    if (isSavepoint) this.#needSavepoints('tx.savepoint()');
    const callIn = (transaction: Transaction): Promise<unknown> =>
      isSavepoint ? transaction.savepoint(fn) : transaction.call(fn);
    const enclosing = this.#enclosing();
    if (enclosing) return await callIn(enclosing);

    let place = this.#place();
    for (; place.is === 'undecided'; place = this.#place()) await place.until;
    if (place.is === 'refused') throw transactionFailed('late', place.cause);
    const endTask = currentHandle()?.beginTask(CALL);
    try {
      if (place.is === 'shared') return await this.#sharedIn(place.lifecycle).join(callIn);
      return await this.#begin({}).complete(fn);
    } finally {
      endTask?.();
    }
  }

  async end(verb: 'commit' | 'rollback'): Promise<void> {
    if (this.#enclosing()) {
      throw misused(
        `tx.${verb}() was called inside a call, and a transaction is never ended under one. Call it after that call has been awaited.`,
      );
    }
    let place = this.#place();
    for (; place.is === 'undecided'; place = this.#place()) await place.until;
    const shared = this.#sharedOf(currentHandle()?.lifecycle);
    if (!shared?.isOpen) return;
    if (place.is === 'refused' && verb === 'commit') throw transactionFailed('commit', place.cause);
    if (place.is !== 'shared') return;
    await (verb === 'commit' ? SharedTransaction.commit([shared], place.lifecycle) : shared.giveUp());
  }

  /** Makes every transaction a savepoint of one, until the function that this resolves with rolls that back. */
  async openSandbox(): Promise<() => Promise<void>> {
    this.#needSavepoints('sandbox()');
    if (this.#sandbox) {
      throw misused(
        'This tx has a sandbox already. Dispose of that one first, and do not run tests that share a tx concurrently.',
      );
    }
    const sandbox = runIn(undefined, () => new Transaction(this.#library));
    const close = async (): Promise<void> => {
      if (this.#sandbox === sandbox) this.#sandbox = undefined;
      await sandbox.rollBack('the sandbox was disposed of');
    };
    this.#sandbox = sandbox;
    await sandbox.call(() => {}).catch((error) => close().then(() => Promise.reject(error)));
    return close;
  }

  #place(): Place {
    const context = currentHandle();
    const lifecycle = context?.lifecycle;
    const { role, attempt } = currentScope();
    // Follow-up receivers are strangers to one another.
    if (!context || context.job?.depth) return { is: 'alone' };
    if (!lifecycle)
      return role === 'receiver' || context.succeeded ? { is: 'alone' } : { is: 'refused', cause: undefined };

    const { outcome, settlement, isClosing } = lifecycle;
    const isCallback = role === 'beforeResponse' && settlement.isRunningCallbacks;
    if (settlement.running && !isCallback && !isClosing)
      return { is: 'undecided', until: settlement.running };
    const isForDroppedAnswer = role !== 'unknown' && attempt < outcome.attempt;
    if (!isClosing && !isForDroppedAnswer && (isCallback || lifecycle.canHoldResponse)) {
      const until = this.#sharedOf(lifecycle)?.committing;
      return until ? { is: 'undecided', until } : { is: 'shared', lifecycle };
    }
    // Or a handler that was timed out would store the second half of its work.
    const hasFailed =
      outcome.hasFailed || (!outcome.isSuccessSoFar && (isClosing || outcome.status !== undefined));
    return hasFailed && role !== 'receiver' ? { is: 'refused', cause: outcome.firstError } : { is: 'alone' };
  }

  #enclosing(): Transaction | undefined {
    return currentCalls().find((call) => call.transaction.library === this.#library)?.transaction;
  }

  #sharedOf(lifecycle: Lifecycle | undefined): SharedTransaction | undefined {
    return ContextTransactions.of(lifecycle)?.find(this.#library);
  }

  #sharedIn(lifecycle: Lifecycle): SharedTransaction {
    const transactions = ContextTransactions.of(lifecycle) ?? new ContextTransactions(lifecycle);
    lifecycle.settlement.setTransactions(transactions);
    lifecycle.holdResponse();
    return (
      transactions.find(this.#library) ?? transactions.add(this.#library, (options) => this.#begin(options))
    );
  }

  #begin(options: TransactionOptions): Transaction {
    const sandbox = this.#sandbox;
    return new Transaction(this.#library, {
      ...options,
      begin: sandbox && ((use) => sandbox.alone((begin) => begin(use))),
    });
  }

  #needSavepoints(what: string): void {
    if (this.#library.savepoint) return;
    throw misused(
      `${what} needs the savepoint option. Give it to transactional(), as in savepoint: (t, use) => t.transaction(use).`,
    );
  }
}
