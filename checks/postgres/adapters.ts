// How the tests open each library. They query `db` as an app that knows nothing of Signalbox would.
import 'reflect-metadata';
import { createRequire } from 'node:module';
import { createClient } from '@libsql/client';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import { PrismaMariaDb } from '@prisma/adapter-mariadb';
import { drizzleTransactional } from '@signalbox/express/drizzle';
import { knexTransactional } from '@signalbox/express/knex';
import { kyselyTransactional } from '@signalbox/express/kysely';
import { pgTransactional } from '@signalbox/express/pg';
import { prismaTransactional } from '@signalbox/express/prisma';
import { sequelizeTransactional } from '@signalbox/express/sequelize';
import { typeormTransactional } from '@signalbox/express/typeorm';
import BetterSqlite from 'better-sqlite3';
import { sql as drizzleSql } from 'drizzle-orm';
import { drizzle as onLibsql } from 'drizzle-orm/libsql';
import { mysqlTable, varchar } from 'drizzle-orm/mysql-core';
import { drizzle as onMysql } from 'drizzle-orm/mysql2';
import { drizzle as onPg } from 'drizzle-orm/node-postgres';
import { pgTable, text as pgText } from 'drizzle-orm/pg-core';
import { drizzle as onPostgresJs } from 'drizzle-orm/postgres-js';
import { sqliteTable, text as sqliteText } from 'drizzle-orm/sqlite-core';
import * as kysely from 'kysely';
import mysql from 'mysql2';
import { Model } from 'objection';
import postgres from 'postgres';
import { OLDEST_CLIENT, prismaClientOf } from './prisma.js';

const current = createRequire(import.meta.url);
export const oldest = createRequire(new URL('oldest/', import.meta.url));
const older = createRequire(new URL('older/', import.meta.url));

/** How long a request may wait for a connection. */
export const WAIT_MS = 1500;

const poolOf = ({ size, ...address }, load = current) =>
  new (load('pg').Pool)({ ...address, max: size, connectionTimeoutMillis: WAIT_MS }).on('error', () => {});
const mysqlPoolOf = ({ size, ...address }) => mysql.createPool({ ...address, connectionLimit: size });
const isSelect = (text) => /^(SELECT|SHOW)/.test(text);

// Each of these gives the client, and:
//   run(handle, text)        the rows of a statement
//   create(name, handle)     an insert, in the library's usual way
//   transaction(fn, strict)  the library's own, with an isolation level if `strict`
//   nested(handle, fn)       a transaction in a transaction, if the library has those
//   beginManual()            one that the app ends itself, if the library has those
//   stream(handle)           the rows of `items` as a stream, if the library has those

function withPg(at, load?) {
  const pool = poolOf(at, load);
  return (db) => {
    async function beginManual(strict?) {
      const handle = await db.connect();
      const end = (verb) => () => handle.query(verb).finally(() => handle.release());
      await handle.query(strict ? 'BEGIN ISOLATION LEVEL SERIALIZABLE' : 'BEGIN').catch((error) => {
        handle.release();
        throw error;
      });
      return { handle, commit: end('COMMIT'), rollback: end('ROLLBACK') };
    }
    return {
      client: pool,
      run: async (t, text) => (await t.query(text)).rows,
      create: (name, t = db) => t.query('INSERT INTO items VALUES ($1)', [name]),
      beginManual,
      close: () => pool.end(),
    };
  };
}

async function withPrisma(name, adapter, pool?) {
  const { PrismaClient } = name === 'oldest' ? oldest(OLDEST_CLIENT) : await import(prismaClientOf(name));
  const client = new PrismaClient({ adapter });
  return (db) => ({
    client,
    run: (t, text) => (isSelect(text) ? t.$queryRawUnsafe(text) : t.$executeRawUnsafe(text)),
    create: (name, t = db) => t.items.create({ data: { name } }).then(),
    transaction: (fn, strict) => db.$transaction(fn, strict && { isolationLevel: 'Serializable' }),
    close: () => client.$disconnect().then(() => pool?.end()),
  });
}
const prismaPg = ({ size, ...address }, load = current) =>
  new (load('@prisma/adapter-pg').PrismaPg)({ ...address, max: size, connectionTimeoutMillis: WAIT_MS });

function withDrizzle(client, items, rowsOf, close, sql = drizzleSql) {
  return (db) => ({
    client,
    async run(t, text) {
      const query = sql.raw(text);
      return t.execute ? rowsOf(await t.execute(query)) : isSelect(text) ? t.all(query) : t.run(query);
    },
    create: (name, t = db) => t.insert(items).values({ name }).then(),
    transaction: (fn, strict) => db.transaction(fn, strict && { isolationLevel: 'serializable' }),
    nested: (t, fn) => t.transaction(fn),
    close: () => close(client.$client),
  });
}
const pgItems = pgTable('items', { name: pgText() });

