import { tracingChannel } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { expect, onTestFinished, test, vi } from 'vitest';
import { currentContext, Signal, sendOnSuccess, withAppContext, withSignals } from '../src/index.js';
import {
  boom,
  CLOSING,
  coded,
  EXPRESS_4,
  EXPRESS_5,
  fail,
  gate,
  listen,
  load,
  never,
  nextTurn,
  ok,
  outputOf,
  routed,
  scenario,
  stage,
  VIEWS,
  warnings,
} from './harness.js';

const borrow = (story) => currentContext().onTeardown(() => story.push('released'));
const aborted = () => once(currentContext().signal, 'abort');
const placed = new Signal({ name: 'order.placed' });
const PAGE = join(VIEWS, 'page.ejs');

const PLACES = {
  'a route': (app, work) => app.get('/:id', (_, res) => work(res)),
  'a middleware': (app, work) => app.use((_, res) => work(res)),
  'an error handler': (app, work) =>
    app.use(
      (_q, _s, next) => next({ status: 404 }),
      (_e, _q, res, _n) => work(res),
    ),
  'a param callback': (app, work) => app.param('id', (_, res) => work(res)).get('/:id', ok),
  'a Bluebird promise': (app, work) => app.use((_, res) => load('bluebird').resolve(work(res))),
  waitUntil: (app, work) => app.use((_, res) => currentContext().waitUntil(work(res))),
  ...Object.fromEntries(
    ['send', 'notify', 'sendRobust', 'ask'].map((method) => [
      `a receiver of ${method}`,
      (app, work) => {
        const signal = new Signal();
        signal.connect(work);
        app.use((_, res) => void signal[method](res));
      },
    ]),
  ),
  "a receiver of a plain function's post": (app, work) => {
    const save = withSignals((res) => res);
    save.observe((_, { result }) => work(result));
    app.use((_, res) => void save(res));
  },
};
for (const [name, build] of Object.entries(PLACES)) {
  scenario(
    `work after the response keeps its resources: ${name}`,
    async ({ app, origin, middleware, teardown }) => {
      warnings();
      const [story, slow] = [[], gate()];
      build(app, async (res) => {
        borrow(story);
        res.sendStatus(202);
        await slow.opened;
        story.push(currentContext().signal.aborted ? 'told to stop' : 'worked');
      });
      const startedAt = performance.now();
      await fetch(`${origin}/1`);
      const respondedAfterMs = performance.now() - startedAt;
      const drained = middleware.drain().then(() => story.push('drained'));
      await nextTurn();
      slow.open();
      await drained;
      expect(story).toEqual(['worked', 'released', 'drained']);
      expect(teardown().durationMs).toBeLessThan(respondedAfterMs);
    },
  );
}

scenario(
  'a query builder that a handler returns runs once, as work',
  async ({ app, get }) => {
    warnings();
    const story = [];
    app.use((_, res) => {
      borrow(story);
      res.end();
      return {
        then: (done) =>
          nextTurn()
            .then(nextTurn)
            .then(() => done(story.push('ran'))),
      };
    });
    await get();
    expect(story).toEqual(['ran', 'released']);
  },
  { versions: EXPRESS_5 },
);

const CATCHING_LAYER = `Object.getPrototypeOf(express.Router().use(() => {}).stack[0]).handle_request =
  function (req, res, next) { this.handle(req, res, next)?.catch((error) => console.log('caught', error.message)); }`;

test.each([
  { when: 'nobody handles it', handler: '(req, res) => rejects(req, res)', output: 'unhandled boom\n' },
  { when: 'it is that of an async handler', handler: 'rejects', output: 'unhandled boom\n' },
  {
    when: 'the app handles it and returns it',
    handler: '(req, res) => { const promise = rejects(req, res); promise.catch(() => {}); return promise; }',
    output: '',
  },
  {
    when: "a patch of Express's layers handles it",
    setUp: CATCHING_LAYER,
    handler: 'rejects',
    output: 'caught boom\n',
  },
])('on Express 4 a rejection stays as it was when $when', async ({ setUp = '', handler, output }) => {
  const script = `
    import express from 'express4';
    import { once } from 'node:events';
    import { drain, signalsMiddleware } from '@signalbox/express';
    process.on('unhandledRejection', (error) => console.log('unhandled', error.message));
    ${setUp};
    const rejects = async (req, res) => { await once(res.end(), 'close'); throw new Error('boom'); };
    const app = express().use(signalsMiddleware(), ${handler});
    const server = app.listen(0, '127.0.0.1');
    await once(server, 'listening');
    await fetch('http://127.0.0.1:' + server.address().port);
    await drain(app);
    server.close().closeAllConnections();`;
  expect(await outputOf(script)).toBe(output);
});

