import { once } from 'node:events';
import net from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Database from 'libsql';
import mysql from 'mysql2/promise';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { SAMPLES, sampleOf } from '../support/manual.js';
import { atEndOfFile, scratch } from '../support/processes.js';
import { CASES, REFUSED_COMMITS, SWALLOWED } from './cases.js';
import { ON_POSTGRES, openMysql, openSqlite, TYPES } from './libraries.js';
import { fromManual, generatePrismaClient } from './manual.js';
import { startMariadb } from './mariadb.js';
import { startPostgres } from './postgres.js';
import { gate, stage } from './stage.js';

const SET_UPS = 'drizzle prisma knex kysely sequelize typeorm postgres mysql sqlite isolated'
  .split(' ')
  .map((name) => `${name}Tx`);
const ITEMS = 'CREATE TABLE items (name varchar(20) PRIMARY KEY)';
const PARTS = 'CREATE TABLE parts (item varchar(20) REFERENCES items DEFERRABLE INITIALLY DEFERRED)';
const SELECT = 'SELECT name FROM items ORDER BY name';
const names = (rows) => Array.from(rows, (row) => row.name);

const atEnd = atEndOfFile();
let manual, admin, address;

beforeAll(async () => {
  expect(SET_UPS.map(sampleOf)).toEqual(SAMPLES.filter((sample) => sample.suite === 'postgres'));
  generatePrismaClient();
  manual = await fromManual('libraries', SET_UPS, { 'types.ts': TYPES });
  admin = await startPostgres(atEnd);
  const { host, port, user, database } = admin.options;
  address = { host, port, user, database };
  await admin.query(`${ITEMS}; ${PARTS}`);
});

/** An app on one library. `rows` looks from outside, and so sees what has been committed. */
async function staged(library, rows) {
  const { tx, run, close } = library;
  // The set-ups and some libraries print a lost connection.
  for (const level of ['error', 'warn']) vi.spyOn(console, level).mockReturnValue();
  const on = await stage();
  onTestFinished(async () => {
    await on.drain();
    await close();
    vi.restoreAllMocks();
  });
  const insert = (name) => tx((t) => run(t, `INSERT INTO items VALUES ('${name}')`)).then(() => name);
  return { ...on, ...library, rows, insert, select: () => tx((t) => run(t, SELECT)).then(names) };
}

async function onPostgres(name, options = {}) {
  await admin.query('TRUNCATE items, parts');
  const library = await ON_POSTGRES[name](manual, { ...address, size: 1, ...options });
  return staged(library, async () => names((await admin.query(SELECT)).rows));
}

function testEach(cases, open) {
  test.each(Object.keys(cases))('%s', { timeout: 15_000 }, async (name) => {
    const on = await open();
    await cases[name](on);
    // The one connection is back, and holds nothing that is not committed.
    expect(await on.select()).toEqual(await on.rows());
  });
}

const IN_TRANSACTION =
  "FROM pg_stat_activity WHERE xact_start IS NOT NULL AND pid <> pg_backend_pid() AND usename = 'test'";
const kill = () => admin.query(`SELECT pg_terminate_backend(pid, 5000) ${IN_TRANSACTION}`);
async function until(sql) {
  while (!(await admin.query(sql)).rows[0].holds) await sleep(5);
}

const FAULTS = {
  'a backend that is killed between calls': ({ insert }) => kill().then(() => insert('b')),
  'a backend that is killed under a statement': ({ tx, run }) =>
    Promise.all([
      tx((t) => run(t, 'SELECT pg_sleep(30)::text')),
      until(`SELECT count(*) > 0 AS holds ${IN_TRANSACTION} AND wait_event = 'PgSleep'`).then(kill),
    ]),
  'a backend that is killed before the commit': kill,
  async 'a transaction that the server times out'({ tx, run }) {
    await tx((t) => run(t, 'SET LOCAL idle_in_transaction_session_timeout = 20'));
    await until(`SELECT count(*) = 0 AS holds ${IN_TRANSACTION}`);
  },
};

async function expectOneFailure(on, fault, recover = () => {}) {
  on.app.get('/fault', async (_, res) => {
    on.announce(await on.insert('a'));
    await fault(on);
    res.sendStatus(201);
  });
  on.app.get('/', async (_, res) => res.send(await on.insert('next')));
  const { status } = await on.get('/fault');
  await recover();
  await on.drain();
  expect([status, on.errors.length, await on.get(), await on.rows(), on.sent]).toEqual([
    500,
    1,
    { status: 200, text: 'next' },
    ['next'],
    [],
  ]);
}

