// Usage: outbox-process.mjs <server|worker|worker with no claim> <the compiled recipe>. The crash test kills these.
import { setTimeout as sleep } from 'node:timers/promises';
import { signal, signalsMiddleware } from '@signalbox/express';
import { pgTransactional } from '@signalbox/express/pg';
import express from 'express';
import pg from 'pg';
import { PgBoss } from 'pg-boss';

const [role, recipe] = process.argv.slice(2);
const { outboxOn, startWorker } = await import(recipe);
const tx = pgTransactional(new pg.Pool({ max: 10 }).on('error', console.error));
const boss = await new PgBoss({ max: 2, supervise: false, schedule: false })
  .on('error', console.error)
  .start();
const placed = signal('order.placed');
const app = express().use(signalsMiddleware());

if (role === 'server') {
  const outbox = outboxOn(boss, tx);
  app.post('/:id/:status', async ({ params }, res) => {
    await tx.db.query('INSERT INTO orders VALUES ($1)', [params.id]);
    await outbox.send(placed, Number(params.id));
    res.sendStatus(Number(params.status));
  });
  const server = app.listen(0, '127.0.0.1', () => console.log(`Port ${server.address().port}`));
} else {
  placed.connect(async (_, id) => {
    await tx.db.query('INSERT INTO receipts VALUES ($1)', [id]);
    // pg-boss completes a batch at once, so the quick jobs are committed long before it knows.
    await sleep(id % 4 === 0 ? 40 : 0);
    tx.onCommit(() => console.log('Committed'));
  });
  const alwaysClaims = Object.assign(() => {}, tx, { query: async () => ({ rowCount: 1 }) });
  await startWorker(boss, role === 'worker' ? tx : alwaysClaims, app, [placed]);
}
