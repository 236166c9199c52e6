import { hooks } from '@signalbox/core/internal';
import request from 'supertest';
import { expect, test, vi } from 'vitest';
import { isCollected } from '../../core/test/garbage.js';
import { flash, requestStarted, Signal, withSignals } from '../src/index.js';
import { isDirectAndLocal } from '../src/inspector/access.js';
import { inspector } from '../src/inspector/index.js';
import { coded, EXPRESSES, fail, gate, load, ok, scenario, stage } from './harness.js';

async function inspected(options?, version?) {
  const staged = await stage(version);
  staged.app.use('/_signals', inspector(options));
  const data = async (query = 'after=0') => (await fetch(`${staged.origin}/_signals?${query}`)).json();
  return { ...staged, data };
}

scenario('the page comes under a strict policy, closed to other origins', async ({ app, get }) => {
  app.use(load('helmet')(), load('cors')()).use('/_signals', inspector());
  const { headers, text } = await get('/_signals');
  expect(text).toContain('Signalbox inspector');
  expect(headers.get('content-security-policy')).toMatch(
    /^default-src 'none'; script-src 'sha256-[^ ]+'; style-src 'sha256-[^ ]+';/,
  );
  expect([headers.get('access-control-allow-origin'), headers.get('cache-control')]).toEqual([
    null,
    'no-store',
  ]);
});

test('a summary has the story and the listeners, and no secret', async () => {
  const { app, get, data, on } = await inspected();
  const signedIn = new Signal({ name: 'user.signed_in', doc: 'Someone signed in.' });
  class User {}
  signedIn.connect(function greet() {}, { sender: User });
  on(requestStarted, function countRequests() {});
  app.get('/reset/:token', (req, res, next) => {
    const payload = {
      author: 'ada',
      nested: [{ apiKey: 'hush' }],
      map: new Map([['a', 'hush']]),
      req,
      get lazy() {
        return fail();
      },
    };
    req.board.emit(signedIn, User, payload);
    flash('Welcome', 'info');
    res.render('flashes', { n: 1, csrfToken: 'hush' }, () => next({ password: 'hush' }));
  });
  await get('/reset/hush?page=2&access_token=hush', { headers: { authorization: 'hush' } });
  const update = await data();
  expect(JSON.stringify(update)).not.toContain('hush');
  expect(update.requests).toMatchObject([
    {
      path: '/reset/:token',
      query: '{ page: "2", access_token: [hidden] }',
      status: 500,
      level: 'error',
      templates: [{ name: 'flashes', locals: '{ n: 1, csrfToken: [hidden] }' }],
      flashes: [{ category: 'info', message: 'Welcome' }],
      errors: ['{ password: [hidden] }'],
    },
  ]);
  expect(update.requests[0].events[2].detail).toBe(
    '{ author: "ada", nested: [{ apiKey: [hidden] }], map: [Map], req: [IncomingMessage], lazy: [getter] }',
  );
  expect(update.signals[1].receivers).toContain('countRequests');
  expect(update.signals.slice(12)).toEqual([
    { name: 'user.signed_in', doc: 'Someone signed in.', lifecycle: false, receivers: ['greet'] },
  ]);
});

test('it keeps the last 200 requests of its own app, and none of its own', async () => {
  const [{ get, data }, other] = [await inspected(), await stage()];
  await other.get('/other');
  for (let number = 1; number <= 202; number++) await get(`/${number}`);
  const { run, requests } = await data();
  expect([requests.length, requests[0].path]).toEqual([200, '/3']);
  expect((await data(`run=${run}&after=201`)).requests).toMatchObject([{ path: '/202' }]);
  expect((await data(`run=${run}&after=202`)).requests).toEqual([]);
});

test('a summary is bounded, and holds neither req nor a payload', async () => {
  const { app, get, data, seen, server } = await inspected();
  const event = new Signal({ name: 'big' });
  const refs = [];
  app.use((req, res) => {
    const payload = Array(1000).fill('x'.repeat(1000));
    refs.push(new WeakRef(req), new WeakRef(payload));
    for (let count = 0; count < 5000; count++) req.board.emit(event, req, payload);
    res.end();
  });
  await get();
  seen.length = 0;
  server.closeAllConnections();
  expect(await isCollected(...refs)).toBe(true);
  const [summary] = (await data()).requests;
  expect([summary.events.length, summary.eventsOmitted, summary.events.at(-1).name]).toEqual([
    100,
    4906,
    'appcontext_popped',
  ]);
  expect(JSON.stringify(summary).length).toBeLessThan(60_000);
});

