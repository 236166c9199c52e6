// What `shutDown` waits for besides the requests of the app that it is given.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import https from 'node:https';
import net from 'node:net';
import { Duplex } from 'node:stream';
import { text } from 'node:stream/consumers';
import tls from 'node:tls';
import { describe, expect, onTestFinished, test } from 'vitest';
import { currentContext, drain, Signal, sendOnSuccess, shutDown, withAppContext } from '../src/index.js';
import { gate, listen, never, nextTurn, ok, scenario, stage } from './harness.js';

/** Resolves once a shutdown has closed an idle connection, by when it would have ended if it waited for nothing else. */
async function idleConnection(server) {
  const socket = net.connect(server.address().port, '127.0.0.1').on('error', () => {});
  await once(server, 'connection');
  return () => once(socket.resume(), 'close');
}

const MOUNTS = {
  'an app': (outer, inner) => outer.use('/in', inner),
  'an app in an app': (outer, inner, express) => outer.use(express().use('/in', inner)),
  'a router': (outer, inner, express) => outer.use(express.Router().use('/in', inner)),
  'a function': (outer, inner) => outer.use('/in', (req, res, next) => inner(req, res, next)),
};
for (const [name, mount] of Object.entries(MOUNTS)) {
  scenario(
    `the tasks of an app that is mounted on ${name} are told and awaited`,
    async ({ app, express }) => {
      const [outer, slow, seen] = [express(), gate(), []];
      app.use((req, res) => {
        currentContext().onShutdown(() => seen.push('told'));
        currentContext().waitUntil(slow.opened.then(() => seen.push('done')));
        ok(req, res);
      });
      mount(outer, app, express);
      const { server, origin } = await listen(outer);
      await fetch(`${origin}/in`);
      const idle = await idleConnection(server);
      const stopped = shutDown(outer, server).finally(() => seen.push('stopped'));
      await idle().then(() => slow.open());
      expect([await stopped, seen]).toEqual([[], ['told', 'done', 'stopped']]);
    },
    { versions: ['express4', 'express'] },
  );
}

test('a drain of the outer app waits for a mounted one', async () => {
  const { app, express } = await stage();
  const [outer, slow, seen] = [express().use(app), gate(), []];
  app.use((req, res) => ok(req, res, currentContext().waitUntil(slow.opened)));
  await fetch((await listen(outer)).origin);
  const drained = drain(outer).then(() => seen.push('drained'));
  await nextTurn();
  slow.open(seen.push('done'));
  await drained;
  expect(seen).toEqual(['done', 'drained']);
});

describe('a response that the middleware never sees', () => {
  async function open() {
    const { app, server } = await stage();
    const [entered, slow] = [gate(), gate()];
    const metrics = await listen(
      http.createServer((_, res) => entered.open() ?? slow.opened.then(() => res.end('metrics'))),
    );
    const response = fetch(metrics.origin).then((one) => one.text());
    await entered.opened;
    return { slow, response, metrics, stop: (options?) => shutDown(app, [server, metrics.server], options) };
  }

  test('is finished', async () => {
    const { slow, response, metrics, stop } = await open();
    const idle = await idleConnection(metrics.server);
    const stopped = stop();
    await idle().then(() => slow.open());
    expect([await response, await stopped]).toEqual(['metrics', []]);
  });

  test('is reported if the deadline closes it', async () => {
    const { response, stop } = await open();
    const [cut] = await Promise.all([stop({ timeoutMs: 20 }), expect(response).rejects.toThrow()]);
    expect(cut).toMatchObject([{ id: '', method: 'GET', route: undefined }]);
  });
});

describe('a job', () => {
  test('is awaited, with its teardown', async () => {
    const { app, server } = await stage();
    const [slow, seen] = [gate(), []];
    withAppContext(app, async () => {
      currentContext().onTeardown(() => nextTurn().then(() => seen.push('torn down')));
      await slow.opened;
    });
    const idle = await idleConnection(server);
    const stopped = shutDown(app, server).finally(() => seen.push('stopped'));
    await idle().then(() => slow.open());
    expect([await stopped, seen]).toEqual([[], ['torn down', 'stopped']]);
  });

  test('that outlasts the deadline is reported once, and its signal aborts', async () => {
    const { app } = await stage();
    const job = withAppContext(app, function digest() {
      return once(currentContext().signal, 'abort').then(() => 'stopped early');
    });
    withAppContext(app, never);
    expect([await shutDown(app, [], { timeoutMs: 10, cleanupMs: 50 }), await job]).toMatchObject([
      [
        { method: 'JOB', handler: 'digest' },
        { method: 'JOB', handler: 'never' },
      ],
      'stopped early',
    ]);
  });

  test('of follow-up sends that outlasts the deadline is reported', async () => {
    const { app, server, origin, on } = await stage('express', { receiverTimeoutMs: 600_000 });
    const [placed, entered] = [new Signal({ name: 'placed' }), gate()];
    on(placed, () => never(entered.open()));
    app.use((req, res) => ok(req, res, sendOnSuccess(placed, app)));
    await Promise.all([fetch(origin), entered.opened]);
    expect(await shutDown(app, server, { timeoutMs: 10, cleanupMs: 10 })).toMatchObject([
      { method: 'JOB', handler: 'sendOnSuccess()' },
    ]);
  });

  test('that calls shutDown is not waited for, nor is the job that started it', async () => {
    const { app, server } = await stage();
    const stop = () => shutDown(app, server, { timeoutMs: 600_000 });
    expect(await withAppContext(app, () => withAppContext(app, stop))).toEqual([]);
  });
});

