import { check, isObject, type Rule } from '@signalbox/core/internal';
import type {
  Pool,
  PoolClient,
  QueryArrayConfig,
  QueryArrayResult,
  QueryConfig,
  QueryConfigValues,
  QueryResult,
  QueryResultRow,
} from 'pg';
import { isSubmittable } from '../../sql/pg-query.js';
import { misused } from '../../transaction/errors.js';
import { type AdapterOptions, adapt, type TransactionalClient } from '../adapter.js';
import { sendOn, withoutConfigCallback } from './call-forms.js';
import type { PgConnection } from './connection.js';
import { joinedPool } from './joined-pool.js';
import { pgLibrary } from './library.js';

export type { AdapterOptions, TransactionalClient };

/** A pool with node-postgres's API and types of its own, such as Neon's. */
interface PoolLike {
  readonly totalCount: number;
  connect(): Promise<unknown>;
}

/** What `pgTransactional()` returns. */
export interface PgTransactional<Client = Pool> extends TransactionalClient<Client, PoolClient> {
  /** As `pool.query()` with `rowMode: 'array'`, in the current transaction, whatever the request's method. */
  query<Row extends unknown[] = QueryResultRow[string][], Values = unknown[]>(
    config: QueryArrayConfig<Values>,
    values?: QueryConfigValues<Values>,
  ): Promise<QueryArrayResult<Row>>;
  /**
   * As `pool.query()`, in the current transaction, whatever the request's method.
   *
   * @example
   * const { rows } = await tx.query<Order>('SELECT * FROM orders WHERE id = $1', [id]);
   */
  query<Row extends QueryResultRow = QueryResultRow, Values = unknown[]>(
    textOrConfig: string | QueryConfig<Values>,
    values?: QueryConfigValues<Values>,
  ): Promise<QueryResult<Row>>;
}

const POOL: Rule = [
  (value) => isObject(value) && 'connect' in value && 'totalCount' in value,
  'a pg Pool (in a test with no database, mock the module that exports tx)',
];

/** `pgTransactional()` for a pool that has node-postgres's API and types of its own, such as Neon's. */
export function pgTransactional<Client extends PoolLike>(
  pool: Client,
  options?: AdapterOptions<PoolClient>,
): PgTransactional<Client>;
/**
 * Gives each request and job one transaction on a node-postgres pool. Use `tx.db` wherever the app used the
 * pool, and its queries join. The pool itself is not changed.
 *
 * @example
 * export const tx = pgTransactional(new pg.Pool());
 * export const pool = tx.db;
 */
export function pgTransactional(pool: Pool, options?: AdapterOptions<PoolClient>): PgTransactional;
export function pgTransactional(pool: Pool, options?: AdapterOptions<PoolClient>): PgTransactional {
  check(pool, POOL, 'The argument of pgTransactional()');
  const tx = adapt<PgConnection, Pool, PoolClient>(options, {
    name: 'pgTransactional',
    client: pool,
    library: pgLibrary(pool),
    install: (join) => joinedPool(pool, join),
  });
  function query(...args: unknown[]): Promise<unknown> {
    if (!args.some((arg) => typeof arg === 'function' || isSubmittable(arg)))
      return tx((client) => sendOn(client, withoutConfigCallback(args)));
    const message =
      'tx.query() has only the promise forms of pool.query(). For a cursor, use tx((client) => ...).';
    return Promise.reject(misused(message));
  }
  return Object.assign(tx, { query }) as PgTransactional;
}
