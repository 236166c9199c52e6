import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startPostgres } from '../postgres/postgres.js';
import { logsOf, SAMPLES, shapeOf } from '../support/manual.js';
import { ROOT, scratch } from '../support/processes.js';

// What `npm run` adds would tie the child's npm to this checkout.
const OWN_SCRIPT = /^(npm_(package|lifecycle|config_local_prefix)|NODE_PATH$|INIT_CWD$)/;
const ENV = Object.fromEntries(Object.entries(process.env).filter(([key]) => !OWN_SCRIPT.test(key)));

const run = (cwd, [command, ...args], env = {}) =>
  new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env: { ...ENV, ...env }, timeout: 500_000 }, (error, stdout, stderr) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout + stderr),
    );
  });

const packed = mkdtempSync(join(tmpdir(), 'signalbox-packed-'));
const tarballs = () =>
  readdirSync(packed)
    .sort()
    .map((name) => join(packed, name));
beforeAll(() =>
  run(ROOT, ['npm', 'pack', './packages/core', './packages/express', '--pack-destination', packed]),
);
afterAll(() => rmSync(packed, { recursive: true }));

const NPM = ['npm', 'install', '--no-audit', '--no-fund'];
const PNPM = ['npx', '--yes', 'pnpm@10.34.10', 'add'];
const YARN_1 = ['npx', '--yes', 'yarn@1.22.22'];
const YARN_4 = ['npx', '--yes', '-p', '@yarnpkg/cli-dist@4', 'yarn'];
const GIT_URL = `git+${pathToFileURL(join(ROOT, '.'))}`;
const GIT = `@signalbox/express@${GIT_URL}`;
const URL_OF_COMMIT = `${GIT_URL}#${(await run(ROOT, ['git', 'rev-parse', 'HEAD'])).trim()}`;
const WAYS = {
  'tarballs, with npm': () => [...NPM, ...tarballs()],
  'tarballs, with pnpm': () => [...PNPM, ...tarballs()],
  'a git URL, with npm': () => [...NPM, GIT],
  'a git URL, with pnpm': () => [
    ...PNPM,
    `--allow-build=signalbox@${URL_OF_COMMIT}`,
    `@signalbox/express@${URL_OF_COMMIT}`,
  ],
  'a git URL, with yarn 1': () => [...YARN_1, 'add', GIT],
};
const withTarballs = (...others) => appWith([...NPM, ...tarballs(), ...others]);

// Yarn does not read all of npm's settings.
beforeAll(async () => {
  const registry = (await run(ROOT, ['npm', 'config', 'get', 'registry', '--loglevel', 'silent'])).trim();
  Object.assign(ENV, {
    YARN_NPM_REGISTRY_SERVER: registry,
    npm_config_registry: registry,
    YARN_ENABLE_TELEMETRY: '0',
    YARN_ENABLE_IMMUTABLE_INSTALLS: '0',
  });
});

