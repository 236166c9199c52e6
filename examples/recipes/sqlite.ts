// A transaction for each request on libsql, whose API is that of better-sqlite3. SQLite has one writer, and its own
// wait for that would block the event loop. This opens a connection of its own, because any other write on it would
// be rolled back with whichever request is running.
import { setTimeout as sleep } from 'node:timers/promises';
import { transactional } from '@signalbox/express';
import Sqlite, { type Database } from 'libsql';
import { sqlSavepoints } from './savepoints.js';

export function sqliteTx(file: string) {
  const db = new Sqlite(file);
  db.exec('PRAGMA busy_timeout = 0; PRAGMA journal_mode = WAL; PRAGMA foreign_keys = ON');
  async function run(use: (t: Database) => Promise<void>) {
    for (let tries = 0; !db.inTransaction; tries++) {
      try {
        db.exec('BEGIN IMMEDIATE');
      } catch (error) {
        if (Object(error).code !== 'SQLITE_BUSY' || tries > 1000) throw error;
        await sleep(5); // another connection is writing
      }
    }
    await use(db)
      .then(() => db.exec('COMMIT'))
      .finally(() => db.inTransaction && db.exec('ROLLBACK'));
  }
  let last: Promise<unknown> = Promise.resolve();
  const tx = transactional<Database>((use) => (last = last.catch(() => {}).then(() => run(use))), {
    savepoint: sqlSavepoints((t, sql) => t.exec(sql)),
  });
  return { tx, close: () => db.close() };
}
