import { join } from 'node:path';
import { expect } from 'vitest';
import { beforeRenderTemplate, currentContext, flash, withAppContext } from '../src/index.js';
import { boom, EXPRESS_4, fail, load, nextTurn, scenario, VIEWS } from './harness.js';

const ENGINES = {
  ejs: (app) => app.engine('ejs', load('ejs').renderFile),
  pug: (app) => app.engine('pug', load('pug').renderFile),
  handlebars: (app) => app.engine('handlebars', load('express-handlebars').engine({ defaultLayout: false })),
  njk: (app) => load('nunjucks').configure(VIEWS, { express: app }),
};

for (const [extension, install] of Object.entries(ENGINES)) {
  scenario(
    `${extension}, in a sub-app: a receiver's change and the flashes reach the page`,
    async ({ app, express, get, on, of }) => {
      const site = express().set('views', VIEWS);
      const name = `flashes.${extension}`;
      install(site);
      site.locals.n = 1;
      on(beforeRenderTemplate, async (_, { context }) => {
        await nextTurn();
        context.n += context.step;
      });
      app.use(
        site.get('/', (_, res) => {
          flash('<b>');
          res.locals.step = 1;
          res.render(name);
        }),
      );
      expect((await get()).text).toBe('2:&lt;b&gt;');
      expect(of('template_rendered').map((event) => event.template)).toEqual([
        { name, path: expect.stringContaining(name) },
      ]);
    },
  );
}

scenario('app.render fires inside a context alone', async ({ app, of }) => {
  const render = () => new Promise((resolve) => app.render('page', { n: 1 }, (_, html) => resolve(html)));
  expect([await withAppContext(app, render), await render()]).toEqual(['<h1>1</h1>', '<h1>1</h1>']);
  expect(of('template_rendered')).toMatchObject([
    { req: undefined, template: { name: 'page', path: join(VIEWS, 'page.ejs') }, context: { n: 1 } },
  ]);
});

scenario(
  'after an awaited receiver, a throwing engine or callback is still routed',
  async ({ app, on, get, exceptions }) => {
    on(beforeRenderTemplate, nextTurn);
    app
      .engine('ejs', fail)
      .get('/', (_, res) => res.render('page'))
      .get('/callback', (_, res) => res.render('page', fail));
    expect([(await get()).status, (await get('/callback')).status, exceptions()]).toEqual([
      500,
      500,
      [boom, boom],
    ]);
  },
);

scenario("a View class that calls its parent's render fires once", async ({ app, get, of }) => {
  await get();
  app.set(
    'view',
    class extends app.get('view') {
      render(locals, done) {
        super.render(Object.assign(locals, { n: 'own' }), done);
      }
    },
  );
  app.get('/', (_, res) => res.render('page'));
  expect([(await get()).text, of('before_render_template').length, of('template_rendered').length]).toEqual([
    '<h1>own</h1>',
    1,
    1,
  ]);
});

scenario('views can read g, unless they have their own', async ({ app, get }) => {
  app.engine('ejs', (_path, { g }, done) => done(null, g.user));
  app.use((req, res) => {
    currentContext().g.user = 'ada';
    res.render('page', req.url === '/own' ? { g: { user: 'own' } } : {});
  });
  expect([(await get()).text, (await get('/own')).text]).toEqual(['ada', 'own']);
});

scenario(
  'a render inside a view stays synchronous beside an async receiver',
  async ({ app, on, get, of }) => {
    on(beforeRenderTemplate, nextTurn);
    app.engine('ejs', (_path, { inner = () => 'inner' }, done) => done(null, `[${inner()}]`));
    app.use((_, res) => {
      const inner = () => {
        let text = '';
        res.render('page', (_error, html) => {
          text = html;
        });
        return text;
      };
      res.render('page', { inner });
    });
    expect([(await get()).text, of('template_rendered').length]).toEqual(['[[inner]]', 2]);
  },
  { versions: EXPRESS_4 },
);