function withKysely({ Kysely, sql }, dialect, pool?) {
  const client = new Kysely({ dialect });
  return (db) => ({
    client,
    options: pool && { pool },
    run: async (t, text) => (await sql.raw(text).execute(t)).rows,
    create: (name, t = db) => t.insertInto('items').values({ name }).execute(),
    transaction: (fn, strict) =>
      (strict ? db.transaction().setIsolationLevel('serializable') : db.transaction()).execute(fn),
    async beginManual() {
      const handle = await db.startTransaction().execute();
      return { handle, commit: () => handle.commit().execute(), rollback: () => handle.rollback().execute() };
    },
    stream: (t) => t.selectFrom('items').selectAll().stream(),
    close: () => db.destroy(),
  });
}
function kyselyPg(library, at, givesPool = false) {
  const pool = poolOf(at);
  const dialect = new library.PostgresDialect({ pool, cursor: current('pg-cursor') });
  return withKysely(library, dialect, givesPool ? pool : undefined);
}

function withKnex(driver, { size, file, ...address }, rowsOf, load = current) {
  const client = load('knex')({
    client: driver,
    ...(file ? { connection: { filename: file } } : { connection: address, pool: { min: 0, max: size } }),
    useNullAsDefault: true,
    acquireConnectionTimeout: WAIT_MS,
    log: { warn() {}, error() {} },
  });
  class Item extends Model {
    static tableName = 'items';
    static idColumn = 'name';
  }
  return (db) => ({
    client,
    run: async (t, text) => rowsOf(await t.raw(text)),
    create: (name, t?) => Item.bindKnex(db).query(t).insert({ name }).then(),
    transaction: (fn, strict) => db.transaction(fn, strict && { isolationLevel: 'serializable' }),
    async beginManual() {
      const handle = await db.transaction();
      return { handle, commit: () => handle.commit(), rollback: () => handle.rollback() };
    },
    nested: (t, fn) => t.transaction(fn),
    stream: (t) => t('items').stream(),
    close: () => db.destroy(),
  });
}

function withSequelize(dialect, { size, user, file, query_timeout, ...address }, load = current) {
  const { DataTypes, Sequelize } = load('sequelize');
  const pool = { max: size, acquire: WAIT_MS };
  const client = new Sequelize({
    dialect,
    ...address,
    username: user,
    storage: file,
    pool,
    dialectOptions: query_timeout && { query_timeout },
    logging: false,
  });
  const Item = client.define(
    'items',
    { name: { type: DataTypes.STRING, primaryKey: true } },
    { timestamps: false },
  );
  const optionsOf = (t) => (t && t !== client ? { transaction: t } : {});
  return (db) => ({
    client,
    run: async (t, text) => (await db.query(text, optionsOf(t)))?.[0],
    create: (name, t?) => Item.create({ name }, optionsOf(t)),
    transaction: (fn, strict) => db.transaction(strict ? { isolationLevel: 'SERIALIZABLE' } : {}, fn),
    nested: (transaction, fn) => db.transaction({ transaction }, fn),
    async beginManual() {
      const handle = await db.transaction();
      return { handle, commit: () => handle.commit(), rollback: () => handle.rollback() };
    },
    close: () => db.close(),
  });
}

async function withTypeorm(type, { size, user, file, query_timeout, ...address }, load = current) {
  const { DataSource, EntitySchema } = load('typeorm');
  const items = new EntitySchema({ name: 'items', columns: { name: { type: String, primary: true } } });
  const server = {
    ...address,
    username: user,
    poolSize: size,
    connectTimeoutMS: WAIT_MS,
    installExtensions: false,
    extra: query_timeout && { query_timeout },
  };
  const client = new DataSource({ type, entities: [items], ...(file ? { database: file } : server) });
  await client.initialize();
  return (db) => ({
    client,
    run: (t, text) => t.query(text),
    create: (name, t = db) => t.getRepository(items).insert({ name }),
    transaction: (fn, strict) => (strict ? db.transaction('SERIALIZABLE', fn) : db.transaction(fn)),
    nested: (t, fn) => t.transaction(fn),
    async beginManual() {
      const runner = db.createQueryRunner();
      const end = (verb) => () => runner[verb]().finally(() => runner.release());
      await runner.connect();
      await runner.startTransaction();
      return {
        handle: runner.manager,
        commit: end('commitTransaction'),
        rollback: end('rollbackTransaction'),
      };
    },
    close: () => db.destroy(),
  });
}

