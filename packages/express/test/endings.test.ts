import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'vitest';
import { currentContext, requestFinished, requestStarted } from '../src/index.js';
import {
  CLOSING,
  COMPLETED,
  gate,
  load,
  nextTurn,
  OPENING,
  ok,
  scenario,
  session,
  warnings,
} from './harness.js';

const ABORTED_EARLY = [...OPENING, 'request_aborted', ...CLOSING];
const ABORTED_LATE = [...OPENING, 'request_finished', 'request_aborted', ...CLOSING];
const LARGE = Buffer.alloc(32 * 1024 * 1024);

const LATE_ENDINGS = {
  send: [(res) => res.send('late'), true],
  end: [(res) => res.end(), true],
  'a 500': [(res) => res.sendStatus(500), false],
  'next(error)': [(_, next) => next(Object.assign(new Error(), { status: 400 })), false],
  destroy: [(res) => res.destroy(), false],
  'an end that was taken earlier': [(_res, _next, end) => end('late'), true],
};
for (const [name, [finish, succeeded]] of Object.entries(LATE_ENDINGS)) {
  scenario(
    `teardown waits for an abandoned handler to finish by ${name}`,
    async ({ app, raw, until, names, teardown, middleware, of }) => {
      const [entered, database] = [gate(), gate()];
      let afterwards;
      app.get('/', async (_, res, next) => {
        const end = res.end.bind(res);
        entered.open(currentContext().signal);
        await database.opened;
        finish(res, next, end);
        afterwards = names();
      });
      const socket = raw('/');
      const signal = await entered.opened;
      socket.destroy();
      await until('request_aborted');
      expect(signal.aborted).toBe(true);
      await nextTurn();
      database.open();
      await middleware.drain();
      expect([afterwards, names()]).toEqual([[...OPENING, 'request_aborted'], ABORTED_EARLY]);
      expect(teardown()).toMatchObject({ outcome: 'aborted', status: undefined });
      expect(of('board_flipped')[0].succeeded).toBe(succeeded);
    },
  );
}

scenario(
  'a handler that never ends is left after the grace',
  async ({ app, raw, until, names, of }) => {
    app.get('/', () => {});
    const socket = raw('/');
    await until('request_started');
    socket.destroy();
    await until('board_flipped');
    expect([names(), of('board_flipped')[0].succeeded]).toEqual([ABORTED_EARLY, false]);
  },
  { abortGraceMs: 5 },
);

scenario(
  'a response to a socket that has just died is no 200',
  async ({ app, raw, until, names, teardown }) => {
    app.get('/', (req, res) => {
      req.socket.destroy();
      res.send('to nobody');
    });
    raw('/');
    await until('board_flipped');
    expect([names(), teardown().status]).toEqual([ABORTED_EARLY, undefined]);
  },
);

scenario('res.destroy() is torn down with no grace', async ({ app, raw, until, names }) => {
  app.get('/', (_, res) => res.destroy());
  raw('/');
  await until('board_flipped');
  expect(names()).toEqual(ABORTED_EARLY);
});

scenario('the server times the socket out', async ({ app, raw, until, names }) => {
  // Set once the request is in, so that a slow machine cannot time out before it.
  app.use((req, _res, next) => next(void req.socket.setTimeout(5)));
  app.get('/', (_, res) => currentContext().signal.addEventListener('abort', () => res.end()));
  raw('/');
  await until('board_flipped');
  expect(names()).toEqual(ABORTED_EARLY);
});

scenario('the client leaves during an upload', async ({ app, express, connect, until, names }) => {
  app.post('/', express.json(), ok);
  const socket = connect(
    'POST / HTTP/1.1\r\nHost: x\r\nContent-Type: application/json\r\nContent-Length: 99\r\n\r\n{',
  );
  await until('request_started');
  socket.destroy();
  await until('board_flipped');
  expect(names()).toEqual(ABORTED_EARLY);
});

