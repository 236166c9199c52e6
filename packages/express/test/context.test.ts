import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { isCollected } from '../../core/test/garbage.js';
import {
  appcontextPopped,
  appcontextPushed,
  contextOf,
  currentContext,
  drain,
  flash,
  getFlashedMessages,
  maybeContext,
  requestTearingDown,
  Signal,
  sendOnSuccess,
  signals,
  signalsMiddleware,
  withAppContext,
} from '../src/index.js';
import {
  boom,
  CLOSING,
  coded,
  fail,
  freshExpress,
  gate,
  listen,
  nextTurn,
  ok,
  scenario,
  stage,
  warnings,
} from './harness.js';

/** Holds requests until `count` wait, and then resumes all from the last one's scope, as a shared connection does. */
function pool(count) {
  const waiting = [];
  return (resume) => {
    if (waiting.push(resume) === count) for (const one of waiting.splice(0)) one();
  };
}

scenario(
  "no handler, param callback, view or receiver sees another request's context",
  async ({ app, express, get, on }) => {
    const crossed = [];
    const checked = new Set();
    const check = (where, req) => {
      checked.add(where);
      if (maybeContext()?.req !== req) crossed.push(where);
    };
    const hop = (where, error?) => {
      const wait = pool(3);
      return (req, _res, next) => {
        check(where, req);
        wait(() => next(error));
      };
    };
    for (const signal of Object.values(signals)) on(signal, (_, { req }) => check(signal.name, req));
    const router = express.Router().param('id', hop('first param')).param('id', hop('second param'));
    router.get('/:id', hop('handler'), hop('failing handler', boom));
    const [beforeRouter, beforeRender, inEngine] = [pool(3), pool(3), pool(3)];
    app.engine('ejs', (_path, locals, done) =>
      inEngine(() => done(null, locals.getFlashedMessages()[0].message)),
    );
    app.use(hop('middleware'), (req, res, next) => beforeRouter(() => router(req, res, next)));
    app.use((_e, req, res, _n) => {
      check('error handler', req);
      beforeRender(() => {
        req.flash('info', req.url);
        res.render('page');
      });
    });
    const paths = ['/1', '/2', '/3'];
    expect((await Promise.all(paths.map((path) => get(path)))).map((response) => response.text)).toEqual(
      paths,
    );
    expect([crossed, checked.size]).toEqual([[], 17]);
  },
);

scenario(
  "listeners on req and res see their own request's context, on one keep-alive socket",
  async ({ app, connect, until, of }) => {
    const heard = [];
    app.post('/', (req, res) => {
      const hear = (event) => () => heard.push([event, maybeContext()?.req === req]);
      req.on('data', hear('data')).on('end', () => res.end());
      res.on('finish', hear('finish'));
    });
    const head = 'POST / HTTP/1.1\r\nHost: x\r\nContent-Length: 1\r\n\r\n';
    const socket = connect(head);
    await until('request_started');
    socket.write(`a${head}`);
    await until('board_flipped');
    socket.write('b');
    await until('board_flipped', 2);
    expect(heard).toEqual([
      ['data', true],
      ['finish', true],
      ['data', true],
      ['finish', true],
    ]);
    expect(new Set(of('board_flipped').map((event) => event.board)).size).toBe(2);
  },
);

test("Node's keep-alive timer closes an idle connection, from outside any context", async () => {
  const { app, server, raw } = await stage();
  Object.assign(server, { keepAliveTimeout: 20, keepAliveTimeoutBuffer: 0 });
  const routes = [];
  server.on('connection', (socket) => socket.on('timeout', () => routes.push(maybeContext()?.route)));
  app.get('/', (_req, res) => res.end());
  await once(raw('/', '/').resume(), 'close');
  expect(routes).toEqual([undefined]);
});

test("the server's own time-out stays out of other libraries' scopes", async () => {
  const { app, server, raw } = await stage();
  Object.assign(server, { keepAliveTimeout: 0, timeout: 300 });
  const storage = new AsyncLocalStorage();
  const stores = [];
  server.on('connection', (socket) => socket.on('timeout', () => stores.push(storage.getStore())));
  app.get('/', (_req, res) => storage.run('first request', () => res.end()));
  await once(raw('/').resume(), 'close');
  expect(stores).toEqual([undefined]);
});

