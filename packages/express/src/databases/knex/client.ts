// Knex's queries join at its client: `runner` and `transaction`.
import { once } from 'node:events';
import { isThenable } from '@signalbox/core/internal';
import { warnNotJoined } from '../../transaction/errors.js';
import type { OwnTransaction } from '../../transaction/own-transaction.js';
import { deferred, ignore } from '../../util/deferred.js';
import { originalOf, wrapMethod } from '../adapter.js';
import type { Joiner, Sql } from '../joiner.js';
import type { Client, Config, Container, Handle, KnexTransaction, Raw, Runner } from './internals.js';

/** What a handle's queries belong to, and the client with the pool. */
interface Link {
  own: OwnTransaction<Raw> | Promise<OwnTransaction<Raw>>;
  readonly pooled: Client;
}

const links = new WeakMap<Client, Link>();
const joinersByPool = new WeakMap<object, Joiner<Raw>>();

/** The wrappers go by `this`, because `withUserParams()` copies them to another client. */
export function joinClient(client: Client, join: Joiner<Raw>): void {
  wrapMethod(client, 'runner', (createRunner) => {
    return function (this: Client, builder) {
      const runner = createRunner.call(this, builder);
      if (!builder._connection) joinRunner(runner, join);
      else if (!links.has(this))
        join.warnIfBypassing('A query with a connection() of its own', 'Leave connection() out.');
      return runner;
    };
  });
  wrapMethod(client, 'transaction', (transaction) => {
    return function (this: Client, container, config, outer) {
      if (config?.connection || (!links.has(this) && join.letsThrough()))
        return transaction.call(this, container, config, outer);
      return joinedTransaction(this, join, container, config);
    };
  });
}

/** A copy from before the wrapping has only its prototype and its pool in common with the client. It joins at its first use. */
export function joinEarlierCopies(client: Client, join: Joiner<Raw>): void {
  if (client.pool) joinersByPool.set(client.pool, join);
  const prototype: Record<string, (...args: unknown[]) => unknown> = Object.getPrototypeOf(client);
  for (const key of ['runner', 'transaction'] as const) {
    wrapMethod(prototype, key, (original) => {
      return function (this: Client, ...args) {
        const found = this.pool && !Object.hasOwn(this, key) && joinersByPool.get(this.pool);
        if (!found) return original.apply(this, args);
        joinClient(this, found);
        return Reflect.apply(this[key], this, args);
      };
    });
  }
}

function sqlOf({ builder }: Runner): Sql {
  try {
    const compiled = builder.toSQL();
    return Array.isArray(compiled)
      ? { text: compiled.map(({ sql }) => sql).join(';') }
      : { text: compiled.sql, values: compiled.bindings };
  } catch {
    // Knex reports that itself, and sends nothing.
    return { isRead: true };
  }
}

function joinRunner(runner: Runner, join: Joiner<Raw>): void {
  const link = links.get(runner.client);
  const { ensureConnection } = runner;
  runner.ensureConnection = async (send, params) => {
    const own = link && (await link.own);
    const sql = (): Sql => sqlOf(runner);
    const direct = (use = send): Promise<unknown> =>
      ensureConnection.call(Object.assign(runner, { client: link?.pooled ?? runner.client }), use, params);
    const run = async ({ connection }: Raw): Promise<unknown> =>
      await send(Object.assign(runner, { connection }), params);
    if (!params?.stream) return await join.query({ own, sql, run, direct: () => direct() });

    const reader = await join.forStream(sql, own);
    const stopWatching = reader ? undefined : join.database.watchSecondWait('A stream');
    try {
      if (!reader) return await direct((...args) => stopWatching?.() ?? send(...args));
      // A stream gives its connection back to its client when it closes, which only this client ignores.
      runner.client = reader.raw.client;
      return await Promise.race([once(params.stream, 'close').catch(ignore), run(reader.raw)]);
    } finally {
      stopWatching?.();
      await reader?.commit();
    }
  };
}

/** A transaction of Knex's that sends no BEGIN, COMMIT or ROLLBACK. Its handle's queries belong to `link.own`. */
function withoutStatements(transaction: KnexTransaction, join: Joiner<Raw>, link: Link): void {
  transaction.begin = transaction.savepoint = async () => {
    const client = transaction.trxClient;
    const { query } = Object.getPrototypeOf(client) as Client;
    client.query = async (connection, sql) => {
      if (typeof sql !== 'string') return await query.call(client, connection, sql);
      const own = await link.own;
      return void (await (/^ROLLBACK/i.test(sql) ? own.rollback() : own.commit()));
    };
    links.set(client, link);
    joinClient(client, join);
  };
}

/** The handle for `tx(fn)`. */
export function handleOf(pooled: Client, join: Joiner<Raw>, own: OwnTransaction<Raw>): Promise<Handle> {
  return new Promise((resolve, reject) => {
    const transaction = originalOf(pooled, 'transaction').call(pooled, resolve, {});
    transaction.acquireConnection = (_, run) => run(own.raw.connection);
    withoutStatements(transaction, join, { own, pooled });
    transaction.catch(reject);
  });
}

/**
 * Only what the container returns tells Knex's two forms apart. So each begins as both: a manual transaction, and
 * a `transaction(fn)` in its place. If the container returns no promise, the second ends at once.
 */
function joinedTransaction(
  client: Client,
  join: Joiner<Raw>,
  container: Container,
  config: Config,
): KnexTransaction {
  const outer = links.get(client);
  const [decided, turnedOutManual] = [deferred<OwnTransaction<Raw>>(), deferred()];
  const link: Link = { own: decided.promise, pooled: outer?.pooled ?? client };
  let manual: OwnTransaction<Raw>;
  let callback: OwnTransaction<Raw> | undefined;
  let isManual = false;

  function start(handle: Handle): unknown {
    if (manual.kind === 'manual') warnOfExecutionPromise(handle);
    try {
      const result = container(handle);
      isManual = !isThenable(result);
      return result;
    } finally {
      if (isManual) turnedOutManual.resolve();
      else decided.resolve(callback as OwnTransaction<Raw>);
    }
  }

  const transaction = originalOf(client, 'transaction').call(client, start, config);
  withoutStatements(transaction, join, link);
  transaction.acquireConnection = async (_, run) => {
    const { isolationLevel, readOnly } = transaction;
    const options = { ...config, isolationLevel, readOnly };
    manual = await join.manual({
      own: outer && (await outer.own),
      hasMode: Boolean(isolationLevel ?? readOnly),
      options,
    });
    let ended: Promise<unknown> | undefined;
    try {
      await join.insteadOf(manual, (own) => {
        callback = own;
        ended = run(own.raw.connection);
        return Promise.race([ended, turnedOutManual.promise]);
      });
    } catch (error) {
      decided.resolve(manual);
      await manual.rollback();
      // After the app's own `rollback()`, Knex decides whether that is an error.
      if (callback?.endedBy !== 'rollback') throw error;
    }
    decided.resolve(manual);
    if (!isManual) await (callback?.endedBy === 'rollback' ? manual.rollback() : manual.commit());
    return await ended;
  };
  return transaction;
}

function warnOfExecutionPromise(handle: Handle): void {
  const { executionPromise } = handle;
  Object.defineProperty(handle, 'executionPromise', {
    get() {
      warnNotJoined(
        "executionPromise resolves before the request's transaction is committed.",
        'Use tx.onCommit() instead.',
      );
      return executionPromise;
    },
  });
}