test("the router's tracing channel is shown the real layer and handler", async () => {
  const { app, get } = await stage();
  const shown = [];
  const { start } = tracingChannel('express.router.request');
  const subscriber = ({ layer, handler }) => shown.push([layer, handler]);
  start.subscribe(subscriber);
  onTestFinished(() => void start.unsubscribe(subscriber));
  app.use(ok);
  await get();
  expect(shown.at(-1)[0]).toBe(app.router.stack.at(-1));
  expect(shown.at(-1)[1]).toBe(ok);
});

scenario('a handler that is timed out is told to stop, and keeps its resources', async ({ app, get }) => {
  const story = [];
  app.use(load('connect-timeout')(5), async () => {
    borrow(story);
    await aborted();
    await nextTurn();
    story.push('stopped');
  });
  expect([(await get()).status, story]).toEqual([503, ['stopped', 'released']]);
});

scenario('a failed request whose handler is done keeps its signal quiet', async ({ app, get }) => {
  let signal;
  app.use(async (_, res) => {
    ({ signal } = currentContext());
    res.sendStatus(404);
  });
  await get();
  await nextTurn();
  expect(signal.aborted).toBe(false);
});

scenario(
  'work that never ends is left after the grace, and named',
  async ({ app, get, names }) => {
    const warned = vi.spyOn(process, 'emitWarning').mockReturnValue();
    let signal;
    app.get('/reports/:id', async function buildReport(_, res) {
      ({ signal } = currentContext());
      res.end();
      await never();
    });
    await get('/reports/1');
    expect([names().slice(-4), signal.aborted]).toEqual([CLOSING, true]);
    expect(warned.mock.calls).toEqual([
      [coded('WORK_OVERDUE', 'GET /reports/:id was torn down after waiting 20 ms for buildReport')],
    ]);
  },
  { abortGraceMs: 20 },
);

// The default grace outlasts each of these tests, so only the sign can end them.
const SIGNS = {
  returning: () => aborted(),
  'a write': (_, res) => void aborted().then(() => res.write('a')),
  sendFile: (_, res) => void aborted().then(() => res.sendFile(PAGE, { dotfiles: 'allow' })),
  'sendFile of a missing file': (_, res) => void aborted().then(() => res.sendFile('gone', { root: VIEWS })),
  'a download of a missing file': (_, res) => void aborted().then(() => res.download(`${PAGE}.gone`)),
  'sendFile of a folder': (_, res) => void aborted().then(() => res.sendFile(VIEWS.replace(/\/$/, ''))),
  'sendFile of a missing file, with extensions': (_, res) =>
    void aborted().then(() => res.sendFile('gone', { root: VIEWS, extensions: ['ejs', 'pug'] })),
  'sendFile of a folder that has no index': (_, res) => void aborted().then(() => res.sendFile(`${VIEWS}/`)),
  'sendFile of a name with a null byte': (_, res) =>
    void aborted().then(() => res.sendFile('a\0', { root: VIEWS })),
  'express.static': (req, res, next, express) =>
    void aborted().then(() => express.static(VIEWS)(req, res, next)),
  'a pipe': (_, res) => void aborted().then(() => createReadStream(PAGE).pipe(res)),
  'a pipe from before the abort': (_, res) => void new PassThrough().pipe(res),
  'an error after a head': (_, res, next) => void aborted().then(() => res.writeHead(200) && next(boom)),
};
for (const [name, handler] of Object.entries(SIGNS)) {
  scenario(`an abandoned handler is done by ${name}`, async ({ app, express, raw, until, teardown }) => {
    app.use((req, res, next) => handler(req, res, next, express));
    const socket = raw('/page.ejs');
    await until('request_started');
    socket.destroy();
    await until('board_flipped');
    expect(teardown().outcome).toBe('aborted');
  });
}

