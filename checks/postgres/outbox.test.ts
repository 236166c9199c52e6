// The manual's outbox, on pg-boss with each library, and on graphile-worker.
import { EventEmitter, once } from 'node:events';
import { createOutbox, signalProcessor } from '@signalbox/express/outbox';
import { pgTransactional } from '@signalbox/express/pg';
import { Logger, run, runMigrations } from 'graphile-worker';
import pg from 'pg';
import { PgBoss } from 'pg-boss';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { atEndOfFile } from '../support/processes.js';
import { ADAPTERS, oldest, openAdapter } from './adapters.js';
import { appOn, DATABASES } from './databases.js';
import { fromManual } from './manual.js';
import { boom } from './stage.js';

const atEnd = atEndOfFile();
const CLAIM = 'INSERT INTO claimed_jobs (id) VALUES ($1) ON CONFLICT DO NOTHING';
let manual, emptyDatabase;

beforeAll(async () => {
  manual = await fromManual('outbox', ['startWorker', 'bossDatabases']);
  emptyDatabase = await DATABASES.PostgreSQL(atEnd);
  const { at, admin } = await emptyDatabase();
  const boss = await new PgBoss(at).start();
  await manual.createQueues(boss, pgTransactional(admin));
  await boss.stop();
});

async function open(name, size = 1) {
  const empty = await emptyDatabase();
  await empty.admin.query('TRUNCATE pgboss.job, claimed_jobs');
  const boss = await new PgBoss(empty.at).start();
  onTestFinished(() => boss.stop());
  const on = await appOn(await openAdapter(ADAPTERS.PostgreSQL[name], { ...empty.at, size }), empty);
  /** Stores a row and a job in one request that succeeds, and in one that fails. */
  async function order(outbox) {
    on.app.post('/:status', async ({ params: { status } }, res) => {
      await on.create(status);
      await outbox.send(on.placed, status);
      res.sendStatus(Number(status));
    });
    expect([(await on.post('/409')).status, (await on.post('/201')).status], String(on.errors)).toEqual([
      409, 201,
    ]);
  }
  const payloads = async (queue = 'signals') => (await boss.findJobs(queue)).map((job) => job.data.payload);
  return { ...on, boss, order, payloads };
}

test.each(['Prisma', 'Drizzle', 'Kysely', 'Knex', 'Sequelize', 'TypeORM'])(
  '%s stores the job of a request that succeeds alone',
  async (name) => {
    const { tx, db, boss, order, payloads, rows } = await open(name);
    const dbFor = manual.bossDatabases(db)[name];
    await order(createOutbox(tx, (t, job) => boss.send('signals', job, { db: dbFor(t) })));
    expect([await rows(), await payloads()]).toEqual([['201'], ['201']]);
  },
);

test('an add that leaves the handle out keeps the job of a failed request, as the manual warns', async () => {
  const { tx, boss, order, payloads } = await open('pg');
  await order(createOutbox(tx, (_, job) => boss.send('signals', job)));
  expect((await payloads()).sort()).toEqual(['201', '409']);
});