test.each([
  [{ host: 'localhost:3000' }, 200],
  [{ host: '[::1]' }, 200],
  [{ host: 'rebound.example' }, 404],
  [{ host: 'localhost.example' }, 404],
  [{ host: '127.0.0.1.example' }, 404],
  ...['forwarded', 'x-forwarded-for', 'x-forwarded-proto', 'x-real-ip', 'cf-connecting-ip', 'via'].map(
    (name) => [{ [name]: '127.0.0.1' }, 404],
  ),
])('with %o the default rule responds with %i', async (headers, status) => {
  const { server } = await inspected();
  expect((await request(server).get('/_signals').set(headers)).status).toBe(status);
});

test('the default rule goes by the address of the socket', () => {
  const from = (remoteAddress) =>
    isDirectAndLocal({ socket: { remoteAddress }, headers: { host: 'localhost' } });
  expect(
    ['127.0.0.1', '::1', '::ffff:127.0.0.1', '192.0.2.1', '::ffff:192.0.2.1', undefined].map(from),
  ).toEqual([true, true, true, false, false, false]);
});

test.each([
  ['the env setting', (app, value) => app.set('env', value)],
  ['NODE_ENV', (_, value) => vi.stubEnv('NODE_ENV', value)],
])('in production, by %s, it neither records nor responds', async (_, setEnv) => {
  const { app, get, data } = await inspected();
  setEnv(app, 'production');
  expect((await get('/_signals')).status).toBe(404);
  setEnv(app, 'test');
  expect((await data()).requests).toEqual([]);
});

test('authorize decides alone, in production too, and only true allows', async () => {
  const verdicts = { yes: () => true, no: () => false, truthy: () => 'yes', throws: fail };
  const { app, get } = await inspected({ authorize: async (req) => verdicts[req.query.say]() });
  vi.stubEnv('NODE_ENV', 'production');
  app.get('/', ok);
  await get();
  const responses = [];
  for (const say in verdicts)
    responses.push(await get(`/_signals?after=0&say=${say}`, { headers: { via: 'proxy' } }));
  expect([responses.map(({ status }) => status), JSON.parse(responses[0].text).requests.length]).toEqual([
    [200, 404, 404, 500],
    1,
  ]);
});

test('misuse is refused', async () => {
  expect(() => inspector({ sender: load('express').Router() })).toThrow(
    coded('INVALID_OPTIONS', 'Express app'),
  );
  expect(() => inspector({ authorize: true })).toThrow(coded('INVALID_OPTIONS', 'authorize'));
  const { app, get } = await stage('express', { install: false });
  app.use(inspector());
  expect((await get()).text).toContain('app.use(signalsMiddleware())');
});

test.each(EXPRESSES)('a request in flight is shown with the handler that holds it: %s', async (version) => {
  const { app, express, raw, origin, data, middleware } = await inspected(undefined, version);
  const [entered, slow] = [gate(), gate()];
  const shop = express.Router().use(function passes(_q, _s, next) {
    next();
  });
  app.use(
    '/shops/:shop',
    shop
      .use('/cart', function forgetsNext(_, res) {
        entered.open(res);
      })
      .use(ok),
  );
  app.get('/work', async function worksOn(_, res) {
    res.end();
    await slow.opened;
  });
  raw('/shops/7/cart');
  const res = await entered.opened;
  await fetch(`${origin}/work`);
  const { inFlight } = await data();
  expect(inFlight.map(({ path, outcome, holder }) => [path, outcome, holder])).toEqual([
    [
      '/shops/7/cart',
      'in flight',
      {
        name: 'forgetsNext',
        where: 'on /shops/:shop/cart, 2 of 3',
        doing: 'has neither responded nor called next()',
      },
    ],
    [
      '/work',
      'in flight',
      { name: 'worksOn', where: 'route /work, 1 of 1', doing: 'runs on after the response' },
    ],
  ]);
  expect(inFlight[0].durationMs).toBeGreaterThan(inFlight[1].durationMs);
  slow.open(res.end());
  await middleware.drain();
  expect([hooks.tracer, await data()]).toMatchObject([undefined, { inFlight: [], requests: { length: 2 } }]);
});

