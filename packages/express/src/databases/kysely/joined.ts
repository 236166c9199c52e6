// Kysely cannot be changed in place. `tx.db` is another Kysely, on a driver whose connections hand each query to us.
import { warnNotJoined } from '../../transaction/errors.js';
import type { OwnTransaction } from '../../transaction/own-transaction.js';
import { deferred } from '../../util/deferred.js';
import type { Joiner } from '../joiner.js';
import {
  another,
  type CompiledQuery,
  compiled,
  type DatabaseConnection,
  type Kysely,
  type Raw,
  type Settings,
  type TransactionBuilder,
  withSettings,
} from './internals.js';

/** The methods that return a copy of the instance. */
const COPIERS = [
  'withPlugin',
  'withoutPlugins',
  'withSchema',
  'withTables',
  '$extendTables',
  '$omitTables',
  '$pickTables',
];

export interface Setup {
  /** The app's own Kysely, or a copy of it with other plugins. */
  readonly plain: Kysely;
  readonly join: Joiner<Raw>;
  readonly quote: string;
  /** True in `connection().execute()`, where the app counts on having a connection to itself. */
  readonly isPinned?: boolean;
}

class JoinedConnection implements DatabaseConnection {
  readonly #setup: Setup;
  own: OwnTransaction<Raw> | undefined;

  constructor(setup: Setup, own?: OwnTransaction<Raw>) {
    this.#setup = setup;
    this.own = own;
  }

  executeQuery(query: CompiledQuery, options?: unknown): Promise<unknown> {
    const { plain, join, isPinned } = this.#setup;
    if (isPinned) join.warnOfSessionState(query.sql);
    const send = (connection: DatabaseConnection): Promise<unknown> =>
      connection.executeQuery(query, options);
    return join.query({
      own: this.own,
      sql: () => ({ text: query.sql, values: query.parameters }),
      run: (raw) => send(raw.connection),
      direct: () => plain.getExecutor().provideConnection(send, options),
    });
  }

  streamQuery(query: CompiledQuery, ...rest: unknown[]): AsyncIterable<unknown> {
    const { plain, join } = this.#setup;
    async function* fromPool(): AsyncIterable<unknown> {
      const [taken, done] = [deferred<DatabaseConnection>(), deferred()];
      const hold = (connection: DatabaseConnection): Promise<void> => {
        taken.resolve(connection);
        return done.promise;
      };
      plain.getExecutor().provideConnection(hold).catch(taken.reject);
      try {
        yield* (await taken.promise).streamQuery(query, ...rest);
      } finally {
        done.resolve();
      }
    }
    return join.iterate(
      () => ({ text: query.sql, values: query.parameters }),
      (raw) => raw?.connection.streamQuery(query, ...rest) ?? fromPool(),
      this.own,
    );
  }

  /** Cancelling a statement would abort the whole transaction. */
  async cancelQuery(): Promise<void> {
    warnNotJoined(
      'A query that has joined a transaction cannot be cancelled, and runs to its end.',
      'Run it in tx.outside(), or set a statement time-out.',
    );
  }

  killSession(): Promise<void> {
    return this.cancelQuery();
  }
}

/** What Kysely's constructors take. Its `startTransaction()` calls the driver, and so becomes a manual transaction. */
function propsFor(setup: Setup, own?: OwnTransaction<Raw>): object {
  const { plain, join, quote } = setup;
  const onSavepoint = (verb: string) => (connection: JoinedConnection, name: string) =>
    connection.executeQuery(compiled(`${verb} ${quote}${name.replaceAll(quote, quote + quote)}${quote}`));
  const driver = {
    async beginTransaction(connection: JoinedConnection, settings: Settings) {
      connection.own = await join.manual(wanted(settings));
    },
    commitTransaction: (connection: JoinedConnection) => connection.own?.commit(),
    rollbackTransaction: (connection: JoinedConnection) => connection.own?.rollback(),
    savepoint: onSavepoint('savepoint'),
    rollbackToSavepoint: onSavepoint('rollback to savepoint'),
    releaseSavepoint: onSavepoint('release savepoint'),
    destroy: () => join.database.secondWait('Closing the pool', () => plain.destroy()),
  };
  const pool = plain.getExecutor();
  const executor = pool.withConnectionProvider({
    provideConnection: (use, options) =>
      join.isDirect(own) && !join.database.directWriteNoter()
        ? pool.provideConnection(use, options)
        : use(new JoinedConnection(setup, own)),
  });
  const dialect = { createIntrospector: (db: Kysely) => another(plain.introspection, db) };
  return { config: {}, dialect, driver, executor };
}

function wanted(settings: Settings): { hasMode: boolean; options: Settings } {
  return { hasMode: Boolean(settings.isolationLevel ?? settings.accessMode), options: settings };
}

/** As Kysely's builders, but it chooses how to begin only when it is executed. */
function builder(
  begin: (settings: Settings, fn?: (handle: Kysely) => unknown) => Promise<unknown>,
  settings: Settings = {},
): TransactionBuilder {
  return {
    setIsolationLevel: (isolationLevel) => builder(begin, { ...settings, isolationLevel }),
    setAccessMode: (accessMode) => builder(begin, { ...settings, accessMode }),
    execute: (fn) => begin(settings, fn),
  };
}

export function handleOf(setup: Setup, own: OwnTransaction<Raw>): Kysely {
  return another(own.raw.transaction, propsFor(setup, own));
}

const joined = new WeakSet<Kysely>();

export const isJoined = (db: Kysely): boolean => joined.has(db);

export function joinedKysely(setup: Setup): Kysely {
  const { plain, join } = setup;
  // The base class, as the constructor of an app's subclass may take anything.
  const db = another(plain.withoutPlugins(), propsFor(setup));
  const { startTransaction } = db;
  Object.setPrototypeOf(db, Object.getPrototypeOf(plain));
  // A subclass's fields.
  for (const key of Reflect.ownKeys(plain)) {
    const field = {
      get: () => Reflect.get(plain, key),
      set: (value: unknown) => Reflect.set(plain, key, value),
    };
    Object.defineProperty(db, key, { ...field, enumerable: true, configurable: true });
  }
  for (const name of COPIERS.filter((one) => one in plain)) {
    const copy = (...args: unknown[]): Kysely =>
      joinedKysely({ ...setup, plain: Reflect.get(plain, name).apply(plain, args) });
    Reflect.set(db, name, copy);
  }
  db.transaction = () =>
    builder((settings, fn) => {
      if (join.letsThrough()) return withSettings(plain.transaction(), settings).execute(fn);
      return join.transaction((own) => fn?.(handleOf(setup, own)), wanted(settings));
    });
  db.startTransaction = () =>
    builder((settings) =>
      withSettings(startTransaction.call(join.letsThrough() ? plain : db), settings).execute(),
    );
  db.connection = () => ({
    execute: async (fn, options) =>
      await (join.letsThrough()
        ? plain.connection().execute(fn, options)
        : fn(joinedKysely({ ...setup, isPinned: true }))),
  });
  joined.add(db);
  return db;
}
