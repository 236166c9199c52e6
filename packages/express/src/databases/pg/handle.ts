// The client that a `tx()` callback gets. The app's own BEGIN, COMMIT and ROLLBACK on it join the transaction.
import type { PoolClient } from 'pg';
import { misused, rolledBackByApp, transactionFailed } from '../../transaction/errors.js';
import type { Transaction } from '../../transaction/transaction.js';
import { inAnyForm, isSubmittable } from './call-forms.js';
import { type PgConnection, usedTooLate } from './connection.js';
import { configFor, controllingStatements, resultOf, runScript, type Statement } from './statements.js';
import { withMethods } from './with-methods.js';

const COMMITTED_WITH_ON_BEGIN =
  'The app has sent a COMMIT of its own, so this statement would run without onBegin. Use tx.commit() instead.';

export const CANNOT_SEND =
  'PREPARE TRANSACTION, or a cursor that begins or ends a transaction, cannot be part of this transaction. Send it on the pool itself.';

function refuseRelease(): never {
  throw misused('The handle goes back to its pool with its transaction. Do not call release() on it.');
}

export class PgHandle {
  /** The client, but for `query` and `release`. */
  readonly client: PoolClient;
  readonly #transaction: Transaction;
  readonly #connection: PgConnection;
  /** The app's own transaction, from its BEGIN until it ends that. */
  #manual: { transaction: Transaction; end: (() => void) | undefined } | undefined;

  constructor(transaction: Transaction, connection: PgConnection) {
    this.#transaction = transaction;
    this.#connection = connection;
    const query = (...args: unknown[]): unknown => this.#query(args);
    this.client = withMethods(connection.client, { query, release: refuseRelease });
  }

  #query(args: unknown[]): unknown {
    const connection = this.#connection;
    const { state, options } = this.#transaction;
    // It would land outside the transaction, or in another request's.
    if (state !== 'open' && !options.isInSandbox) throw usedTooLate();
    return inAnyForm(args, (given) => {
      const statements = controllingStatements(given[0]);
      return statements
        ? connection.inTurn(() => this.#runControlling(statements, given))
        : connection.sendForApp(given);
    });
  }

  async #runControlling(statements: readonly Statement[], args: unknown[]): Promise<unknown> {
    const { options, library } = this.#transaction;
    if (isSubmittable(args[0])) throw misused(CANNOT_SEND);
    const standsAlone = !options.onRollbackOnly && !options.isInSandbox;
    // A migration's script may commit as it likes, as nothing else is in its transaction.
    if (statements.length > 1 && standsAlone && !library.onBegin) {
      this.#transaction.wasCommittedByApp = true;
      return await this.#send(args);
    }
    return await runScript(statements, (statement) => this.#run(statement, [configFor(args[0], statement)]));
  }

  async #run(statement: Statement, args: unknown[]): Promise<unknown> {
    const manual = this.#manual;
    const { options, innermost } = this.#transaction;
    switch (statement.control) {
      case undefined:
        return await this.#send(args);
      case 'PREPARE':
        throw misused(CANNOT_SEND);
      case 'BEGIN':
        // PostgreSQL applies the mode to the open transaction, or refuses it.
        if ((statement.hasMode && !options.isInSandbox) || this.#connection.isOutsideTransaction)
          await this.#send(args);
        // Only the request's transaction outlives a callback, and so can wait for the app's COMMIT.
        this.#manual ??= {
          transaction: innermost,
          end: innermost.options.onRollbackOnly && innermost.keepOpenForManual('at a rollback'),
        };
        return resultOf(statement);
      case 'COMMIT':
        if (!manual && !options.isInSandbox) return await this.#commitForReal(args);
        break;
      case 'ROLLBACK':
        if (!this.#connection.isOutsideTransaction)
          (manual?.transaction.state === 'open' ? manual.transaction : innermost).markRollbackOnly(
            rolledBackByApp(),
          );
    }
    manual?.end?.();
    this.#manual = undefined;
    return resultOf(statement);
  }

  /** A COMMIT with no BEGIN of the app's own means what it says. */
  async #commitForReal(args: unknown[]): Promise<unknown> {
    const transaction = this.#transaction;
    try {
      if (transaction.isRollbackOnly) throw transactionFailed('commit', undefined);
      const wasCommitted = transaction.wasCommittedByApp;
      transaction.wasCommittedByApp = true;
      const result = await this.#send(args);
      if (result.command !== 'COMMIT') {
        transaction.wasCommittedByApp = wasCommitted;
        throw transactionFailed('commit', undefined);
      }
      if (transaction.library.onBegin) this.#connection.refusal = misused(COMMITTED_WITH_ON_BEGIN);
      return result;
    } catch (error) {
      transaction.markRollbackOnly(error);
      // No transaction may be open now, and each later statement would be kept.
      this.#connection.refusal ??= transactionFailed('commit', error);
      throw error;
    }
  }

  #send(args: unknown[]): Promise<{ command?: string }> {
    const connection = this.#connection;
    return connection.refusal ? Promise.reject(connection.refusal) : connection.sendNow(args);
  }
}
