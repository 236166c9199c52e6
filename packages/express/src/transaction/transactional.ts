import { check, checkOptions, FUNCTION, isThenable } from '@signalbox/core/internal';
import type { Fate } from '../context/participant.js';
import { currentScope, outsideOf, parentScope, runInScope } from '../context/scope.js';
import { Database } from './database.js';
import type { CallFunction, Library, Use } from './library.js';

/** The options of `transactional()`. */
export interface TransactionalOptions<Handle> {
  /**
   * Runs just before a commit, and before the end of a savepoint. On PostgreSQL, make it a `select 1`: most
   * libraries take the COMMIT of a transaction in which a statement has failed for a success. Default: none.
   */
  check?: ((handle: Handle) => unknown) | undefined;
  /** Runs `use` in a savepoint. `tx.savepoint` and `sandbox` need it. Default: none. */
  savepoint?: ((handle: Handle, use: (handle: Handle) => Promise<void>) => PromiseLike<unknown>) | undefined;
  /**
   * Runs first in every transaction, in the caller's context: the place to set a tenant, a role, a time-out or
   * an isolation level. If it fails, so do the queries that waited for it. Default: none.
   */
  onBegin?: ((handle: Handle) => unknown) | undefined;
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
   * Runs `fn` in a savepoint. If it fails, that undoes its own writes and `sendOnSuccess` events, and nothing else.
   *
   * @example
   * await tx.savepoint((t) => t.insert(tags).values(tag)).catch(ignoreDuplicate);
   */
  savepoint<Result>(fn: (handle: Handle) => Result): Promise<Awaited<Result>>;
  /**
   * Commits now, and gives the connection back. The next query begins a new transaction. Rejects if this one is
   * rollback-only, or the request has failed.
   *
   * @example
   * await tx((t) => t.insert(failedLogins).values({ name }));
   * await tx.commit();
   * res.sendStatus(401);
   */
  commit(): Promise<void>;
  /**
   * Rolls back on purpose, so that you may still respond as you like. The next query begins a new transaction.
   *
   * @example
   * if (req.query.dryRun) await tx.rollback();
   */
  rollback(): Promise<void>;
  /**
   * Runs `fn`, and all that it starts, apart from the request's transaction. What it writes is kept even if the
   * request fails. If you await it while the request's transaction is open, it takes a second connection.
   *
   * @example
   * await tx.outside(() => prisma.audit.create({ data: { action: 'login failed' } }));
   */
  outside<Result>(fn: () => Result): Result extends PromiseLike<infer Value> ? Promise<Value> : Result;
  /**
   * Runs `fn` once the current transaction has been committed, whatever the response. It never runs after a
   * rollback. Teardown waits for it, the response does not, and its failure goes to `onReceiverError`.
   *
   * @example
   * tx.onCommit(() => mailer.sendReceipt(order.id));
   */
  onCommit(fn: () => unknown): void;
  /**
   * As `onCommit`, once the current transaction or savepoint has been rolled back. If the reply to a commit is lost,
   * neither kind runs.
   *
   * @example
   * tx.onRollback(() => rm(upload.path));
   */
  onRollback(fn: () => unknown): void;
}

const databases = new WeakMap<object, Database>();

/**
 * Gives each request and job one transaction, on any library that can run a function in one. It begins with
 * the first `tx()`. It is committed before a successful response is sent, and otherwise rolled back.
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
  checkOptions(options, { check: FUNCTION, savepoint: FUNCTION, onBegin: FUNCTION }, 'transactional()');
  const { check: checkHandle, savepoint, onBegin } = options ?? {};
  const library = { begin: (use: Use) => begin(use), check: checkHandle, savepoint, onBegin };
  return createTx(new Database(library as Library));
}

function outside(database: Database, fn: () => unknown): unknown {
  check(fn, FUNCTION, 'The argument of tx.outside()');
  const scope = currentScope();
  return runInScope(outsideOf(scope, parentScope()), () => {
    const result = fn();
    if (!isThenable(result)) return result;
    // With one connection there is a queue, which has a time-out of its own.
    const stopWatching = database.oneConnection ? undefined : database.watchSecondWait('tx.outside()', scope);
    // A query builder runs only at its `then`, which has to be called in here.
    return stopWatching ? Promise.resolve(result).finally(stopWatching) : Promise.resolve(result);
  });
}

function onEnd(database: Database, fate: Fate, fn: () => unknown): void {
  check(fn, FUNCTION, `The argument of ${fate === 'kept' ? 'tx.onCommit()' : 'tx.onRollback()'}`);
  database.onEnd([fate], fn);
}

/** @internal */
export function createTx<Handle>(database: Database): Transactional<Handle> {
  const tx = Object.assign((fn: CallFunction) => database.call(fn), {
    savepoint: (fn: CallFunction) => database.call(fn, { isSavepoint: true }),
    commit: () => database.end('commit'),
    rollback: () => database.end('rollback'),
    outside: (fn: () => unknown) => outside(database, fn),
    onCommit: (fn: () => unknown) => onEnd(database, 'kept', fn),
    onRollback: (fn: () => unknown) => onEnd(database, 'undone', fn),
  });
  databases.set(tx, database);
  return tx as Transactional<Handle>;
}

/** @internal Throws for anything that is not a `tx`. */
export function databaseOf(tx: unknown, what: string): Database {
  check(
    tx,
    [(value) => databases.has(value as object), 'the tx that transactional() or an adapter returned'],
    what,
  );
  return databases.get(tx as object) as Database;
}
