// What an app gets in place of its client must act as the client does: its events, stacks, hooks, caches and copies.
import { currentContext } from '@signalbox/express';
import { drizzleTransactional } from '@signalbox/express/drizzle';
import { knexTransactional } from '@signalbox/express/knex';
import { kyselyTransactional } from '@signalbox/express/kysely';
import { pgTransactional } from '@signalbox/express/pg';
import { Cache } from 'drizzle-orm/cache/core';
import { drizzle } from 'drizzle-orm/node-postgres';
import { pgTable, text, withReplicas } from 'drizzle-orm/pg-core';
import Knex from 'knex';
import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { start } from '../support/processes.js';
import { names, SELECT } from './databases.js';
import { onePostgres } from './one-postgres.js';
import { boom } from './stage.js';

const open = onePostgres();
const ignore = () => {};

describe.each(['pg', 'pg 8.7'])('%s', (name) => {
  test('a wrapper on the pool or on a client is called once, and its queries join', async () => {
    const { db, request, create, rows } = await open(name);
    const heard = [];
    function wrap(target, label) {
      const { query } = target;
      target.query = (...args) => heard.push(label) && query.apply(target, args);
    }
    wrap(db, 'pool');
    await request(409, async () => {
      await create('a');
      const client = await db.connect();
      wrap(client, 'client');
      await create('b', client).finally(() => client.release());
    });
    expect({ heard, rows: await rows() }).toEqual({ heard: ['pool', 'client'], rows: [] });
  });

  test('a stub keeps a POST from the database, until it is restored', async () => {
    const { db, request, create, rows } = await open(name);
    const stub = vi.spyOn(db, 'query').mockResolvedValue({ rows: [] });
    await request(201, () => create('stubbed'));
    stub.mockRestore();
    await request(409, () => create('rolled back'));
    await request(201, () => create('stored'));
    expect(await rows()).toEqual(['stored']);
  });

  test('a client from connect() has notices, its process id and its own type parsers', async () => {
    const { db, request } = await open(name);
    await request(201, async () => {
      const [client, notices] = [await db.connect(), []];
      client.on('notice', ({ message }) => notices.push(message));
      client.setTypeParser(20, Number);
      await client.query("DO $$ BEGIN RAISE NOTICE 'hello'; END $$");
      const { rows } = await client.query('SELECT pg_backend_pid() AS pid, 7::bigint AS big');
      expect({ rows, notices }).toEqual({ rows: [{ pid: client.processID, big: 7 }], notices: ['hello'] });
      client.release();
    });
  });

  test("the callback in a query's config runs in its own request", async () => {
    const { db, request } = await open(name);
    async function handler() {
      const client = await db.connect();
      const seen = await new Promise((resolve) =>
        client.query({ text: 'SELECT 1', callback: () => resolve(currentContext()) }),
      );
      client.release();
      expect(seen).toBe(currentContext());
    }
    await Promise.all([1, 2, 3].map(() => request(201, handler)));
  });

  test('a config can be used again, though an older pg has left its callback on it', async () => {
    const { db, tx, request } = await open(name);
    const config = { name: 'one', text: 'SELECT 1 AS one' };
    const seen = [await db.query(config), await db.query(config)];
    await request(201, async () => seen.push(await db.query(config), await tx.query(config)));
    expect(seen.map(({ rows }) => rows[0].one)).toEqual([1, 1, 1, 1]);
  });

  test('a pool that is wrapped twice has one transaction', async () => {
    const { client, request, create, run, rows } = await open(name);
    const second = pgTransactional(client).db;
    await request(409, async () => {
      await create('a');
      expect(names(await run(second, SELECT))).toEqual(['a']);
    });
    expect(await rows()).toEqual([]);
  });
});

test.each(['pg', 'Sequelize'])("%s: a failed query's stack names the app's function", async (name) => {
  const { db, request } = await open(name);
  async function loadInvoices() {
    await db.query('SELECT * FROM no_such_table');
  }
  await request(409, async () => {
    expect((await loadInvoices().catch((error) => error)).stack).toContain('loadInvoices');
  });
});

test('Knex with onBegin: a stream that does not compile, and a container that rolls back, free their connection', async () => {
  const { db, create, rows } = await open('Knex', 1, { onBegin: ignore });
  async function readStream() {
    for await (const _ of db('items').where('name', undefined).stream());
  }
  for (let round = 0; round < 2; round++) {
    await expect(readStream()).rejects.toThrow('Undefined binding');
    await expect(db.transaction((trx) => void trx.rollback(boom))).rejects.toBe(boom);
  }
  await create('a');
  expect(await rows()).toEqual(['a']);
});

test('Knex: a copy from before the wrapping joins', async () => {
  const { at, request, rows } = await open('pg');
  const knex = Knex({ client: 'pg', connection: at });
  onTestFinished(() => knex.destroy());
  const copy = knex.withUserParams({ tenant: 1 });
  knexTransactional(knex);
  await request(409, () => copy('items').insert({ name: 'lost' }));
  await request(201, () => copy('items').insert({ name: 'kept' }));
  expect(await rows()).toEqual(['kept']);
});

