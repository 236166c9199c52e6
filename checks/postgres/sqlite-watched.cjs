// Prints the operations of one SQLite driver. It is a process of its own, as `node:sqlite` needs a newer Node.
const { operationFinished, watchOperations, withAppContext } = require('@signalbox/express');
const app = require('express')();

const driver = require(process.argv[2]);
const Database = driver.DatabaseSync ?? driver;
const db = new Database(':memory:');
db.exec('create table t (n primary key)');
const preparedEarlier = db.prepare('select count(*) from t');

const operations = [];
watchOperations({ sqlite: Database });
operationFinished.connect((_, { kind, text, error }) =>
  operations.push(`${kind}${error ? ', failed' : ''}: ${text}`),
);

withAppContext(app, () => {
  db.exec('begin');
  db.prepare('insert into t values (1), (?)').run(2);
  db.exec('commit');
  const select = db.prepare('select n from t where n > ?');
  const results = [{ n: select.get(0).n }, select.all(0), Array.from(select.iterate(0), ({ n }) => n)];
  for (const _ of select.iterate(0)) break;
  preparedEarlier.get();
  for (const sql of ['select * from nowhere', 'insert into t values (1)']) {
    try {
      db.prepare(sql).run();
    } catch {}
  }
  console.log(JSON.stringify({ results, operations }));
});