for (const [path, options] of [
  ['page', { extensions: ['html', 'ejs'] }],
  ['/', { index: 'page.ejs' }],
]) {
  scenario(`after an abort, a file that is found by ${Object.keys(options)} is a response`, async (on) => {
    on.app.use((_, res) => void aborted().then(() => res.sendFile(path, { root: VIEWS, ...options })));
    const socket = on.raw('/');
    await on.until('request_started');
    socket.destroy();
    await on.until('board_flipped');
    expect(on.of('board_flipped')).toMatchObject([{ succeeded: true }]);
  });
}

scenario('a proxy is done with an upload that was cut, once its own request has closed', async (on) => {
  const [received, story] = [gate(), []];
  const upstream = await listen(createServer((req) => req.once('data', received.open)));
  on.app.use((req) => {
    const onward = request(upstream.origin, { method: 'POST' }).on('error', () => story.push('given up'));
    borrow(story);
    req.on('error', () => onward.destroy()).pipe(onward);
  });
  const socket = on.connect('POST / HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9\r\n\r\nhalf');
  await received.opened;
  socket.destroy();
  await on.until('board_flipped');
  expect([story, on.teardown().outcome]).toEqual([['given up', 'released'], 'aborted']);
});

test.each([
  ['end', (res) => res.end()],
  ['destroy', (res) => res.destroy()],
])("under a test's fake timers, a response's %s after an abort still ends its request", async (_, sign) => {
  const { app, raw, until, teardown } = await stage();
  app.use((_req, res) => void aborted().then(() => sign(res)));
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const socket = raw('/');
  await until('request_started');
  socket.destroy();
  await until('board_flipped');
  expect(teardown().outcome).toBe('aborted');
});

const NO_SIGNS = {
  'a middleware that has passed on': (app, express, work) =>
    app.use(express.Router().use(express.Router().use((_q, _s, next) => aborted().then(() => next()))), work),
  'a promise that settled before the abort': (app, _, work) =>
    app.use(async (req, res) => void work(req, res)),
};
for (const [name, build] of Object.entries(NO_SIGNS)) {
  scenario(`${name} is no sign`, async ({ app, express, raw, until, names }) => {
    const entered = gate();
    build(app, express, (_, res) => entered.open(res));
    const socket = raw('/');
    await until('request_started');
    socket.destroy();
    await until('request_aborted');
    const res = await entered.opened;
    for (let turn = 0; turn < 5; turn++) await nextTurn();
    expect(names().at(-1)).toBe('request_aborted');
    res.end();
    await until('board_flipped');
  });
}

scenario(
  'a stream that loses its client and then throws has failed',
  async ({ app, raw, until, teardown, of }) => {
    app.use(
      routed(async (_, res) => {
        res.write('a');
        await aborted();
        await nextTurn();
        fail();
      }),
    );
    const socket = raw('/');
    await once(socket, 'data');
    socket.destroy();
    await until('board_flipped');
    expect([teardown().exception, of('board_flipped')[0].succeeded]).toEqual([boom, false]);
  },
);

test('so it has on plain Express 4, where nothing routes the rejection', async () => {
  const { app, raw, until, of } = await stage('express4');
  app.use((_, res) => {
    res.write('a');
    const promise = aborted().then(fail);
    promise.catch(() => {});
    return promise;
  });
  const socket = raw('/');
  await once(socket, 'data');
  socket.destroy();
  await until('board_flipped');
  expect(of('board_flipped')[0].succeeded).toBe(false);
});

