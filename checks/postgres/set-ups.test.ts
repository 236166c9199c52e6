// The manual's set-ups of `transactional()`, for libraries that have no adapter.
import Sqlite from 'libsql';
import mysql from 'mysql2/promise';
import pg from 'pg';
import postgres from 'postgres';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { atEndOfFile } from '../support/processes.js';
import { CASES, REFUSED_COMMITS, SWALLOWED } from './cases.js';
import { appOn, DATABASES } from './databases.js';
import { expectOneFailure, MARIADB_FAULTS, POSTGRES_FAULTS, refuseConnections } from './faults.js';
import { fromManual } from './manual.js';
import { gate } from './stage.js';

const atEnd = atEndOfFile();
let manual;

beforeAll(async () => {
  manual = await fromManual('set-ups', ['postgresTx', 'mysqlTx', 'sqliteTx']);
});

/** Tests these cases and faults on a library, and returns what opens an app on it. */
function testLibrary(database, connect, cases, faults) {
  let emptyDatabase;
  beforeAll(async () => {
    emptyDatabase = await DATABASES[database](atEnd);
  });
  async function open(options = {}) {
    const empty = await emptyDatabase();
    const on = await appOn(connect({ ...empty.at, size: 1, ...options }), empty);
    return { ...on, query: (text) => on.tx((t) => on.run(t, text)) };
  }
  test.each(Object.keys(cases))('%s', async (name) => {
    const on = await open();
    await cases[name](on);
    // The one connection is back, and holds nothing that is not committed.
    expect(await on.select()).toEqual(await on.rows());
  });
  for (const [name, fault] of Object.entries(faults))
    test(`${name} gives one error`, async () => expectOneFailure(await open(), fault));
  return open;
}

describe('postgres.js', { timeout: 15_000 }, () => {
  function connect({ size, ...address }) {
    const db = postgres({ ...address, max: size, onnotice() {} });
    return {
      tx: manual.postgresTx(db),
      run: (t, text) => t.unsafe(text),
      close: () => db.end({ timeout: 1 }),
    };
  }
  const open = testLibrary(
    'PostgreSQL',
    connect,
    { ...CASES, ...REFUSED_COMMITS, ...SWALLOWED },
    POSTGRES_FAULTS,
  );

  test('a server that refuses to connect gives one error', async () =>
    refuseConnections((await open()).at, (port) => open({ port })));

  test('savepoints in plain SQL leave no lock behind when they fail', async () => {
    const client = new pg.Client((await open()).at);
    await client.connect();
    onTestFinished(() => client.end());
    const savepoint = manual.sqlSavepoints((t, sql) => t.query(sql));
    await client.query("BEGIN; INSERT INTO items VALUES ('duplicate')");
    for (let count = 0; count < 50; count++)
      await savepoint(client, (t) => t.query("INSERT INTO items VALUES ('duplicate')")).catch(() => {});
    const locks = await client.query("SELECT FROM pg_locks WHERE locktype = 'transactionid'");
    expect(locks.rowCount).toBe(1);
  });
});

describe('mysql2', { timeout: 15_000 }, () => {
  function connect({ size, ...address }) {
    const pool = mysql.createPool({ ...address, connectionLimit: size });
    return {
      tx: manual.mysqlTx(pool),
      run: async (t, text) => (await t.query(text))[0],
      close: () => pool.end(),
    };
  }
  const open = testLibrary('MariaDB', connect, CASES, MARIADB_FAULTS);

  test('the loser of a deadlock keeps nothing, though it swallows the error and goes on', async () => {
    const on = await open({ size: 2 });
    const locked = { a: gate(), b: gate() };
    on.app.get('/:own/:other', async ({ params: { own, other } }, res) => {
      locked[own].open(await on.insert(own));
      await locked[other].opened;
      await on.tx((t) => on.run(t, `INSERT INTO items VALUES ('${other}')`).catch(() => {}));
      res.send(await on.insert(`after ${own}`));
    });
    const responses = await Promise.all([on.get('/a/b'), on.get('/b/a')]);
    const winner = responses.find(({ status }) => status === 200);
    expect([responses.map(({ status }) => status).sort(), await on.rows()]).toEqual([
      [200, 500],
      ['a', winner.text, 'b'],
    ]);
  });
});

describe('SQLite', { timeout: 15_000 }, () => {
  const run = async (t, text) => (text.startsWith('SELECT') ? t.prepare(text).all() : t.exec(text));
  const open = testLibrary(
    'SQLite',
    ({ file }) => ({ ...manual.sqliteTx(file), run }),
    { ...CASES, ...REFUSED_COMMITS },
    {},
  );

  test('requests are served while another connection writes, and its write is not rolled back with one', async () => {
    const { app, get, insert, rows, at } = await open();
    const [waiting, other] = [gate(), new Sqlite(at.file)];
    onTestFinished(() => void other.close());
    app.get('/write', (_, res) => waiting.open() ?? insert('lost').then(() => res.sendStatus(409)));
    app.get('/unlock', (_, res) => res.end(void other.exec('COMMIT')));
    other.exec("BEGIN IMMEDIATE; INSERT INTO items VALUES ('plain')");
    const write = get('/write');
    await waiting.opened;
    expect([(await get('/unlock')).status, (await write).status, await rows()]).toEqual([
      200,
      409,
      ['plain'],
    ]);
  });
});