test.each([
  ['12', PgBoss],
  ['10', oldest('pg-boss')],
])(
  'on pg-boss %s the recipe retries a job, sets an unreadable one aside, prunes old claims, and stops cleanly',
  async (version, Boss) => {
    const empty = await (await DATABASES.PostgreSQL(onTestFinished))();
    const { at, admin } = empty;
    const on = await appOn(await openAdapter(ADAPTERS.PostgreSQL.pg, { ...at, size: 2 }), empty);
    const { app, tx, placed, create, rows } = on;
    const boss = await new Boss(at).start();
    await manual.createQueues(boss, tx);
    await admin.query("INSERT INTO claimed_jobs VALUES ('old', now() - interval '31 days')");
    await boss.send('prune-claims');
    await boss.send('signals', { version: 99, payload: 'unreadable' });
    await admin.query("UPDATE pgboss.job SET retry_limit = 1 WHERE name = 'signals'");
    const outbox = manual.outboxOn(boss, tx);
    for (const item of ['good', 'flaky']) await outbox.send(placed, item);
    const attempts = [];
    placed.connect(async (_, item) => {
      await create(item);
      if (item === 'flaky' && attempts.push(item) === 1) throw boom;
    });
    const jobs = async () => {
      const { rows } = await admin.query(
        "SELECT name || ': ' || (data->>'payload') || ' ' || state AS job FROM pgboss.job WHERE name LIKE '%signals' ORDER BY 1",
      );
      return rows.map(({ job }) => job);
    };
    const stop = await manual.startWorker(boss, tx, app, [placed]);
    await expect
      .poll(jobs, { timeout: 20_000 })
      .toEqual(['signals: flaky retry', 'signals: good completed', 'signals: unreadable retry']);
    await admin.query("UPDATE pgboss.job SET start_after = now() WHERE state = 'retry'");
    await expect
      .poll(jobs, { timeout: 20_000 })
      .toEqual([
        'failed-signals: unreadable created',
        'signals: flaky completed',
        'signals: good completed',
        'signals: unreadable failed',
      ]);
    await stop();
    const claims = (await admin.query("SELECT id FROM claimed_jobs WHERE id = 'old'")).rows;
    expect({ rows: await rows(), claims }, version).toEqual({ rows: ['flaky', 'good'], claims: [] });
  },
);

test('a job that pg-boss does not store fails the request', async () => {
  const { app, tx, boss, placed, create, post, errors, rows } = await open('pg');
  const outbox = createOutbox(tx, (t, job) =>
    boss.send('signals', job, {
      singletonSeconds: 86_400,
      db: { executeSql: (text, values) => t.query(text, values) },
    }),
  );
  app.post('/:name', async ({ params: { name } }, res) => {
    await create(name);
    await outbox.send(placed, name);
    res.sendStatus(201);
  });
  const statuses = [(await post('/first')).status, (await post('/second')).status];
  expect({ statuses, rows: await rows(), errors }).toMatchObject({
    statuses: [201, 500],
    rows: ['first'],
    errors: [{ code: 'SIGNALBOX_NOT_QUEUED' }],
  });
});

test('a job that calls tx.commit() and then throws keeps no claim, and so runs again', async () => {
  const { app, tx, placed, create, rows, warnings } = await open('pg');
  let attempts = 0;
  placed.connect(async () => {
    await create('receipt');
    await tx.commit();
    if (++attempts === 1) throw boom;
  });
  const process = signalProcessor(app, [placed], {
    claim: async ({ id }) => (await tx.query(CLAIM, [id])).rowCount === 1,
  });
  const job = { id: '1', data: { version: 1, signal: placed.name, requestId: null } };
  await expect(process(job)).rejects.toBe(boom);
  await process(job);
  expect({ attempts, rows: await rows(), warnings }).toMatchObject({
    attempts: 2,
    rows: ['receipt'],
    warnings: expect.arrayContaining([expect.stringMatching(/^SIGNALBOX_/)]),
  });
});

test('graphile-worker runs the same job, and a second delivery at the same time writes nothing', async () => {
  const { app, tx, at, placed, create, order, rows, sent } = await open('pg', 2);
  const pgPool = new pg.Pool(at)
    .on('error', () => {})
    .on('connect', (client) => client.on('error', () => {}));
  const options = {
    pgPool,
    logger: new Logger(() => () => {}),
    noHandleSignals: true,
    events: new EventEmitter(),
  };
  await runMigrations(options);
  await order(createOutbox(tx, (t, job) => t.query("SELECT graphile_worker.add_job('signals', $1)", [job])));
  placed.connect((_, status) => create(`receipt ${status}`));
  const process = signalProcessor(app, [placed], {
    claim: async ({ id }) => (await tx.query(CLAIM, [id])).rowCount === 1,
  });
  const signals = (data, { job }) => Promise.all([1, 2].map(() => process({ id: job.id, data })));
  const succeeded = once(options.events, 'job:success');
  const runner = await run({ ...options, taskList: { signals } });
  await succeeded;
  await runner.stop().then(() => pgPool.end());
  expect([await rows(), sent]).toEqual([['201', 'receipt 201'], ['201']]);
});
