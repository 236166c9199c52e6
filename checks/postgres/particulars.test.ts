// What is particular to one library: its hooks, its extensions, and the clients that are refused.

import { AsyncLocalStorage } from 'node:async_hooks';
import { join } from 'node:path';
import { neon } from '@neondatabase/serverless';
import { drizzleTransactional } from '@signalbox/express/drizzle';
import { knexTransactional } from '@signalbox/express/knex';
import { logRequests } from '@signalbox/express/logging';
import { prismaTransactional } from '@signalbox/express/prisma';
import BetterSqlite from 'better-sqlite3';
import { sql } from 'drizzle-orm';
import { drizzle as onBetterSqlite } from 'drizzle-orm/better-sqlite3';
import { drizzle as overHttp } from 'drizzle-orm/neon-http';
import { drizzle } from 'drizzle-orm/node-postgres';
import { pgTable, text, withReplicas } from 'drizzle-orm/pg-core';
import Knex from 'knex';
import { Migrator } from 'kysely/migration';
import { Sequelize } from 'sequelize';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratch } from '../support/processes.js';
import { ADAPTERS, openAdapter } from './adapters.js';
import { DATABASES, names } from './databases.js';
import { fromManual } from './manual.js';
import { onePostgres } from './one-postgres.js';
import { boom, gate } from './stage.js';

const open = onePostgres();
const ignore = () => {};
const fail = () => Promise.reject(boom);
const NOT_JOINED = 'SIGNALBOX_NOT_JOINED';

test.each(['Prisma', 'Prisma 6', 'Prisma 5', 'Drizzle'])(
  "%s: a failed query's values stay out of the log",
  async (name) => {
    const { app, db, create, post, drain } = await open(name);
    const lines = [];
    const write = (line) => void lines.push(line);
    onTestFinished(
      logRequests({ sender: app, logger: { info: write, warn: write, error: write } }).disconnect,
    );
    const secret = ['hunter', 2].join('');
    app.post('/', () =>
      db.items
        ? db.items.create({ data: { name: secret, unknown: secret } })
        : create(secret).then(() => create(secret)),
    );
    await post('/').then(drain);
    expect(lines[0].error.message).toMatch(
      /^(Invalid `.*` invocation: Unknown argument `unknown`|Failed query: insert)/,
    );
    expect(JSON.stringify(lines)).not.toContain(secret);
  },
);

test.each(['Prisma', 'Prisma 6'])('%s: extensions, the array form and a "not found"', async (name) => {
  const on = await open(name);
  const audit = ({ args, query }) =>
    on.db.$executeRaw`INSERT INTO items VALUES (${`${args.data.name}!`})`.then(() => query(args));
  const extended = on.db.$extends({ query: { items: { create: audit } } });
  const tx = prismaTransactional(extended);
  const add = (t, item) => t.items.create({ data: { name: item } });
  await on.request(409, () => add(extended, 'lost'));
  await on.request(201, async () => {
    await on.db.items.findUniqueOrThrow({ where: { name: 'none' } }).catch(ignore);
    await tx((t) => add(t, 'a'));
    await on.db.$transaction([add(on.db, 'b'), add(on.db, 'a')]).catch(ignore);
    await on.db.$transaction([add(on.db, 'c')]);
  });
  expect(await on.rows()).toEqual(['a', 'a!', 'c']);
});

test("Prisma's own limit on the wait for a connection does not apply", async () => {
  const on = await open('Prisma');
  on.db._engineConfig.transactionOptions.maxWait = 1;
  on.db._engineConfig.transactionOptions.timeout = 1;
  const slow = (item) =>
    on.request(201, () => on.create(item).then(() => on.run(on.db, 'SELECT pg_sleep(0.02)::text')));
  await Promise.all(['a', 'b', 'c'].map(slow));
  expect(await on.rows()).toEqual(['a', 'b', 'c']);
});

