// Reads SQLite files for the tests. Two builds of SQLite in one process would not see each other's locks.
import Sqlite from 'better-sqlite3';

process.on('message', ({ file, sql }) => {
  const database = new Sqlite(file);
  const rows = sql.startsWith('SELECT') ? database.prepare(sql).all() : database.exec(sql) && [];
  database.close();
  process.send(rows);
});
