// Kysely cannot be changed in place. `tx.db` is another Kysely, on a driver whose connections hand each query to us.
import type { Joiner } from '../../transaction/joiner.js';
import type { Member } from '../../transaction/member.js';
import { deferred } from '../../util/deferred.js';
import { warnOfSessionState } from '../session-state.js';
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
  member: Member<Raw> | undefined;

  constructor(setup: Setup, member?: Member<Raw>) {
    this.#setup = setup;
    this.member = member;
  }

  executeQuery(query: CompiledQuery, options?: unknown): Promise<unknown> {
    const { plain, join, isPinned } = this.#setup;
    if (isPinned) warnOfSessionState(join, query.sql);
    const send = (connection: DatabaseConnection): Promise<unknown> =>
      connection.executeQuery(query, options);
    return join.query(
      (raw) => send(raw.connection),
      () => plain.getExecutor().provideConnection(send, options),
      this.member,
    );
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
    return join.iterate((raw) => raw?.connection.streamQuery(query, ...rest) ?? fromPool(), this.member);
  }

  /** Cancelling a statement would abort the whole transaction. */
  async cancelQuery(): Promise<void> {
    this.#setup.join.warn(
      'A query that has joined a transaction cannot be cancelled, and runs to its end.',
      'Run it in tx.outside(), or set a statement time-out.',
    );
  }

  killSession(): Promise<void> {
    return this.cancelQuery();
  }
}

/** What Kysely's constructors take. Its `startTransaction()` calls the driver, and so becomes a transaction by hand. */
function propsFor(setup: Setup, member?: Member<Raw>): object {
  const { plain, join, quote } = setup;
  const onSavepoint = (verb: string) => (connection: JoinedConnection, name: string) =>
    connection.executeQuery(compiled(`${verb} ${quote}${name.replaceAll(quote, quote + quote)}${quote}`));
  const driver = {
    async beginTransaction(connection: JoinedConnection, settings: Settings) {
      connection.member = await join.byHand(wanted(settings));
    },
    commitTransaction: (connection: JoinedConnection) => connection.member?.commit(),
    rollbackTransaction: (connection: JoinedConnection) => connection.member?.rollback(),
    savepoint: onSavepoint('savepoint'),
    rollbackToSavepoint: onSavepoint('rollback to savepoint'),
    releaseSavepoint: onSavepoint('release savepoint'),
    destroy: () => plain.destroy(),
  };
  const pool = plain.getExecutor();
  const executor = pool.withConnectionProvider({
    provideConnection: (use, options) =>
      !member && join.isDirect()
        ? pool.provideConnection(use, options)
        : use(new JoinedConnection(setup, member)),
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

export function handleOf(setup: Setup, member: Member<Raw>): Kysely {
  return another(member.raw.transaction, propsFor(setup, member));
}

export function joinedKysely(setup: Setup): Kysely {
  const { plain, join } = setup;
  // The base class, as the constructor of an app's subclass may take anything.
  const db = another(plain.withoutPlugins(), propsFor(setup));
  const { startTransaction } = db;
  Object.setPrototypeOf(db, Object.getPrototypeOf(plain));
  for (const name of COPIERS.filter((one) => one in plain)) {
    const copy = (...args: unknown[]): Kysely =>
      joinedKysely({ ...setup, plain: Reflect.get(plain, name).apply(plain, args) });
    Reflect.set(db, name, copy);
  }
  db.transaction = () =>
    builder((settings, fn) => {
      if (join.isDirect()) return withSettings(plain.transaction(), settings).execute(fn);
      return join.transaction((member) => fn?.(handleOf(setup, member)), wanted(settings));
    });
  db.startTransaction = () =>
    builder((settings) =>
      withSettings(startTransaction.call(join.isDirect() ? plain : db), settings).execute(),
    );
  db.connection = () => ({
    execute: async (fn, options) =>
      await (join.isDirect()
        ? plain.connection().execute(fn, options)
        : fn(joinedKysely({ ...setup, isPinned: true }))),
  });
  return db;
}
