// The recipes, taken from the manual itself. Those that need a server or a neighbour are in that suite.
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Writable } from 'node:stream';
import { propagation } from '@opentelemetry/api';
import { W3CTraceContextPropagator } from '@opentelemetry/core';
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import {
  annotate,
  boardFlipped,
  currentContext,
  drain,
  measure,
  requestStarted,
  requestTearingDown,
  signalsMiddleware,
  watchOperations,
  withAppContext,
} from '@signalbox/express';
import { drizzle } from 'drizzle-orm/libsql';
import express from 'express';
import Database from 'libsql';
import request from 'supertest';
import { expect, onTestFinished, test, vi } from 'vitest';
import { recipe } from '../support/manual.js';

const load = createRequire(import.meta.url);
const createApp = () => express().set('env', 'test').use(signalsMiddleware());

async function traffic(recipeName, setUp) {
  const app = createApp();
  app.get('/users/:id', (req, res, next) => (req.params.id === '0' ? next(new Error('boom')) : res.end()));
  const subscription = setUp(await recipe(recipeName), app);
  for (const path of ['/users/%c3%a9', '/users/2', '/users/0', '/nowhere']) await request(app).get(path);
  await drain(app);
  subscription?.disconnect();
}

test('winston gets every field, even from a path that looks like a format', async () => {
  const winston = load('winston');
  const lines = [];
  const stream = new Writable({ write: (line, _, done) => done(void lines.push(JSON.parse(line))) });
  await traffic('logWithWinston', (recipe) =>
    recipe(winston.createLogger({ transports: [new winston.transports.Stream({ stream })] })),
  );
  expect(lines).toMatchObject([
    { level: 'info', message: 'GET /users/%c3%a9 200', route: '/users/:id' },
    { status: 200 },
    { level: 'error', error: { message: 'boom' } },
    { level: 'warn' },
  ]);
});

test('prom-client counts by route', async () => {
  const registry = new (load('prom-client').Registry)();
  await traffic('measureRequests', (recipe) => recipe(registry));
  expect((await registry.metrics()).match(/(?<=duration_seconds_count).*/g)).toEqual([
    '{method="GET",route="/users/:id",status="200",outcome="completed"} 2',
    '{method="GET",route="/users/:id",status="500",outcome="completed"} 1',
    '{method="GET",route="none",status="404",outcome="completed"} 1',
  ]);
});

test("OpenTelemetry's spans follow the HTTP conventions", async () => {
  const exporter = new InMemorySpanExporter();
  const provider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
  propagation.setGlobalPropagator(new W3CTraceContextPropagator());
  onTestFinished(() => propagation.disable());
  const app = createApp();
  (await recipe('traceRequests'))(app, provider.getTracer('test'));
  app.get('/status/:code', (req, res) => res.sendStatus(Number(req.params.code)));
  app.get('/throw', (_q, _s, next) => next(new TypeError()));
  app.get('/stream', (_, res, next) => res.write('a', () => next(new RangeError())));
  const [traceId, spanId] = ['a'.repeat(32), 'b'.repeat(16)];
  await request(app).get('/status/200').set('traceparent', `00-${traceId}-${spanId}-01`);
  for (const path of ['/status/404', '/status/503', '/throw']) await request(app).get(path);
  await request(app).purge('/nowhere');
  await expect(request(app).get('/stream')).rejects.toThrow();
  await drain(app);
  await provider.forceFlush();

  const spans = exporter.getFinishedSpans();
  expect(
    spans.map(({ name, attributes, status, events }) => [
      name,
      ...['http.request.method', 'http.response.status_code', 'error.type'].map((key) => attributes[key]),
      status.code,
      events.length,
    ]),
  ).toEqual([
    ['GET /status/:code', 'GET', 200, undefined, 0, 0],
    ['GET /status/:code', 'GET', 404, undefined, 0, 0],
    ['GET /status/:code', 'GET', 503, '503', 2, 0],
    ['GET /throw', 'GET', 500, 'TypeError', 2, 1],
    ['HTTP', '_OTHER', 404, undefined, 0, 0],
    ['GET /stream', 'GET', 200, 'RangeError', 2, 1],
  ]);
  expect(spans[0]).toMatchObject({
    parentSpanContext: { traceId, spanId },
    attributes: { 'url.path': '/status/200', 'url.scheme': 'http' },
  });
});

