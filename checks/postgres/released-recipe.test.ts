import { once } from 'node:events';
import { get } from 'node:http';
import { createRequire } from 'node:module';
import {
  currentContext,
  drain,
  Signal,
  sendOnSuccess,
  signalsMiddleware,
  withAppContext,
} from '@signalbox/express';
import timeout from 'connect-timeout';
import { expect, onTestFinished, test } from 'vitest';
import { startPostgres } from './postgres.js';
import { transaction } from './released/transaction.js';

const load = createRequire(new URL('../../packages/express/', import.meta.url));
const gone = () => currentContext().signal.aborted || once(currentContext().signal, 'abort');
const fail = () => Promise.reject(new Error('boom'));

// For each kind: the handler, when its client leaves, and the status, rows and receipts that are right.
// A kind with no `rows` is a race, in which the rows and the receipt must agree.
const KINDS = {
  plain: { run: async ({ res, insert }) => (await insert()) && res.sendStatus(201), status: 201, rows: 1 },
  twoFirstUses: {
    run: async ({ res, insert }) => (await Promise.all([insert(), insert()])) && res.sendStatus(201),
    status: 201,
    rows: 2,
  },
  headThenEnd: {
    run: async ({ res, insert }) => (await insert()) && res.writeHead(201).end(),
    status: 201,
    rows: 1,
  },
  afterAnswer: { run: ({ res, insert }) => res.sendStatus(202) && insert(), status: 202, rows: 1 },
  aroundAnswer: {
    run: async ({ res, insert }) => (await insert()) && res.sendStatus(202) && insert(),
    status: 202,
    rows: 2,
  },
  stream: {
    run: async ({ res, insert, write }) => (await insert()) && write() && (await insert()) && res.end(),
    status: 200,
    rows: 2,
  },
  streamLeft: {
    run: async ({ insert, write }) => write() && (await gone()) && insert(),
    leaves: 'response',
    status: 200,
    rows: 1,
  },
  debitLeftThrows: {
    run: async ({ insert, write }) => (await insert()) && write() && (await gone()) && fail(),
    leaves: 'response',
    status: 200,
    rows: 0,
  },
  timedOut: { run: async ({ insert }) => (await gone()) && insert(), status: 503, rows: 0 },
  timedOutMidway: {
    run: async ({ insert }) => (await insert()) && (await gone()) && insert(),
    status: 503,
    rows: 0,
  },
  throws: { run: async ({ insert }) => (await insert()) && fail(), status: 500, rows: 0 },
  invalid: { run: async ({ res, insert }) => (await insert()) && res.sendStatus(422), status: 422, rows: 0 },
  refused: {
    run: async ({ res, insert }) => (await insert(404)) && res.sendStatus(201) && insert(),
    status: 500,
    rows: 0,
  },
  refusedStream: { run: async ({ insert, write }) => (await insert(404)) && write(), status: 500, rows: 0 },
  swallowed: {
    run: async ({ res, insert }) =>
      (await insert()) && (await insert('bad').catch(() => true)) && res.sendStatus(201),
    status: 500,
    rows: 0,
  },
  leftGivesUp: {
    run: async ({ insert, hint }) => (await insert()) && hint() && gone(),
    leaves: 'information',
    rows: 0,
  },
  leftAnswers: {
    run: async ({ res, insert, hint }) => hint() && (await gone()) && (await insert()) && res.sendStatus(201),
    leaves: 'information',
    rows: 1,
  },
  leftWaitingForPool: {
    run: async ({ res, insert, hint }) =>
      hint() && (await insert()) && (currentContext().signal.aborted || res.sendStatus(201)),
    leaves: 'information',
  },
  leftDuringCommit: {
    run: async ({ res, insert, hint }) => (await insert()) && hint() && res.sendStatus(201),
    leaves: 'information',
    rows: 1,
  },
};

