import { expect } from 'vitest';
import { currentContext, flash } from '../src/index.js';
import { CLOSING, COMPLETED, nextTurn, scenario, session, warnings } from './harness.js';

const rootOf = (app) => app._router ?? app.router;
const readOnly = (target, key) =>
  Object.defineProperty(target, key, { value: target[key], writable: false, configurable: false });
const eachRequest = (lock) => ({ late: (req, _res, next) => next(void lock(req)) });

// For each object that we write to: how it is locked, and the features that must still work.
const LOCKS = {
  "Layer's prototype": {
    once: (app) => Object.freeze(Object.getPrototypeOf(rootOf(app).stack[0])),
    loses: 'route',
  },
  "Router's handle": {
    once: (_, express) =>
      readOnly(express.Router.prototype.handle ? express.Router.prototype : express.Router, 'handle'),
    loses: 'route',
  },
  'express.request': { once: (_, express) => Object.seal(express.request), loses: 'board' },
  'express.response': { once: (_, express) => Object.seal(express.response) },
  "View's prototype": { once: (app) => Object.freeze(app.get('view').prototype) },
  'the param callbacks': { once: (app) => Object.freeze(rootOf(app).params.id) },
  'res.writeHead': eachRequest((req) => readOnly(req.res, 'writeHead')),
  'res.end': eachRequest((req) => readOnly(req.res, 'end')),
  'a frozen session': eachRequest((req) => Object.freeze(req.session)),
  'a sealed session': eachRequest((req) => Object.seal(req.session)),
  "the session's save": eachRequest((req) => readOnly(req.session, 'save')),
  "a view's locals": {
    once: (app) => {
      const { prototype } = app.get('view');
      app.render = (name, options, done) =>
        new prototype.constructor(name, {
          defaultEngine: 'ejs',
          root: app.get('views'),
          engines: app.engines,
        }).render(Object.freeze({ n: options.n }), done);
    },
  },
};

for (const [name, { once, late, loses }] of Object.entries(LOCKS)) {
  scenario(
    `locking ${name} costs one warning, and no request`,
    async ({ app, express, middleware, get, names, of }) => {
      const codes = warnings();
      const pass = (_q, _s, next) => next();
      app.use(middleware, session(), late ?? pass).param('id', pass);
      app.use(
        '/users/:id',
        express.Router().get('/', (req, res) => {
          flash('Hello');
          res.render('page', { n: req.board === currentContext().board });
        }),
      );
      once?.(app, express);
      for (const _ of [1, 2]) {
        expect(await get('/users/7')).toMatchObject({ status: 200, text: `<h1>${loses !== 'board'}</h1>` });
        expect(names().slice(-4)).toEqual(CLOSING);
      }
      expect([codes, of('request_finished').length]).toEqual([['SIGNALBOX_CANNOT_WRAP'], 2]);
      if (loses !== 'route') expect(of('request_tearing_down')[1].route).toBe('/users/:id');
    },
    { install: false },
  );
}

scenario('a response that cannot be held is sent, and its callbacks still run', async ({ app, get }) => {
  const [codes, told] = [warnings(), []];
  app.use((_, res) => {
    readOnly(res, 'end');
    currentContext().beforeResponse(({ status }) => nextTurn().then(() => told.push(status)));
    res.send('sent');
  });
  expect([(await get()).text, told, codes[0]]).toEqual(['sent', [200], 'SIGNALBOX_CANNOT_WRAP']);
});

scenario(
  'frozen layers and a request that takes no new property lose nothing',
  async ({ app, middleware, get, teardown }) => {
    const codes = warnings();
    app.use(
      (req, _res, next) =>
        next(void Object.preventExtensions(Object.assign(req, { route: undefined, _eventsCount: 0 }))),
      middleware,
    );
    app.get('/:id', (req, res) => res.json(req.board === currentContext().board));
    Object.freeze(rootOf(app).stack.at(-1).route.stack[0]);
    expect([(await get('/1')).text, teardown().route, codes]).toEqual(['true', '/:id', []]);
  },
  { install: false, versions: ['express4'] },
);

scenario(
  'a request whose stream state is sealed loses nothing',
  async ({ app, middleware, get, names, teardown }) => {
    const codes = warnings();
    app.use((req, _res, next) => next(void Object.seal(req._readableState)), middleware);
    app.get('/notes/:id', (req, res) => res.json(req.board === currentContext().board));
    expect([(await get('/notes/7')).text, teardown().route]).toEqual(['true', '/notes/:id']);
    expect([names(), codes]).toEqual([COMPLETED, []]);
  },
  { install: false },
);

scenario(
  'the middleware adds no key to req, and none to its stream state that JSON would write',
  async ({ app, middleware, get }) => {
    const keysOf = (req) => [Reflect.ownKeys(req), Object.keys(req._readableState)];
    const seen = [];
    const look = (req, _res, next) => next(void seen.push(keysOf(req)));
    app.use(look, middleware, look);
    await get();
    expect(seen).toHaveLength(2);
    expect(seen[1]).toEqual(seen[0]);
  },
  { install: false },
);
