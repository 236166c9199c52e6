// Who ended a request, what held it, and how much it sent.
import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import net from 'node:net';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { currentContext, drain } from '../src/index.js';
import { inspector } from '../src/inspector/index.js';
import { logRequests } from '../src/logging/index.js';
import { boom, listen, load, never, ok, scenario, stage, warnings } from './harness.js';

function log(app) {
  const lines = [];
  const at = (level) => (line) => lines.push({ level, ...line });
  const logger = { info: at('info'), warn: at('warn'), error: at('error') };
  onTestFinished(logRequests({ sender: app, logger }).disconnect);
  return lines;
}

const ABORTS = {
  'a client that closes': ['client', ({ client }) => client.end()],
  'a client that resets': ['client', ({ client }) => client.resetAndDestroy()],
  'a client that sends nonsense': ['client', ({ client }) => client.write('nonsense\r\n\r\n')],
  "the socket's time-out": ['timeout', ({ res }) => res.setTimeout(5)],
  'a time-out that the app acts on': ['timeout', ({ res }) => res.setTimeout(5, () => res.destroy())],
  'a client that leaves after a time-out that was ignored': [
    'client',
    ({ res, client }) => res.setTimeout(5, () => client.destroy()),
  ],
  'res.destroy()': ['app', ({ res }) => res.destroy()],
  'socket.end()': ['app', ({ res }) => res.socket.end()],
  "res.destroy() with an upstream's reset": [
    'app',
    ({ res }) => res.destroy(Object.assign(new Error(), { code: 'ECONNRESET', syscall: 'read' })),
  ],
  'Express, for an error after the head': ['app', ({ next }) => next(boom)],
  "a drain's deadline": ['shutdown', ({ res }) => drain(res.app, { timeoutMs: 0 })],
};
for (const [name, [by, act]] of Object.entries(ABORTS)) {
  scenario(`an abort by ${name} is the ${by}'s`, async ({ app, raw, until, of, teardown }) => {
    const lines = log(app);
    app.use((_, res, next) => res.write('a', () => act({ res, next, client })));
    const client = raw('/').resume();
    await until('board_flipped');
    await drain(app);
    expect([of('request_aborted')[0].abortedBy, teardown().abortedBy, lines]).toMatchObject([
      by,
      by,
      [{ abortedBy: by, level: by === 'client' ? 'warn' : 'error' }],
    ]);
  });
}

test("requestTimeout's 408 is a time-out", async () => {
  const { app, express, until, teardown } = await stage();
  app.use(express.json(), ok);
  const { origin } = await listen(
    http.createServer({ requestTimeout: 300, connectionsCheckingInterval: 20 }, app),
  );
  const upload = http.request(origin, { method: 'POST', headers: { 'content-type': 'application/json' } });
  upload.on('error', () => {}).write('{');
  const [{ statusCode }] = await once(upload, 'response');
  await until('board_flipped');
  expect([statusCode, teardown().abortedBy]).toEqual([408, 'timeout']);
});

test.each([
  ['a reset stream', 'client', ({ stream }) => stream.close(http2.constants.NGHTTP2_CANCEL)],
  ['a closed session', 'client', ({ client }) => client.destroy()],
  ['res.destroy()', 'app', ({ res }) => res.destroy()],
  ['socket.destroy()', 'app', ({ res }) => res.socket.destroy()],
  [
    "the session's time-out",
    'timeout',
    ({ res }) =>
      res.stream.session.setTimeout(5, function () {
        this.destroy();
      }),
  ],
])("on HTTP/2, an abort by %s is the %s's", async (_, by, act) => {
  const { app, middleware, until, teardown } = await stage();
  const server = http2.createServer((req, res) =>
    middleware(Object.assign(req, { app }), res, () => res.write('a', () => act({ res, stream, client }))),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const client = http2.connect(`http://127.0.0.1:${server.address().port}`).on('error', () => {});
  onTestFinished(() => void server.close(client.destroy()));
  const stream = client.request({ ':path': '/' }).on('error', () => {});
  await until('board_flipped');
  expect(teardown().abortedBy).toBe(by);
});

scenario(
  'each overdue request names what held it, in teardown, the log and the inspector',
  async ({ app, get, of }) => {
    const [codes, lines] = [warnings(), log(app)];
    app.use('/_signals', inspector({ sender: app }));
    app.get('/handler', function stuck(_, res) {
      return never(res.end());
    });
    app.get('/work', (req, res) => ok(req, res, currentContext().waitUntil(never()))).get('/', ok);
    for (const path of ['/handler', '/', '/work']) await get(path);
    const expected = ['stuck', undefined, 'waitUntil()'];
    const overdueOf = (list) => list.map((one) => one.overdue);
    expect([
      overdueOf(of('request_tearing_down')),
      overdueOf(lines),
      lines.map(({ level }) => level),
      codes,
    ]).toEqual([expected, expected, ['error', 'info', 'error'], ['SIGNALBOX_WORK_OVERDUE']]);
    expect(overdueOf(JSON.parse((await get('/_signals?after=0')).text).requests)).toEqual(expected);
  },
  { abortGraceMs: 10 },
);

scenario('bytes is the size of the body that was sent', async ({ app, get }) => {
  const lines = log(app);
  const text = 'é'.repeat(2000);
  app.get('/whole', (_, res) => res.send(text));
  app.get('/pieces', (_, res) => res.end('6869', 'hex', res.write(text) && undefined));
  app.get('/none', (_, res) => res.status(204).end(text));
  app.get('/packed', load('compression')(), (_, res) => res.send(text));
  for (const path of ['/whole', '/pieces', '/none']) await get(path);
  await get('/pieces', { method: 'HEAD' });
  await get('/packed', { headers: { 'accept-encoding': 'gzip' } });
  expect(lines.map(({ bytes }) => bytes)).toEqual([4000, 4002, 0, 0, gzipSync(text).length]);
});

scenario(
  'a body that is passed to next() and sent with a 200 is not in the log line',
  async ({ app, get }) => {
    const lines = log(app);
    app.use(
      (_q, _s, next) => next({ message: 'private', readme: 'private' }),
      (body, _q, res, _n) => res.json(body),
    );
    await get();
    expect(lines[0].error).toEqual({ name: 'Thrown', message: 'a plain object' });
  },
);

test.each([
  ['requestTimeout', 'timeout', 'end', () => {}],
  ['requestTimeout', 'timeout', 'destroy', () => {}],
  ['a body that is malformed', 'client', 'end', ({ client }) => client.write('nonsense\r\n')],
  ['a body that is malformed', 'client', 'destroy', ({ client }) => client.write('nonsense\r\n')],
  [
    'res.destroy(error)',
    'app',
    'destroy',
    ({ res }) => res.destroy(Object.assign(new Error(), { code: 'ECONNRESET' })),
  ],
])(
  "an abort by %s is the %s's, though the app's clientError listener calls %s",
  async (_, by, close, act) => {
    const { app, until, teardown } = await stage();
    app.use((_req, res) => res.write('a', () => act({ res, client })));
    const server = http.createServer({ requestTimeout: 300, connectionsCheckingInterval: 20 }, app);
    const { port } = await listen(server.on('clientError', (_error, socket) => socket[close]()));
    const client = net
      .connect(port, '127.0.0.1')
      .on('error', () => {})
      .resume();
    client.write('POST / HTTP/1.1\r\nHost: x\r\nTransfer-Encoding: chunked\r\n\r\n');
    await until('board_flipped');
    expect(teardown().abortedBy).toBe(by);
  },
);
