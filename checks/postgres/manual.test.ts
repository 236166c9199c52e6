// The manual's samples that need a database library, and the adapters' types.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { read, SAMPLES } from '../support/manual.js';
import { ROOT, start } from '../support/processes.js';
import { compile } from '../support/typescript.js';
import { DATABASES } from './databases.js';

test('the samples compile, and the types are exact', () => {
  const samples = SAMPLES.filter(({ suite, name }) => suite === 'postgres' || name === 'savepoints');
  const sources = Object.fromEntries(samples.map(({ name, code }) => [`${name}.ts`, code]));
  const all = { ...sources, 'types.ts': read('checks/postgres/usage.types.ts') };
  const { complaints } = compile('samples', all, { rootDir: '..', noEmit: true }, 'checks/postgres');
  expect([complaints, samples.length > 10]).toEqual(['', true]);
});

/** An app and its tests that know nothing of the sandbox. Each test would fail if it saw the other's rows. */
const APP_TESTS = `
import { signalsMiddleware } from '@signalbox/express';
import express from 'express';
import request from 'supertest';
import { afterAll, expect, test } from 'vitest';
import { pool } from './db.js';
import './sandbox.js';

const app = express().use(signalsMiddleware());
app.post('/', async (_, res) => res.json(await pool.query("INSERT INTO items VALUES ('posted')")));
app.get('/', async (_, res) => res.json((await pool.query('SELECT name FROM items')).rowCount));
afterAll(() => pool.end());
for (const name of ['first', 'second'])
  test(name, async () => {
    await pool.query("INSERT INTO items VALUES ('fixture')");
    await request(app).post('/').expect(200);
    expect((await request(app).get('/')).body).toBe(2);
  });
`;

test.each([
  ['Vitest', 'vitest', [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run']],
  ['Jest', '@jest/globals', [join(ROOT, 'checks/postgres/node_modules/jest/bin/jest.js')]],
])("the manual's sandbox rolls back the tests of an unchanged app under %s", async (runner, module, args) => {
  const { at, rows } = await (await DATABASES.PostgreSQL(onTestFinished))();
  const codeOf = (name) => SAMPLES.find((sample) => sample.name === name).code;
  const sources = Object.entries({ db: codeOf('db'), sandbox: codeOf('sandbox'), 'app.test': APP_TESTS }).map(
    ([name, code]) => [
      `${name}.${runner === 'Jest' ? 'c' : ''}ts`,
      code.replace("'vitest'", `'${module}'`).replaceAll(".js'", runner === 'Jest' ? ".cjs'" : ".js'"),
    ],
  );
  const { folder } = compile(
    `sandbox-${runner}`,
    Object.fromEntries(sources),
    { noCheck: true },
    'checks/postgres',
  );
  const cwd = join(folder, 'out');
  writeFileSync(join(cwd, 'jest.config.json'), JSON.stringify({ testRegex: 'test.cjs$', transform: {} }));
  writeFileSync(join(cwd, 'vitest.config.mjs'), 'export default {};');
  const env = { PGHOST: at.host, PGPORT: at.port, PGUSER: at.user, PGDATABASE: at.database, NO_COLOR: '1' };
  const [summary] = await start(process.execPath, args, env, { cwd }).printed(/Tests:? +\d.*/);
  expect([summary, await rows()]).toEqual([expect.stringMatching(/^Tests:? +2 passed/), []]);
});
