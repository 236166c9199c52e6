import { setTimeout as sleep } from 'node:timers/promises';
import { type Context, currentContext } from '@signalbox/express';
import Database from 'libsql';

declare module '@signalbox/express' {
  interface Globals {
    database?: Database.Database | undefined;
    hasWritten?: boolean;
  }
}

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

function open(file: string): Database.Database {
  const connection = new Database(file);
  connection.exec('PRAGMA busy_timeout = 5000; PRAGMA foreign_keys = ON;');
  return connection;
}

export function createTables(file: string): void {
  const connection = open(file);
  connection.exec(SCHEMA);
  connection.close();
}

/** This context's connection: opened on first use, and closed at teardown whatever happens. */
export function database(): Database.Database {
  const context = currentContext();
  if (context.g.database) return context.g.database;
  const connection = open(context.app.get('database file'));
  context.g.database = connection;
  context.onTeardown(function closeDatabase() {
    context.g.database = undefined;
    connection.close();
  });
  return connection;
}

/** The same connection, in a transaction that is begun on first use and committed before the answer leaves. */
export async function transaction(): Promise<Database.Database> {
  const context = currentContext();
  const connection = database();
  if (!context.g.hasWritten) settleLater(context, connection);
  context.g.hasWritten = true;

  // SQLite has one writer. Its own wait would block the event loop, and with it the request that has the lock.
  const deadline = Date.now() + 5000;
  while (!connection.inTransaction) {
    try {
      connection.exec('PRAGMA busy_timeout = 0; BEGIN IMMEDIATE');
    } catch (error) {
      if (Object(error).code !== 'SQLITE_BUSY' || Date.now() > deadline) throw error;
      await sleep(5);
    }
  }
  return connection;
}

function settleLater(context: Context, connection: Database.Database): void {
  const end = (command: string): unknown => connection.inTransaction && connection.exec(command);
  // Only streams and work after the answer are still open here. Their client cannot be told of a failure.
  context.onTeardown(() => end(context.succeeded ? 'COMMIT' : 'ROLLBACK'));
  try {
    context.beforeResponse(
      ({ res, succeeded }) => succeeded && (res?.writableEnded ?? true) && end('COMMIT'),
    );
  } catch {
    // The answer has begun, so teardown settles this work.
  }
}