async function appWith(command) {
  const folder = scratch();
  cpSync(new URL('apps', import.meta.url), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  await run(folder, command);
  return folder;
}

test.each(Object.keys(WAYS))('from %s: a CommonJS app on Express 4', async (way) => {
  const folder = await appWith([...WAYS[way](), 'express@4']);
  const output = await run(folder, ['node', 'commonjs.cjs', way.includes('git') ? 'from git' : 'with core']);
  expect(output).toBe('GET /users/7 200\nGET /_signals 200\n');
});

test.each(Object.keys(WAYS).slice(0, 3))('from %s: a strict TypeScript app on Express 5', async (way) => {
  const folder = await appWith([
    ...WAYS[way](),
    'express@5',
    'typescript@5',
    '@types/node@20',
    '@types/express@5',
    '@types/connect-flash',
  ]);
  // With no skipLibCheck, so our declarations are checked too: by the older compiler, and by ours.
  for (const tsc of [
    join(folder, 'node_modules/typescript/bin/tsc'),
    join(ROOT, 'node_modules/typescript/bin/tsc'),
  ]) {
    for (const types of ['node', 'node,connect-flash']) {
      await run(folder, [
        'node',
        tsc,
        'strict.mts',
        '--strict',
        '--module',
        'nodenext',
        '--target',
        'es2022',
        '--types',
        types,
      ]);
    }
  }
  expect(await run(folder, ['node', 'strict.mjs'])).toBe('[1,["Hello"]] /users/:id\n');
});

test.each(['tarballs, with npm', 'a git URL, with npm'])(
  "from %s: the README's examples, on PostgreSQL",
  async (way) => {
    const types = ['node@20', 'express@5', 'pg', 'supertest'].map((name) => `@types/${name}`);
    const folder = await appWith([
      ...WAYS[way](),
      'express@5',
      'pg',
      'typescript@5',
      'vitest@3',
      'supertest',
      ...types,
    ]);
    const samples = SAMPLES.filter(({ page }) => page === 'README.md');
    for (const { name, code } of samples) writeFileSync(join(folder, `${name}.ts`), code);
    writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
    const flags = '--strict --skipLibCheck --sourceMap --module nodenext --target es2022'.split(' ');
    await run(folder, ['npx', 'tsc', ...samples.map(({ name }) => `${name}.ts`), ...flags]);

    const pool = await startPostgres();
    await pool.query(
      'CREATE TABLE orders AS SELECT generate_series(1, 20) AS id; CREATE TABLE items (order_id int)',
    );
    const { host, port, user, database } = pool.options;
    const env = { PGHOST: host, PGPORT: String(port), PGUSER: user, PGDATABASE: database, NO_COLOR: '1' };
    const output = await run(folder, ['node', '--enable-source-maps', 'readme.mjs'], env);
    expect(shapeOf(output)).toContain(logsOf('README.md')[0]);
    expect(output).toMatch(/^prices$/m);
    await expect(run(folder, ['npx', 'vitest', 'run', 'app.test.js'], env)).rejects.toThrow(
      /20 × SELECT \* FROM items WHERE order_id = \?\s+at app\.[jt]s:\d+, in GET \/orders/,
    );
  },
);

/** What an app from a few years ago has, and one prerelease. Some are older than any adapter can wrap. */
const PINNED = {
  express: '4.18.2',
  pg: '8.7.1',
  knex: '2.5.1',
  kysely: '0.26.3',
  sequelize: '6.28.0',
  typeorm: '0.3.17',
  '@prisma/client': '4.16.2',
  'drizzle-orm': '1.0.0-rc.6',
  '@types/pg': '8.6.6',
  '@types/express': '4.17.17',
  '@types/node': '18.11.18',
  typescript: '4.9.5',
};

async function existingApp(way) {
  const folder = await appWith(['true']);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies: PINNED }));
  await run(folder, WAYS[way](), { PRISMA_SKIP_POSTINSTALL_GENERATE: '1' });
  return folder;
}

test.each(Object.keys(WAYS))(
  'from %s: it changes no pinned library, and TypeScript 4.9 compiles',
  async (way) => {
    const folder = await existingApp(way);
    const versionOf = (name) =>
      JSON.parse(readFileSync(join(folder, 'node_modules', name, 'package.json'))).version;
    expect(Object.fromEntries(Object.keys(PINNED).map((name) => [name, versionOf(name)]))).toEqual(PINNED);
    const flags = '--noEmit --strict --skipLibCheck --esModuleInterop --module commonjs --target es2020';
    await run(folder, ['node', 'node_modules/typescript/bin/tsc', 'old-typescript.cts', ...flags.split(' ')]);
  },
);

test('an app with pinned libraries serves, logs and warns under Jest, in a dozen files', async () => {
  const folder = await existingApp('tarballs, with npm');
  await run(folder, [...NPM, 'jest@29', 'supertest']);
  for (let copy = 0; copy < 12; copy++)
    cpSync(join(folder, 'existing-app-test.cjs'), join(folder, `${copy}.test.js`));
  const { host, port, user, database } = (await startPostgres()).options;
  const env = { PGHOST: host, PGPORT: String(port), PGUSER: user, PGDATABASE: database, NO_COLOR: '1' };
  const output = await run(folder, ['npx', 'jest', '--runInBand'], env);
  for (const part of ['Tests:       12 passed', '"path":"/reset/:token"', '[SIGNALBOX_LATE_FLASH]'])
    expect(output).toContain(part);
  expect(output).not.toMatch(/MaxListeners|s3cr3t/);
});

test('a CommonJS project on TypeScript 5, with "module": "node16", shares types and one instance with a module', async () => {
  const folder = await withTarballs('express@5', 'typescript@5', '@types/node@20', '@types/express@5');
  await run(folder, 'npx tsc classic.cts modern.mts --strict --module node16 --target es2022'.split(' '));
  await run(
    folder,
    'npx tsc classic.cts --noEmit --strict --module commonjs --esModuleInterop --target es2022'.split(' '),
  );
  expect(await run(folder, ['node', 'modern.mjs'])).toBe('true\n');
});