test.each([
  ['with the pool option', true],
  ['without it', false],
])("Kysely %s: a subclass keeps its fields and methods, on pg's pipeline", async (_, givesPool) => {
  const { at, request, rows } = await open('pg');
  class Shop extends Kysely {
    prefix = 'shop';
    add(name) {
      return this.insertInto('items')
        .values({ name: `${this.prefix} ${name}` })
        .execute();
    }
  }
  const pool = new pg.Pool({ ...at, max: 1, pipeline: true });
  const { db } = kyselyTransactional(
    new Shop({ dialect: new PostgresDialect({ pool }) }),
    givesPool ? { pool } : {},
  );
  onTestFinished(() => db.destroy());
  await request(409, () => db.add('lost'));
  await request(201, () => db.add('kept'));
  expect(await rows()).toEqual(['shop kept']);
});

test('Drizzle: withReplicas(tx.db) is warned of', async () => {
  const { db, warnings } = await open('Drizzle');
  withReplicas(db, [drizzle(db.$client)]);
  await new Promise(setImmediate);
  expect(warnings).toEqual(['SIGNALBOX_NOT_JOINED']);
});

test('Drizzle: its cache serves only what is stored', async () => {
  const on = await open('Drizzle', 2);
  const entries = new Map();
  class InMemory extends Cache {
    strategy = () => 'all';
    get = async (key) => entries.get(key);
    put = async (key, value) => void entries.set(key, value);
    onMutate = async () => entries.clear();
  }
  const { db, outside } = drizzleTransactional(drizzle(on.db.$client, { cache: new InMemory() }));
  const items = pgTable('items', { name: text() });
  const read = () => db.select().from(items).then(names);
  await on.request(409, () => db.insert(items).values({ name: 'lost' }).then(read));
  expect(await read()).toEqual([]);
  await on.request(201, async () => {
    await db.insert(items).values({ name: 'kept' });
    await outside(read); // as another request would, it puts the old rows in the cache
  });
  expect(await read()).toEqual(['kept']);
});

test.each(['Prisma', 'Prisma 6'])('%s: a nested write that fails keeps none of its parts', async (name) => {
  const { db, admin, request, create, rows } = await open(name);
  await admin.query("INSERT INTO items VALUES ('a'); INSERT INTO parts VALUES ('a')");
  const data = { parts: { deleteMany: {}, connect: { item: 'missing' } } };
  await request(201, async () => {
    await expect(db.items.update({ where: { name: 'a' }, data })).rejects.toMatchObject({ code: 'P2018' });
    await create('b');
  });
  const parts = (await admin.query('SELECT item FROM parts')).rows;
  expect({ rows: await rows(), parts }).toEqual({ rows: ['a', 'b'], parts: [{ item: 'a' }] });
});

test("Sequelize: a model's hook gets the transaction, and its afterCommit announces what is stored", async () => {
  const { db, request, create } = await open('Sequelize');
  const announced = [];
  db.models.items.afterCreate(({ name }, { transaction }) =>
    transaction ? transaction.afterCommit(() => announced.push(name)) : void announced.push(name),
  );
  await request(409, () => create('lost'));
  await request(201, () => create('kept'));
  expect(announced).toEqual(['kept']);
});

test.each(['TypeORM', 'TypeORM 0.3'])(
  "%s: a lock works, and the logger gets the runner's data",
  async (name) => {
    const { db, request, create } = await open(name);
    const logged = [];
    vi.spyOn(db.logger, 'logQuery').mockImplementation((query, _, runner) => {
      if (query.startsWith('INSERT')) logged.push(runner.data);
    });
    await request(201, async () => {
      await db.getRepository('items').save({ name: 'a' }, { data: { user: 7 } });
      const locked = await db.getRepository('items').find({ lock: { mode: 'pessimistic_write' } });
      await create('b');
      expect(names(locked)).toEqual(['a']);
    });
    expect(logged[0]).toEqual({ user: 7 });
  },
);

test.each(['TypeORM', 'TypeORM 0.3'])('%s: a runner that has been released is refused', async (name) => {
  const { beginManual, create, request, rows } = await open(name);
  await request(201, async () => {
    const { handle, commit } = await beginManual();
    await commit();
    await expect(create('a', handle)).rejects.toThrow('already released');
  });
  expect(await rows()).toEqual([]);
});

test('Bluebird is named in a warning, if it is loaded', async () => {
  const { at } = await open('pg');
  const program = (first) => `
    const { signalsMiddleware } = require('@signalbox/express');
    ${first};
    const pool = require('@signalbox/express/pg').pgTransactional(new (require('pg').Pool)(${JSON.stringify(at)})).db;
    const app = require('express')().use(signalsMiddleware());
    app.post('/', (req, res) => pool.query('SELECT 1').then(() => res.end()));
    require('supertest')(app).post('/').expect(200).then(() => pool.end());`;
  async function outputOf(first) {
    const { closed, lines } = start(
      process.execPath,
      ['-e', program(first)],
      {},
      { cwd: import.meta.dirname },
    );
    expect(await closed, lines.join('\n')).toBe(0);
    return lines.join('\n');
  }
  expect(await outputOf("require('bluebird')")).toMatch(/SIGNALBOX_NOT_JOINED.*Bluebird/);
  expect(await outputOf('')).toBe('');
});
