// Each release's example, tests, type samples and manual, unchanged, on today's build. They come from git's history.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT, scratch, start } from '../support/processes.js';

const RELEASES = {
  '0.1.0': '61feede3c4330d51f7f6721315c694ac95fa4f44',
  '0.2.0': 'f0c90c45667ecdb0ef377cc7ce00f9d24447461f',
  '0.3.0': '948282d3676da21d00e56ae9b1e1eaf08216e63d',
  '0.4.0': '58abcb3fa2c75b0a86b9cf3f59649a16d7e14b27',
};
/** Those of its database tests that run its manual's recipes, or its adapters as an app would. */
const DATABASE_TESTS = {
  '0.3.0': ['libraries', 'pg'],
  '0.4.0': ['set-ups', 'pg', 'pg-sessions', 'outbox', 'manual', 'particulars'],
};
/**
 * The first expects a wrong result: that the app's own ROLLBACK fails the whole request. The second removes a
 * socket, after which Node's `realpathSync` stops following the links that this folder is made of.
 */
const LEFT_OUT = '^(?!.*((ROLLBACK|abort).. gives 500|Prisma prepares no savepoint))';
/** The test of links is left out, as those lead into the release's own source. */
const CONFIG = `export default {
  esbuild: { target: 'es2022' },
  test: {
    include: ['examples/app/test/*.test.ts', 'checks/unit/{types,docs,recipes}.test.ts'],
    testNamePattern: /^(?!.*every link)/,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    restoreMocks: true,
  },
};`;

describe.each(Object.entries(RELEASES))('%s', (version, commit) => {
  const folder = join(ROOT, 'checks/.output/releases', version);
  const databaseTests = DATABASE_TESTS[version];
  const run = (program, ...args) => {
    const options = { cwd: folder, encoding: 'utf8', env: { PATH: process.env.PATH, NO_COLOR: '1' } };
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [join(ROOT, 'node_modules', program), ...args],
      options,
    );
    expect(status, stdout + stderr).toBe(0);
    return stdout;
  };

  beforeAll(() => {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    const archive = execFileSync('git', ['archive', commit], { cwd: ROOT, maxBuffer: 1e8 });
    execFileSync('tar', ['-x', '--exclude=packages/*/src', '--exclude=vitest.config.ts'], {
      cwd: folder,
      input: archive,
    });
    // Through these, `@signalbox/*` is today's build.
    const projects = [
      '.',
      'bench',
      'checks',
      'checks/postgres',
      'checks/postgres/older',
      'examples/app',
      'examples/minimal',
    ];
    for (const path of projects.filter((one) => existsSync(join(folder, one))))
      symlinkSync(join(ROOT, path, 'node_modules'), join(folder, path, 'node_modules'));
    writeFileSync(join(folder, 'vitest.config.mjs'), CONFIG);
  });

  test("its example's tests, its type samples and its manual's recipes pass", () => {
    const output = run('vitest/vitest.mjs', 'run');
    expect(output).toContain(`Test Files  ${version === '0.1.0' ? '3 passed (3)' : '4 passed (4)'}`);
  });

  if (databaseTests)
    test('the database set-ups of its manual pass its own tests, on real servers', () => {
      const config = {
        test: {
          include: databaseTests.map((name) => `checks/postgres/${name}.test.ts`),
          globalSetup: version === '0.3.0' ? [] : ['checks/postgres/prisma.ts'],
          testNamePattern: LEFT_OUT,
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      };
      writeFileSync(join(folder, 'databases.config.mjs'), `export default ${JSON.stringify(config)};`);
      expect(run('vitest/vitest.mjs', 'run', '--config', 'databases.config.mjs')).toContain(
        `Test Files  ${databaseTests.length} passed (${databaseTests.length})`,
      );
    });

  test('its example compiles, serves, and stops', async () => {
    // Its own tsconfig.json would build the release's packages too.
    const config = { extends: './tsconfig.json', references: [] };
    writeFileSync(join(folder, 'examples/app/today.json'), JSON.stringify(config));
    run('typescript/bin/tsc', '-p', 'examples/app/today.json');
    const env = { PORT: '0', REDIS_URL: '', NOTES_DB: join(scratch(), 'notes.db') };
    const example = start(process.execPath, [join(folder, 'examples/app/dist/main.js')], env);
    const [, origin] = await example.printed(/^Notes: +(\S+)/);
    const response = await fetch(`${origin}/notes`, {
      method: 'POST',
      body: new URLSearchParams('title=Tea&body=Green'),
    });
    expect([await response.text(), await example.stop('SIGTERM')]).toEqual([
      expect.stringContaining('Green'),
      0,
    ]);
  });
});
