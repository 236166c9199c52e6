import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import { currentContext, flash, requestTearingDown, Signal, withAppContext } from '../src/index.js';
import { logRequests } from '../src/logging/index.js';
import { boom, coded, fail, load, never, ok, routed, session, stage, warnings } from './harness.js';

const [placed, paid] = ['order.placed', 'payment.made'].map((name) => new Signal({ name }));

async function logged(options = {}) {
  const staged = await stage('express', { abortGraceMs: 5000 });
  const lines = [];
  const logger = load('pino')({ base: null }, { write: (line) => lines.push(JSON.parse(line)) });
  onTestFinished(logRequests({ logger, sender: staged.app, ...options }).disconnect);
  return { ...staged, lines };
}

/** What the default logger prints. */
function printed(isTTY) {
  const before = process.stdout.isTTY;
  process.stdout.isTTY = isTTY;
  onTestFinished(() => void Object.assign(process.stdout, { isTTY: before }));
  const lines = [];
  vi.spyOn(console, 'log').mockImplementation((line) => lines.push(line));
  return lines;
}

test('one line through pino tells the story, and leaves private things out', async () => {
  const { app, express, get, lines } = await logged();
  app.post('/orders/:id', express.text(), (req, res) => {
    req.board.emit(placed, app, { note: 'private' });
    flash('private');
    res.render('flashes', { n: 'private' });
  });
  await get('/orders/7?q=private', {
    method: 'POST',
    body: 'private',
    headers: { authorization: 'private' },
  });
  await withAppContext(app, () => {});
  const [id, number] = [expect.any(String), expect.any(Number)];
  expect(lines).toEqual([
    {
      level: 30,
      bytes: 15,
      time: number,
      msg: 'POST /orders/7 200',
      id,
      method: 'POST',
      path: '/orders/7',
      route: '/orders/:id',
      status: 200,
      outcome: 'completed',
      durationMs: number,
      templates: ['flashes'],
      events: [{ name: 'order.placed', offsetMs: number }],
    },
  ]);
  expect(lines[0].events[0].offsetMs).toBeLessThanOrEqual(lines[0].durationMs);
});

test('the level follows the outcome, and an error comes with its stack and cause alone', async () => {
  const { app, get, raw, until, lines } = await logged();
  app.get('/throw', (_q, _s, next) =>
    next(Object.assign(new TypeError('outer', { cause: boom }), { body: 'private' })),
  );
  app.get('/503', (_, res) => res.sendStatus(503)).get('/abort', (_, res) => res.destroy());
  for (const path of ['/throw', '/503', '/none']) await get(path);
  raw('http://user:private@localhost/abort');
  await until('board_flipped', 4);
  expect(lines.map(({ level, msg }) => [level, msg])).toEqual([
    [50, 'GET /throw 500'],
    [50, 'GET /503 503'],
    [40, 'GET /none 404'],
    [50, 'GET /abort - aborted'],
  ]);
  expect(lines[0].error).toEqual({
    name: 'TypeError',
    message: 'outer',
    stack: expect.stringMatching(/logging.test.ts.*Caused by: Error: boom/s),
  });
});

test('events, skip and fields choose what is written, and a long list is cut', async () => {
  const { app, get, lines } = await logged({
    events: ['order.*'],
    skip: (req) => req.url === '/health',
    fields: (req) => ({ query: req.query }),
  });
  app.use((req, res) => {
    for (const event of [paid, ...Array(102).fill(placed)]) req.board.emit(event, app);
    res.end();
  });
  await get('/health');
  await get('/?a=1');
  expect(lines).toMatchObject([
    { query: { a: '1' }, events: Array(100).fill({ name: 'order.placed' }), eventsOmitted: 2 },
  ]);
});

test.each([{ skip: fail }, { fields: fail }])(
  'a faulty option is reported and costs no line: %o',
  async (options) => {
    const { get, lines, failures } = await logged(options);
    await get();
    expect([lines.length, failures[0].error]).toEqual([1, boom]);
  },
);

test('a Board that a teardown receiver cleared still gives a line', async () => {
  const { get, on, lines } = await logged();
  on(requestTearingDown, (_, { req }) => req.board.clear());
  await get();
  expect(lines).toMatchObject([{ status: 404, outcome: 'completed' }]);
});

