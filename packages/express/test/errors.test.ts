import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { contextOf } from '../src/index.js';
import { boom, EXPRESS_5, fail, freshExpress, nextTurn, ok, scenario, stage } from './harness.js';

const swallow = (_error, _req, res, _next) => res.send('handled');
const forward = (error, _req, _res, next) => next(error);

const ORIGINS = {
  'a throw': (app) => app.get('/:id', fail),
  'next(error), later': (app) => app.use((_q, _s, next) => setImmediate(next, boom)),
  'req.next(error)': (app) => app.get('/:id', (req) => req.next(boom)),
  'req.next(error) in a middleware': (app) => app.use((req) => req.next(boom)),
  'a throw in param': (app) => app.param('id', fail).get('/:id', ok),
  'next(error) in param': (app) =>
    app.param('id', (_q, _s, next) => setImmediate(next, boom)).get('/:id', ok),
  "a nested router's param": (app, express) => app.use(express.Router().param('id', fail).get('/:id', ok)),
  'a router with its own handler': (app, express) => app.use(express.Router().get('/:id', fail).use(swallow)),
  'a sub-app with its own handler': (app, express) => app.use(express().get('/:id', fail).use(swallow)),
  'an app mounted on a router': (app, express) =>
    app.use(express.Router().use(express().get('/:id', fail).use(swallow))),
  "a route's own handler": (app) => app.get('/:id', fail, swallow),
  'a chain of forwarding handlers': (app, express) => app.use(express.Router().use(fail, forward), forward),
  'a view engine': (app) =>
    app.engine('ejs', (_p, _o, done) => setImmediate(done, boom)).get('/:id', (_, res) => res.render('page')),
  'a router of another Express': (app) =>
    app.use(freshExpress('express4').Router().get('/:id', fail).use(swallow)),
};

for (const [name, build] of Object.entries(ORIGINS)) {
  for (const handled of [false, true]) {
    scenario(
      `${name} is seen once, ${handled ? 'before the error handler' : 'with no handler after it'}`,
      async ({ app, express, get, exceptions, teardown }) => {
        build(app, express);
        if (handled) app.use((_e, _q, res, _n) => res.status(exceptions().length === 1 ? 200 : 418).end());
        expect((await get('/1')).status).not.toBe(418);
        expect(exceptions()).toEqual([boom]);
        expect(teardown().exception).toBe(boom);
      },
    );
  }
}

scenario(
  'a rejection is seen, in a handler or a param callback, even with no reason',
  async ({ app, get, exceptions }) => {
    app.param('id', (_q, _s, _n, id) => Promise.reject(id === 'none' ? undefined : boom));
    app.get('/', async () => fail()).get('/:id', ok);
    for (const path of ['/', '/1', '/none']) expect((await get(path)).status).toBe(500);
    expect(exceptions()).toEqual([boom, boom, new Error('Rejected promise')]);
  },
  { versions: EXPRESS_5 },
);

scenario(
  'an error after the head is seen, and the request is aborted',
  async ({ app, get, exceptions, teardown, until }) => {
    app.get('/', (_, res, next) => res.write('a', () => next(boom)));
    await expect(get()).rejects.toThrow();
    await until('board_flipped');
    expect(exceptions()).toEqual([boom]);
    expect(teardown()).toMatchObject({ exception: boom, outcome: 'aborted', status: 200 });
  },
);

scenario('a throw right after the response still reaches teardown', async ({ app, get, teardown }) => {
  app.get('/', (_, res) => fail(res.send('ok'))).use((_e, _q, _s, _n) => {});
  await get();
  expect(teardown().exception).toBe(boom);
});

scenario(
  'an error after teardown is reported late rather than lost',
  async ({ app, get, until, names, exceptions }) => {
    app.get('/', (_, res, next) => res.send('ok').on('close', () => next(boom))).use((_e, _q, _s, _n) => {});
    await get();
    await until('got_request_exception');
    expect([names().slice(-2), exceptions()]).toEqual([['board_flipped', 'got_request_exception'], [boom]]);
  },
);

scenario(
  'each distinct error fires, whatever its type, and teardown gets the last',
  async ({ app, get, exceptions, teardown }) => {
    const pass = (value) => (_e, _q, _s, next) => next(value);
    app.use(fail, pass('text'), pass(7), pass(boom), swallow);
    await get();
    expect([exceptions(), teardown().exception]).toEqual([[boom, 'text', 7], 7]);
  },
);

scenario('routing words are no errors', async ({ app, express, get, exceptions, teardown }) => {
  app.use(express.Router().use((_q, _s, next) => next('router')));
  app.get('/', (_q, _s, next) => next('route')).get('/', ok);
  expect([(await get()).text, exceptions(), contextOf(teardown().req).error]).toEqual(['ok', [], undefined]);
});

scenario(
  'a 4xx error is in context.error and is no exception',
  async ({ app, get, exceptions, teardown }) => {
    const forbidden = Object.assign(new Error('no'), { statusCode: 403 });
    app.use((_q, _s, next) => next(forbidden));
    expect([(await get()).status, exceptions(), teardown().exception]).toEqual([403, [], undefined]);
    expect(contextOf(teardown().req).error).toBe(forbidden);
  },
);

scenario(
  'a malformed URI is one error, though two routes choke on it',
  async ({ app, get, exceptions }) => {
    app.get('/:a', ok).get('/:b', ok);
    expect([(await get('/%E0%A4%A')).status, exceptions()]).toEqual([400, [expect.any(URIError)]]);
  },
  { isException: () => true },
);

scenario(
  'a matching error that Express drops is not reported',
  async ({ app, get, exceptions }) => {
    app.use(fail).get('/:a', ok);
    expect([(await get('/%E0%A4%A')).status, exceptions()]).toEqual([500, [boom]]);
  },
  { isException: () => true },
);

scenario(
  'if isException throws, both errors are reported',
  async ({ app, get, exceptions, failures }) => {
    app.use((_q, _s, next) => next('first'));
    expect([(await get()).status, exceptions(), failures[0].error]).toEqual([500, ['first'], boom]);
  },
  { isException: fail },
);

describe('express-async-errors on Express 4', () => {
  test.each(['before', 'after'])(
    'loaded %s our first request, it gives one signal an error',
    async (when) => {
      const { app, express, get, exceptions, of } = await stage('express4');
      if (when === 'after') await get();
      createRequire(new URL('async-errors/', import.meta.url))('express-async-errors');
      const rejects = () => nextTurn().then(fail);
      app.use('/in', express.Router().get('/', rejects).param('id', rejects).get('/:id', ok));
      for (const path of ['/in', '/in/1']) expect((await get(path)).status).toBe(500);
      expect(exceptions()).toEqual([boom, boom]);
      expect(of('request_tearing_down').at(-1).route).toBe('/in/:id');
    },
  );
});
