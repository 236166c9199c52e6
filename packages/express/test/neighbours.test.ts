import { expect } from 'vitest';
import { currentContext, requestFinished, signalsMiddleware } from '../src/index.js';
import { inspector } from '../src/inspector/index.js';
import { COMPLETED, freshExpress, listen, load, ok, scenario, session, VIEWS } from './harness.js';

function neighbours(express, lines) {
  const stream = { write: (line) => lines.push(line) };
  return [
    load('compression')({ threshold: 0 }),
    load('helmet')(),
    load('morgan')('tiny', { stream }),
    load('pino-http')({}, stream),
    session(),
    load('cors')(),
    express.static(VIEWS),
    load('multer')().single('file'),
  ];
}

const upload = new FormData();
upload.set('file', new Blob(['x'.repeat(200_000)]));
const REQUESTS = [
  ['/'],
  ['/page.ejs'],
  ['/page.ejs', { headers: { range: 'bytes=0-3' } }],
  ['/', { method: 'OPTIONS' }],
  ['/', { method: 'POST', body: upload }],
  ['/none'],
];

for (const place of ['first', 'late']) {
  scenario(
    `installed ${place} among the usual middleware, it changes no response`,
    async ({ version, app, express, middleware, origin, seen, of }) => {
      const build = (app, stack) =>
        app
          .use(stack)
          .get('/', ok)
          .post('/', (req, res) => res.json(req.file.size));
      const lines = [];
      const stack = neighbours(express, lines);
      // The last three may respond by themselves, so it must come before them.
      stack.splice(place === 'first' ? 0 : -3, 0, middleware);
      build(app, stack);
      const bareExpress = freshExpress(version);
      const bare = await listen(build(bareExpress(), neighbours(bareExpress, [])));
      const observe = async (base, path, init) => {
        const response = await fetch(base + path, init);
        return [
          response.status,
          [...response.headers].filter(([name]) => name !== 'date'),
          await response.text(),
        ];
      };
      for (const [path, init] of REQUESTS) {
        expect(await observe(origin, path, init)).toEqual(await observe(bare.origin, path, init));
        await middleware.drain();
        expect(of('request_tearing_down')).toMatchObject([{ outcome: 'completed' }]);
        expect(seen.splice(0).map((event) => event.name)).toEqual(COMPLETED);
      }
      expect(lines).toHaveLength(2 * REQUESTS.length);
    },
    { install: false },
  );
}

scenario('installed again in a sub-app, the first one counts', async ({ app, express, get, names }) => {
  app.use(
    express()
      .use(signalsMiddleware())
      .get('/', (_, res) => res.json(currentContext().app === app)),
  );
  expect([(await get()).text, names()]).toEqual(['true', COMPLETED]);
});

scenario(
  'a sub-app of another copy of Express still gives its head in time',
  async ({ app, get, on, names }) => {
    on(requestFinished, (_, { res }) => void res.setHeader('x-seen', 'yes'));
    app.use(freshExpress('express4')().get('/', ok));
    expect([(await get()).headers.get('x-seen'), names()]).toEqual(['yes', COMPLETED]);
  },
);

for (const isInspected of [false, true]) {
  scenario(
    `each handler gets the next that Express gives it, ${isInspected ? 'with' : 'without'} the inspector`,
    async (on) => {
      const seen = [];
      const note = (req, _res, next) => next(void seen.push(req.next === next));
      if (isInspected) on.app.use('/_signals', inspector());
      on.app.use(note, note, on.express.Router().use(note, note), note).get('/', note, ok);
      await on.get();
      // A route has a `next` of its own, on bare Express too.
      expect(seen).toEqual([true, true, true, true, true, false]);
    },
  );
}
