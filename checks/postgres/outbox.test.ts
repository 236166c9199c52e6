// The manual's outbox, on pg-boss with each library, and on graphile-worker.
import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { createOutbox, signalProcessor } from '@signalbox/express/outbox';
import { pgTransactional } from '@signalbox/express/pg';
import { Logger, run, runMigrations } from 'graphile-worker';
import pg from 'pg';
import { PgBoss } from 'pg-boss';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { atEndOfFile } from '../support/processes.js';
import { ADAPTERS, openAdapter } from './adapters.js';
import { appOn, DATABASES } from './databases.js';
import { fromManual } from './manual.js';
import { boom, gate } from './stage.js';

const atEnd = atEndOfFile();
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

test('the recipe retries a job, sets an unreadable one aside, prunes old claims, and stops cleanly', async () => {
  const { app, tx, boss, admin, placed, create, order, payloads, rows } = await open('pg', 2);
  await admin.query("INSERT INTO claimed_jobs VALUES ('old', now() - interval '31 days')");
  await boss.send('prune-claims');
  await boss.send('signals', { version: 99, payload: 'unreadable' });
  await order(manual.outboxOn(boss, tx));
  const retried = gate();
  let attempts = 0;
  placed.connect(async (_, status) => {
    await create(`receipt ${status}`);
    if (++attempts === 1) throw boom;
    retried.open();
    await sleep(50);
  });
  const stop = await manual.startWorker(boss, tx, app, [placed]);
  await retried.opened;
  const setAside = await payloads('failed-signals');
  await stop();
  const claims = (await admin.query('SELECT id FROM claimed_jobs')).rows;
  expect([await rows(), attempts, setAside, claims]).toEqual([
    ['201', 'receipt 201'],
    2,
    ['unreadable'],
    [{ id: expect.not.stringMatching(/^old$/) }],
  ]);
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
  const CLAIM = 'INSERT INTO claimed_jobs (id) VALUES ($1) ON CONFLICT DO NOTHING';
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