test("a request's id is kept or made, returned, and on each line that pino writes", async () => {
  const lines = [];
  const logger = (await recipe('createLogger'))({ write: (line) => lines.push(JSON.parse(line).requestId) });
  const app = express();
  (await recipe('useRequestIds'))(app);
  app.use((_, res) => setImmediate(() => res.end(logger.info('working'))));
  const idFor = async (given) =>
    (await request(app).get('/').set('x-request-id', given)).headers['x-request-id'];
  const ids = [await idFor('from-proxy'), await idFor('not valid')];
  logger.info('outside');
  expect([ids, lines]).toEqual([
    ['from-proxy', expect.stringMatching(/^[\da-f-]{36}$/)],
    [...ids, undefined],
  ]);
});

test('errors are reported with their route', async () => {
  const report = vi.fn();
  await traffic('reportErrors', (recipe, app) => recipe(app, report));
  expect(report.mock.calls).toEqual([[new Error('boom'), { id: expect.any(String), route: '/users/:id' }]]);
});

test("so are a receiver's failure and a job's error", async () => {
  const [app, reported] = [express().use(signalsMiddleware({ onReceiverError() {} })), []];
  (await recipe('reportErrors'))(app, (error) => reported.push(error));
  requestStarted.connectVia(app, () => Promise.reject('of a receiver'));
  await request(app).get('/');
  await withAppContext(app, () => currentContext().reportException('of a job'));
  expect(reported).toEqual(['of a receiver', 'of a job']);
});

test('a body that is passed to next() is no exception, and its request succeeds', async () => {
  const [app, verdicts] = [
    express().use(signalsMiddleware({ isException: await recipe('isException') })),
    [],
  ];
  boardFlipped.connectVia(app, (_, { succeeded }) => verdicts.push(succeeded));
  app.use((req, _res, next) => next(req.url === '/' ? { name: 'left-pad' } : new Error('boom')));
  app.use((body, _req, res, _next) => res.json(body));
  for (const path of ['/', '/throw']) await request(app).get(path);
  await drain(app);
  expect(verdicts).toEqual([true, false]);
});

test("a span ends with the response, has its mount's path, and knows QUERY", async () => {
  const exporter = new InMemorySpanExporter();
  const provider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
  const app = express();
  let durationMs;
  (await recipe('traceRequests'))(app, provider.getTracer('test'));
  requestTearingDown.connectVia(app, (_, payload) => ({ durationMs } = payload));
  // Not every Node that we support parses this method.
  app.use((req, _res, next) => next(void Object.assign(req, { method: 'QUERY' })));
  app.use('/api', signalsMiddleware(), (_, res) => res.end() && once(AbortSignal.timeout(30), 'abort'));
  await request(app).get('/api/users?token=secret');
  await drain(app);
  await provider.forceFlush();
  const [{ attributes, duration }] = exporter.getFinishedSpans();
  expect(attributes).toMatchObject({ 'url.path': '/api/users', 'http.request.method': 'QUERY' });
  expect(duration[0] * 1000 + duration[1] / 1e6).toBeCloseTo(durationMs, 1);
});

test('the audit log gets one entry for each request that succeeded', async () => {
  const [app, write] = [createApp(), vi.fn()];
  const noteChange = (await recipe('auditChanges'))(app, write);
  app.post('/:status', (req, res) => {
    for (const what of ['price', 'stock']) noteChange(what);
    res.sendStatus(Number(req.params.status));
  });
  for (const path of ['/409', '/201']) await request(app).post(path);
  await drain(app);
  expect(write.mock.calls).toEqual([[{ id: expect.any(String), changes: ['price', 'stock'] }]]);
});

/** An app whose one route makes a quick query, and one that takes 60 ms. */
function appWithQueries() {
  const db = new Database(':memory:');
  onTestFinished(watchOperations({ sqlite: Database }).disconnect);
  return createApp().get('/orders', async (_, res) => {
    db.prepare('select 1').get();
    await measure('db', async function slowQuery() {
      await once(AbortSignal.timeout(60), 'abort');
    });
    res.end();
  });
}