scenario('the members, inside a sub-app', async ({ app, express, get, on }) => {
  const ended = [];
  on(appcontextPushed, async () => Object.assign((await nextTurn()) ?? currentContext().g, { user: 'ada' }));
  for (const signal of [requestTearingDown, appcontextPopped])
    on(signal, () => ended.push(currentContext().ended));
  app.use(
    express().get('/', (req, res) => {
      const context = currentContext();
      expect([
        context.app === app,
        context.res === res,
        context.board === req.board,
        context === contextOf(req),
      ]).not.toContain(false);
      res.json([context.g.user, context.id, context.requestId === context.id, context.signal.aborted]);
    }),
  );
  expect(JSON.parse((await get()).text)).toEqual([
    'ada',
    expect.stringMatching(/^[\da-f-]{36}$/),
    true,
    false,
  ]);
  expect(ended).toEqual([false, true]);
});

test('requestId is asked once and on first use, and a UUID stands in when it fails', async () => {
  const asked = [];
  const requestId = (req) => (asked.push(req.url) && req.url === '/throws' ? fail() : req.get('x-id'));
  const { app, get, failures } = await stage('express', { requestId });
  app.get('/unused', ok).use((_, res) => res.send(currentContext().id && currentContext().id));
  await get('/unused');
  expect((await get('/given', { headers: { 'x-id': 'abc' } })).text).toBe('abc');
  for (const path of ['/absent', '/throws']) expect((await get(path)).text).toHaveLength(36);
  expect([asked, failures.map((failure) => failure.error)]).toEqual([
    ['/given', '/absent', '/throws'],
    [boom],
  ]);
});

scenario(
  'onTeardown runs last added first, awaited and isolated, and at once when late',
  async ({ app, get, on, seen, names, failures }) => {
    const note = (name) => (exception) => seen.push({ name: `${name}: ${exception.message}` });
    on(requestTearingDown, () => currentContext().onTeardown(note('late')));
    app.get('/', () => {
      const context = currentContext();
      context.onTeardown(note('first'));
      context.onTeardown(fail);
      context.onTeardown(() => context.onTeardown(note('nested')));
      context.onTeardown((exception) => nextTurn().then(() => note('last')(exception)));
      fail();
    });
    await get();
    expect(names().slice(4, 9)).toEqual([
      'last: boom',
      'nested: boom',
      'first: boom',
      'request_tearing_down',
      'late: boom',
    ]);
    expect(failures).toMatchObject([{ error: boom, receiver: fail, signal: requestTearingDown }]);
  },
);

scenario(
  'a long timer keeps the context, but not req, res or the Board',
  async ({ app, get, seen, server }) => {
    const codes = warnings();
    const event = new Signal({ name: 'event' });
    const held = gate();
    app.get('/:id', (req, res, next) => {
      const payload = { req };
      req.board.emit(event, res, payload);
      sendOnSuccess(event, res, payload);
      Object.assign(currentContext().g, { user: 'ada' });
      currentContext().signal.addEventListener('abort', () => req);
      held.open({
        refs: [req, res, payload].map((value) => new WeakRef(value)),
        timer: setTimeout(ok, 60_000),
        scope: new AsyncResource('timer'),
      });
      next(Object.assign(new Error('its stack holds the request'), { status: 400 }));
    });
    app.use((_e, _q, _s, next) => next(), ok);
    await get('/1');
    const { refs, timer, scope } = await held.opened;
    onTestFinished(() => clearTimeout(timer));
    seen.length = 0;
    server.closeAllConnections();
    expect(await isCollected(...refs)).toBe(true);

    const ran = [];
    event.connect(() => ran.push('follow-up'));
    scope.runInAsyncScope(() => {
      expect(currentContext()).toMatchObject({
        ended: true,
        route: '/:id',
        g: { user: 'ada' },
        req: undefined,
        res: undefined,
      });
      currentContext().onTeardown(() => ran.push('cleanup'));
      currentContext().board.emit(event, null);
      sendOnSuccess(event, null);
      flash('too late');
      expect(getFlashedMessages()).toEqual([]);
    });
    expect([ran, codes]).toEqual([
      ['cleanup', 'follow-up'],
      ['SIGNALBOX_LATE_EMIT', 'SIGNALBOX_LATE_FLASH'],
    ]);
  },
);

