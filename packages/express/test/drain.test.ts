import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import {
  currentContext,
  drain,
  requestStarted,
  requestTearingDown,
  Signal,
  sendOnSuccess,
  withAppContext,
} from '../src/index.js';
import { CLOSING, coded, gate, never, nextTurn, OPENING, ok, scenario, stage } from './harness.js';

scenario(
  'the deadline cuts whatever remains, and waits for the receivers',
  async ({ app, raw, on, until, of, middleware }) => {
    const [contexts, heard] = [[], []];
    on(requestTearingDown, (_, { route }) => nextTurn().then(() => heard.push(route)));
    app.use((_q, _s, next) => next(void contexts.push(currentContext())));
    app.get('/stream', function stream(_, res) {
      res.write('a');
    });
    app.get('/silent', function silent() {});
    app.get('/busy', async function busy(_, res) {
      await never(res.end());
    });
    const closed = [];
    for (const [index, path] of ['/stream', '/silent', '/busy'].entries()) {
      closed.push(once(raw(path).resume(), 'close').catch(() => {}));
      await until('request_started', index + 1);
    }
    await until('request_finished', 2);

    expect(await middleware.drain({ timeoutMs: 10 })).toEqual(
      ['stream', 'silent', 'busy'].map((handler, index) => ({
        id: contexts[index].id,
        method: 'GET',
        route: `/${handler}`,
        handler,
        ageMs: expect.any(Number),
      })),
    );
    expect([heard.length, of('request_aborted').length]).toEqual([3, 2]);
    expect(contexts.map(({ signal, succeeded }) => [signal.aborted, succeeded])).toEqual([
      [true, false],
      [true, false],
      [true, true],
    ]);
    await Promise.all(closed.slice(0, 2));
  },
);

scenario(
  'a request that is cut while it opens keeps its order, and runs no handler',
  async ({ app, raw, on, until, names }) => {
    const entered = [];
    on(requestStarted, () => once(currentContext().signal, 'abort'));
    app.use(() => entered.push('handler'));
    raw('/');
    await until('request_started');
    expect(await drain(app, { timeoutMs: 0 })).toMatchObject([{ route: undefined, handler: undefined }]);
    expect([names(), entered]).toEqual([[...OPENING, 'request_aborted', ...CLOSING], []]);
  },
);

test('a request that comes after the deadline is cut too', async () => {
  const { app, raw, on, until } = await stage();
  const second = gate();
  on(requestTearingDown, (_, { req }) =>
    req.url === '/first' ? raw('/second') && second.opened : second.open(),
  );
  app.use(() => {});
  raw('/first');
  await until('request_started');
  expect(await drain(app, { timeoutMs: 0 })).toHaveLength(2);
});

test("the deadline ends a job's work and late work, which are not listed", async () => {
  const { app, names } = await stage();
  (await withAppContext(app, currentContext)).waitUntil(never());
  const job = withAppContext(app, () => currentContext().waitUntil(never()));
  await nextTurn();
  expect([await drain(app, { timeoutMs: 0 }), await job, names().at(-1)]).toEqual([
    [],
    undefined,
    'board_flipped',
  ]);
});

test('with nothing to cut it gives an empty list, and with no options nothing', async () => {
  const { app, get, middleware } = await stage();
  app.use(ok);
  await get();
  expect([await drain(app, { timeoutMs: 60_000 }), await drain(app), await middleware.drain()]).toEqual([
    [],
    undefined,
    undefined,
  ]);
});

test('bad options are refused, but it still serves as a callback', async () => {
  const { app, middleware } = await stage();
  for (const options of [5000, { timeout: 1 }, { timeoutMs: -1 }, { timeoutMs: '1' }]) {
    await expect(drain(app, options)).rejects.toEqual(coded('INVALID_OPTIONS'));
    await expect(middleware.drain(options)).rejects.toEqual(coded('INVALID_OPTIONS'));
  }
  expect(
    await Promise.all([...[app].map(drain), middleware.drain('SIGTERM', 15), middleware.drain(new Error())]),
  ).toEqual([undefined, undefined, undefined]);
});

test('the deadline lets the follow-up sends of a request that succeeded finish', async () => {
  const { app, origin, on, of } = await stage();
  const placed = new Signal({ name: 'order.placed' });
  on(placed, () => setTimeout(50));
  app.use((_, res) => never(res.end(sendOnSuccess(placed, app))));
  await fetch(origin);
  await drain(app, { timeoutMs: 0 });
  expect(of('board_flipped').map((event) => event.succeeded)).toEqual([true, true]);
});
