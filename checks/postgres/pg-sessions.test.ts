// `pgTransactional` where a session matters: the app's own BEGIN, cursors, bad sessions, tenants and PgBouncer.
import { chmodSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { currentContext, shutDown } from '@signalbox/express';
import { logRequests } from '@signalbox/express/logging';
import { pgTransactional } from '@signalbox/express/pg';
import pg from 'pg';
import Cursor from 'pg-cursor';
import { beforeAll, describe, expect, test } from 'vitest';
import { atEndOfFile, freePort, scratch, start } from '../support/processes.js';
import { appOn, DATABASES } from './databases.js';
import { IN_TRANSACTION, until } from './faults.js';
import { fromManual } from './manual.js';
import { boom, gate } from './stage.js';

const atEnd = atEndOfFile();
const ignore = () => {};
let manual, emptyDatabase, bouncerPort;

async function startPgbouncer({ host, port, user, database }) {
  const [folder, own] = [scratch(atEnd), await freePort()];
  chmodSync(folder, 0o755);
  writeFileSync(
    join(folder, 'pgbouncer.ini'),
    `[databases]\n${database} = host=${host} port=${port} user=${user}\n[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = ${own}\nunix_socket_dir =\nauth_type = any\npool_mode = transaction\ndefault_pool_size = 2\n`,
  );
  // It refuses to run as root, and Debian keeps it off an ordinary user's PATH.
  const asUser = process.getuid?.() === 0 ? ['-u', 'postgres'] : [];
  const program = existsSync('/usr/sbin/pgbouncer') ? '/usr/sbin/pgbouncer' : 'pgbouncer';
  await start(program, [...asUser, join(folder, 'pgbouncer.ini')], {}, { atEnd }).printed(/process up/);
  return own;
}

beforeAll(async () => {
  manual = await fromManual('sessions', ['tenantTx', 'isolatedTx']);
  emptyDatabase = await DATABASES.PostgreSQL(atEnd);
  const { admin, at } = await emptyDatabase();
  await admin.query(`CREATE TABLE notes (tenant text, body text); ${manual.POLICY}`);
  await admin.query("INSERT INTO notes VALUES ('acme', 'of acme'), ('bolt', 'of bolt')");
  bouncerPort = await startPgbouncer(at);
});

async function open({ createTx = pgTransactional, settings = {}, ...options } = {}) {
  const empty = await emptyDatabase();
  const pool = new pg.Pool({ ...empty.at, max: 1, ...options }).on('error', ignore);
  const run = async (t, text) => (await t.query(text)).rows;
  const on = await appOn(
    { tx: createTx(pool), run, close: () => pool.ending || pool.end() },
    empty,
    settings,
  );
  /** The status of a POST to this handler, which responds 201 unless it has responded. */
  let handler;
  on.app.post('/', async (_, res) => {
    await handler(res);
    if (!res.headersSent) res.sendStatus(201);
  });
  async function statusOf(given) {
    handler = given;
    const { status } = await on.post('/');
    await on.drain();
    return status;
  }
  return { ...on, pool, statusOf };
}

describe.each(['the handle', 'a client of tx.db'])("the app's own statements on %s", (where) => {
  const INSERT = "INSERT INTO items VALUES ('b')";
  test.each([
    [['BEGIN', INSERT, 'COMMIT'], 201, ['a', 'b', 'c']],
    [['BEGIN', INSERT, 'ROLLBACK'], 201, ['a', 'c']],
    [[`/* a script */ start transaction; ${INSERT}; end`], 201, ['a', 'b', 'c']],
    [[`begin; ${INSERT}; abort`], 201, ['a', 'c']],
    [['BEGIN', INSERT, 'ROLLBACK AND CHAIN'], 500, []],
    [['BEGIN', INSERT, "PREPARE TRANSACTION 'x'"], 500, []],
    [['BEGIN', 'SAVEPOINT own', 'SELECT 1 / 0', 'ROLLBACK TO own', INSERT, 'COMMIT'], 201, ['a', 'b', 'c']],
    [["SELECT '; ROLLBACK', $$; COMMIT$$"], 201, ['a', 'c']],
  ])('%j gives %i', async (statements, status, rows) => {
    const on = await open();
    const send = async (client) => {
      for (const sql of statements)
        await client.query(sql).catch((error) => error.code === '22012' || Promise.reject(error));
    };
    const handler = async () => {
      await on.insert('a');
      if (where === 'the handle') await on.tx(send);
      else await on.tx.db.connect().then((client) => send(client).finally(client.release));
      await on.insert('c');
    };
    expect([await on.statusOf(handler), await on.rows()]).toEqual([status, rows]);
  });
});

test.each([
  [
    'a named statement that a migration has made stale',
    ({ admin }) => admin.query('ALTER TABLE items ADD extra int'),
  ],
  [
    'a session that a failover has left read-only',
    ({ pool }) => pool.query('SET default_transaction_read_only = on'),
  ],
])('%s fails one request', async (_, spoil) => {
  const on = await open();
  let count = 0;
  const handler = () =>
    on.tx.query({ name: 'add', text: 'INSERT INTO items VALUES ($1) RETURNING *', values: [count++] });
  const statuses = [await on.statusOf(handler)];
  await spoil(on);
  while (statuses.length < 4) statuses.push(await on.statusOf(handler));
  await on.admin.query('ALTER TABLE items DROP IF EXISTS extra');
  expect(statuses).toEqual([201, 500, 201, 201]);
});

test.each([
  ['a throw in the loop over it', () => Promise.reject(boom)],
  ['being left open at the commit', ignore],
  [
    'a lost connection',
    async ({ admin }, cursor) => {
      await admin.query(`SELECT pg_terminate_backend(pid, 5000) ${IN_TRANSACTION}`);
      await cursor.read(1);
    },
  ],
])('a cursor and %s give a 500, and a whole pool', async (_, trouble) => {
  const on = await open({ settings: { receiverTimeoutMs: 500 } });
  const read = async (t) => {
    const cursor = t.query(new Cursor('SELECT generate_series(1, 100)'));
    await cursor.read(1);
    await trouble(on, cursor);
  };
  const failed = await on.statusOf(() => on.insert('lost').then(() => on.tx(read)));
  expect([failed, await on.statusOf(() => on.insert('next')), await on.rows()]).toEqual([500, 201, ['next']]);
});

test("after a shutdown's deadline, pool.end() does not wait for a slow statement", async () => {
  const on = await open();
  const response = on.statusOf(() => on.tx.db.query('SELECT pg_sleep(600)')).catch(() => 'reset');
  await until(on, `SELECT count(*) > 0 AS holds ${IN_TRANSACTION} AND wait_event = 'PgSleep'`);
  const cut = await shutDown(on.app, [], { timeoutMs: 0 });
  await on.pool.end();
  await on.admin.query(`SELECT pg_terminate_backend(pid, 5000) ${IN_TRANSACTION}`);
  expect([cut, await response]).toMatchObject([[{ route: '/' }], 'reset']);
});

test('a query on the plain pool that waits for the lock of its own request is warned of', async () => {
  const on = await open({ max: 2, settings: { receiverTimeoutMs: 50 } });
  const status = await on.statusOf(async () => {
    await on.insert('a');
    const blocked = on.pool.query("INSERT INTO items VALUES ('a')");
    while (on.warnings.length === 0) await sleep(5);
    await on.tx.rollback();
    await blocked;
  });
  expect([status, on.warnings]).toEqual([201, ['SIGNALBOX_LONG_TRANSACTION']]);
});

test('LISTEN and a cursor on a client of tx.db work as before, with a warning', async () => {
  const on = await open({ max: 2 });
  const seen = [];
  const status = await on.statusOf(async () => {
    const [listener, reader, heard] = [await on.tx.db.connect(), await on.tx.db.connect(), gate()];
    await listener.on('notification', heard.open).query('LISTEN news');
    await on.admin.query("NOTIFY news, 'tea'");
    seen.push((await heard.opened).payload, ...(await reader.query(new Cursor('SELECT 7 AS n')).read(2)));
    for (const client of [listener, reader]) client.release();
  });
  expect([status, seen, on.warnings]).toEqual([
    201,
    ['tea', { n: 7 }],
    ['SIGNALBOX_NOT_JOINED', 'SIGNALBOX_NOT_JOINED'],
  ]);
});

test('the log says "rolled back" for a refused commit, and "unknown" for one whose reply is lost', async () => {
  const on = await open();
  const outcomes = [];
  const note = (line) => outcomes.push(line.transaction.outcome);
  using _ = logRequests({ sender: on.app, logger: { info: note, warn: note, error: note } });
  await on.statusOf(() => on.tx.query("INSERT INTO parts VALUES ('none')"));
  await on.statusOf(() =>
    on.tx((t) => {
      const { stream } = t.connection;
      const { write } = stream;
      stream.write = (data) => write.call(stream, data, () => stream.destroy());
    }),
  );
  expect(outcomes).toEqual(['rolled back', 'unknown']);
});

describe.each(['PostgreSQL', 'PgBouncer'])("the manual's recipes on %s", (server) => {
  const openWith = (createTx) =>
    open({ createTx, max: 4, ...(server === 'PgBouncer' && { port: bouncerPort }) });

  test('concurrent tenants see their own rows alone, however their transactions go', async () => {
    const { app, tx, get, post } = await openWith(manual.tenantTx);
    const read = async () => (await tx.db.query('SELECT body FROM notes')).rows.map((row) => row.body);
    app.all('/:tenant', async (req, res) => {
      currentContext().g.tenant = req.params.tenant;
      const seen = await read();
      await tx.commit();
      seen.push(...(await read()));
      await tx.db.query('SELECT 1 / 0').catch(ignore);
      seen.push(...(await read()));
      res.status(409).write(' ');
      res.end(JSON.stringify([...seen, ...(await read())]));
    });
    const tenants = Array.from({ length: 20 }, (_, index) => (index % 2 ? 'acme' : 'bolt'));
    const responses = await Promise.all(
      tenants.map((tenant, index) => (index % 4 < 2 ? get : post)(`/${tenant}`)),
    );
    expect(responses.map(({ text }) => JSON.parse(text))).toEqual(
      tenants.map((tenant) => Array(4).fill(`of ${tenant}`)),
    );
    expect(await read()).toEqual([]);
  });

  test('a route gets its isolation level behind an auth middleware that queries', async () => {
    const { app, tx, post } = await openWith(manual.isolatedTx);
    app.use('/transfers', manual.serializable);
    app.use((_req, _res, next) => tx.db.query('SELECT 1').then(() => next()));
    app.use(async (_, res) =>
      res.send((await tx.db.query('SHOW transaction_isolation')).rows[0].transaction_isolation),
    );
    expect([(await post('/Transfers/')).text, (await post('/other')).text]).toEqual([
      'serializable',
      'repeatable read',
    ]);
  });
});
