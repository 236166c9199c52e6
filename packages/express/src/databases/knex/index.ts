import { hasMethods } from '../../util/has-methods.js';
import { type AdapterOptions, adapt, checkClient, originalOf, type TransactionalClient } from '../adapter.js';
import { dialectNamed, sqlLibrary } from '../sql-library.js';
import { type Client, type Config, handleOf, joinClient, type Raw } from './client.js';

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

  return adapt<Raw, Knex, KnexHandle<Knex>>(options, {
    name: NAME,
    client: knex,
    shared: client,
    library: sqlLibrary<Raw>({
      dialect,
      begin: (use, config: Config = {}) =>
        transaction.call(
          client,
          async (handle) =>
            use({ client: handle.client, connection: await handle.client.acquireConnection() }),
          config,
        ),
      execute: (raw, sql) => raw.client.query(raw.connection, sql),
      handleFor: (member, join) => handleOf(client, join, member),
    }),
    install(join) {
      joinClient(client, join);
      return knex;
    },
  });
}
