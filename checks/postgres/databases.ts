// The three real databases. Each has the table `items`, and `rows` looks from outside, at what is committed.

import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import mysql from 'mysql2/promise';
import { onTestFinished, vi } from 'vitest';
import { scratch } from '../support/processes.js';
import { startMariadb } from './mariadb.js';
import { startPostgres } from './postgres.js';
import { stage } from './stage.js';

const ITEMS = 'CREATE TABLE items (name varchar(20) PRIMARY KEY)';
const PARTS = 'CREATE TABLE parts (item varchar(20) REFERENCES items DEFERRABLE INITIALLY DEFERRED)';
export const SELECT = 'SELECT name FROM items ORDER BY name';
export const names = (rows) => Array.from(rows, (row) => row.name);

/** Each starts a server, and resolves with what gives a test an empty database on it. */
export const DATABASES = {
  async PostgreSQL(atEnd) {
    const admin = await startPostgres(atEnd);
    const { host, port, user, database } = admin.options;
    await admin.query(`${ITEMS}; ${PARTS}`);
    const rows = async () => names((await admin.query(SELECT)).rows);
    return async () => {
      // A test that has failed with a lock must not hang those after it.
      await admin.query(
        `SELECT pg_terminate_backend(pid, 5000) FROM pg_locks WHERE relation = 'items'::regclass`,
      );
      await admin.query('TRUNCATE items, parts');
      return { at: { host, port, user, database }, admin, rows };
    };
  },
  async MariaDB(atEnd) {
    const at = await startMariadb(atEnd);
    const admin = await mysql.createConnection(at);
    atEnd(() => admin.end());
    await admin.query(ITEMS);
    return async () => {
      await admin.query('DELETE FROM items');
      return { at, admin, rows: async () => names((await admin.query(SELECT))[0]) };
    };
  },
  SQLite(atEnd) {
    const reader = fork(new URL('sqlite-reader.mjs', import.meta.url), { execArgv: [] });
    atEnd(() => reader.kill());
    return async () => {
      const file = join(scratch(), 'test.db');
      const ask = async (sql) => (await once(reader.send({ file, sql }) && reader, 'message'))[0];
      await ask(`PRAGMA journal_mode = WAL; ${ITEMS}; ${PARTS}`);
      return { at: { file }, rows: async () => names(await ask(SELECT)) };
    };
  },
};

/** An app on one library. `insert` and `select` go through `tx(fn)`. */
export async function appOn(library, database, options?) {
  const { tx, run, close } = library;
  // Some libraries print a lost connection.
  for (const level of ['error', 'warn']) vi.spyOn(console, level).mockReturnValue();
  const warnings = [];
  vi.spyOn(process, 'emitWarning').mockImplementation((warning) => {
    if (warning.name === 'SignalboxWarning') warnings.push(warning.code);
  });
  const on = await stage(options);
  onTestFinished(async () => {
    await on.drain();
    await close();
    vi.restoreAllMocks();
  });
  const insert = (name) => tx((t) => run(t, `INSERT INTO items VALUES ('${name}')`)).then(() => name);
  return {
    ...on,
    ...database,
    ...library,
    warnings,
    insert,
    select: () => tx((t) => run(t, SELECT)).then(names),
  };
}
