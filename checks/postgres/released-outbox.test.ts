// Release 0.4.0, built from git's history, stores jobs through its outbox. Today's worker must run them.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { currentContext, signal } from '@signalbox/express';
import { buildSync } from 'esbuild';
import { PgBoss } from 'pg-boss';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT, start } from '../support/processes.js';
import { ADAPTERS, openAdapter } from './adapters.js';
import { appOn, DATABASES } from './databases.js';
import { fromManual } from './manual.js';

const RELEASE = '58abcb3';
const PROGRAM = `
  import express from 'express';
  import pg from 'pg';
  import { PgBoss } from 'pg-boss';
  import { pgTransactional } from './packages/express/src/databases/pg/index.js';
  import { signal, withAppContext } from './packages/express/src/index.js';
  import { createOutbox } from './packages/express/src/jobs/outbox/index.js';

  const [tx, boss] = [pgTransactional(new pg.Pool()), await new PgBoss({}).start()];
  const outbox = createOutbox(tx, (t, job) =>
    boss.send('signals', job, { db: { executeSql: (text, values) => t.query(text, values) } }),
  );
  const send = () => outbox.send(signal('order.placed'), { id: 7, items: ['thé'] });
  await withAppContext(express(), send, { requestId: 'request-1' });
  process.exit();`;

function buildRelease() {
  const folder = join(ROOT, 'checks/postgres/.output/release');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const paths = ['packages/core/src', 'packages/express/src'];
  const input = execFileSync('git', ['archive', RELEASE, ...paths], { cwd: ROOT, maxBuffer: 1e8 });
  execFileSync('tar', ['-x'], { cwd: folder, input });
  const outfile = join(folder, 'store-job.mjs');
  buildSync({
    stdin: { contents: PROGRAM, resolveDir: folder },
    alias: {
      '@signalbox/core': join(folder, 'packages/core/src/index.ts'),
      '@signalbox/core/internal': join(folder, 'packages/core/src/internal.ts'),
    },
    external: ['express', 'pg', 'pg-boss'],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
  });
  return outfile;
}

test("a job that 0.4.0's outbox has stored is run whole", async () => {
  const manual = await fromManual('released-outbox', ['startWorker']);
  const empty = await (await DATABASES.PostgreSQL(onTestFinished))();
  const { at } = empty;
  const { app, tx } = await appOn(await openAdapter(ADAPTERS.PostgreSQL.pg, { ...at, size: 2 }), empty);
  const boss = await new PgBoss(at).start();
  await manual.createQueues(boss, tx);
  const env = { PGHOST: at.host, PGPORT: at.port, PGUSER: at.user, PGDATABASE: at.database };
  const release = start(process.execPath, [buildRelease()], env);
  expect(await release.closed, release.lines.join('\n')).toBe(0);

  const placed = signal('order.placed');
  const heard = new Promise((resolve) =>
    placed.connect((_, payload) => resolve({ payload, requestId: currentContext().requestId })),
  );
  const stop = await manual.startWorker(boss, tx, app, [placed]);
  expect(await heard.finally(stop)).toEqual({ payload: { id: 7, items: ['thé'] }, requestId: 'request-1' });
});