test('Prisma prepares no savepoint on MariaDB, as MySQL would refuse that', async () => {
  const { at, admin } = await (await DATABASES.MariaDB(onTestFinished))();
  const { tx, create, close } = await openAdapter(ADAPTERS.MariaDB.Prisma, { ...at, size: 1 });
  await admin.query("SET GLOBAL log_output = 'TABLE', general_log = 1");
  await tx(() => tx.savepoint(() => create('a').then(fail)).catch(ignore)).finally(close);
  const [sent] = await admin.query(
    "SELECT command_type FROM mysql.general_log WHERE argument RLIKE 'signalbox_1$'",
  );
  expect(sent.map((row) => row.command_type)).toEqual(['Query', 'Query', 'Query']);
});

test('Drizzle: prepared statements, relational queries, replicas and $client', async () => {
  const on = await open('Drizzle');
  const items = pgTable('items', { name: text() });
  const [primary, replica] = [1, 2].map(() => drizzle(on.db.$client, { schema: { items } }));
  const { db } = drizzleTransactional(withReplicas(primary, [replica]));
  const add = db
    .insert(items)
    .values({ name: sql.placeholder('name') })
    .prepare('add');
  const seen = [];
  await on.request(409, async () => {
    await add.execute({ name: 'lost' });
    seen.push(await db.query.items.findMany(), await db.select().from(items));
    await db.transaction(async (t) => seen.push(await t.query.items.findMany()));
    expect(primary.$client).toBeDefined();
  });
  await on.request(201, () => add.execute({ name: 'kept' }));
  expect([seen.flatMap(names), await on.rows(), on.warnings]).toEqual([
    ['lost', 'lost', 'lost'],
    ['kept'],
    [NOT_JOINED],
  ]);
});

test('Kysely: copies of the instance join, and its migrations run', async () => {
  const on = await open('Kysely');
  await on.request(409, () => on.create('lost', on.db.withSchema('public')));
  const provider = { getMigrations: async () => ({ first: { up: (db) => on.create('migrated', db) } }) };
  const { error } = await new Migrator({ db: on.db, provider }).migrateToLatest();
  expect([error, await on.rows()]).toEqual([undefined, ['migrated']]);
});

test.each(['Knex', 'Kysely'])('%s: a stream on tx.db works, with a warning', async (name) => {
  const on = await open(name, 2);
  await on.create('old');
  await on.request(201, async () => {
    for await (const row of on.stream(on.db)) await on.create(`${row.name}+`);
  });
  expect([await on.rows(), on.warnings]).toEqual([['old', 'old+'], [NOT_JOINED]]);
});

test('Knex: a container that ends its own transaction, a nested one, and executionPromise', async () => {
  const on = await open('Knex');
  await on.request(201, async () => {
    await on.db.transaction((t) => void on.create('a', t).then(t.commit, t.rollback));
    await on.db.transaction(async (t) => {
      await on.create('b', t);
      await t.transaction((inner) => on.create('lost', inner).then(fail)).catch(ignore);
      t.executionPromise.catch(ignore);
    });
  });
  expect([await on.rows(), on.warnings]).toEqual([['a', 'b'], [NOT_JOINED]]);
});

test.each([undefined, ignore])(
  'Knex: with no request, rollback() in a container is no error (onBegin: %s)',
  async (onBegin) => {
    const on = await open('Knex');
    knexTransactional(on.db, { onBegin });
    await on.db.transaction((t) => on.create('lost', t).then(() => t.rollback()));
    await expect(on.db.transaction((t) => on.create('lost', t).then(() => t.rollback(boom)))).rejects.toBe(
      boom,
    );
    await on.db.transaction((t) => on.create('kept', t).then(() => t.commit()));
    expect(await on.rows()).toEqual(['kept']);
  },
);