test('Server-Timing has each kind, whatever its name', async () => {
  const app = appWithQueries().get('/odd', (_, res) => res.end(measure('a, b;\n', () => '')));
  (await recipe('sendServerTiming'))(app);
  await request(app)
    .get('/orders')
    .expect('Server-Timing', /^db;dur=\d+\.\d;desc="2"$/);
  await request(app)
    .get('/odd')
    .expect('Server-Timing', /^a__b__;dur=/);
  expect((await request(app).get('/nowhere')).headers).not.toHaveProperty('server-timing');
});

test('the slow-query log has the slow query alone, with its request', async () => {
  const [app, warn] = [appWithQueries(), vi.fn()];
  onTestFinished((await recipe('logSlowQueries'))(warn, 50).disconnect);
  await request(app).get('/orders');
  expect(warn.mock.calls).toMatchObject([
    [{ route: '/orders', text: 'slowQuery', requestId: expect.any(String) }],
  ]);
});

test("prom-client has each route's database time", async () => {
  const [app, registry] = [appWithQueries(), new (load('prom-client').Registry)()];
  onTestFinished((await recipe('measureRequests'))(registry).disconnect);
  await request(app).get('/orders');
  await drain(app);
  const [, seconds] = /^http_request_db_seconds_sum\{.*route="\/orders".*\} (.*)/m.exec(
    await registry.metrics(),
  );
  expect(Number(seconds)).toBeGreaterThan(0.05);
});

test("an outbound call carries the request's id", async () => {
  const other = express()
    .use((req, res) => res.json([req.get('x-request-id') ?? null, req.get('accept')]))
    .listen(0, '127.0.0.1');
  onTestFinished(() => void other.close().closeAllConnections());
  await once(other, 'listening');
  const fetchWithId = await recipe('fetchWithId');
  const call = async () =>
    (
      await fetchWithId(`http://127.0.0.1:${other.address().port}`, { headers: { accept: 'text/csv' } })
    ).json();
  expect(await withAppContext(createApp(), call, { requestId: 'abc' })).toEqual(['abc', 'text/csv']);
  expect(await call()).toEqual([null, 'text/csv']);
});

test('annotations are on each line that pino writes', async () => {
  const lines = [];
  const logger = (await recipe('createLogger'))({ write: (line) => lines.push(JSON.parse(line).userId) });
  await withAppContext(createApp(), () => [
    logger.info('before'),
    annotate({ userId: 7 }),
    logger.info('after'),
  ]);
  expect(lines).toEqual([undefined, 7]);
});

test('the readiness check fails while the app still serves', async () => {
  const app = createApp();
  (await recipe('addReadinessCheck'))(app);
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  const before = await request(server).get('/ready');
  const stopped = (await recipe('stop'))(app, server, { delayMs: 1000 });
  expect([before.status, (await request(server).get('/ready')).status]).toEqual([200, 503]);
  await stopped;
});

test('a shutdown force-closes an endless stream, and closes the server', async () => {
  const warned = vi.spyOn(console, 'warn').mockReturnValue();
  const app = createApp().get('/events', function stream(_, res) {
    res.write('a');
  });
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  await fetch(`http://127.0.0.1:${server.address().port}/events`);
  await Promise.all([once(server, 'close'), (await recipe('stop'))(app, server, { timeoutMs: 10 })]);
  expect(warned.mock.calls).toEqual([['Force-closed: GET /events, in stream']]);
});

test('on Drizzle a veto holds, and post follows only a query that ran', async () => {
  const db = drizzle(':memory:');
  await db.run('CREATE TABLE notes (id INTEGER PRIMARY KEY, title TEXT NOT NULL UNIQUE, pinned INTEGER)');
  const audit = [];
  const { save, remove } = (await recipe('noteStore'))(db, (entry) => audit.push(entry));
  await save({ title: ' kept ', pinned: true });
  await save({ title: 'gone' });
  await expect(save({ title: 'kept' })).rejects.toThrow();
  for (const id of [1, 2]) await remove(id);
  expect([audit, await db.all('SELECT title FROM notes')]).toEqual([
    ['saved kept', 'saved gone', 'removed gone'],
    [{ title: 'kept' }],
  ]);
});
