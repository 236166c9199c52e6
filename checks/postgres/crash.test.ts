// Servers and workers get SIGKILL at random moments. `KILLS=100` makes a long run.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pgTransactional } from '@signalbox/express/pg';
import { PgBoss } from 'pg-boss';
import { expect, onTestFinished, test } from 'vitest';
import { start } from '../support/processes.js';
import { DATABASES } from './databases.js';
import { fromManual } from './manual.js';

const KILLS = Number(process.env.KILLS ?? 6);

async function crash(role, kills) {
  const manual = await fromManual('crash', ['startWorker']);
  const { admin, at } = await (await DATABASES.PostgreSQL(onTestFinished))();
  const boss = await new PgBoss({ ...at, supervise: false, schedule: false }).on('error', () => {}).start();
  await manual.createQueues(boss, pgTransactional(admin));
  await boss.stop();
  await admin.query('CREATE TABLE orders (id int PRIMARY KEY); CREATE TABLE receipts (id int)');
  const env = { PGHOST: at.host, PGPORT: at.port, PGUSER: at.user, PGDATABASE: at.database };
  const launch = (name) =>
    start(
      process.execPath,
      ['checks/postgres/outbox-process.mjs', name, join(manual.out, 'startWorker.js')],
      env,
    );
  const column = async (text) => (await admin.query({ text, rowMode: 'array' })).rows.flat();
  let [seed, lastId] = [20_261_224, 0];
  function random(below) {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % below;
  }
  const confirmed = [];
  // pg-boss does this by itself after 15 minutes. Doing it to all active jobs also hands a living worker's to another.
  const expireJobs = () => admin.query("UPDATE pgboss.job SET state = 'created' WHERE state = 'active'");

  async function killServer() {
    const server = launch('server');
    const [, port] = await server.printed(/^Port (\d+)/);
    const killAt = lastId + 30 + random(30);
    async function client() {
      for (;;) {
        const id = ++lastId;
        if (id === killAt) sleep(random(10)).then(() => server.stop());
        const url = `http://127.0.0.1:${port}/${id}/${id % 5 === 0 ? 409 : 201}`;
        const response = await fetch(url, { method: 'POST' }).catch(() => undefined);
        if (!response) return;
        if (response.status === 201) confirmed.push(id);
      }
    }
    await Promise.all(Array.from({ length: 8 }, client));
  }
  async function killWorker() {
    const worker = launch(role);
    await worker.printed(/^Committed/).then(() => sleep(random(30)));
    await worker.stop();
    await expireJobs();
  }
  for (let round = 0; round < kills / 2; round++) await Promise.all([killServer(), killWorker()]);

  // Two workers finish what is left, and meanwhile get each other's jobs once.
  const workers = [launch(role), launch(role)];
  await Promise.race(workers.map((worker) => worker.printed(/^Committed/)));
  await expireJobs();
  while (
    (await column("SELECT id FROM pgboss.job WHERE name = 'signals' AND state <> 'completed'")).length > 0
  )
    await sleep(50);
  // A job that was handed over may be completed by one worker while the other still has it.
  while ((await column("SELECT pid FROM pg_stat_activity WHERE state = 'idle in transaction'")).length > 0)
    await sleep(50);
  return {
    confirmed,
    orders: await column('SELECT id FROM orders ORDER BY id'),
    jobs: await column("SELECT (data->>'payload')::int FROM pgboss.job WHERE name = 'signals' ORDER BY 1"),
    receipts: await column('SELECT id FROM receipts ORDER BY id'),
  };
}

test('each row has its job, each job has its row, and each job writes once', {
  timeout: 60_000 + KILLS * 5000,
}, async () => {
  const { confirmed, orders, jobs, receipts } = await crash('worker', KILLS);
  console.log(`${KILLS} kills: ${confirmed.length} requests got 201, and ${orders.length} rows were stored.`);
  expect([jobs, receipts]).toEqual([orders, orders]);
  expect([confirmed.filter((id) => !orders.includes(id)), orders.filter((id) => id % 5 === 0)]).toEqual([
    [],
    [],
  ]);
  expect(confirmed.length).toBeGreaterThan(KILLS * 5);
});

test('with no claim, the same crashes make jobs write twice', async () => {
  const { orders, receipts } = await crash('worker with no claim', 6);
  expect([[...new Set(receipts)], receipts.length > orders.length]).toEqual([orders, true]);
});
