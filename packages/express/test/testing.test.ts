import request from 'supertest';
import { expect, test } from 'vitest';
import {
  currentContext,
  requestStarted,
  requestTearingDown,
  Signal,
  signal,
  withAppContext,
} from '../src/index.js';
import { capturedTemplates, recordSignals, withGlobals } from '../src/testing/index.js';
import { boom, COMPLETED, coded, fail, nextTurn, ok, stage } from './harness.js';

test('settled waits for a slow teardown; of, clear and stop do as they say', async () => {
  const { app, on } = await stage();
  on(requestTearingDown, () => nextTurn().then(nextTurn).then(nextTurn));
  app.get('/:id', ok);
  const recorder = recordSignals(app);
  await request(app).get('/1');
  await recorder.settled();
  expect([recorder.names(), recorder.of(requestTearingDown)[0].route]).toEqual([COMPLETED, '/:id']);
  expect(recorder.events[1]).toMatchObject({ signal: requestStarted, name: 'request_started', sender: app });
  recorder.clear();
  recorder[Symbol.dispose]();
  await request(app).get('/1');
  expect(recorder.events).toEqual([]);
});

test('patterns and signals are heard once each, from any sender in the app', async () => {
  const { app, get } = await stage();
  const [known, alone] = [signal('cart.known'), new Signal()];
  using recorder = recordSignals(
    app,
    'cart.*',
    'cart.known',
    known,
    alone,
    'request_started',
    requestStarted,
  );
  app.use((_, res) => {
    for (const one of [known, signal('cart.later'), signal('other'), alone])
      expect(one.ask('a model')).toBeUndefined();
    res.end();
  });
  await get();
  known.send('outside any context');
  expect(recorder.names()).toEqual(['request_started', 'cart.known', 'cart.later', '']);
});

test("a receiver's failure fails the test once, and only that app's recorders hear anything", async () => {
  const [one, two] = [await stage(), await stage()];
  using first = recordSignals(one.app, '*');
  using second = recordSignals(two.app, '*');
  one.on(requestTearingDown, fail);
  await request(one.app).get('/');
  await expect(first.settled()).rejects.toBe(boom);
  await Promise.all([first.settled(), second.settled()]);
  expect([first.names(), second.names()]).toEqual([COMPLETED, []]);
});

test('a full recorder fails the test', async () => {
  const { app } = await stage();
  const event = new Signal();
  using recorder = recordSignals(app, event);
  for (let count = 0; count <= 100_000; count++) event.notify(app);
  await expect(recorder.settled()).rejects.toEqual(coded('BUFFER_FULL', 'clear()'));
});

test('capturedTemplates has the views and their locals', async () => {
  const { app } = await stage();
  using views = capturedTemplates(app);
  app.use((_, res) => res.render('page', { n: 7 }));
  await request(app).get('/');
  await views.settled();
  expect([views.names(), views.templates]).toMatchObject([['page'], [{ name: 'page', context: { n: 7 } }]]);
});

test("withGlobals fills g for supertest's lazy requests, nests, and ends", async () => {
  const { app } = await stage();
  app.use((_, res) => res.json(currentContext().g));
  const inner = () => withGlobals(app, { user: 'grace' }, () => request(app).get('/'));
  expect((await withGlobals(app, { user: 'ada', role: 'admin' }, inner)).body).toEqual({
    user: 'grace',
    role: 'admin',
  });
  await expect(withGlobals(app, { user: 'ada' }, fail)).rejects.toBe(boom);
  expect([(await request(app).get('/')).body, await withAppContext(app, () => currentContext().g)]).toEqual([
    {},
    {},
  ]);
});

test('misuse is refused', async () => {
  const { app, server } = await stage();
  expect(() => recordSignals(server)).toThrow(coded('INVALID_ARGUMENT', 'Express app'));
  expect(() => recordSignals(app, 'a*')).toThrow(coded('INVALID_NAME'));
  await expect(withGlobals(app, fail)).rejects.toEqual(coded('INVALID_ARGUMENT', 'values'));
});
