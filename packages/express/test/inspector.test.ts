import request from 'supertest';
import { expect, test, vi } from 'vitest';
import { isCollected } from '../../core/test/garbage.js';
import { flash, requestStarted, Signal } from '../src/index.js';
import { isDirectAndLocal } from '../src/inspector/access.js';
import { inspector } from '../src/inspector/index.js';
import { coded, fail, load, ok, scenario, stage } from './harness.js';

async function inspected(options?) {
  const staged = await stage();
  staged.app.use('/_signals', inspector(options));
  const data = async (query = 'after=0') => JSON.parse((await staged.get(`/_signals?${query}`)).text);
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
])('with %o the default rule answers %i', async (headers, status) => {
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
])('in production, by %s, it neither records nor answers', async (_, setEnv) => {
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
  const answers = [];
  for (const say in verdicts)
    answers.push(await get(`/_signals?after=0&say=${say}`, { headers: { via: 'proxy' } }));
  expect([answers.map((answer) => answer.status), JSON.parse(answers[0].text).requests.length]).toEqual([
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
