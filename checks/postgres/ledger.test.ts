// The ledger soak, with each query through an ORM's `tx.db`. `TRANSFERS=40000` makes a long run.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { start } from '../support/processes.js';
import { compile } from '../support/typescript.js';

const LIBRARIES = {
  Prisma: `
    import { PrismaPg } from '@prisma/adapter-pg';
    import { prismaTransactional } from '@signalbox/express/prisma';
    import { PrismaClient } from '../generated/prisma/client.js';
    import pg from 'pg';
    export function open(address) {
      const pool = new pg.Pool(address);
      const tx = prismaTransactional(new PrismaClient({ adapter: new PrismaPg(pool) }));
      return { pool, tx, query: async (sql, values = []) => await tx.db.$executeRawUnsafe(sql, ...values) };
    }`,
  Kysely: `
    import { kyselyTransactional } from '@signalbox/express/kysely';
    import { CompiledQuery, Kysely, PostgresDialect } from 'kysely';
    import pg from 'pg';
    export function open(address) {
      const pool = new pg.Pool(address);
      const tx = kyselyTransactional(new Kysely({ dialect: new PostgresDialect({ pool }) }));
      return { pool, tx, query: (sql, values) => tx.db.executeQuery(CompiledQuery.raw(sql, values)) };
    }`,
};

test.each(Object.keys(LIBRARIES))('%s', { timeout: 1_200_000 }, async (name) => {
  const sources = { 'library.ts': LIBRARIES[name] };
  const { folder } = compile('ledger', sources, { rootDir: '..', noCheck: true }, 'checks/postgres');
  const args = [process.env.TRANSFERS ?? '2000', join(folder, 'out/ledger/library.js')];
  const soak = start(process.execPath, ['bench/dist/soak/ledger.js', ...args]);
  expect(await soak.closed, soak.lines.join('\n')).toBe(0);
  console.log(name, soak.lines.filter((line) => /transfers/.test(line)).join(' '));
});