test.each(['better-sqlite3', 'sqlite3'])(
  'Knex on %s: a migration that rebuilds a table runs',
  async (client) => {
    const connection = { filename: join(scratch(), 'test.db') };
    const { db } = knexTransactional(Knex({ client, connection, useNullAsDefault: true }));
    onTestFinished(() => db.destroy());
    const warn = vi.spyOn(process, 'emitWarning');
    async function up(knex) {
      await knex.schema.createTable('notes', (table) => table.string('title') && table.string('old'));
      await knex('notes').insert({ title: 'tea' });
      await knex.schema.alterTable('notes', (table) => table.dropColumn('old'));
    }
    const migrationSource = {
      getMigrations: () => ['one'],
      getMigrationName: String,
      getMigration: () => ({ up, down() {} }),
    };
    await db.migrate.latest({ migrationSource });
    await db.schema.alterTable('notes', (table) => table.string('title').notNullable().alter());
    expect([await db('notes'), warn.mock.calls]).toEqual([[{ title: 'tea' }], []]);
    warn.mockRestore();
  },
);

test('Sequelize: useCLS, findOrCreate and afterCommit', async () => {
  const storage = new AsyncLocalStorage();
  Sequelize.useCLS({
    bind: (fn) => AsyncLocalStorage.bind(fn),
    run: (fn) => storage.run({ ...storage.getStore() }, () => fn(storage.getStore())),
    get: (key) => storage.getStore()?.[key],
    set: (key, value) => Object.assign(storage.getStore(), { [key]: value }),
  });
  onTestFinished(() => void delete Sequelize._cls);
  const on = await open('Sequelize');
  const place = (item) => async () => {
    await on.tx(() => on.create(item));
    await on.db.models.items.findOrCreate({ where: { name: `${item} too` } });
    await on.db.transaction(async (t) => t.afterCommit(() => on.create(`${item} hook`)));
  };
  await on.request(409, place('lost'));
  await on.request(201, place('kept'));
  expect(await on.rows()).toEqual(['kept', 'kept hook', 'kept too']);
});

test.each(['TypeORM', 'TypeORM 0.3'])(
  '%s: save joins, and subscribers hear of the real commit',
  async (name) => {
    const on = await open(name);
    const heard = [];
    on.db.subscribers.push({
      afterTransactionCommit: async () => heard.push(await on.rows()),
      afterTransactionRollback: () => heard.push('rollback'),
    });
    const save = (item) => () => on.db.getRepository('items').save({ name: item });
    await on.request(409, save('lost'));
    await on.request(201, save('kept'));
    expect(heard).toEqual(['rollback', ['kept']]);
  },
);

test("the manual's way to share a limiter keeps each task in its own request", async () => {
  const [on, { addTask }] = [await open('pg', 2), await fromManual('limiter', ['addTask'])];
  // As p-queue does, this starts every task from whichever request comes first.
  const [tasks, full] = [[], gate()];
  const queue = {
    add: (task) =>
      new Promise((resolve) => {
        if (tasks.push(() => resolve(task())) === 1) full.opened.then(() => tasks.map((run) => run()));
        else full.open();
      }),
  };
  const add = (status, item) => on.request(status, () => addTask(queue, () => on.create(item)));
  await Promise.all([add(409, 'lost'), add(201, 'kept')]);
  expect(await on.rows()).toEqual(['kept']);
});

test('a mock, or a driver that cannot keep a transaction open, is refused with what to do', () => {
  const refusal = (words) => expect.objectContaining({ message: expect.stringContaining(words) });
  const mock = { query: vi.fn(), transaction: vi.fn(), $transaction: vi.fn(), createQueryRunner: vi.fn() };
  for (const [adapter] of Object.values(ADAPTERS.PostgreSQL))
    for (const client of [mock, undefined]) expect(() => adapter(client)).toThrow(refusal('mock the module'));
  for (const db of [
    onBetterSqlite(new BetterSqlite(':memory:')),
    overHttp(neon('postgres://test:test@127.0.0.1/test')),
  ])
    expect(() => drizzleTransactional(db)).toThrow(refusal('cannot keep a transaction open'));
  expect(() => knexTransactional(Knex({ client: 'mssql' }))).toThrow(refusal('its dialect is mssql'));
});