test.each(EXPRESSES)(
  "the waterfall has handlers, renders, slow receivers and the app's signals: %s",
  async (version) => {
    const { app, express, get, data } = await inspected(undefined, version);
    const missed = new Signal({ name: 'cache.missed' });
    missed.connect(function slowReceiver() {
      for (const until = performance.now() + 2; performance.now() < until; );
    });
    const enter = withSignals(function logIn(_password) {});
    app.use(express.static(app.get('views')));
    app.get('/', function thrower() {
      missed.notify(app, { id: 7 });
      enter('hush');
      fail();
    });
    app.use(
      function forwards(error, _q, _s, next) {
        next(error);
      },
      function draws(_e, _q, res, _n) {
        res.render('page', { n: 1 });
      },
    );
    await get();
    await get('/page.ejs');
    const {
      requests: [page, file],
      signals,
    } = await data();
    const drawn = page.bars.filter(({ kind, where }) => kind !== 'receiver' || where === 'cache.missed');
    expect(drawn.map(({ kind, name, error }) => [kind, name, error])).toEqual([
      ['handler', 'serveStatic', undefined],
      ['handler', 'thrower', 'Error: boom'],
      ['receiver', 'slowReceiver', undefined],
      ['handler', 'forwards', undefined],
      ['handler', 'draws', undefined],
      ['render', 'page', undefined],
    ]);
    expect(drawn[1].endMs).toBeGreaterThanOrEqual(drawn[2].endMs);
    expect(
      page.events.filter(({ kind }) => kind === 'app').map(({ name, detail }) => `${name} ${detail}`),
    ).toEqual(['cache.missed { id: 7 }', 'logIn.pre logIn', 'logIn.post logIn']);
    expect([page.isStatic, file.isStatic, signals[12].receivers]).toEqual([false, true, ['slowReceiver']]);
  },
);

test.each(EXPRESSES)('a token in a path is hidden though its route is never reached: %s', async (version) => {
  const { app, express, get, data } = await inspected(undefined, version);
  app.use(load('cors')(), (req, res, next) => ('limited' in req.query ? res.sendStatus(429) : next()));
  app.post('/r/:token', express.json(), ok).use('/u/:id', express.Router().get('/:apiKey/x', ok));
  app.use('/sub', express().get('/reset/:token', ok)).get('/notes/:id', ok);
  const SHOWN = [
    ['/r/hush', {}, '/r/:token'],
    ['/r/hush', { method: 'OPTIONS' }, '/r/:token'],
    ['/r/hush/more', {}, '/r/:token/more'],
    ['/r/hush%', { method: 'POST' }, '/r/:token'],
    ['/u/7/hush/x?limited', {}, '/u/7/:apiKey/x'],
    ['/sub/reset/hush?limited', {}, '/sub/reset/[hidden]'],
    ['/notes/7?code=hush&sig=hush&X-Amz-Signature=hush', {}, '/notes/7'],
  ];
  for (const [path, init] of SHOWN) await get(path, init);
  const { requests } = await data();
  expect(requests.map(({ path }) => path)).toEqual(SHOWN.map(([, , shown]) => shown));
  expect(JSON.stringify(requests)).not.toContain('hush');
});

test("hashes, salts, pins and a validator's values are hidden, and their look-alikes are not", async () => {
  const { app, get, data } = await inspected();
  const errors = [
    { path: 'password', value: 'hush' },
    { path: 'title', value: 'shown' },
  ];
  app.use((_, res) =>
    res.render('page', {
      n: 1,
      hash: 'hush',
      user_salt: 'hush',
      userPin: 'hush',
      pinned: 1,
      code: 404,
      errors,
    }),
  );
  await get();
  expect((await data()).requests[0].templates[0].locals).toBe(
    '{ n: 1, hash: [hidden], user_salt: [hidden], userPin: [hidden], pinned: 1, code: 404, errors: [{ path: "password", value: [hidden] }, { path: "title", value: "shown" }] }',
  );
});

test('the waterfall and the sends are bounded', async () => {
  const { app, get, data } = await inspected();
  const tick = new Signal({ name: 'tick' });
  app.use(
    Array(150).fill((_q, _s, next) => next(tick.notify())),
    ok,
  );
  await get();
  const [{ bars, barsOmitted, events, eventsOmitted }] = (await data()).requests;
  expect([bars.length, barsOmitted >= 51, events.length + eventsOmitted]).toEqual([100, true, 156]);
});
