// `shutDown` in one process. With a signal, under load, and on HTTPS and HTTP/2 it is in checks/unit/deploy.test.ts.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test } from 'vitest';
import { currentContext, drain, requestTearingDown, shutDown, withAppContext } from '../src/index.js';
import { withDatabase } from './database.js';
import { boom, coded, fail, gate, listen, never, nextTurn, ok, scenario, stage } from './harness.js';

const versions = ['express4', 'express'];
const textOf = async (socket) => String(Buffer.concat(await socket.toArray()));
const connectionHeaders = (text) => text.match(/(?<=\nconnection: )[\w-]+/gi);
const request = (path) => `GET ${path} HTTP/1.1\r\nHost: localhost\r\n\r\n`;

scenario(
  'the last response of a connection says close, whatever the app says, and its work is waited for',
  async ({ app, server, raw, until }) => {
    const [slow, story] = [gate(), []];
    app.use(async (_, res) => {
      await slow.opened;
      res.set('connection', 'keep-alive').send('done');
      await once(res, 'close').then(nextTurn);
      story.push('audit');
    });
    const client = raw('/', '/');
    await until('request_started', 2);
    const stopped = shutDown(app, server);
    slow.open();
    expect([connectionHeaders(await textOf(client)), await stopped, story, server.listening]).toEqual([
      ['keep-alive', 'close'],
      [],
      ['audit', 'audit'],
      false,
    ]);
  },
  { versions },
);

scenario(
  'an idle connection may send a last request, and what is pipelined behind its response is not handled',
  async ({ app, server, raw, of }) => {
    app.use(ok);
    const [late, idle] = [raw('/'), raw('/')];
    await Promise.all([once(late, 'readable'), once(idle, 'readable')]);
    const stopped = shutDown(app, server);
    late.write(request('/last') + request('/behind'));
    expect([
      connectionHeaders(await textOf(late)),
      connectionHeaders(await textOf(idle)),
      await stopped,
    ]).toEqual([['keep-alive', 'close'], ['keep-alive'], []]);
    expect(of('request_started').map(({ req }) => req.url)).toEqual(['/', '/', '/last']);
  },
  { versions },
);

for (const [name, reads] of [
  ['finished', true],
  ['reported as cut', false],
]) {
  test(`a large download is ${name}`, async () => {
    const { app, server, raw, until } = await stage();
    app.use((_, res) => res.end(Buffer.alloc(32_000_000)));
    const client = raw('/');
    await until('request_finished');
    const idle = raw();
    await once(server, 'connection');
    const stopped = shutDown(app, server, { timeoutMs: reads ? 20_000 : 400 });
    // By then Node's own way would have closed both.
    await once(idle.resume(), 'close');
    if (!reads) await stopped;
    expect([(await textOf(client)).length > 32_000_000, (await stopped).length]).toEqual([
      reads,
      reads ? 0 : 1,
    ]);
  });
}

test('a response of a middleware before ours is finished too', async () => {
  const { app, server, middleware, get, raw } = await stage('express', { install: false });
  const [entered, slow] = [gate(), gate()];
  app.get('/early', (req, res) => entered.open() ?? slow.opened.then(() => ok(req, res))).use(middleware, ok);
  await get();
  const [client, idle] = [raw('/early'), raw()];
  await entered.opened;
  const stopped = shutDown(app, server);
  await once(idle.resume(), 'close');
  slow.open();
  expect([connectionHeaders(await textOf(client)), await stopped]).toEqual([['close'], []]);
});

test('silent and upgraded connections do not delay it, and an upgraded one is left to its owner', async () => {
  const { app, server, get, raw, connect } = await stage();
  app.use(ok);
  await get();
  server.on('upgrade', (_, socket) => socket.write('HTTP/1.1 101 \r\n\r\n') && socket.pipe(socket));
  const [silent, upgraded] = [
    raw(),
    connect('GET / HTTP/1.1\r\nHost: x\r\nConnection: upgrade\r\nUpgrade: echo\r\n\r\n'),
  ];
  await once(upgraded, 'data');
  expect([await shutDown(app, server, { timeoutMs: 600_000 }), await textOf(silent)]).toEqual([[], '']);
  expect(String(await once(upgraded.end('still here'), 'data'))).toBe('still here');
});