async function setUp(version = 'express') {
  const pool = await startPostgres();
  await pool.query(`CREATE TABLE accounts (id int PRIMARY KEY); INSERT INTO accounts VALUES (1);
    CREATE TABLE entries (request int, account int REFERENCES accounts DEFERRABLE INITIALLY DEFERRED)`);
  const insert = (request, account = 1) =>
    transaction(pool).query('INSERT INTO entries VALUES ($1, $2)', [request, account]);
  const rowsOf = async () => (await pool.query('SELECT request FROM entries')).rows.map((row) => row.request);
  const [failures, receipts, placed] = [[], [], new Signal({ name: 'order.placed' })];
  placed.connect((_, id) => receipts.push(id));

  const app = load(version)().set('env', 'test');
  app.use(signalsMiddleware({ onReceiverError: (error) => failures.push(error) }));
  app.use(['/timedOut', '/timedOutMidway'], timeout(5));
  app.get('/:kind/:id', async (req, res, next) => {
    const id = Number(req.params.id);
    sendOnSuccess(placed, app, id);
    const tools = {
      res,
      insert: (account) => insert(id, account),
      write: () => [res.write('a')],
      hint: () => [res.writeProcessing()],
    };
    await KINDS[req.params.kind].run(tools).catch(next);
  });
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());

  const send = (kind, id) =>
    new Promise((resolve, reject) => {
      const { leaves } = KINDS[kind];
      const request = get({
        host: '127.0.0.1',
        port: server.address().port,
        path: `/${kind}/${id}`,
        agent: false,
      }).on('error', reject);
      request.on(leaves ?? 'response', (response) => {
        resolve(
          leaves
            ? leaves === 'response'
              ? response.statusCode
              : undefined
            : once(response.resume(), 'end').then(() => response.statusCode),
        );
        if (leaves) request.socket.resetAndDestroy();
      });
    });
  return { app, pool, insert, rowsOf, send, failures, receipts };
}

test.each(['express4', 'express'])(
  '2,000 mixed requests on a pool of 4 keep each good write, and no other: %s',
  async (version) => {
    const { app, pool, rowsOf, send, failures, receipts } = await setUp(version);
    const names = Object.keys(KINDS);
    const kinds = Array.from({ length: 2000 }, (_, id) => names[(id * 7) % names.length]);
    const statuses = [];
    let sent = 0;
    const client = async () => {
      for (let id = sent++; id < kinds.length; id = sent++) statuses[id] = await send(kinds[id], id);
    };
    await Promise.all(Array.from({ length: 16 }, client));
    await drain(app);

    expect([pool.idleCount, pool.totalCount, pool.waitingCount, failures]).toEqual([4, 4, 0, []]);
    const rows = await rowsOf();
    const count = (list, id) => list.filter((one) => one === id).length;
    expect(kinds.map((kind, id) => [kind, statuses[id], count(rows, id), count(receipts, id)])).toEqual(
      kinds.map((kind, id) => {
        const { status, rows = count(receipts, id) } = KINDS[kind];
        return [kind, status, rows, Math.min(rows, 1)];
      }),
    );
    expect((await pool.query("SELECT 1 FROM pg_stat_activity WHERE state LIKE 'idle in%'")).rowCount).toBe(0);
  },
);

test('a write can be read as soon as its response has come', async () => {
  const { send, rowsOf } = await setUp();
  for (let id = 0; id < 50; id++) {
    await send(id % 2 ? 'plain' : 'headThenEnd', id);
    expect(await rowsOf()).toContain(id);
  }
});

test('a job commits, rolls back, and rejects if its commit is refused or its connection is lost', async () => {
  const { app, pool, insert, rowsOf } = await setUp();
  await withAppContext(app, () => Promise.all([insert(1), insert(1)]));
  await withAppContext(app, () =>
    currentContext().waitUntil(new Promise(setImmediate).then(() => insert(2))),
  );
  await expect(withAppContext(app, () => insert(3).then(fail))).rejects.toThrow('boom');
  await expect(withAppContext(app, () => insert(4, 404))).rejects.toThrow('foreign key');
  const killed = () =>
    insert(5).then(() => transaction(pool).query('SELECT pg_terminate_backend(pg_backend_pid())'));
  await expect(withAppContext(app, killed)).rejects.toThrow('terminating');
  const late = await withAppContext(app, () => transaction(pool));
  await expect(late.query('SELECT 1')).rejects.toThrow('given its client back');
  expect([await rowsOf(), pool.idleCount]).toEqual([[1, 1, 2], pool.totalCount]);
});
