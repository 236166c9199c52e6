import { setTimeout as sleep } from 'node:timers/promises';
import { type Transactional, transactional, watchOperations } from '@signalbox/express';
import Database from 'libsql';

type Connection = Database.Database;

const SCHEMA = `
  PRAGMA journal_mode = WAL;
  CREATE TABLE IF NOT EXISTS notes (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    title TEXT NOT NULL UNIQUE,
    body TEXT NOT NULL,
    pinned INTEGER NOT NULL,
    updatedAt TEXT NOT NULL
  );
  CREATE TABLE IF NOT EXISTS comments (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    noteId INTEGER NOT NULL REFERENCES notes ON DELETE CASCADE,
    body TEXT NOT NULL,
    updatedAt TEXT NOT NULL
  );
  CREATE TABLE IF NOT EXISTS audit (id INTEGER PRIMARY KEY, action TEXT NOT NULL, subject TEXT NOT NULL);
  CREATE TABLE IF NOT EXISTS word_counts (noteId INTEGER PRIMARY KEY, words INTEGER NOT NULL);
`;

let connection: Connection;

/** Opens the file, makes its tables, and has each request's queries counted and timed. Returns what closes it. */
export function openDatabase(file: string): () => void {
  const opened = new Database(file);
  opened.exec(`PRAGMA busy_timeout = 5000; PRAGMA foreign_keys = ON; ${SCHEMA} PRAGMA busy_timeout = 0;`);
  connection = opened;
  const watching = watchOperations({ sqlite: Database });
  return () => {
    watching.disconnect();
    opened.close();
  };
}

/** SQLite has one writer. Its own wait for another process would block the event loop, so we wait ourselves. */
async function lock(): Promise<void> {
  const deadline = Date.now() + 5000;
  while (!connection.inTransaction) {
    try {
      connection.exec('BEGIN IMMEDIATE');
    } catch (error) {
      if (Object(error).code !== 'SQLITE_BUSY' || Date.now() > deadline) throw error;
      await sleep(5);
    }
  }
}

async function inTransaction(use: (db: Connection) => Promise<void>): Promise<void> {
  await lock();
  try {
    await use(connection);
    connection.exec('COMMIT');
  } finally {
    if (connection.inTransaction) connection.exec('ROLLBACK');
  }
}

async function inSavepoint(db: Connection, use: (db: Connection) => Promise<void>): Promise<void> {
  db.exec('SAVEPOINT step');
  try {
    await use(db);
  } catch (error) {
    db.exec('ROLLBACK TO step');
    throw error;
  } finally {
    db.exec('RELEASE step');
  }
}

/** There is one connection, so transactions run one at a time. */
let last: Promise<unknown> = Promise.resolve();

/** Each request and job gets one transaction, which is committed before its response is sent. */
export const tx: Transactional<Connection> = transactional<Connection>(
  (use) => {
    last = last.catch(() => {}).then(() => inTransaction(use));
    return last;
  },
  { savepoint: inSavepoint },
);

export function select(sql: string, ...values: unknown[]): Promise<unknown[]> {
  return tx((db) => db.prepare(sql).all(values));
}

export function execute(sql: string, ...values: unknown[]): Promise<Database.RunResult> {
  return tx((db) => db.prepare(sql).run(values));
}