test('withAppContext has its own order, result and verdict', async () => {
  const { app, seen, names, of } = await stage();
  const result = await withAppContext(app, () => {
    currentContext().onTeardown(() => seen.push({ name: 'cleanup' }));
    return [currentContext().req, currentContext().requestId, maybeContext().app === app];
  });
  expect([result, names()]).toEqual([
    [undefined, undefined, true],
    ['appcontext_pushed', 'cleanup', ...CLOSING.slice(1)],
  ]);
  await expect(withAppContext(app, fail)).rejects.toBe(boom);
  await expect(withAppContext(app, () => Promise.reject())).rejects.toBeUndefined();
  expect(of('appcontext_tearing_down').map((event) => event.exception)).toEqual([undefined, boom, undefined]);
  expect([of('board_flipped').map((event) => event.succeeded), maybeContext()]).toEqual([
    [true, false, false],
    undefined,
  ]);
});

scenario(
  "withAppContext uses the middleware's options before any request, and can await a drain",
  async ({ app, on, failures }) => {
    on(appcontextPushed, fail);
    await withAppContext(app, () => drain(app));
    expect(failures).toMatchObject([{ error: boom, req: undefined }]);
  },
);

scenario(
  'another app in the process is untouched, even from inside a context',
  async ({ app, express, get, seen }) => {
    const other = express()
      .set('env', 'test')
      .set('views', app.get('views'))
      .engine('ejs', app.engines['.ejs']);
    other
      .get('/', (req, res) => res.render('page.ejs', { n: [req.board, req.flash].join() }))
      .get('/:id', fail);
    other.get('/own/board', (req, res) => res.send(Object.assign(req, { board: 'kanban' }).board));
    await get();
    const { origin } = await withAppContext(app, () => listen(other));
    seen.length = 0;
    const responses = await Promise.all(['/', '/1', '/%', '/own/board'].map((path) => fetch(origin + path)));
    expect(responses.map(({ status }) => status)).toEqual([200, 500, 400, 200]);
    expect([await responses[0].text(), await responses[3].text(), seen]).toEqual([
      '<h1>,</h1>',
      'kanban',
      [],
    ]);
  },
);

test('one middleware on two apps keeps their senders apart', async () => {
  const { middleware, express, get, of } = await stage();
  const other = express().use(middleware, (_, res) => res.json(currentContext().app === other));
  expect(await (await fetch((await listen(other)).origin)).json()).toBe(true);
  await get();
  expect(of('request_started')).toHaveLength(1);
});

test('misuse gets coded errors', async () => {
  const app = freshExpress('express')();
  for (const use of [
    currentContext,
    () => flash('a'),
    getFlashedMessages,
    () => contextOf({}),
    () => contextOf(),
    () => sendOnSuccess(new Signal(), app),
  ]) {
    expect(use).toThrow(coded('NO_CONTEXT', 'signalsMiddleware()'));
  }
  await expect(withAppContext(app, () => flash('a'))).rejects.toEqual(coded('NO_REQUEST'));
  await expect(withAppContext(app, () => currentContext().onTeardown())).rejects.toEqual(
    coded('INVALID_ARGUMENT'),
  );
  await expect(withAppContext(app)).rejects.toEqual(coded('INVALID_ARGUMENT', 'fn'));
  await expect(drain(freshExpress('express').Router())).rejects.toEqual(
    coded('INVALID_ARGUMENT', 'Express app'),
  );
  for (const options of [
    app,
    { timeout: 1 },
    { receiverTimeoutMs: 0 },
    { abortGraceMs: 2 ** 31 },
    { abortGraceMs: '1' },
    { requestId: 'x-id' },
  ]) {
    expect(() => signalsMiddleware(options)).toThrow(coded('INVALID_OPTIONS'));
  }
  expect(() => signalsMiddleware()({}, {}, fail)).toThrow(coded('INVALID_INSTALL', 'Express app'));
});

scenario(
  'installed without the call, it fails the request loudly',
  async ({ app, get }) => {
    app.use(signalsMiddleware, ok);
    const { status, text } = await get();
    expect([status, text]).toEqual([500, expect.stringContaining('app.use(signalsMiddleware())')]);
  },
  { install: false },
);

scenario("a mock made from Express's prototypes, with no req, still works", async ({ express, get }) => {
  await get();
  const res = Object.create(express.response);
  expect([res.emit('nothing'), Object.create(express.request).board]).toEqual([false, undefined]);
});

scenario('a proxy or a copy of req leads to the same context', async ({ app, get }) => {
  app.use((req, res) =>
    res.json(
      [new Proxy(req, {}), Object.create(req), { ...req }].map((one) => contextOf(one) === currentContext()),
    ),
  );
  expect((await get()).text).toBe('[true,true,true]');
});