scenario(
  'onShutdown runs in its request, once, at once if it is late, isolated, and not after teardown',
  async ({ app, server, origin, get, failures }) => {
    const story = [];
    app.get('/over', (req, res) =>
      ok(
        req,
        res,
        currentContext().onShutdown(() => story.push('over')),
      ),
    );
    app.get('/stream', (req, res) => {
      currentContext().onShutdown(fail);
      currentContext().onShutdown(() => {
        currentContext().onShutdown(() => story.push('late'));
        res.end(currentContext().req === req ? 'goodbye' : 'crossed');
      });
      res.write('hello,');
    });
    await get('/over');
    const response = await fetch(`${origin}/stream`);
    const [first, second] = await Promise.all([shutDown(app, server), shutDown(app, server)]);
    expect([
      await response.text(),
      story,
      failures.map(({ error, signal }) => [error, signal.name]),
      first,
    ]).toEqual(['hello,goodbye', ['late'], [[boom, 'shutdown']], []]);
    expect(second).toBe(first);
  },
  { versions },
);

test('it takes several servers, one that never listened and one that is closed, and the app can be served again', async () => {
  const { app, server } = await stage();
  const told = [];
  app.use((req, res) =>
    ok(
      req,
      res,
      currentContext().onShutdown(() => told.push(req.url)),
    ),
  );
  const [second, closed] = [await listen(app), await listen(app)];
  await once(closed.server.close(), 'close');
  await Promise.all([shutDown(app, [server, createServer(), closed.server]), shutDown(app, second.server)]);
  const again = await fetch((await listen(app)).origin);
  expect([server.listening, second.server.listening, again.headers.get('connection'), told]).toEqual([
    false,
    false,
    'keep-alive',
    [],
  ]);
});

test('with no server it tells running jobs', async () => {
  const { app } = await stage();
  const job = withAppContext(
    app,
    () => new Promise((resolve) => currentContext().onShutdown(() => resolve('told'))),
  );
  expect([await shutDown(app, []), await job]).toEqual([[], 'told']);
});

for (const [name, stop] of Object.entries({ shutDown, drain: (app, _, options) => drain(app, options) })) {
  test(`${name} returns after cleanupMs, though a handler and a receiver hang`, async () => {
    const { app, server, raw, on, until, teardown } = await stage('express', { receiverTimeoutMs: 600_000 });
    on(requestTearingDown, never);
    app.use(function stuck() {
      return never();
    });
    raw('/');
    await until('request_started');
    expect(await stop(app, server, { timeoutMs: 10, cleanupMs: 10 })).toMatchObject([{ handler: 'stuck' }]);
    expect(teardown()).toMatchObject({ abortedBy: 'shutdown', overdue: 'stuck' });
  });
}

withDatabase('at the deadline an open transaction is rolled back', {}, async (on) => {
  const begun = gate();
  on.route(async () => never(begun.open(on.announce(await on.insert('a')))));
  on.raw('/');
  await begun.opened;
  expect([(await shutDown(on.app, on.server, { timeoutMs: 0 })).length, on.inUse()]).toEqual([1, 0]);
});

test('bad arguments are refused, and close nothing', async () => {
  const { app, server } = await stage();
  await expect(shutDown(server, app)).rejects.toEqual(coded('INVALID_ARGUMENT', 'an Express app'));
  await expect(shutDown(app, [server, app])).rejects.toEqual(coded('INVALID_ARGUMENT', 'server'));
  await expect(shutDown(app, server, { timeout: 1 })).rejects.toEqual(coded('INVALID_OPTIONS', 'timeoutMs'));
  expect(server.listening).toBe(true);
});
