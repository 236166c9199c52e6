import { clearImmediate, setImmediate } from 'node:timers';
import type { Dialect } from '../../sql/tokens.js';
import { warnNotJoined } from '../../transaction/errors.js';
import type { Use } from '../../transaction/library.js';
import { ignore } from '../../util/deferred.js';
import { hasMethods } from '../../util/has-methods.js';
import {
  type AdapterLibrary,
  type AdapterOptions,
  adapt,
  checkClient,
  originalOf,
  type TransactionalClient,
  unsupported,
  watchClosing,
} from '../adapter.js';
import type { Joiner } from '../joiner.js';
import { sqlLibrary } from '../sql-library.js';
import { type Config, type Drizzle, derive, handleOf, joinSession, type Session } from './session.js';

export type { AdapterOptions, TransactionalClient };

/** What `transaction(fn)` gives to `fn`. */
type DrizzleHandle<Client> = Client extends { transaction(fn: (handle: infer Handle) => never): unknown }
  ? Handle
  : never;

/** A connection of a node-postgres or a mysql2 pool. */
interface Pooled {
  on(event: 'error', listener: () => void): unknown;
  off(event: 'error', listener: () => void): unknown;
  release(isBroken?: boolean): void;
  destroy?(): void;
}

const COPY = Symbol('signalbox.copy');
const NAME = 'drizzleTransactional';
const DIALECTS: Record<string, Dialect | undefined> = {
  NodePgSession: 'postgres',
  PostgresJsSession: 'postgres',
  MySql2Session: 'mysql',
  LibSQLSession: 'sqlite',
};
const OTHER_DRIVER =
  'only its node-postgres, postgres.js, mysql2 and libSQL drivers are supported. A synchronous SQLite driver or an HTTP driver cannot keep a transaction open across an await. For any other, use transactional().';

/**
 * Gives each request and job one transaction on a Drizzle database. The database is changed in place, so its
 * queries join, and so do statements that are prepared on it afterwards.
 *
 * @example
 * export const tx = drizzleTransactional(drizzle(pool, { schema }));
 * export const db = tx.db;
 */
export function drizzleTransactional<Client extends { transaction(fn: never): unknown }>(
  client: Client,
  options?: AdapterOptions<DrizzleHandle<Client>>,
): TransactionalClient<Client, DrizzleHandle<Client>> {
  const db = client as unknown as Drizzle & { $primary?: Drizzle; $replicas?: Drizzle[] };
  const { session } = Object(db) as Drizzle;
  const kindOf = (): string => Reflect.get(session.constructor, Symbol.for('drizzle:entityKind'));
  checkClient(NAME, 'a Drizzle database', () => {
    return typeof kindOf() === 'string' && hasMethods(session, 'prepareQuery', 'transaction');
  });
  const dialect = DIALECTS[kindOf()];
  if (!dialect) throw unsupported(NAME, OTHER_DRIVER);
  const plain = plainOf(session);
  const isPostgresJs = kindOf() === 'PostgresJsSession';
  const take = 'totalCount' in plain.client ? 'connect' : 'getConnection';
  const hasPool = hasMethods(plain.client, take);

  function execute(raw: Drizzle, sql: string): Promise<unknown> {
    const query = raw.session.prepareQuery(
      { sql, params: [] },
      undefined,
      dialect === 'sqlite' ? 'run' : undefined,
    );
    return (query.execute as () => Promise<unknown>)();
  }

  const library = sqlLibrary<Drizzle>({
    dialect,
    begin: (use, config?: Config) =>
      hasPool ? beginOn(plain, Reflect.get(plain.client, take), use, config) : plain.transaction(use, config),
    execute,
    select: (raw, sql) => execute(raw, sql).then((result) => Object(result).rows ?? result),
    connectionOf: (raw) => (hasPool ? raw.session.client : undefined),
    allowsEndedHandle: true,
    handleFor: (own, join) => handleOf(own, plain, join),
  });
  return adapt<Drizzle, Client, DrizzleHandle<Client>>(options, {
    name: NAME,
    client,
    shared: session,
    library: isPostgresJs ? forPostgresJs(library) : { ...library, hasOneConnection: !hasPool },
    install(join) {
      // A read from a replica would miss the request's own writes.
      for (const one of new Set([db, db.$primary ?? db, ...(db.$replicas ?? [])])) {
        joinSession(one.session, plainOf(one.session), join);
        warnOfDriverUse(one, join);
      }
      watchClosing(plain.client, 'end', join);
      warnOfLaterReplicas(db);
      return client;
    },
  });
}

/** The session as it was before it was wrapped. */
function plainOf(session: Session): Session {
  const names = (['prepareQuery', 'transaction', 'all', 'batch'] as const).filter((name) => session[name]);
  return derive(session, Object.fromEntries(names.map((name) => [name, originalOf(session, name)])));
}

/** Drizzle's own way leaks the connection if BEGIN fails, and lets a lost one end the process. */
async function beginOn(
  plain: Session,
  take: () => Promise<Pooled>,
  use: (raw: Drizzle) => Promise<void>,
  config: Config | undefined,
): Promise<void> {
  const connection = await take.call(plain.client);
  let rollback: unknown;
  let isBroken = false;
  connection.on('error', ignore);
  try {
    const work = (raw: Drizzle): Promise<void> =>
      use(raw).catch((error) => {
        rollback = error;
        throw error;
      });
    await derive(plain, { client: connection }).transaction(work, config);
  } catch (error) {
    isBroken = error !== rollback;
    throw error;
  } finally {
    if (isBroken && connection.destroy) connection.destroy();
    else connection.release(isBroken);
    if (!isBroken) connection.off('error', ignore);
  }
}

/** postgres.js fails a whole transaction for any failed statement that was not in a savepoint of its own making. */
function forPostgresJs({ savepoint, ...library }: AdapterLibrary<Drizzle>): AdapterLibrary<Drizzle> {
  const nested = (raw: unknown, use: Use): unknown =>
    savepoint?.(raw, async () => void (await (raw as Drizzle).transaction(use)));
  return { ...library, rewind: undefined, savepoint: nested };
}

function warnOfDriverUse(db: Drizzle, join: Joiner<Drizzle>): void {
  if (!('$client' in db)) return;
  let driver = db.$client;
  Object.defineProperty(db, '$client', {
    get() {
      join.warnIfBypassing('A query on db.$client', 'Use db.execute() instead.');
      return driver;
    },
    set(value) {
      driver = value;
    },
  });
}

/** `withReplicas(tx.db, …)` copies the fields of `tx.db`, which is all that can be seen of it. */
function warnOfLaterReplicas(db: Drizzle): void {
  // The copy itself is being wrapped, replicas and all.
  Object(db)[COPY]?.cancel?.();
  Object.defineProperty(db, COPY, {
    enumerable: true,
    configurable: true,
    get() {
      if (!String(new Error().stack).includes('withReplicas')) return undefined;
      const timer = setImmediate(() =>
        warnNotJoined(
          "withReplicas() was given a database that joins transactions, so a request's reads go to a replica and miss its own writes.",
          'Wrap its result instead: drizzleTransactional(withReplicas(primary, replicas)).',
        ),
      );
      return { cancel: () => clearImmediate(timer) };
    },
  });
}
