// Sequelize's queries join at its public `query` and `transaction`.

import type { OwnTransaction } from '../../transaction/own-transaction.js';
import { ignore } from '../../util/deferred.js';
import { hasMethods } from '../../util/has-methods.js';
import {
  type AdapterOptions,
  adapt,
  checkClient,
  originalOf,
  type TransactionalClient,
  watchClosing,
  wrapMethod,
} from '../adapter.js';
import type { Joiner } from '../joiner.js';
import { dialectNamed, sqlLibrary } from '../sql-library.js';
import {
  giveHooksTheTransaction,
  type Handle,
  handleOf,
  type Options,
  owns,
  type Sequelize,
} from './handles.js';

export type { AdapterOptions, TransactionalClient };

/** Sequelize's `Transaction`. */
type SequelizeHandle<Client> = Client extends { transaction(): Promise<infer Handle> } ? Handle : never;

const NAME = 'sequelizeTransactional';
const MODES = ['isolationLevel', 'readOnly', 'deferrable', 'type'];

/**
 * Gives each request and job one transaction on a Sequelize instance. The instance is changed in place, so the
 * queries of all its models join.
 *
 * @example
 * export const tx = sequelizeTransactional(new Sequelize(url));
 * export const sequelize = tx.db;
 */
export function sequelizeTransactional<Client extends { transaction(): Promise<unknown> }>(
  client: Client,
  options?: AdapterOptions<SequelizeHandle<Client>>,
): TransactionalClient<Client, SequelizeHandle<Client>> {
  const db = client as unknown as Sequelize;
  checkClient(NAME, 'an instance of Sequelize', () => {
    const hasStatics = hasMethods(db.constructor, 'Transaction', '_clsRun');
    return hasStatics && hasMethods(db, 'query', 'transaction') && typeof db.getDialect() === 'string';
  });
  const dialect = dialectNamed(NAME, db.getDialect());
  const [query, transaction] = [originalOf(db, 'query'), originalOf(db, 'transaction')];

  // As a manual one, so that `useCLS()` never sees this transaction.
  async function begin(use: (raw: Handle) => Promise<void>, given?: Options): Promise<void> {
    const raw = (await transaction.call(db, given)) as Handle;
    await use(raw).catch(async (error) => {
      await raw.rollback().catch(ignore);
      throw error;
    });
    await raw.commit().catch(async (error) => {
      // SQLite keeps a transaction open whose commit it has refused, and Sequelize does not close that connection.
      if (dialect === 'sqlite')
        await new Promise((resolve) => Object(raw.connection).run('ROLLBACK', resolve));
      throw error;
    });
  }

  return adapt<Handle, Client, SequelizeHandle<Client>>(options, {
    name: NAME,
    client,
    library: sqlLibrary<Handle>({
      dialect,
      begin,
      execute: (raw, sql) => query.call(db, sql, { transaction: raw, supportsSearchPath: false }),
      select: (raw, sql) =>
        query.call(db, sql, { transaction: raw, supportsSearchPath: false, type: 'SELECT' }) as Promise<
          Options[]
        >,
      connectionOf: (raw) => raw.connection,
      handleFor: (own, join) => handleOf(db, join, own),
    }),
    install(join) {
      joinQueries(db, join);
      joinTransactions(db, join);
      giveHooksTheTransaction(db, join);
      watchClosing(db, 'close', join);
      return client;
    },
  });
}

/** `transaction: null` joins too, as `findOrCreate` reads again with it. */
function joinQueries(db: Sequelize, join: Joiner<Handle>): void {
  wrapMethod(db, 'query', (query) => async (sql, options) => {
    const ambient = db.constructor._cls?.get('transaction');
    const given = options?.transaction === undefined ? ambient : options.transaction;
    const own = given ? owns.get(given) : undefined;
    // It is in a transaction of Sequelize's own.
    if (given && !owns.has(given)) return await query.call(db, sql, options);
    const run = (raw?: Handle): Promise<unknown> =>
      query.call(db, sql, { ...options, transaction: raw ?? null });
    const { query: text = sql, values, bind } = typeof sql === 'string' ? {} : Object(sql);
    // `useCLS()` passes its transaction on even inside `tx.outside()`.
    const isOutside = given === ambient && !join.wouldJoin();
    return await join.query({
      own: isOutside ? undefined : own,
      sql: () => ({ text, values: values ?? bind ?? options?.replacements ?? options?.bind }),
      run,
      direct: () => run(),
    });
  });
}

function joinTransactions(db: Sequelize, join: Joiner<Handle>): void {
  wrapMethod(db, 'transaction', (transaction) => async (first, second) => {
    const [given, fn] = typeof first === 'function' ? [undefined, first] : [first, second];
    const { transaction: parent, ...options } = given ?? {};
    const own = parent ? owns.get(parent) : undefined;
    if (parent && !owns.has(parent)) return await transaction.call(db, first, second);
    if (join.letsThrough(own)) return await transaction.call(db, options, fn);
    const wanted = { own, hasMode: MODES.some((mode) => options[mode]), options };
    if (!fn) return handleOf(db, join, await join.manual(wanted), options);
    const run = async (inner: OwnTransaction<Handle>): Promise<unknown> => {
      const handle = handleOf(db, join, inner, options);
      db.constructor._cls?.set('transaction', handle);
      try {
        return await fn(handle);
      } finally {
        db.constructor._cls?.set('transaction', null);
      }
    };
    return await join.transaction((inner) => db.constructor._clsRun(() => run(inner)), wanted);
  });
}