test("yarn 4 with Plug'n'Play can require it", async () => {
  const [core, express] = tarballs();
  const folder = await appWith(['touch', 'yarn.lock']);
  await run(folder, [
    ...YARN_4,
    'add',
    'express@5',
    `@signalbox/core@file:${core}`,
    `@signalbox/express@file:${express}`,
  ]);
  expect(readdirSync(folder)).toContain('.pnp.cjs');
  expect(await run(folder, [...YARN_4, 'node', 'commonjs.cjs', 'require alone'])).toBe(
    'GET /users/7 200\nGET /_signals 200\n',
  );
});

test('it installs beside BullMQ 5; a bundle has one instance and the inspector; two copies say so', async () => {
  const folder = await withTarballs('express@5', 'bullmq@5');
  const elsewhere = scratch();
  await build({
    entryPoints: [join(folder, 'mixed.cjs')],
    bundle: true,
    platform: 'node',
    outfile: join(elsewhere, 'bundle.cjs'),
  });
  expect(await run(elsewhere, ['node', 'bundle.cjs'])).toBe('heard true\n200 true\n');

  mkdirSync(join(folder, 'plugin'));
  cpSync(join(folder, 'node_modules/@signalbox'), join(folder, 'plugin/node_modules/@signalbox'), {
    recursive: true,
  });
  writeFileSync(join(folder, 'plugin/index.cjs'), "module.exports = require('@signalbox/express');");
  expect(await run(folder, ['node', '--no-warnings', 'two-copies.cjs'])).toBe(
    'Two copies\nanother copy\nSIGNALBOX_TWO_COPIES true\n',
  );
});

test('Jest and ts-jest run it with nothing to configure', async () => {
  const types = ['jest', 'node@20', 'express@5', 'supertest'].map((name) => `@types/${name}`);
  const folder = await withTarballs(
    'express@5',
    'jest@30',
    'ts-jest@29',
    'typescript@5',
    'supertest',
    ...types,
  );
  const imports = Object.entries({
    express: 'express',
    request: 'supertest',
    '{ requestTearingDown, signalsMiddleware }': '@signalbox/express',
    '{ inspector }': '@signalbox/express/inspector',
    '{ recordSignals }': '@signalbox/express/testing',
  });
  const write = (name, line) =>
    writeFileSync(
      join(folder, name),
      imports.map(line).join('') + readFileSync(join(folder, 'jest-body.js')),
    );
  write('modern.test.mjs', ([names, from]) => `import ${names} from '${from}';\n`);
  write('classic.test.js', ([names, from]) => `const ${names} = require('${from}');\n`);

  expect(
    await run(folder, ['npx', 'jest', 'modern.test'], { NODE_OPTIONS: '--experimental-vm-modules' }),
  ).toContain('1 passed');
  expect(await run(folder, ['npx', 'jest', 'classic.test'])).toContain('1 passed');
  write('typed.test.ts', ([names, from]) => `import ${names} from '${from}';\n`);
  writeFileSync(
    join(folder, 'tsconfig.json'),
    '{ "compilerOptions": { "strict": true, "esModuleInterop": true } }',
  );
  expect(await run(folder, ['npx', 'jest', '--preset', 'ts-jest', 'typed'])).toContain('1 passed');

  // The oldest that the manual names.
  const old = await withTarballs('express@5', 'jest@28', 'supertest');
  cpSync(join(folder, 'classic.test.js'), join(old, 'classic.test.js'));
  expect(await run(old, ['npx', 'jest', 'classic.test'])).toContain('1 passed');
});

test.each([0, 1])(
  'tarball %i has its build, README and licence and no more, and passes publint and attw',
  async (index) => {
    const tarball = tarballs()[index];
    const files = (await run(ROOT, ['tar', '-tzf', tarball])).trim().replaceAll('package/', '').split('\n');
    expect(files.filter((file) => !/^dist\//.test(file) || /\.test\.|tsbuildinfo/.test(file)).sort()).toEqual(
      ['LICENSE', 'README.md', 'package.json'],
    );
    const bin = (name) => join(ROOT, 'checks/node_modules/.bin', name);
    await run(ROOT, [bin('publint'), 'run', tarball, '--strict']);
    await run(ROOT, [bin('attw'), tarball]);
  },
);
