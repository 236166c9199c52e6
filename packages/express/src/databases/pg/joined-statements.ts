// The statements on one client of the app's. Its BEGIN, COMMIT and ROLLBACK are a manual transaction, and are not sent.
import { textOf } from '../../sql/pg-query.js';
import { hasMode, isControl, type Statement } from '../../sql/statements.js';
import { leftOpen, misused } from '../../transaction/errors.js';
import type { OwnTransaction } from '../../transaction/own-transaction.js';
import { ignore } from '../../util/deferred.js';
import type { Joiner, Sql } from '../joiner.js';
import type { PgConnection } from './connection.js';

export type Own = OwnTransaction<PgConnection>;

const CANNOT_SEND =
  'PREPARE TRANSACTION, or a cursor that begins or ends a transaction, cannot be part of this transaction. Send it on the pool itself.';

export function sqlOf([first, values]: unknown[]): Sql {
  return { text: textOf(first), values: Array.isArray(values) ? values : Object(first).values };
}

/** Call its methods one at a time. */
export abstract class JoinedStatements {
  protected readonly join: Joiner<PgConnection>;
  /** From the app's BEGIN until it ends that. */
  protected manual: Own | undefined;
  /** What the client is the handle of, if anything. */
  readonly #base: Own | undefined;
  /** The transaction that a cursor has to itself, or keeps open. */
  #ofCursor: Own | undefined;

  constructor(join: Joiner<PgConnection>, base?: Own) {
    this.join = join;
    this.#base = base;
  }

  /** Sends a query that begins and ends no transaction. */
  protected abstract send(args: unknown[]): Promise<unknown>;
  /** A COMMIT or a ROLLBACK with no BEGIN before it. */
  protected abstract endWithoutBegin(statement: Statement): Promise<unknown>;

  protected get own(): Own | undefined {
    return this.manual ?? this.#base;
  }

  run(args: unknown[]): Promise<unknown> {
    const statements = this.join.statementsOf(textOf(args[0]));
    return statements.some(isControl) ? this.#runOneByOne(statements, args[0]) : this.send(args);
  }

  /** Stops at the first that fails, and resolves as pg does: with an array for a script. */
  async #runOneByOne(statements: readonly Statement[], first: unknown): Promise<unknown> {
    const { rowMode, types } = Object(first);
    const results: unknown[] = [];
    for (const statement of statements) {
      if (!isControl(statement)) results.push(await this.send([{ text: statement.text, rowMode, types }]));
      else {
        await this.#control(statement);
        results.push({
          command: statement.effect.toUpperCase(),
          rowCount: null,
          oid: null,
          rows: [],
          fields: [],
        });
      }
    }
    return results.length === 1 ? results[0] : results;
  }

  /** False if the cursor cannot join, and needs a connection of its own. */
  async openCursor(args: unknown[]): Promise<boolean> {
    const { own } = this;
    if (this.join.statementsOf(textOf(args[0])).some(isControl)) throw misused(CANNOT_SEND);
    const reader = await this.join.forStream(() => sqlOf(args), own);
    if (!reader) return false;
    const end = (): Promise<void> => reader.commit().catch(ignore);
    // Not awaited, or `release()` and a ROLLBACK would queue behind a cursor that was left open.
    reader.raw
      .sendForApp(args)
      .catch((error) => Object(args[0]).handleError(error))
      .then(end);
    // In a transaction of the app's, the connection itself deals with a cursor that is left open.
    if (own) await end();
    else this.#ofCursor = reader;
    return true;
  }

  /** The client is being given back. With `isBroken`, pg would close it, which is a rollback. */
  async end(isBroken: boolean): Promise<void> {
    const { manual } = this;
    this.manual = undefined;
    if (manual?.isOpen && manual.kind === 'manual' && !isBroken)
      manual.transaction.markRollbackOnly(leftOpen());
    await manual?.rollback();
    await this.#ofCursor?.commit().catch(ignore);
  }

  protected begin(statement: Statement): Promise<Own> {
    return this.join.manual({ own: this.#base, hasMode: hasMode(statement), options: statement.text });
  }

  async #control(statement: Statement): Promise<void> {
    const { effect, words } = statement;
    const { manual } = this;
    if (effect === 'two-phase') throw misused(CANNOT_SEND);
    if (effect === 'begin') this.manual ??= await this.begin(statement);
    else if (!manual) await this.endWithoutBegin(statement);
    else {
      this.manual = undefined;
      await (effect === 'commit' ? manual.commit() : manual.rollback());
      if (words.join(' ').endsWith('and chain')) this.manual = await this.join.manual({ own: this.#base });
    }
  }
}
