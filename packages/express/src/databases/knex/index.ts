import { ignore } from '../../util/deferred.js';
import { hasMethods } from '../../util/has-methods.js';
import {
  type AdapterOptions,
  adapt,
  checkClient,
  originalOf,
  type TransactionalClient,
  watchClosing,
} from '../adapter.js';
import { closeConnection } from '../driver-connection.js';
import { dialectNamed, sqlLibrary } from '../sql-library.js';
import { handleOf, joinClient, joinEarlierCopies } from './client.js';
import type { Client, Config, Raw } from './internals.js';

export type { AdapterOptions, TransactionalClient };

/** What `transaction(fn)` gives to `fn`. */
type KnexHandle<Knex> = Knex extends { transaction(fn: (handle: infer Handle) => never): unknown }
  ? Handle
  : never;

const NAME = 'knexTransactional';

/**
 * Gives each request and job one transaction on a Knex instance. The instance is changed in place, so its
 * queries join, and so do those of Objection's models.
 *
 * @example
 * export const tx = knexTransactional(Knex({ client: 'pg', connection }));
 * export const knex = tx.db;
 */
export function knexTransactional<Knex extends { transaction(fn: never): unknown }>(
  knex: Knex,
  options?: AdapterOptions<KnexHandle<Knex>>,
): TransactionalClient<Knex, KnexHandle<Knex>> {
  const { client, isTransaction } = Object(knex) as { client: Client; isTransaction?: boolean };
  checkClient(NAME, 'an instance of Knex', () => {
    const hasHooks = hasMethods(client, 'transaction') && hasMethods(client.runner({}), 'ensureConnection');
    return hasHooks && typeof client.dialect === 'string' && !isTransaction;
  });
  const dialect = dialectNamed(NAME, client.dialect);
  const transaction = originalOf(client, 'transaction');

  /** Knex gives a connection back whatever became of its COMMIT or ROLLBACK, so the connection is managed here. */
  async function begin(use: (raw: Raw) => Promise<void>, config: Config = {}): Promise<void> {
    const connection = await client.acquireConnection();
    let hasEnded = false;
    const container = (handle: { client: Client }): Promise<void> => {
      const { query } = handle.client;
      handle.client.query = async (given, sql) => {
        const result = await query.call(handle.client, given, sql);
        hasEnded ||= sql === 'COMMIT;' || sql === 'ROLLBACK';
        return result;
      };
      return use({ client: handle.client, connection });
    };
    try {
      await transaction.call(client, container, { ...config, connection });
    } finally {
      // SQLite keeps a transaction open whose commit it has refused.
      if (!hasEnded && dialect === 'sqlite') await client.query(connection, 'ROLLBACK').catch(ignore);
      else if (!hasEnded)
        closeConnection(Object.assign(connection, { __knex__disposed: 'its transaction did not end' }));
      Reflect.deleteProperty(connection, '__knexTxId');
      await client.releaseConnection(connection);
    }
  }

  return adapt<Raw, Knex, KnexHandle<Knex>>(options, {
    name: NAME,
    client: knex,
    shared: client.pool ?? client,
    library: sqlLibrary<Raw>({
      dialect,
      begin,
      select: async (raw, sql) => (await raw.client.query(raw.connection, sql))?.response.rows ?? [],
      connectionOf: (raw) => raw.connection,
      execute: (raw, sql) => raw.client.query(raw.connection, sql),
      handleFor: (own, join) => handleOf(client, join, own),
    }),
    install(join) {
      joinClient(client, join);
      joinEarlierCopies(client, join);
      watchClosing(client, 'destroy', join);
      return knex;
    },
  });
}