test('HTTP/2 requests that are on their way are served', async () => {
  const { app, express } = await stage();
  const server = http2.createServer((_, res) => res.end('served'));
  const { port } = await listen(server);
  // A relay that keeps back what the client sends, as a slow network would.
  let fromClient;
  const relay = net.createServer((socket) => {
    const onward = net.connect(port, '127.0.0.1').on('error', () => {});
    fromClient = socket.on('error', () => {}).on('data', (data) => onward.write(data));
    socket.on('end', () => onward.end());
    onward.pipe(socket);
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void relay.close());
  const session = http2.connect(`http://127.0.0.1:${relay.address().port}`);
  const get = () => text(session.request());
  await get();
  fromClient.pause();
  const responses = Promise.all([get(), get()]);
  const stopped = shutDown(express().use(app), server, { timeoutMs: 600_000 });
  await nextTurn();
  fromClient.resume();
  expect([await responses, await stopped, session.closed]).toEqual([['served', 'served'], [], true]);
});

test('HTTPS connections from before the first request are closed: silent, half-way and idle', async () => {
  const { app } = await stage();
  const shared = { ciphers: 'PSK-AES128-GCM-SHA256', maxVersion: 'TLSv1.2' };
  const key = Buffer.from('for the test');
  const server = https.createServer({ ...shared, pskCallback: () => key }, app);
  const { port } = await listen(server);
  const client = { ...shared, pskCallback: () => ({ identity: 'test', psk: key }), checkServerIdentity() {} };
  const connect = () => net.connect(port, '127.0.0.1').on('error', () => {});
  const [silent, halfWay, idle] = [connect(), connect(), tls.connect({ ...client, socket: connect() })];
  const deaf = new Duplex({ read() {}, write: (data, _, done) => halfWay.write(data, done) });
  const stuck = tls.connect({ ...client, socket: deaf });
  onTestFinished(() => void stuck.destroy());
  await Promise.all([once(halfWay, 'data'), once(idle, 'secureConnect')]);
  const closed = [silent, halfWay, idle].map(
    (socket) => new Promise((done) => socket.resume().on('close', done)),
  );
  const [cut] = await Promise.all([shutDown(app, server, { timeoutMs: 600_000 }), ...closed]);
  expect(cut).toEqual([]);
});

test.each([
  ['all lines reach a slow reader before process.exit()', 20_000, true],
  ['a reader that never reads delays it until the deadline alone', 500, false],
])('%s', async (_, timeoutMs, reads) => {
  const script = `
    import express from 'express';
    import { shutDown, signalsMiddleware } from './dist/index.js';
    import { logRequests } from './dist/logging/index.js';
    logRequests({ fields: () => ({ padding: 'x'.repeat(10_000) }) });
    const app = express().use(signalsMiddleware(), (_, res) => res.end());
    const server = app.listen(0, '127.0.0.1', async () => {
      for (let count = 0; count < 100; count++) await fetch('http://127.0.0.1:' + server.address().port);
      server.on('close', () => setTimeout(() => console.error('closed'), 50));
      await shutDown(app, server, { timeoutMs: ${timeoutMs} });
      process.exit(0);
    });`;
  const child = spawn(process.execPath, ['--input-type=module', '-e', script], {
    cwd: new URL('..', import.meta.url),
  });
  onTestFinished(() => void child.kill());
  const exited = once(child, 'exit');
  await (reads ? Promise.race([once(child.stderr, 'data'), exited]) : exited);
  const lines = (await text(child.stdout)).split('\n').length - 1;
  expect([lines === 100, (await exited)[0]]).toEqual([reads, 0]);
});
