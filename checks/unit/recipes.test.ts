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
  boardFlipped,
  currentContext,
  drain,
  requestStarted,
  requestTearingDown,
  signalsMiddleware,
  withAppContext,
} from '@signalbox/express';
import { drizzle } from 'drizzle-orm/libsql';
import express from 'express';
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
  expect((await registry.metrics()).match(/(?<=_count).*/g)).toEqual([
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

test('mail follows success alone', async () => {
  const [app, send] = [createApp(), vi.fn()];
  (await recipe('takeOrders'))(app, send);
  for (const path of ['/orders?card=declined', '/orders']) await request(app).post(path);
  await drain(app);
  expect(send.mock.calls).toEqual([[7]]);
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
