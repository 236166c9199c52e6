import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

/** A suite that needs more than Node: see CONTRIBUTING.md. It runs against the built packages. */
const suite = (name: string, testTimeout: number, globalSetup: string[] = []) => ({
  test: {
    name,
    include: [`checks/${name}/*.test.ts`],
    testTimeout,
    hookTimeout: testTimeout,
    globalSetup,
    expect: { requireAssertions: true },
  },
});

export default defineConfig({
  test: {
    coverage: {
      include: ['packages/*/src/**/*.ts'],
      exclude: ['**/inspector/page*', '**/inspector/page/**'],
      reportsDirectory: 'checks/.output/coverage',
    },
    projects: [
      {
        resolve: {
          alias: [
            { find: '@signalbox/core/internal', replacement: `${packages}/core/src/internal.ts` },
            {
              find: /^@signalbox\/express\/(bullmq|outbox)$/,
              replacement: `${packages}/express/src/jobs/$1/index.ts`,
            },
            {
              find: /^@signalbox\/express\/(pg|prisma|drizzle|kysely|knex|sequelize|typeorm)$/,
              replacement: `${packages}/express/src/databases/$1/index.ts`,
            },
            { find: /^@signalbox\/(core|express)(.*)$/, replacement: `${packages}/$1/src$2/index.ts` },
          ],
        },
        // Node cannot run decorators itself.
        esbuild: { target: 'es2022' },
        test: {
          name: 'unit',
          include: ['{packages,examples}/**/*.test.ts', 'checks/unit/*.test.ts'],
          execArgv: ['--expose-gc'],
          testTimeout: 30_000,
          expect: { requireAssertions: true },
          restoreMocks: true,
          unstubEnvs: true,
        },
      },
      suite('browser', 60_000),
      suite('queue', 120_000),
      suite('postgres', 120_000, ['checks/postgres/prisma.ts']),
      suite('neighbours', 120_000),
      suite('releases', 300_000),
      suite('install', 600_000),
    ],
  },
});
