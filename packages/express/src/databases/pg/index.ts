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
import { misused, transactionFailed } from '../../transaction/errors.js';
import { type Transactional, transactional } from '../../transaction/transactional.js';
import { PgConnection } from './connection.js';

/** What `pgTransactional()` returns. */
export interface PgTransactional extends Transactional<PoolClient> {
  /** As `pool.query()` with `rowMode: 'array'`, as a call of the current transaction. */
  query<Row extends unknown[] = QueryResultRow[string][], Values = unknown[]>(
    config: QueryArrayConfig<Values>,
    values?: QueryConfigValues<Values>,
  ): Promise<QueryArrayResult<Row>>;
  /**
   * As `pool.query()`, as a call of the current transaction.
   *
   * @example
   * const { rows } = await tx.query<Order>('SELECT * FROM orders WHERE id = $1', [id]);
   */
  query<Row extends QueryResultRow = QueryResultRow, Values = unknown[]>(
    textOrConfig: string | QueryConfig<Values>,
    values?: QueryConfigValues<Values>,
  ): Promise<QueryResult<Row>>;
}

type Use = (handle: PoolClient) => Promise<void>;

const POOL: Rule = [(value) => isObject(value) && 'connect' in value && 'totalCount' in value, 'a pg Pool'];

/**
 * `transactional()` for node-postgres, with its check and savepoints built in.
 *
 * @example
 * export const tx = pgTransactional(new pg.Pool());
 * await tx.query('INSERT INTO orders (item) VALUES ($1)', [item]);
 */
export function pgTransactional(pool: Pool): PgTransactional {
  check(pool, POOL, 'The argument of pgTransactional()');

  async function begin(use: Use): Promise<void> {
    const connection = new PgConnection(await pool.connect());
    try {
      await connection.send('BEGIN');
      await use(connection.handle);
      connection.close();
      // After a failed statement PostgreSQL answers COMMIT with ROLLBACK, and no error.
      if ((await connection.send('COMMIT')).command !== 'COMMIT')
        throw transactionFailed('commit', undefined);
    } catch (error) {
      connection.close();
      // A ROLLBACK can time out unsent. The next request would then commit these writes, so the client must go.
      await connection.send('ROLLBACK').then(
        () => connection.release(),
        (failure) => connection.release(failure),
      );
      throw error;
    }
    connection.release();
  }

  const tx = transactional(begin, {
    check: (handle) => PgConnection.of(handle).check(),
    savepoint: (handle, use) => savepoint(PgConnection.of(handle), use),
  });
  function query(...args: unknown[]): Promise<unknown> {
    if (!args.some((arg) => typeof arg === 'function' || typeof Object(arg).submit === 'function'))
      return tx((handle) => PgConnection.of(handle).send(...args));
    const message =
      'tx.query() has only the promise forms of pool.query(). For a cursor, use tx((client) => ...).';
    return Promise.reject(misused(message));
  }
  return Object.assign(tx, { query }) as PgTransactional;
}

/** One name serves all depths, as it always means the newest savepoint. */
async function savepoint(connection: PgConnection, use: Use): Promise<void> {
  await connection.send('SAVEPOINT signalbox');
  try {
    await use(connection.handle);
  } catch (error) {
    await connection.send('ROLLBACK TO SAVEPOINT signalbox; RELEASE SAVEPOINT signalbox');
    throw error;
  }
  await connection.send('RELEASE SAVEPOINT signalbox');
}
