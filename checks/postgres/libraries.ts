// How the tests open each library, run a statement on its handle, and close it. `tx` is the manual's set-up.
import { join } from 'node:path';
import { PrismaPg } from '@prisma/adapter-pg';
import { pgTransactional } from '@signalbox/express/pg';
import { sql as drizzleSql } from 'drizzle-orm';
import knex from 'knex';
import { Kysely, sql as kyselySql, PostgresDialect } from 'kysely';
import Database from 'libsql';
import mysql from 'mysql2/promise';
import pg from 'pg';
import postgres from 'postgres';
import { Sequelize } from 'sequelize';
import { DataSource } from 'typeorm';

/** How long a request may wait for a connection. */
const WAIT_MS = 1500;

function poolOf({ size, ...address }) {
  return new pg.Pool({ ...address, max: size, connectionTimeoutMillis: WAIT_MS });
}

export const ON_POSTGRES = {
  pg(_, options) {
    const pool = poolOf(options).on('error', () => {});
    return {
      tx: pgTransactional(pool),
      run: async (t, text) => (await t.query(text)).rows,
      close: () => pool.end(),
    };
  },
  Drizzle(manual, options) {
    const pool = poolOf(options);
    const run = async (t, text) => (await t.execute(drizzleSql.raw(text))).rows;
    return { tx: manual.drizzleTx(pool), run, close: () => pool.end() };
  },
  async Prisma(manual, { timeout, ...options }) {
    const { PrismaClient } = await import(join(manual.out, 'generated/prisma/client.js'));
    const pool = manual.guarded(poolOf(options));
    const prisma = new PrismaClient({ adapter: new PrismaPg(pool) });
    const close = () => prisma.$disconnect().then(() => pool.end());
    return { tx: manual.prismaTx(prisma, timeout), run: (t, text) => t.$queryRawUnsafe(text), close };
  },
  Knex(manual, { size, ...connection }) {
    const log = { warn() {}, error() {} };
    const db = knex({
      client: 'pg',
      connection,
      pool: { min: 0, max: size },
      acquireConnectionTimeout: WAIT_MS,
      log,
    });
    return {
      db,
      tx: manual.knexTx(db),
      run: async (t, text) => (await t.raw(text)).rows,
      close: () => db.destroy(),
    };
  },
  Kysely(manual, options) {
    const db = new Kysely({ dialect: new PostgresDialect({ pool: manual.guarded(poolOf(options)) }) });
    const run = async (t, text) => (await kyselySql.raw(text).execute(t)).rows;
    return { tx: manual.kyselyTx(db), run, close: () => db.destroy() };
  },
  Sequelize(manual, { size, user, ...address }) {
    const pool = { max: size, acquire: WAIT_MS };
    const db = new Sequelize({ dialect: 'postgres', ...address, username: user, pool, logging: false });
    const run = async (transaction, text) => (await db.query(text, { transaction }))[0];
    return { tx: manual.sequelizeTx(db), run, close: () => db.close() };
  },
  async TypeORM(manual, { size, user, ...address }) {
    const pool = { poolSize: size, connectTimeoutMS: WAIT_MS, installExtensions: false };
    const db = await new DataSource({ type: 'postgres', ...address, username: user, ...pool }).initialize();
    return { tx: manual.typeormTx(db), run: (t, text) => t.query(text), close: () => db.destroy() };
  },
  'postgres.js'(manual, { size, ...address }) {
    const db = postgres({ ...address, max: size, onnotice() {} });
    return {
      tx: manual.postgresTx(db),
      run: (t, text) => t.unsafe(text),
      close: () => db.end({ timeout: 1 }),
    };
  },
};

export function openMysql(manual, { size, ...address }) {
  const pool = mysql.createPool({ ...address, connectionLimit: size });
  return {
    tx: manual.mysqlTx(pool),
    run: async (t, text) => (await t.query(text))[0],
    close: () => pool.end(),
  };
}

export function openSqlite(manual, file) {
  const db = new Database(file);
  db.exec('PRAGMA foreign_keys = ON');
  const run = async (t, text) => (text.startsWith('SELECT') ? t.prepare(text).all() : t.exec(text));
  return { tx: manual.sqliteTx(db), run, close: () => db.close() };
}

/** Each handle has its library's own type, and not `any`. */
export const TYPES = `
${['drizzle', 'prisma', 'knex', 'kysely', 'sequelize', 'typeorm', 'postgres', 'mysql', 'sqlite']
  .map(
    (name) => `import type { ${name}Tx } from './${name}Tx.js';
// @ts-expect-error
(null as unknown as ReturnType<typeof ${name}Tx>)((t) => t.noSuchMethod());`,
  )
  .join('\n')}
declare const tx: ReturnType<typeof import('./prismaTx.js').prismaTx>;
export const items: Promise<{ name: string }[]> = tx((t) => t.items.findMany());
`;