const DOWNLOADS = {
  'an event stream': (res) => res.write('data: 1\n\n'),
  'one large write': (res) => res.end(LARGE),
  'a declared length that is written and not taken': (res) =>
    res.set('content-length', LARGE.length).write(LARGE),
  'a file': (res) => {
    const folder = mkdtempSync(join(tmpdir(), 'signalbox-'));
    writeFileSync(join(folder, 'large'), LARGE);
    res.sendFile(join(folder, 'large'), () => rmSync(folder, { recursive: true }));
  },
};
for (const [name, send] of Object.entries(DOWNLOADS)) {
  scenario(`the client leaves during ${name}`, async ({ app, raw, until, names, teardown }) => {
    app.get('/', (_, res) => send(res));
    const socket = raw('/');
    await once(socket, 'data');
    socket.destroy();
    await until('board_flipped');
    expect(names()).toEqual(ABORTED_LATE);
    expect(teardown()).toMatchObject({ outcome: 'aborted', status: 200 });
  });
}

scenario('a body that was read, then a slow handler, is no abort', async ({ app, express, get, names }) => {
  app.post('/', express.json(), async (req, res) => {
    if (!req.closed) await once(req, 'close');
    await nextTurn();
    res.json(req.body);
  });
  await get('/', { method: 'POST', body: '{}', headers: { 'content-type': 'application/json' } });
  expect(names()).toEqual(COMPLETED);
});

scenario('HEAD, 304, 204 and Connection: close complete', async ({ app, get, connect, until, names, of }) => {
  app.get('/', ok).get('/none', (_, res) => res.sendStatus(204));
  const { headers } = await get('/', { method: 'HEAD' });
  await get('/', { headers: { 'if-none-match': headers.get('etag'), 'cache-control': 'max-age=0' } });
  await get('/none');
  connect('GET / HTTP/1.0\r\n\r\n');
  await until('board_flipped', 4);
  expect(names()).toEqual(Array(4).fill(COMPLETED).flat());
  expect(of('request_tearing_down').map((event) => event.status)).toEqual([200, 304, 204, 200]);
});

scenario(
  'twenty pipelined requests are each torn down when the socket dies',
  async ({ app, raw, until, of }) => {
    const codes = warnings();
    app.get('/hang', () => {}).get('/ok', ok);
    const socket = raw(...Array(10).fill(['/hang', '/ok']).flat());
    await until('request_started', 20);
    socket.destroy();
    await until('board_flipped', 20);
    expect(of('request_tearing_down').map((event) => event.outcome)).toEqual(Array(20).fill('aborted'));
    expect([new Set(of('request_aborted').map((event) => event.req)).size, codes]).toEqual([
      20,
      ['SIGNALBOX_WORK_OVERDUE'],
    ]);
  },
  { abortGraceMs: 5 },
);

scenario(
  'fifteen middlewares and a thousand requests on one socket add no listeners',
  async ({ app, raw, until, middleware }) => {
    const codes = warnings();
    const counts = new Set();
    for (let index = 0; index < 15; index++) app.use(middleware);
    app.get('/', (req, res) => {
      counts.add(
        [req.socket.listenerCount('close'), res.listenerCount('finish'), res.listenerCount('close')].join(),
      );
      res.end();
    });
    const socket = raw().resume();
    for (let sent = 1; sent <= 1000; sent++) {
      socket.write('GET / HTTP/1.1\r\nHost: x\r\n\r\n');
      await until('board_flipped', sent);
    }
    expect([counts.size, codes]).toEqual([1, []]);
  },
);

scenario(
  'a serverless adapter, which emits finish and never close',
  async ({ app, middleware, names, teardown }) => {
    app.get('/', ok);
    const response = await load('serverless-http')(app)(
      { httpMethod: 'GET', path: '/', headers: {}, requestContext: { identity: {} } },
      {},
    );
    await middleware.drain();
    expect([response.body, names(), teardown().outcome]).toEqual(['ok', COMPLETED, 'completed']);
  },
);

scenario('the client leaves while an opening receiver is awaited', async ({ app, on, raw, until, names }) => {
  on(requestStarted, (_, { res }) => once(res, 'close'));
  app.get('/', ok);
  const socket = raw('/');
  await until('request_started');
  socket.destroy();
  await until('board_flipped');
  expect(names()).toEqual(ABORTED_EARLY);
});

scenario(
  'the client has left before a late middleware is reached',
  async ({ app, middleware, raw, until, names }) => {
    app.use(
      (req, res, next) => {
        res.on('close', () => next());
        req.socket.destroy();
      },
      middleware,
      ok,
    );
    raw('/');
    await until('board_flipped');
    expect(names()).toEqual(ABORTED_EARLY);
  },
  { install: false },
);

