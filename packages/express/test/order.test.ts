import { expect } from 'vitest';
import { flash } from '../src/index.js';
import { CLOSING, fail, OPENING, ok, scenario, session } from './harness.js';

// Flask sends its signals in these orders. A number is `request_finished` with that status.
class Expected extends Error {}
const expected = () => {
  throw new Expected();
};
const [BEFORE, AFTER, EXCEPTION] = ['before_render_template', 'template_rendered', 'got_request_exception'];

const ORDERS = {
  'a plain response': [(app) => app.get('/', ok), [200]],
  'no route': [() => {}, [404]],
  'a guard that responds': [(app) => app.use((_, res) => res.sendStatus(401)), [401]],
  'a guard that throws': [(app) => app.use(fail), [EXCEPTION, 500]],
  'a render': [(app) => app.get('/', (_, res) => res.render('page', { n: 1 })), [BEFORE, AFTER, 200]],
  'two renders': [
    (app) => app.get('/', (_, res) => res.render('page', { n: 1 }, () => res.render('page', { n: 2 }))),
    [BEFORE, AFTER, BEFORE, AFTER, 200],
  ],
  'a broken view': [(app) => app.get('/', (_, res) => res.render('broken')), [BEFORE, EXCEPTION, 500]],
  'a missing view': [(app) => app.get('/', (_, res) => res.render('nope')), [EXCEPTION, 500]],
  'a flash': [
    (app) =>
      app.use(session()).get('/', (_, res) => {
        flash('hi');
        res.redirect('/next');
      }),
    ['message_flashed', 302],
  ],
  'a throw': [(app) => app.get('/', fail), [EXCEPTION, 500]],
  'an error page': [
    (app) => app.get('/', fail).use((_e, _q, res, _n) => res.status(500).render('page', { n: 1 })),
    [EXCEPTION, BEFORE, AFTER, 500],
  ],
  'an expected error': [(app) => app.get('/', expected).use((_e, _q, res, _n) => res.sendStatus(409)), [409]],
  'an error handler that throws': [
    (app) => app.get('/', expected).use((_e, _q, _s, _n) => fail()),
    [EXCEPTION, 500],
  ],
  'a 500 with no error': [(app) => app.get('/', (_, res) => res.sendStatus(500)), [500]],
};

for (const [name, [build, middle]] of Object.entries(ORDERS)) {
  scenario(
    name,
    async ({ app, get, seen }) => {
      build(app);
      for (const _ of ['first', 'second']) {
        await get();
        const events = seen.splice(0);
        expect(
          events.map((event) => (event.name === 'request_finished' ? event.status : event.name)),
        ).toEqual([...OPENING, ...middle, ...CLOSING]);
        const exception = events.find((event) => event.name === EXCEPTION)?.exception;
        for (const event of events)
          if (event.name.endsWith('tearing_down')) expect(event.exception).toBe(exception);
      }
    },
    { isException: (error) => !(error instanceof Expected) },
  );
}

scenario(
  'a stream finishes at its head and is torn down after its last chunk',
  async ({ app, get, names, seen }) => {
    app.get('/', (_, res) =>
      res.write('a', () => {
        seen.push({ name: 'last chunk' });
        res.end('b');
      }),
    );
    await get();
    expect(names()).toEqual([...OPENING, 'request_finished', 'last chunk', ...CLOSING]);
  },
);
