// Checks and savepoints in plain SQL, for the adapters of query builders and ORMs.

import type { Dialect } from '../sql/tokens.js';
import type { Use } from '../transaction/library.js';
import { OwnTransaction } from '../transaction/own-transaction.js';
import type { Transaction } from '../transaction/transaction.js';
import { hiddenField } from '../util/hidden-field.js';
import { type AdapterLibrary, unsupported } from './adapter.js';
import { closeConnection } from './driver-connection.js';
import type { Joiner } from './joiner.js';

const DIALECTS: Record<string, Dialect | undefined> = {
  postgres: 'postgres',
  postgresql: 'postgres',
  mysql: 'mysql',
  mariadb: 'mysql',
  sqlite: 'sqlite',
  sqlite3: 'sqlite',
  'better-sqlite3': 'sqlite',
};

/** The dialect behind a library's name for it. Throws for any other. */
export function dialectNamed(adapter: string, name = 'unknown'): Dialect {
  const dialect = DIALECTS[name];
  if (dialect) return dialect;
  throw unsupported(
    adapter,
    `its dialect is ${name}, and only PostgreSQL, MySQL, MariaDB and SQLite are supported. Use transactional() with it instead.`,
  );
}

/** What is left for an adapter to say. */
export interface SqlAdapter<Raw extends object> {
  readonly dialect: Dialect;
  /** Runs `use` in a transaction of the library's. */
  begin(use: (raw: Raw) => Promise<void>, options: never): unknown;
  execute(raw: Raw, sql: string): PromiseLike<unknown>;
  /** On PostgreSQL, the rows of a SELECT. */
  select(raw: Raw, sql: string): Promise<Record<string, unknown>[]>;
  /** The driver's own connection, if it can be reached. */
  connectionOf(raw: Raw): unknown;
  readonly allowsEndedHandle?: boolean;
  /** A handle of the library's own type, whose queries come back to us with `own`. */
  handleFor(own: OwnTransaction<Raw>, join: Joiner<Raw>): unknown;
}

export function sqlLibrary<Raw extends object>(adapter: SqlAdapter<Raw>): AdapterLibrary<Raw> {
  const { dialect, execute } = adapter;
  const handles = hiddenField<unknown>();
  const depths = new WeakMap<Raw, number>();

  /** Each depth has its own name, as MySQL forgets an earlier savepoint of the same name. */
  async function savepoint(raw: Raw, use: Use): Promise<void> {
    const depth = (depths.get(raw) ?? 0) + 1;
    await execute(raw, `SAVEPOINT signalbox_${depth}`);
    depths.set(raw, depth);
    try {
      await use(raw).catch(async (error) => {
        await execute(raw, `ROLLBACK TO SAVEPOINT signalbox_${depth}`);
        // Or each failed savepoint would keep a lock on the server.
        await execute(raw, `RELEASE SAVEPOINT signalbox_${depth}`);
        throw error;
      });
      await execute(raw, `RELEASE SAVEPOINT signalbox_${depth}`);
    } finally {
      depths.set(raw, depth - 1);
    }
  }

  /** Unlike `SELECT 1`, this also sees that MySQL has rolled back after a deadlock. */
  async function probe(raw: Raw): Promise<void> {
    await execute(raw, 'SAVEPOINT signalbox_probe');
    await execute(raw, 'RELEASE SAVEPOINT signalbox_probe');
  }

  /** SQLite takes a savepoint anywhere, but refuses BEGIN in a transaction that is alive. */
  async function probeSqlite(raw: Raw): Promise<void> {
    const hadEnded = await Promise.resolve(execute(raw, 'BEGIN')).then(
      () => true,
      () => false,
    );
    if (hadEnded) throw new Error('SQLite has rolled the transaction back.');
  }

  /** PostgreSQL turns the COMMIT of an aborted transaction into a ROLLBACK, which libraries take for a success. */
  const check = (raw: Raw): unknown => execute(raw, 'SAVEPOINT signalbox_check');

  return {
    ...adapter,
    begin: adapter.begin as AdapterLibrary<Raw>['begin'],
    check: dialect === 'postgres' ? check : undefined,
    probe: dialect === 'sqlite' ? probeSqlite : probe,
    savepoint,
    rewind: (raw: Raw) => execute(raw, `ROLLBACK TO SAVEPOINT signalbox_${depths.get(raw)}`),
    interrupt(raw: Raw, isForced: boolean) {
      if (isForced && dialect !== 'sqlite') closeConnection(adapter.connectionOf(raw));
    },
    hasOneConnection: dialect === 'sqlite',
    handleFor(transaction: Transaction, join: Joiner<Raw>) {
      if (!handles.get(transaction))
        handles.set(transaction, adapter.handleFor(new OwnTransaction('tx', transaction), join));
      return handles.get(transaction);
    },
  } as AdapterLibrary<Raw>;
}
