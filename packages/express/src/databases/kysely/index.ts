import { hasMethods } from '../../util/has-methods.js';
import { type AdapterOptions, adapt, checkClient, type TransactionalClient } from '../adapter.js';
import { dialectNamed, sqlLibrary } from '../sql-library.js';
import { compiled, type Kysely, type Raw, type Settings, withSettings } from './internals.js';
import { handleOf, joinedKysely } from './joined.js';
import { surviveLoss } from './lost-connection.js';

export type { AdapterOptions, TransactionalClient };

/** What `transaction().execute(fn)` gives to `fn`. */
type KyselyHandle<Client> = Client extends {
  transaction(): { execute(fn: (handle: infer Handle) => never): unknown };
}
  ? Handle
  : never;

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
 * export const tx = kyselyTransactional(new Kysely<Database>({ dialect }));
 * export const db = tx.db;
 */
export function kyselyTransactional<Client extends { transaction(): unknown }>(
  client: Client,
  options?: AdapterOptions<KyselyHandle<Client>>,
): TransactionalClient<Client, KyselyHandle<Client>> {
  const plain = client as unknown as Kysely;
  const sample = (): string =>
    plain.withoutPlugins().selectFrom('a').select('b').where('b', '=', 1).compile().sql;
  checkClient(NAME, 'an instance of Kysely', () => {
    return typeof sample() === 'string' && hasMethods(plain.getExecutor(), 'withConnectionProvider');
  });
  const dialect = dialectNamed(NAME, DIALECTS[sample()]);
  const quote = dialect === 'mysql' ? '`' : '"';

  async function begin(use: (raw: Raw) => Promise<void>, settings: Settings = {}): Promise<void> {
    let endGuard: (() => void) | undefined;
    try {
      await withSettings(plain.transaction(), settings).execute(async (transaction) => {
        const connection = await transaction.getExecutor().provideConnection(async (one) => one);
        endGuard = await surviveLoss(connection);
        await use({ transaction, connection });
      });
    } finally {
      endGuard?.();
    }
  }

  return adapt<Raw, Client, KyselyHandle<Client>>(options, {
    name: NAME,
    client,
    library: sqlLibrary<Raw>({
      dialect,
      begin,
      execute: (raw, sql) => raw.connection.executeQuery(compiled(sql)),
      handleFor: (member, join) => handleOf({ plain, join, quote }, member),
    }),
    install: (join) => joinedKysely({ plain, join, quote }),
  });
}
