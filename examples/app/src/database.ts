import { currentContext } from '@signalbox/express';
import Database from 'libsql';

declare module '@signalbox/express' {
  interface Globals {
    database?: Database.Database | undefined;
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
  // A worker or another instance may be writing.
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