/** For each database, each library's adapter and what opens its client. */
export const ADAPTERS = {
  PostgreSQL: {
    pg: [pgTransactional, (at) => withPg(at)],
    'pg 8.7': [pgTransactional, (at) => withPg(at, oldest)],
    Prisma: [prismaTransactional, (at) => withPrisma('prisma', prismaPg(at))],
    'Prisma 6': [prismaTransactional, (at) => withPrisma('older', prismaPg(at, older))],
    'Prisma 5': [
      prismaTransactional,
      (at) => {
        // As the manual says: its driver adapter does not listen for a lost connection.
        const pool = poolOf(at, oldest).on('connect', (client) => client.on('error', () => {}));
        return withPrisma('oldest', new (oldest('@prisma/adapter-pg').PrismaPg)(pool), pool);
      },
    ],
    'Drizzle 0.36': [
      drizzleTransactional,
      (at) => {
        const { pgTable, text } = oldest('drizzle-orm/pg-core');
        return withDrizzle(
          oldest('drizzle-orm/node-postgres').drizzle(poolOf(at, oldest)),
          pgTable('items', { name: text() }),
          ({ rows }) => rows,
          (pool) => pool.end(),
          oldest('drizzle-orm').sql,
        );
      },
    ],
    Drizzle: [
      drizzleTransactional,
      (at) =>
        withDrizzle(
          onPg(poolOf(at)),
          pgItems,
          ({ rows }) => rows,
          (pool) => pool.end(),
        ),
    ],
    'Drizzle on postgres.js': [
      drizzleTransactional,
      ({ size, ...address }) =>
        withDrizzle(
          onPostgresJs(postgres({ ...address, max: size, onnotice() {} })),
          pgItems,
          (rows) => rows,
          (sql) => sql.end({ timeout: 1 }),
        ),
    ],
    Kysely: [kyselyTransactional, (at) => kyselyPg(kysely, at, true)],
    'Kysely with no pool option': [kyselyTransactional, (at) => kyselyPg(kysely, at)],
    'Kysely 0.28': [kyselyTransactional, (at) => kyselyPg(older('kysely'), at)],
    'Kysely 0.27': [kyselyTransactional, (at) => kyselyPg(oldest('kysely'), at)],
    Knex: [knexTransactional, (at) => withKnex('pg', at, ({ rows }) => rows)],
    'Knex 2.5': [knexTransactional, (at) => withKnex('pg', at, ({ rows }) => rows, oldest)],
    'Sequelize 6.28': [sequelizeTransactional, (at) => withSequelize('postgres', at, oldest)],
    Sequelize: [sequelizeTransactional, (at) => withSequelize('postgres', at)],
    TypeORM: [typeormTransactional, (at) => withTypeorm('postgres', at)],
    'TypeORM 0.3': [typeormTransactional, (at) => withTypeorm('postgres', at, oldest)],
  },
  MariaDB: {
    Prisma: [
      prismaTransactional,
      ({ size, ...address }) =>
        withPrisma('mariadb', new PrismaMariaDb({ ...address, connectionLimit: size })),
    ],
    Drizzle: [
      drizzleTransactional,
      (at) =>
        withDrizzle(
          onMysql(mysqlPoolOf(at).promise()),
          mysqlTable('items', { name: varchar({ length: 20 }) }),
          ([rows]) => rows,
          (pool) => pool.end(),
        ),
    ],
    Kysely: [
      kyselyTransactional,
      (at, pool = mysqlPoolOf(at)) => withKysely(kysely, new kysely.MysqlDialect({ pool }), pool),
    ],
    Knex: [knexTransactional, (at) => withKnex('mysql2', at, ([rows]) => rows)],
    Sequelize: [sequelizeTransactional, (at) => withSequelize('mysql', at)],
    TypeORM: [typeormTransactional, (at) => withTypeorm('mariadb', at)],
  },
  SQLite: {
    Prisma: [
      prismaTransactional,
      ({ file }) => withPrisma('sqlite', new PrismaLibSql({ url: `file:${file}` })),
    ],
    Drizzle: [
      drizzleTransactional,
      ({ file }) =>
        withDrizzle(
          onLibsql(createClient({ url: `file:${file}` })),
          sqliteTable('items', { name: sqliteText() }),
          undefined,
          (client) => client.close(),
        ),
    ],
    Kysely: [
      kyselyTransactional,
      ({ file }) => withKysely(kysely, new kysely.SqliteDialect({ database: new BetterSqlite(file) })),
    ],
    Knex: [knexTransactional, (at) => withKnex('better-sqlite3', at, (rows) => rows)],
    Sequelize: [sequelizeTransactional, (at) => withSequelize('sqlite', at)],
    TypeORM: [typeormTransactional, (at) => withTypeorm('better-sqlite3', at)],
  },
};

/** The same library with no adapter. */
export const unwrapped = ([, connect]) => [(db) => ({ db }), connect];

export async function openAdapter([adapter, connect], at, options?) {
  const libraryOn = await connect(at);
  const { client, options: own } = libraryOn();
  const tx = adapter(client, own ? { ...own, ...options } : options);
  return { tx, db: tx.db, adapter, ...libraryOn(tx.db) };
}
