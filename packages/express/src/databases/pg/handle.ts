// The client that a `tx()` callback gets.
import type { PoolClient } from 'pg';
import { isSubmittable, textOf } from '../../sql/pg-query.js';
import { hasMode, isControl, type Statement } from '../../sql/statements.js';
import { misused, rolledBackByApp, transactionFailed, usedTooLate } from '../../transaction/errors.js';
import { OwnTransaction } from '../../transaction/own-transaction.js';
import type { Transaction } from '../../transaction/transaction.js';
import { Lock } from '../../util/lock.js';
import type { Joiner } from '../joiner.js';
import { inAnyForm } from './call-forms.js';
import type { PgConnection } from './connection.js';
import { JoinedStatements, type Own, sqlOf } from './joined-statements.js';
import { withMethods } from './with-methods.js';

const COMMITTED_WITH_ON_BEGIN =
  'The app has sent a COMMIT of its own, so this statement would run without onBegin. Use tx.commit() instead.';

function refuseRelease(): never {
  throw misused('The handle goes back to its pool with its transaction. Do not call release() on it.');
}

export class PgHandle extends JoinedStatements {
  /** The client, but for `query` and `release`. */
  readonly client: PoolClient;
  readonly #root: Transaction;
  readonly #connection: PgConnection;
  readonly #lock = new Lock();

  constructor(root: Transaction, connection: PgConnection, join: Joiner<PgConnection>) {
    super(join, new OwnTransaction('tx', root));
    this.#root = root;
    this.#connection = connection;
    const query = (...args: unknown[]): unknown => {
      // It would land outside the transaction, or in another request's.
      if (root.state !== 'open' && !root.options.isInSandbox) throw usedTooLate();
      return inAnyForm(args, (given) => this.#query(given));
    };
    this.client = withMethods(connection.client, { query, release: refuseRelease });
  }

  async #query(args: unknown[]): Promise<unknown> {
    const letEnd = this.#root.innermost.keepOpen();
    const { ready, release } = this.#lock.take();
    try {
      if (ready) await ready;
      if (isSubmittable(args[0])) return await this.openCursor(args);
      if (!this.#isFreeScript(args)) return await this.run(args);
      this.#root.wasCommittedByApp = true;
      return await this.#sendAsItIs(args);
    } finally {
      release();
      letEnd();
    }
  }

  /** A migration's script may commit as it likes, as nothing else is in its transaction. */
  #isFreeScript([first]: unknown[]): boolean {
    if (this.#root.isShared || this.#root.library.onBegin) return false;
    const statements = this.join.statementsOf(textOf(first));
    return statements.length > 1 && statements.some(isControl);
  }

  protected send(args: unknown[]): Promise<unknown> {
    const run = (connection: PgConnection): Promise<unknown> => connection.sendForApp(args);
    return this.join.query({
      own: this.own,
      sql: () => sqlOf(args),
      run,
      direct: () => Promise.reject(usedTooLate()),
    });
  }

  protected override async begin(statement: Statement): Promise<Own> {
    // PostgreSQL applies the mode to the open transaction, or refuses it.
    if ((hasMode(statement) && !this.#root.options.isInSandbox) || this.#connection.isOutsideTransaction)
      await this.#sendAsItIs([statement.text]);
    return await this.join.manual({ own: this.own });
  }

  /** Here a COMMIT with no BEGIN of the app's own means what it says. */
  protected async endWithoutBegin({ effect, text }: Statement): Promise<void> {
    const [root, connection] = [this.#root, this.#connection];
    if (effect === 'rollback' && !connection.isOutsideTransaction)
      root.innermost.markRollbackOnly(rolledBackByApp());
    if (effect === 'rollback' || root.options.isInSandbox) return;
    try {
      if (root.isDoomed) throw transactionFailed('commit', undefined);
      const wasCommitted = root.wasCommittedByApp;
      root.wasCommittedByApp = true;
      if ((await this.#sendAsItIs([text])).command !== 'COMMIT') {
        root.wasCommittedByApp = wasCommitted;
        throw transactionFailed('commit', undefined);
      }
      if (root.library.onBegin) connection.refusal = misused(COMMITTED_WITH_ON_BEGIN);
    } catch (error) {
      root.markRollbackOnly(error);
      // No transaction may be open now, and each later statement would be kept.
      connection.refusal ??= transactionFailed('commit', error);
      throw error;
    }
  }

  #sendAsItIs(args: unknown[]): Promise<{ command?: string }> {
    const connection = this.#connection;
    return connection.refusal ? Promise.reject(connection.refusal) : connection.send(...args);
  }
}
