// Knex's queries join at its client: `runner` and `transaction`.
import { once } from 'node:events';
import type { Readable } from 'node:stream';
import { isThenable } from '@signalbox/core/internal';
import type { Joiner } from '../../transaction/joiner.js';
import type { Member } from '../../transaction/member.js';
import { deferred, ignore } from '../../util/deferred.js';
import { originalOf, wrapMethod } from '../adapter.js';

export type Config = {
  connection?: unknown;
  isolationLevel?: string | undefined;
  readOnly?: boolean | undefined;
};
type Container = (handle: Handle) => unknown;
type Handle = { client: Client; executionPromise?: unknown };
type Send = (runner: Runner, params?: { stream: Readable }) => Promise<unknown>;

interface Runner {
  client: Client;
  connection: unknown;
  ensureConnection(send: Send, params?: { stream: Readable }): Promise<unknown>;
}

interface KnexTransaction extends Config, Promise<unknown> {
  trxClient: Client;
  begin(): Promise<void>;
  savepoint(): Promise<void>;
  acquireConnection(config: Config, run: (connection: unknown) => Promise<unknown>): Promise<unknown>;
}

export interface Client {
  readonly dialect: string;
  runner(builder: { _connection?: unknown }): Runner;
  transaction(container: Container, config: Config, outer?: unknown): KnexTransaction;
  query(connection: unknown, sql: string | object): Promise<unknown>;
  acquireConnection(): Promise<unknown>;
}

/** The client of a transaction of Knex's own, and its connection. */
export interface Raw {
  readonly client: Client;
  readonly connection: unknown;
}

/** For a handle's client: what its queries belong to, and the client with the pool. */
const handles = new WeakMap<Client, { member: Member<Raw>; pooled: Client }>();

/** The wrappers go by `this`, because `withUserParams()` copies them to another client. */
export function joinClient(client: Client, join: Joiner<Raw>): void {
  wrapMethod(client, 'runner', (createRunner) => {
    return function (this: Client, builder) {
      const runner = createRunner.call(this, builder);
      if (!builder._connection) joinRunner(runner, join);
      else if (!handles.has(this))
        join.warnIfBypassing('A query with a connection() of its own', 'Leave connection() out.');
      return runner;
    };
  });
  wrapMethod(client, 'transaction', (transaction) => {
    return function (this: Client, container, config, outer) {
      if (config?.connection || (!handles.has(this) && join.isDirect()))
        return transaction.call(this, container, config, outer);
      return joinedTransaction(this, join, container, config);
    };
  });
}

function joinRunner(runner: Runner, join: Joiner<Raw>): void {
  const { member, pooled = runner.client } = handles.get(runner.client) ?? {};
  const { ensureConnection } = runner;
  runner.ensureConnection = async (send, params) => {
    const direct = (): Promise<unknown> =>
      ensureConnection.call(Object.assign(runner, { client: pooled }), send, params);
    const joined = ({ connection }: Raw): Promise<unknown> =>
      send(Object.assign(runner, { connection }), params);
    if (!params?.stream) return await join.query(joined, direct, member);
    const reader = await join.forStream(member);
    if (!reader) return await direct();
    // A stream gives its connection back to its client when it closes, which only this client ignores.
    runner.client = reader.raw.client;
    return await Promise.race([joined(reader.raw), once(params.stream, 'close')]).finally(() =>
      reader.commit(),
    );
  };
}

/** A transaction of Knex's that sends no BEGIN, COMMIT or ROLLBACK. Its handle's queries belong to `link.member`. */
function withoutStatements(
  transaction: KnexTransaction,
  join: Joiner<Raw>,
  link: () => { member: Member<Raw>; pooled: Client },
): void {
  transaction.begin = transaction.savepoint = async () => {
    const client = transaction.trxClient;
    const { query } = Object.getPrototypeOf(client) as Client;
    client.query = (connection, sql) => {
      if (typeof sql !== 'string') return query.call(client, connection, sql);
      return /^ROLLBACK/i.test(sql) ? link().member.rollback() : link().member.commit();
    };
    handles.set(client, link());
    joinClient(client, join);
  };
}

/** The handle for `tx(fn)`. */
export function handleOf(pooled: Client, join: Joiner<Raw>, member: Member<Raw>): Promise<Handle> {
  return new Promise((resolve, reject) => {
    const transaction = originalOf(pooled, 'transaction').call(pooled, resolve, {});
    transaction.acquireConnection = (_, run) => run(member.raw.connection);
    withoutStatements(transaction, join, () => ({ member, pooled }));
    transaction.catch(reject);
  });
}

/**
 * Only what the container returns tells Knex's two forms apart. So each begins as a savepoint in a transaction
 * by hand. If the container returns no promise, the savepoint is released at once, and the rest is by hand.
 */
function joinedTransaction(
  client: Client,
  join: Joiner<Raw>,
  container: Container,
  config: Config,
): KnexTransaction {
  const { member: outer, pooled = client } = handles.get(client) ?? {};
  const isJoined = join.wouldJoin(outer);
  const turnedOutByHand = deferred();
  let link: { member: Member<Raw>; pooled: Client };
  let byHand: Member<Raw>;

  function start(handle: Handle): unknown {
    if (isJoined) warnOfExecutionPromise(handle, join);
    const result = container(handle);
    if (isThenable(result)) return result;
    link.member = byHand;
    turnedOutByHand.resolve();
    return result;
  }

  const transaction = originalOf(client, 'transaction').call(client, start, config);
  withoutStatements(transaction, join, () => link);
  transaction.acquireConnection = async (_, run) => {
    const { isolationLevel, readOnly } = transaction;
    const options = { ...config, isolationLevel, readOnly };
    byHand = await join.byHand({ member: outer, hasMode: Boolean(isolationLevel ?? readOnly), options });
    let ended: Promise<unknown> | undefined;
    const inSavepoint = (member: Member<Raw>): Promise<unknown> => {
      link = { member, pooled };
      ended = run(member.raw.connection);
      return Promise.race([ended, turnedOutByHand.promise]);
    };
    try {
      // A migration's DDL would end a savepoint on MySQL.
      await join.transaction(inSavepoint, { member: byHand, isWhole: !isJoined });
    } catch (error) {
      if (link?.member === byHand) await byHand.rollback();
      else await byHand.commit().catch(ignore);
      // After the app's own `rollback()`, Knex decides whether that is an error.
      if (!link?.member.wasRolledBackByApp) throw error;
    }
    const result = await ended;
    await (!isJoined && link.member.wasRolledBackByApp ? byHand.rollback() : byHand.commit());
    return result;
  };
  return transaction;
}

function warnOfExecutionPromise(handle: Handle, join: Joiner<Raw>): void {
  const { executionPromise } = handle;
  Object.defineProperty(handle, 'executionPromise', {
    get() {
      join.warn(
        "executionPromise resolves before the request's transaction is committed.",
        'Use tx.onCommit() instead.',
      );
      return executionPromise;
    },
  });
}
