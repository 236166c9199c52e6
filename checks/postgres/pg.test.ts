// What `pgTransactional` adds to the cases that all libraries share, and frameworks on top of it.
import 'reflect-metadata';
import { ApolloServer } from '@apollo/server';
import { ApolloServerPluginUsageReportingDisabled } from '@apollo/server/plugin/disabled';
import { expressMiddleware } from '@as-integrations/express5';
import { Controller, Get, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { pgTransactional } from '@signalbox/express/pg';
import { initTRPC } from '@trpc/server';
import { createExpressMiddleware } from '@trpc/server/adapters/express';
import connectPgSimple from 'connect-pg-simple';
import express from 'express';
import session from 'express-session';
import pg from 'pg';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { atEndOfFile } from '../support/processes.js';
import { fromManual } from './manual.js';
import { startPostgres } from './postgres.js';
import { boom, stage } from './stage.js';

const atEnd = atEndOfFile();
let manual, admin;

const TYPES = `
import { pgTransactional } from '@signalbox/express/pg';
import { initTRPC } from '@trpc/server';
import pg from 'pg';
import { inSavepoint } from './inSavepoint.js';
const tx = pgTransactional(new pg.Pool());
export const id: number | undefined = (await tx.query<{ id: number }>('', [1])).rows[0]?.id;
export const pair: [number][] = (await tx.query<[number]>({ text: '', rowMode: 'array' })).rows;
export const count: number | null = (await tx((client) => client.query({ text: '', values: [1] }))).rowCount;
export const procedure = initTRPC.create().procedure.use(({ next }) => inSavepoint(tx, next));
// @ts-expect-error
tx.query('', () => {});
`;

beforeAll(async () => {
  manual = await fromManual('frameworks', ['inSavepoint', 'inSavepoints', 'ReportingFilter'], {
    'types.ts': TYPES,
  });
  admin = await startPostgres(atEnd);
  await admin.query(`CREATE TABLE items (name text PRIMARY KEY);
    CREATE TABLE parts (item text REFERENCES items DEFERRABLE INITIALLY DEFERRED);
    CREATE TABLE session (sid text PRIMARY KEY, sess json, expire timestamp)`);
});

async function open(options = {}) {
  await admin.query('TRUNCATE items, parts');
  const { host, port, user, database } = admin.options;
  const pool = new pg.Pool({ host, port, user, database, max: 1, ...options });
  const [tx, on] = [pgTransactional(pool), await stage()];
  onTestFinished(() => on.drain().then(() => pool.end()));
  const insert = (name) => tx.query('INSERT INTO items VALUES ($1)', [name]);
  const rows = async () => {
    await on.drain();
    return (await admin.query('SELECT name FROM items ORDER BY name')).rows.map((row) => row.name);
  };
  /** A mutation that may throw half-way, or write what the commit refuses. */
  async function place(name) {
    await insert(name);
    on.announce(name);
    if (name === 'refused') await tx.query("INSERT INTO parts VALUES ('none')");
    if (name === 'bad') throw boom;
    return name;
  }
  return { ...on, pool, tx, insert, rows, place };
}

test('ten logins share a small pool with their session store', async () => {
  const { app, get, pool, tx, insert, rows } = await open({ max: 2 });
  const store = new (connectPgSimple(session))({ pool, pruneSessionInterval: false });
  app.use(session({ store, secret: 'test', resave: false, saveUninitialized: false }));
  app.get('/:user', async (req, res) => {
    await insert(req.params.user);
    if ('regenerate' in req.query)
      await tx.commit().then(() => new Promise((done) => req.session.regenerate(done)));
    req.session.user = req.params.user;
    res.sendStatus(200);
  });
  const paths = Array.from({ length: 20 }, (_, index) => `/${index}${index < 10 ? '' : '?regenerate'}`);
  const responses = await Promise.all(paths.map((path) => get(path)));
  const sessions = (await admin.query('SELECT sid FROM session')).rowCount;
  expect([responses.filter(({ status }) => status === 200).length, (await rows()).length, sessions]).toEqual([
    20, 20, 20,
  ]);
});

test('after a query_timeout, the next request does not commit the writes of the one that failed', async () => {
  const { app, get, tx, insert, rows } = await open({ query_timeout: 300 });
  app.get('/slow', () => insert('lost').then(() => tx.query('SELECT pg_sleep(1)')));
  app.get('/', (_, res) => insert('next').then(() => res.end()));
  expect([(await get('/slow')).status, (await get()).status, await rows()]).toEqual([500, 200, ['next']]);
});

test('a request makes the round trips of hand-written code, one at a time', async () => {
  const { app, get, pool, tx } = await open();
  const [sent, queued] = [[], []];
  pool.on('connect', (client) => {
    const { query } = client;
    let running = 0;
    client.query = (text) => {
      sent.push(text);
      queued.push(running++);
      return query.call(client, text).finally(() => running--);
    };
  });
  app.get('/', async (_, res) => {
    await Promise.all([
      tx.query('SELECT 1'),
      tx((t) => Promise.all([t.query('SELECT 2'), t.query('SELECT 3')])),
    ]);
    res.end();
  });
  await get();
  expect([sent, Math.max(...queued)]).toEqual([['BEGIN', 'SELECT 1', 'SELECT 2', 'SELECT 3', 'COMMIT'], 0]);
});

test("the handle has pg's call forms, and refuses to outlive its transaction", async () => {
  const { tx } = await open();
  const misused = expect.objectContaining({ code: 'SIGNALBOX_TRANSACTION_MISUSED' });
  const rowsOf = (query) => new Promise((resolve) => query.on('end', (result) => resolve(result.rows)));
  const handle = await tx(async (t) => {
    const byCallback = await new Promise((resolve) =>
      t.query('SELECT 1 AS n', (_, result) => resolve(result.rows)),
    );
    const bySubmit = await rowsOf(t.query(new pg.Query('SELECT 2 AS n')));
    expect([byCallback, bySubmit, t.escapeIdentifier('a')]).toEqual([[{ n: 1 }], [{ n: 2 }], '"a"']);
    expect(() => t.release()).toThrow(misused);
    return t;
  });
  expect(() => handle.query('SELECT 1')).toThrow(misused);
  await expect(tx.query('SELECT 1', vi.fn())).rejects.toEqual(misused);
  expect(() => pgTransactional(new pg.Client())).toThrow('must be a pg Pool');
});

async function withTrpc() {
  const on = await open();
  const t = initTRPC.create();
  const procedure = t.procedure.use(({ next }) => manual.inSavepoint(on.tx, next));
  const router = t.router({ place: procedure.input(String).mutation(({ input }) => on.place(input)) });
  on.app.use(createExpressMiddleware({ router, onError: manual.reportTrpcError }));
  const batch = (...names) => on.post(`/${names.map(() => 'place')}?batch=1`, { ...names });
  return { ...on, batch };
}

test('of a tRPC batch, what is reported as done is stored, and nothing else', async () => {
  const { batch, rows, sent, errors } = await withTrpc();
  const { status, text } = await batch('a', 'bad', 'c');
  const done = JSON.parse(text).flatMap(({ result }) => result?.data ?? []);
  expect([status, done, await rows(), sent, errors]).toEqual([
    207,
    ['a', 'c'],
    ['a', 'c'],
    ['a', 'c'],
    [boom],
  ]);
});

test('a commit that is refused under tRPC is a 500', async () => {
  const { batch, rows, sent, errors } = await withTrpc();
  expect([(await batch('a', 'refused')).status, await rows(), sent, errors]).toMatchObject([
    500,
    [],
    [],
    [{ code: '23503' }],
  ]);
});

test('of a GraphQL document, what is reported as done is stored, and nothing else', async () => {
  const { app, post, tx, place, rows, sent, errors } = await open();
  const server = new ApolloServer({
    typeDefs: 'type Query { none: Int } type Mutation { place(name: String): String }',
    resolvers: { Mutation: manual.inSavepoints(tx, { place: (_, { name }) => place(name) }) },
    plugins: [ApolloServerPluginUsageReportingDisabled(), manual.reportGraphqlErrors()],
  });
  await server.start();
  onTestFinished(() => server.stop());
  app.use(express.json(), expressMiddleware(server));
  const { text } = await post('/', {
    query: `mutation { ${['a', 'bad', 'c'].map((name) => `${name}: place(name: "${name}")`)} }`,
  });
  expect([JSON.parse(text).data, await rows(), sent, errors]).toEqual([
    { a: 'a', bad: null, c: 'c' },
    ['a', 'c'],
    ['a', 'c'],
    [boom],
  ]);
});

test('under NestJS a throw and a refused commit each keep nothing, and are reported once', async () => {
  const { app, get, place, rows, sent, errors } = await open();
  class Orders {}
  for (const name of ['good', 'bad', 'refused']) {
    Orders.prototype[name] = () => place(name);
    Get(name)(Orders.prototype, name, Object.getOwnPropertyDescriptor(Orders.prototype, name));
  }
  Controller()(Orders);
  class Shop {}
  Module({ controllers: [Orders] })(Shop);
  const nest = await NestFactory.create(Shop, new ExpressAdapter(app), { logger: false });
  await nest.useGlobalFilters(new manual.ReportingFilter(nest.getHttpAdapter())).init();
  const responses = [await get('/good'), await get('/bad'), await get('/refused')];
  expect([responses.map(({ status }) => status), await rows(), sent, errors]).toMatchObject([
    [200, 500, 500],
    ['good'],
    ['good'],
    [boom, { code: '23503' }],
  ]);
  expect(JSON.parse(responses[2].text)).toMatchObject({ statusCode: 500 });
});
