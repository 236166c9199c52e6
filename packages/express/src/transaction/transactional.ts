import { check, checkOptions, FUNCTION } from '@signalbox/core/internal';
import { Database } from './database.js';
import type { CallFunction, Library } from './transaction.js';

/** The options of `transactional()`. */
export interface TransactionalOptions<Handle> {
  /**
   * Runs just before a commit, and before the end of a savepoint. On PostgreSQL, make it a `select 1`: most
   * libraries take the COMMIT of a transaction in which a statement has failed for a success. Default: none.
   */
  check?: ((handle: Handle) => unknown) | undefined;
  /** Runs `use` in a savepoint. `tx.savepoint` and `sandbox` need it. Default: none. */
  savepoint?: ((handle: Handle, use: (handle: Handle) => Promise<void>) => PromiseLike<unknown>) | undefined;
}

/** What `transactional()` returns. */
export interface Transactional<Handle> {
  /**
   * Runs `fn` in the current transaction, and resolves with its result. The handle is for use inside `fn`
   * alone. If `fn` fails, nothing of the transaction is kept, even if you catch the error.
   *
   * @example
   * const [order] = await tx((t) => t.insert(orders).values(values).returning());
   */
  <Result>(fn: (handle: Handle) => Result): Promise<Awaited<Result>>;
  /**
   * A call whose failure takes back its own writes and `sendOnSuccess` events, and nothing else.
   *
   * @example
   * await tx.savepoint((t) => t.insert(tags).values(tag)).catch(ignoreDuplicate);
   */
  savepoint<Result>(fn: (handle: Handle) => Result): Promise<Awaited<Result>>;
  /**
   * Commits now, and gives the connection back. The next call begins anew. Rejects if the transaction is
   * spoiled, or the request has failed.
   *
   * @example
   * await tx((t) => t.insert(failedLogins).values({ name }));
   * await tx.commit();
   * res.sendStatus(401);
   */
  commit(): Promise<void>;
  /**
   * Gives the transaction up on purpose, so that you may still response as you like. The next call begins anew.
   *
   * @example
   * if (req.query.dryRun) await tx.rollback();
   */
  rollback(): Promise<void>;
}

const databases = new WeakMap<object, Database>();

/**
 * Gives each request and job one transaction, on any library that can run a function in one. It begins with
 * the first call. It is committed before a successful response leaves, and otherwise rolled back.
 *
 * @example
 * export const tx = transactional<Tx>((use) => db.transaction(use), {
 *   check: (t) => t.execute(sql`select 1`),
 *   savepoint: (t, use) => t.transaction(use),
 * });
 */
export function transactional<Handle>(
  begin: (use: (handle: Handle) => Promise<void>) => PromiseLike<unknown>,
  options?: TransactionalOptions<Handle>,
): Transactional<Handle> {
  check(begin, FUNCTION, 'The first argument of transactional()');
  checkOptions(options, { check: FUNCTION, savepoint: FUNCTION }, 'transactional()');
  const database = new Database({ begin, check: options?.check, savepoint: options?.savepoint } as Library);
  const tx = Object.assign((fn: CallFunction) => database.call(fn, false), {
    savepoint: (fn: CallFunction) => database.call(fn, true),
    commit: () => database.end('commit'),
    rollback: () => database.end('rollback'),
  });
  databases.set(tx, database);
  return tx as Transactional<Handle>;
}

/** @internal Undefined for anything that `transactional()` did not return. */
export function databaseOf(tx: unknown): Database | undefined {
  return databases.get(tx as object);
}