scenario(
  'the response is over before a late middleware is reached',
  async ({ app, middleware, get, until, names }) => {
    app.use(
      (_, res, next) => res.send('early').on('close', () => next()),
      middleware,
      () => {},
    );
    await get();
    await until('board_flipped');
    expect(names()).toEqual(COMPLETED);
  },
  { install: false },
);

scenario('an opening receiver responds to the request itself', async ({ app, on, get, names }) => {
  on(requestStarted, (_, { res }) => void res.sendStatus(401));
  app.use(() => {});
  expect([(await get()).status, names()]).toEqual([401, COMPLETED]);
});

scenario('the client leaves while the session is being saved', async ({ app, raw, until, names }) => {
  const store = new (load('express-session').MemoryStore)();
  store.set = () => {};
  app.use(session({ store, saveUninitialized: true }), ok);
  const socket = raw('/');
  await once(socket, 'data');
  socket.destroy();
  await until('board_flipped');
  expect(names()).toEqual(ABORTED_LATE);
});

for (const head of [[99], [200, { 'x-bad': 'a\nb' }], [200, ['bad name', 'a']], [200, 'bad\nmessage']]) {
  scenario(
    `a head that Node refuses settles no status: ${JSON.stringify(head)}`,
    async ({ app, get, of, teardown }) => {
      app
        .get('/', (_, res) => res.writeHead(...head).end())
        .use((_e, _q, res, _n) => res.writeHead(500, 'Failed').end());
      expect([
        (await get()).status,
        of('request_finished').map((event) => event.status),
        teardown().status,
      ]).toEqual([500, [500], 500]);
    },
  );
}

scenario("a receiver's header joins those given to writeHead", async ({ app, on, get }) => {
  on(requestFinished, (_, { res }) => void res.setHeader('x-status', res.statusCode));
  app.get('/', (_, res) => res.writeHead(201, 'Made', { 'x-own': 'yes' }).end());
  const { headers } = await get();
  expect([headers.get('x-status'), headers.get('x-own')]).toEqual(['201', 'yes']);
});

scenario(
  'a listener of the abort that destroys the response ends the wait',
  async ({ app, raw, until, names }) => {
    app.get('/', (req, res) => {
      currentContext().signal.addEventListener('abort', () => res.destroy());
      req.socket.destroy();
    });
    raw('/');
    await until('board_flipped');
    expect(names()).toEqual(ABORTED_EARLY);
  },
);

for (const [name, head] of Object.entries({
  'a header': (res) => res.set('content-length', 4),
  writeHead: (res) => res.removeHeader('x-powered-by') ?? res.writeHead(200, { 'Content-Length': 4 }),
})) {
  for (const [chunks, outcome] of [
    [['é', 'ab'], 'completed'],
    [['é', 'a'], 'aborted'],
  ]) {
    scenario(
      `a client that closes with ${chunks.join('')} of a length given by ${name} has ${outcome}`,
      async ({ app, raw, until, teardown }) => {
        const written = gate();
        app.use((_, res) => {
          head(res).write(chunks[0]);
          res.write(chunks[1], written.open);
        });
        const socket = raw('/');
        await Promise.all([once(socket, 'data'), written.opened]);
        socket.destroy();
        await until('board_flipped');
        expect(teardown()).toMatchObject({ outcome, status: 200 });
      },
    );
  }
}

for (const [name, rest] of Object.entries({
  'an undefined callback': () => ['utf8', undefined],
  'an undefined encoding and callback': () => [undefined, undefined],
  'a callback and then undefined': (callback) => [callback, undefined],
})) {
  scenario(
    `a whole Content-Length that is written with ${name} is completed`,
    async ({ app, raw, until, teardown }) => {
      let calls = 0;
      const args = rest(() => calls++);
      app.use((_, res) => res.set('content-length', '5').write('whole', ...args));
      const client = raw('/');
      await once(client, 'data');
      client.end();
      await until('request_tearing_down');
      expect([teardown().outcome, calls]).toEqual(['completed', Number(typeof args[0] === 'function')]);
    },
  );
}
