import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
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
const tarballs = () => readdirSync(packed).map((name) => join(packed, name));
beforeAll(() =>
  run(ROOT, ['npm', 'pack', './packages/core', './packages/express', '--pack-destination', packed]),
);
afterAll(() => rmSync(packed, { recursive: true }));

const NPM = ['npm', 'install', '--no-audit', '--no-fund'];
const WAYS = {
  'tarballs, with npm': () => [...NPM, ...tarballs()],
  'tarballs, with pnpm': () => ['npx', '--yes', 'pnpm@10.34.10', 'add', ...tarballs()],
  'a git URL': () => [...NPM, `@signalbox/express@git+${pathToFileURL(join(ROOT, '.'))}`],
};

async function appWith(command) {
  const folder = scratch();
  cpSync(new URL('apps', import.meta.url), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  await run(folder, command);
  return folder;
}

test.each(Object.keys(WAYS))('from %s: a CommonJS app on Express 4', async (way) => {
  const folder = await appWith([...WAYS[way](), 'express@4']);
  const output = await run(folder, ['node', 'commonjs.cjs', way.includes('git') ? 'bundled' : 'with core']);
  expect(output).toBe('GET /users/7 200\nGET /_signals 200\n');
});

test.each(Object.keys(WAYS))('from %s: a strict TypeScript app on Express 5', async (way) => {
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

test('Jest runs it in both ways that the manual gives', async () => {
  const folder = await appWith([
    ...WAYS['tarballs, with npm'](),
    'express@5',
    'jest@30',
    'supertest',
    '@babel/preset-env@7',
    'babel-plugin-transform-import-meta@2',
  ]);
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
    await run(folder, ['npx', 'jest', 'modern'], { NODE_OPTIONS: '--experimental-vm-modules' }),
  ).toContain('1 passed');
  const [, config] = /```json\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/installing.md'), 'utf8'));
  writeFileSync(join(folder, 'jest.config.json'), config);
  expect(await run(folder, ['npx', 'jest', 'classic'])).toContain('1 passed');
});

test.each([0, 1])(
  'tarball %i has its build, README and licence and no more, and passes publint and attw',
  async (index) => {
    const tarball = tarballs()[index];
    const files = (await run(ROOT, ['tar', '-tzf', tarball])).trim().replaceAll('package/', '').split('\n');
    expect(
      files.filter((file) => !/^(dist|assets)\//.test(file) || /\.test\.|tsbuildinfo/.test(file)).sort(),
    ).toEqual(['LICENSE', 'README.md', 'package.json']);
    const bin = (name) => join(ROOT, 'checks/node_modules/.bin', name);
    await run(ROOT, [bin('publint'), 'run', tarball, '--strict']);
    // The one rule left out warns of `require` of an ES module, which every Node that we support can do.
    await run(ROOT, [bin('attw'), tarball, '--ignore-rules', 'cjs-resolves-to-esm']);
  },
);