test('off a terminal it prints JSON, whatever the fields and the text', async () => {
  const lines = printed(false);
  const shared = { big: 1n };
  const circular = { twice: [shared, shared] };
  circular.self = circular;
  const { app, get } = await logged({ logger: undefined, fields: () => ({ circular, reason: boom }) });
  const message = 'a\n{"forged":1}\u2028\u009b\x1b[2J';
  app.use((_q, _s, next) => next(message));
  await get();
  expect(lines).toEqual([expect.stringMatching(/^[ -~]+$/)]);
  expect(JSON.parse(lines[0])).toMatchObject({
    level: 'error',
    error: { message },
    reason: { message: 'boom' },
    circular: { self: '[Circular]', twice: [{ big: '1' }, { big: '1' }] },
  });
});

test('on a terminal it prints a readable line that no text can forge', async () => {
  const lines = printed(true);
  const { app, get } = await logged({ logger: undefined });
  app.get('/ok/:id', ok).use((req) => {
    req.originalUrl = '/\r\nINFO forged';
    throw new Error('bad\n12:00:00 INFO forged\x07');
  });
  await get('/ok/1');
  await get('/');
  const [plain, [heading, ...stack]] = [
    stripVTControlCharacters(lines[0]),
    stripVTControlCharacters(lines[1]).split('\n'),
  ];
  expect(plain).toMatch(
    /^\d\d:\d\d:\d\d INFO {2}GET \/ok\/1 200 [\d.]+ ms {2}\/ok\/:id {2}[\da-f-]{36} {2}2 bytes$/,
  );
  expect(heading).toContain(String.raw`ERROR GET /\u000d\u000aINFO forged 500`);
  expect(stack.filter((line) => !/^ {4}[ -~]+$/.test(line))).toEqual([]);
});

test('bad options are refused', () => {
  expect(() => logRequests({ sender: load('express').Router() })).toThrow(
    coded('INVALID_OPTIONS', 'Express app'),
  );
  expect(() => logRequests({ logger: console.log })).toThrow(
    coded('INVALID_OPTIONS', 'info, warn and error'),
  );
  expect(() => logRequests({ events: ['a*'] })).toThrow(coded('INVALID_NAME'));
});

test('a closed stdout or stderr costs only the lines', async () => {
  const script = `
    import express from 'express';
    import { once } from 'node:events';
    import { requestStarted, signalsMiddleware } from '@signalbox/express';
    import { logRequests } from '@signalbox/express/logging';
    logRequests();
    requestStarted.connect(() => { throw new Error('to stderr'); });
    const server = express().use(signalsMiddleware()).listen(0, '127.0.0.1');
    await once(server, 'listening');
    await once(process.stdin.resume(), 'end');
    for (let round = 0; round < 10; round++) {
      await Promise.all(Array.from({ length: 20 }, () => fetch('http://127.0.0.1:' + server.address().port)));
    }
    process.exit(42);`;
  const child = spawn(process.execPath, ['--input-type=module', '-e', script], {
    cwd: new URL('..', import.meta.url),
    timeout: 20_000,
  });
  await Promise.all([child.stdout, child.stderr].map((stream) => once(stream.destroy(), 'close')));
  child.stdin.end();
  expect(await once(child, 'exit')).toEqual([42, null]);
});

const { DatabaseError } = load('sequelize');
const duplicate = Object.assign(new Error('duplicate'), { code: 11000 });

test.each([
  [
    new DatabaseError(new Error('no such table'), { stack: new Error().stack }),
    /^SequelizeDatabaseError: no such table\n +at /,
  ],
  [
    new AggregateError([duplicate, boom]),
    /^AggregateError.*Includes: Error \[11000\]: duplicate.*Includes: Error: boom/s,
  ],
  [duplicate, /^Error \[11000\]: duplicate\n +at /],
  [{ status: 500, password: 'hush' }, /^Thrown: \{ status: 500, password: \[hidden\] \}$/],
  [new Error('outer', { cause: { token: 'hush' } }), /Caused by: Thrown: \{ token: \[hidden\] \}$/],
])('error %# keeps its meaning and not its secrets, in the log and on stderr', async (error, text) => {
  const stderr = vi.spyOn(console, 'error').mockReturnValue();
  const { app, get, lines } = await logged();
  app.use((_q, _s, next) => next(error));
  await get();
  const { name, message, stack = `${name}: ${message}`, code } = lines[0].error;
  expect([stack, code]).toEqual([expect.stringMatching(text), error.code?.toString()]);
  await withAppContext(load('express')(), () => currentContext().onTeardown(() => Promise.reject(error)));
  expect(stderr.mock.calls[0][0].replace(/.*\n/, '').replace(/^ {4}/gm, '')).toMatch(text);
});

