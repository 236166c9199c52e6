import { expect } from 'vitest';
import { currentContext } from '../src/index.js';
import { EXPRESS_4, EXPRESS_5, EXPRESSES, fail, ok, scenario } from './harness.js';

const pass = (_req, _res, next) => next();

// Each row: the mounts and the route as declared, a URL, the expected name, and where it applies.
const ROWS = [
  [['/'], '/', '/'],
  [['/users', '/'], '/users', '/users'],
  [['/users/', '/:id'], '/users/7?q=1', '/users/:id'],
  [['/', '/a', '/', '/b'], '/a/b', '/a/b'],
  [['/orgs/:org', '/users/:id'], '/orgs/orgs/users/users', '/orgs/:org/users/:id'],
  [['/orgs/:org', '/x'], '/ORGS/a%2Fb%20c/x', '/orgs/:org/x'],
  [['/:a/:b', '/:c/d', '/e'], '/1/1/1/d/e', '/:a/:b/:c/d/e'],
  [['/v:major/:from-:to', '/x'], '/v1/1-1/x', '/v:major/:from-:to/x'],
  [['/f.d/:name.:ext', '/x'], '/f.d/a.b/x', '/f.d/:name.:ext/x'],
  [[['/a/:x', '/b/:y'], '/z'], '/b/1/z', '/b/:y/z'],
  [['/m', ['/a/:x', ['/b/:y']]], '/m/b/1', '/m/b/:y'],
  [['/m', /^\/r\/(\d+)$/], '/m/r/12', String.raw`/m/^\/r\/(\d+)$/`],
  [[/^\/v\d+|^\/w/, '/x'], '/v12/x', String.raw`/^\/v\d+|^\/w/x`, [...EXPRESS_4, 'express']],
  [[/^\/v\d+/, '/x'], '/v12/x', '/(unknown)/x', ['express-router22']],
  [['/userProfiles', '/x'], '/userprofiles/x', '/userProfiles/x', [...EXPRESS_4, 'express']],
  [['/userProfiles', '/x'], '/USERprofiles/x', '/userprofiles/x', ['express-router22']],
  [['/files', '/*'], '/files/a/b', '/files/*', EXPRESS_4],
  [['/s/*/t/:id', '/x'], '/s/a/b/t/1/x', '/s/*/t/:id/x', EXPRESS_4],
  [[String.raw`/n/:id(\d+)/:rest?`, '/x'], '/n/1/2/x', String.raw`/n/:id(\d+)/:rest?/x`, EXPRESS_4],
  [['/files', '/*rest'], '/files/a/b', '/files/*rest', EXPRESS_5],
  [['/s/*rest/t', '/x'], '/s/s/s/t/x', '/s/*rest/t/x', EXPRESS_5],
];

for (const [paths, url, route, versions = EXPRESSES] of ROWS) {
  scenario(
    `${url} is ${route}`,
    async ({ app, express, get, teardown }) => {
      let router = app;
      for (const mount of paths.slice(0, -1)) {
        const inner = express.Router();
        router.use(mount, inner);
        router = inner;
      }
      router.get(paths.at(-1), fail);
      expect([(await get(url)).status, teardown().route]).toEqual([500, route]);
    },
    { versions },
  );
}

const routesOf = async ({ get, of }, ...urls) => {
  for (const url of urls) await get(url);
  return of('request_tearing_down').map((event) => event.route);
};

scenario('sub-apps, a router mounted twice, and one called directly', async (stage) => {
  const { app, express } = stage;
  const router = express.Router().get('/:id', ok);
  app.use('/a', router).use('/b/:x', router).use('/sub/:y', express().use('/in', router));
  app.use('/hand/:z', (req, res, next) => setImmediate(router, req, res, next));
  expect(await routesOf(stage, '/a/1', '/b/1/2', '/sub/1/in/2', '/hand/1/2')).toEqual([
    '/a/:id',
    '/b/:x/:id',
    '/sub/:y/in/:id',
    '/hand/:z/:id',
  ]);
});

scenario('mounts that were passed through leave no trace', async (stage) => {
  const { app, express } = stage;
  app.use('/:a', pass, express.Router().use('/:b', express.Router().use(pass)));
  app.use('/x/y', express.Router().get('/z', ok)).get('/x/y/top', ok);
  expect(await routesOf(stage, '/x/y/z', '/x/y/top', '/x/y/none')).toEqual(['/x/y/z', '/x/y/top', undefined]);
});