describe.each(Object.keys(ON_POSTGRES))('%s', (name) => {
  testEach({ ...CASES, ...REFUSED_COMMITS, ...SWALLOWED }, () => onPostgres(name));

  test.each(Object.keys(FAULTS))('%s gives one error', { timeout: 15_000 }, async (fault) => {
    await expectOneFailure(await onPostgres(name), FAULTS[fault]);
  });

  test('a server that refuses to connect gives one error', { timeout: 15_000 }, async () => {
    const sockets = [];
    const relay = net.createServer((socket) => {
      const onward = net.connect(address.port, address.host);
      sockets.push(socket);
      for (const one of [socket, onward])
        one.on('error', () => {}).on('close', () => [socket.destroy(), onward.destroy()]);
      socket.pipe(onward).pipe(socket);
    });
    const listen = (port) => once(relay.listen(port, '127.0.0.1'), 'listening');
    await listen(0);
    onTestFinished(() => void relay.close());
    const { port } = relay.address();
    const on = await onPostgres(name, { port });
    for (const socket of sockets) socket.destroy();
    await once(relay.close(), 'close');
    await expectOneFailure(
      on,
      () => {},
      () => listen(port),
    );
  });
});

// postgres.js has no limit on the wait for a connection.
test.each(Object.keys(ON_POSTGRES).filter((name) => name !== 'postgres.js'))(
  'an exhausted pool gives one error: %s',
  async (name) => {
    const on = await onPostgres(name);
    const [taken, done] = [gate(), gate()];
    const holder = on.tx(() => taken.open() ?? done.opened);
    await taken.opened;
    await expectOneFailure(
      on,
      () => {},
      () => done.open() ?? holder,
    );
  },
);

test('a transaction that Prisma times out gives one error', async () => {
  const on = await onPostgres('Prisma', { timeout: 500 });
  await expectOneFailure(on, () => until(`SELECT count(*) = 0 AS holds ${IN_TRANSACTION}`));
});

test("a serialization failure is the library's own error, on the route that asked for that level", async () => {
  const on = await onPostgres('Knex', { size: 2 });
  const tx = manual.isolatedTx(on.db);
  const [arrivals, levels] = [[], []];
  const both = gate();
  on.app.get(['/transfers', '/other'], async (req, res) => {
    levels.push((await tx((t) => on.run(t, 'SHOW transaction_isolation')))[0].transaction_isolation);
    await tx((t) => on.run(t, SELECT));
    await tx((t) => on.run(t, `INSERT INTO items VALUES ('${req.query.name}')`));
    if (arrivals.push(req) >= 2) both.open();
    await both.opened;
    res.sendStatus(201);
  });
  on.app.use(manual.answerConflicts);
  const answers = await Promise.all(['a', 'b'].map((name) => on.get(`/transfers?name=${name}`)));
  expect([answers.map(({ status }) => status).sort(), (await on.rows()).length]).toEqual([[201, 409], 1]);
  await on.get('/other?name=c');
  expect(levels).toEqual(['serializable', 'serializable', 'repeatable read']);
});

describe('mysql2', () => {
  let options, outside;
  beforeAll(async () => {
    options = await startMariadb(atEnd);
    outside = await mysql.createConnection(options);
    atEnd(() => outside.end());
    await outside.query(ITEMS);
  });
  async function open(size = 1) {
    await outside.query('DELETE FROM items');
    return staged(openMysql(manual, { ...options, size }), async () =>
      names((await outside.query(SELECT))[0]),
    );
  }
  testEach(CASES, open);

  test('a connection that is killed gives one error', async () => {
    await expectOneFailure(await open(), ({ tx }) => tx((t) => outside.query(`KILL ${t.threadId}`)));
  });

  test('the loser of a deadlock keeps nothing, though it swallows the error and goes on', async () => {
    const on = await open(2);
    const locked = { a: gate(), b: gate() };
    on.app.get('/:own/:other', async ({ params: { own, other } }, res) => {
      locked[own].open(await on.insert(own));
      await locked[other].opened;
      await on.tx((t) => on.run(t, `INSERT INTO items VALUES ('${other}')`).catch(() => {}));
      res.send(await on.insert(`after ${own}`));
    });
    const answers = await Promise.all([on.get('/a/b'), on.get('/b/a')]);
    const winner = answers.find(({ status }) => status === 200);
    expect([answers.map(({ status }) => status).sort(), await on.rows()]).toEqual([
      [200, 500],
      ['a', winner.text, 'b'],
    ]);
  });
});

describe('SQLite', () => {
  async function open() {
    const file = join(scratch(), 'test.db');
    const library = openSqlite(manual, file);
    const outside = new Database(file);
    onTestFinished(() => void outside.close());
    outside.exec(`${ITEMS}; ${PARTS}`);
    return { ...(await staged(library, async () => names(outside.prepare(SELECT).all()))), outside };
  }
  testEach({ ...CASES, ...REFUSED_COMMITS }, open);

  test('requests are served while another writer has the lock', async () => {
    const { app, get, insert, rows, outside } = await open();
    const waiting = gate();
    app.get('/write', (_, res) => waiting.open() ?? insert('a').then(() => res.sendStatus(201)));
    app.get('/unlock', (_, res) => res.end(void outside.exec('COMMIT')));
    outside.exec('BEGIN IMMEDIATE');
    const write = get('/write');
    await waiting.opened;
    expect([(await get('/unlock')).status, (await write).status, await rows()]).toEqual([200, 201, ['a']]);
  });
});