test('a 4xx line names its error, with no stack and nothing of the body', async () => {
  const { app, express, get, lines } = await logged();
  app.use(express.json(), (req, _s, next) =>
    next(Object.assign(new RangeError(`No note ${req.body?.id ?? 7}`), { status: 404 })),
  );
  for (const body of ['hush', '{"id":"hush"}'])
    await get('/', { method: 'POST', body, headers: { 'content-type': 'application/json' } });
  await get();
  expect(lines.map(({ level, error }) => [level, error])).toEqual([
    [40, { name: 'SyntaxError', message: 'Bad Request', code: 'entity.parse.failed' }],
    [40, { name: 'RangeError', message: 'Not Found' }],
    [40, { name: 'RangeError', message: 'No note 7' }],
  ]);
});

test('a line has mount where it has no route', async () => {
  const { app, express, get, lines } = await logged();
  app.use('/graphql', ok).use('/users', express.Router().get('/:id', ok));
  for (const path of ['/graphql', '/users/7']) await get(path);
  expect(lines.map(({ route, mount }) => [route, mount])).toEqual([
    [undefined, '/graphql'],
    ['/users/:id', undefined],
  ]);
});

test.each(['use', 'get'])(
  'a session store that fails to save is in the line, after app.%s',
  async (method) => {
    const { app, get, lines } = await logged();
    const store = new (load('express-session').MemoryStore)();
    store.set = (_id, _data, done) => setImmediate(done, boom);
    app.use(session({ store, saveUninitialized: true }))[method]('/', (_, res) => res.redirect(303, '/'));
    await get();
    expect(lines).toMatchObject([{ level: 50, status: 303, error: { message: 'boom' } }]);
  },
);

test('a cancelled request is logged as an abort, and still has its address', async () => {
  const { app, raw, until, lines } = await logged({ fields: (req) => ({ ip: req.ip }) });
  app.use(
    routed(() => once(currentContext().signal, 'abort').then(() => currentContext().signal.throwIfAborted())),
  );
  const socket = raw('/');
  await until('request_started');
  socket.destroy();
  await until('board_flipped');
  expect([lines[0].level, lines[0].error, lines[0].ip]).toEqual([40, undefined, '127.0.0.1']);
});

test.each([
  ['warn', 'a long poll that has parked its response', () => {}],
  ['error', 'a handler whose promise is still pending', never],
])('after a disconnect and the grace period, the level is %s for %s', async (level, _, handler) => {
  const { app, raw, until } = await stage('express', { abortGraceMs: 10 });
  const levels = [];
  const logger = Object.fromEntries(['info', 'warn', 'error'].map((name) => [name, () => levels.push(name)]));
  onTestFinished(logRequests({ logger, sender: app }).disconnect);
  warnings();
  app.use(handler);
  const client = raw('/');
  await until('request_started');
  client.destroy();
  await until('board_flipped');
  expect(levels).toEqual([level]);
});

test('skip can keep the failures alone, a broken stream with status 200 among them', async () => {
  const asked = [];
  const skip = (_req, _res, line) => asked.push(line) && line.level === 'info';
  const { app, get, middleware, lines } = await logged({ skip });
  app.get('/', ok).get('/broken', (_, res) => res.write('half', () => res.destroy()));
  await get('/');
  await get('/broken').catch(() => middleware.drain());
  expect([lines.map((line) => line.path), asked]).toMatchObject([
    ['/broken'],
    [
      { level: 'info', outcome: 'completed', status: 200 },
      { level: 'error', outcome: 'aborted', status: 200 },
    ],
  ]);
});