scenario('a HEAD request that only a POST route matches has no route', async ({ app, get, teardown }) => {
  app.post('/', ok);
  expect([(await get('/', { method: 'HEAD' })).status, teardown().route]).toEqual([404, undefined]);
});

scenario('the route is known to a param callback that responds', async ({ app, get }) => {
  app.param('id', (_, res) => res.send(currentContext().route)).get('/users/:id', fail);
  expect((await get('/users/1')).text).toBe('/users/:id');
});

scenario(
  'installed on a nested Router, it still finds the mounts above',
  async (stage) => {
    const { app, express, middleware } = stage;
    const inner = express
      .Router()
      .use(middleware)
      .get('/:id', ok)
      .use('/deep/:d', express.Router().get('/end', ok));
    app
      .use('/orgs/:org', express.Router().use('/users', inner).get('/users/x/after', ok))
      .use('/again', inner);
    app.get('/orgs/:org/users/x/top', ok);
    expect(
      await routesOf(
        stage,
        '/orgs/a/users/1',
        '/orgs/a/users/deep/2/end',
        '/orgs/a/users/x/after',
        '/orgs/a/users/x/top',
        '/again/1',
      ),
    ).toEqual([
      '/orgs/:org/users/:id',
      '/orgs/:org/users/deep/:d/end',
      '/orgs/:org/users/x/after',
      '/orgs/:org/users/x/top',
      '/again/:id',
    ]);
  },
  { install: false },
);

scenario(
  'installed on a sub-app, it finds the mount of that app',
  async ({ app, express, middleware, get }) => {
    app.use(
      '/shops/:shop',
      express()
        .use(middleware)
        .get('/:id', (_, res) => res.send(currentContext().route)),
    );
    expect((await get('/shops/a/1')).text).toBe('/shops/:shop/:id');
  },
  { install: false },
);

scenario(
  'installed on a path or on one route, it watches those requests alone',
  async (stage) => {
    const { app, express, middleware } = stage;
    app.use('/api', middleware).use('/api/:v', express.Router().get('/x', ok));
    app.use('/m/:m', express.Router().get('/one/:id', middleware, ok)).get('/other', ok);
    expect(await routesOf(stage, '/api/1/x', '/other', '/m/1/one/2')).toEqual(['/api/:v/x', '/m/:m/one/:id']);
  },
  { install: false },
);

scenario(
  'next() after the response renames nothing, but a route may follow an early head',
  async ({ app, get, of }) => {
    app
      .use('/events', (_, res, next) => next(res.flushHeaders()))
      .get('/events/:room', (_, res) => res.end());
    app
      .use('/graphql', (_, res, next) => next(void res.end()))
      .get('/notes/:id', (_, res, next) => next(void res.end()));
    app.use('/:section', pass).get('/:section/:page', () => {});
    for (const url of ['/notes/1', '/graphql/1', '/events/1']) await get(url);
    expect(of('request_tearing_down').map(({ route, mount }) => [route, mount])).toEqual([
      ['/notes/:id', undefined],
      [undefined, '/graphql'],
      ['/events/:room', '/events'],
    ]);
  },
);

scenario('a request that is handled again from the top is named from there', async (stage) => {
  const { app, express } = stage;
  const again = (target, url) => (req, res) => target.handle(Object.assign(req, { url }), res);
  const shop = express().get('/new/:id', ok);
  shop.use('/in', express.Router().get('/old', again(shop, '/new/1')));
  app.use(
    '/api/:v',
    express.Router().get('/old', again(app, '/new/1')).get('/deep', again(app, '/shop/new/1')),
  );
  app.use('/shop', shop).get('/new/:id', ok);
  expect(await routesOf(stage, '/api/1/old', '/api/1/deep', '/shop/in/old')).toEqual([
    '/new/:id',
    '/shop/new/:id',
    '/shop/new/:id',
  ]);
});

scenario('a router that is mounted on itself is no restart', async (stage) => {
  const folder = stage.express.Router().get('/file', ok);
  stage.app.use('/root', folder.use('/:folder', folder));
  expect(await routesOf(stage, '/root/a/b/file')).toEqual(['/root/:folder/:folder/file']);
});