scenario(
  "a rejection after the response is told, and a receiver's goes to onReceiverError",
  async ({ app, on, get, exceptions, failures, teardown }) => {
    const [sent, mailed] = [[], new Signal()];
    const refused = Object.assign(new Error('the bank refused'), { status: 403 });
    on(placed, () => sent.push('receipt'));
    mailed.connect(() => nextTurn().then(fail));
    app.use((_, res) => {
      sendOnSuccess(placed, app);
      mailed.notify();
      currentContext().waitUntil(once(res.end(), 'close').then(() => Promise.reject(refused)));
    });
    await get();
    expect([exceptions(), teardown().exception, sent]).toEqual([[refused], undefined, ['receipt']]);
    expect(failures).toMatchObject([{ error: boom, signal: mailed }]);
  },
);

test('waitUntil after teardown still joins the drain', async () => {
  const { app, get, middleware } = await stage();
  const [context, slow] = [gate(), gate()];
  app.use((_, res) => res.end() && context.open(currentContext()));
  await get();
  (await context.opened).waitUntil(slow.opened);
  const drained = middleware.drain();
  expect(await Promise.race([drained, nextTurn().then(() => 'waiting')])).toBe('waiting');
  slow.open();
  await drained;
});

test('a job waits for its work, and a rejection fails it and is reported', async () => {
  const { app, of, failures } = await stage();
  const story = [];
  const result = await withAppContext(app, () => {
    borrow(story);
    currentContext().waitUntil(nextTurn().then(() => fail(story.push('worked'))));
    return 'done';
  });
  expect([result, story, failures.map((one) => one.error)]).toEqual(['done', ['worked', 'released'], [boom]]);
  expect([of('appcontext_tearing_down')[0].exception, of('board_flipped')[0].succeeded]).toEqual([
    boom,
    false,
  ]);
});

test('bad arguments are refused', async () => {
  await withAppContext((await stage()).app, () => {
    const context = currentContext();
    expect(() => context.waitUntil(never)).toThrow(coded('INVALID_ARGUMENT', 'a promise, not a function'));
    expect(() => context.reportException()).toThrow(coded('INVALID_ARGUMENT', 'an error'));
    expect(() => context.beforeResponse(never())).toThrow(coded('INVALID_ARGUMENT', 'a function'));
  });
});

test.each(['express4', 'express'])(
  'a process that ends with no drain still tears down after its last work: %s',
  async (version) => {
    const script = `
    import express from '${version}';
    import { setTimeout } from 'node:timers/promises';
    import { requestTearingDown, signalsMiddleware } from '@signalbox/express';
    requestTearingDown.connect(() => console.log('torn down'));
    const server = express().use(signalsMiddleware(), async (req, res) => {
      res.set('connection', 'close').end();
      await new Promise((resolve) => server.close(resolve));
      await setTimeout(100);
    }).listen(0, '127.0.0.1', () => fetch('http://127.0.0.1:' + server.address().port));`;
    expect(await outputOf(script)).toBe('torn down\n');
  },
);

class Opaque {
  #inner;
  constructor(inner) {
    this.#inner = inner;
  }
  then(...handlers) {
    return new Opaque(this.#inner.then(...handlers));
  }
  catch(handler) {
    return this.then(undefined, handler);
  }
}
class OpaqueWithStatics extends Opaque {
  static resolve() {}
  tap() {}
}
for (const Foreign of [Opaque, OpaqueWithStatics]) {
  scenario(
    `teardown waits for a promise that cannot be inspected: ${Foreign.name}`,
    async ({ app, origin, names, middleware }) => {
      const slow = gate();
      app.use((_, res) => new Foreign(res.end() && slow.opened));
      await fetch(origin);
      await nextTurn();
      const before = names().includes('request_tearing_down');
      slow.open();
      await middleware.drain();
      expect([before, names().includes('request_tearing_down')]).toEqual([false, true]);
    },
  );
}

scenario(
  'on Express 4 the rejection of such a promise is reported, and a query builder is not run',
  async ({ app, get, exceptions }) => {
    let runs = 0;
    app.get('/rejects', (_, res) => new Opaque(res.end() && Promise.reject(boom)));
    app.get(
      '/builder',
      (_, res) => res.end() && Object.assign(new Opaque({ then: () => runs++ }), { where() {} }),
    );
    await get('/rejects');
    await get('/builder');
    expect([exceptions(), runs]).toEqual([[boom], 0]);
  },
  { versions: EXPRESS_4 },
);
