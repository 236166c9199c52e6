import { check, isPlainObject, type Rule } from '@signalbox/core/internal';
import { warnNotJoined } from '../../transaction/errors.js';
import { isRefusal } from '../../transaction/refusal.js';
import { hasMethods } from '../../util/has-methods.js';
import { type AdapterOptions, adapt, checkClient, type TransactionalClient } from '../adapter.js';
import { closeConnection, expectConnection } from '../driver-connection.js';
import { dialectNamed, sqlLibrary } from '../sql-library.js';
import { compiled, type Kysely, type Raw, type Settings, withSettings } from './internals.js';
import { handleOf, isJoined, joinedKysely } from './joined.js';
import { guardWithoutPool, watchPool } from './lost-connection.js';

export type { AdapterOptions, TransactionalClient };

/** What `transaction().execute(fn)` gives to `fn`. */
type KyselyHandle<Client> = Client extends {
  transaction(): { execute(fn: (handle: infer Handle) => never): unknown };
}
  ? Handle
  : never;

/** The options of `kyselyTransactional()`. */
export interface KyselyOptions<Handle> extends AdapterOptions<Handle> {
  /** The pg or mysql2 pool that the dialect was given. Kysely hides it, and it is needed to close a connection that is stuck. */
  pool?: object | undefined;
}

const POOL: Rule = [
  (pool) => hasMethods(pool, 'connect') || hasMethods(pool, 'getConnection'),
  'a pool of pg or mysql2',
];
const NAME = 'kyselyTransactional';
/** Kysely does not name its dialect, but each writes this query in its own way. */
const DIALECTS: Record<string, string> = {
  'select "b" from "a" where "b" = $1': 'postgres',
  'select `b` from `a` where `b` = ?': 'mysql',
  'select "b" from "a" where "b" = ?': 'sqlite',
};

/**
 * Gives each request and job one transaction on a Kysely instance. Use `tx.db` wherever the app used the
 * instance, and its queries join. The instance itself is not changed.
 *
 * @example
 * export const tx = kyselyTransactional(new Kysely<Database>({ dialect: new PostgresDialect({ pool }) }), { pool });
 * export const db = tx.db;
 */
export function kyselyTransactional<Client extends { transaction(): unknown }>(
  client: Client,
  options?: KyselyOptions<KyselyHandle<Client>>,
): TransactionalClient<Client, KyselyHandle<Client>> {
  const plain = client as unknown as Kysely;
  const sample = (): string =>
    plain.withoutPlugins().selectFrom('a').select('b').where('b', '=', 1).compile().sql;
  checkClient(NAME, 'an instance of Kysely', () => {
    return typeof sample() === 'string' && hasMethods(plain.getExecutor(), 'withConnectionProvider');
  });
  const dialect = dialectNamed(NAME, DIALECTS[sample()]);
  const quote = dialect === 'mysql' ? '`' : '"';

  const { pool, ...others } = options ?? {};
  if (pool !== undefined) check(pool, POOL, `The pool option of ${NAME}()`, 'SIGNALBOX_INVALID_OPTIONS');
  if (pool) watchPool(pool);
  if (Object.values(client).some((field) => typeof field === 'function') && !isJoined(plain))
    warnNotJoined(
      'This subclass of Kysely has a function as a field. If that uses `this`, its queries do not join.',
      'Make it a method.',
    );

  function begin(use: (raw: Raw) => Promise<void>, settings: Settings = {}): Promise<unknown> {
    const slot = expectConnection();
    // The connection is taken first, so that it can be closed before it is given back.
    return plain.connection().execute(async (pinned) => {
      const connection = await pinned.getExecutor().provideConnection(async (one) => one);
      const guard =
        dialect === 'postgres' && !slot.connection ? await guardWithoutPool(connection) : undefined;
      const driverConnection = slot.connection ?? guard?.protocol;
      let rollback: unknown;
      try {
        await withSettings(pinned.transaction(), settings).execute((transaction) =>
          use({ transaction, connection, driverConnection }).catch((error) => {
            rollback = error;
            throw error;
          }),
        );
        if (guard) guard.isHeld = false;
      } catch (error) {
        // Kysely has sent a ROLLBACK, and throws the error of that if it has failed.
        const hasRolledBack = error === rollback || isRefusal(error);
        if (!hasRolledBack) await closeConnection(driverConnection);
        else if (guard) guard.isHeld = false;
        throw error;
      }
    });
  }

  return adapt<Raw, Client, KyselyHandle<Client>>(isPlainObject(options) ? others : options, {
    name: NAME,
    client,
    library: sqlLibrary<Raw>({
      dialect,
      begin,
      execute: (raw, sql) => raw.connection.executeQuery(compiled(sql)),
      select: async (raw, sql) => Object(await raw.connection.executeQuery(compiled(sql))).rows,
      connectionOf: (raw) => raw.driverConnection,
      handleFor: (own, join) => handleOf({ plain, join, quote }, own),
    }),
    install: (join) => joinedKysely({ plain, join, quote }),
  });
}
