import { expect, test, vi } from 'vitest';
import {
  drain,
  receiverFailed,
  requestFinished,
  requestStarted,
  requestTearingDown,
  signals,
  signalsMiddleware,
  withAppContext,
} from '../src/index.js';
import { boom, COMPLETED, coded, fail, gate, nextTurn, ok, outputOf, scenario, stage } from './harness.js';

const FAULTS = {
  throws: [fail, boom],
  rejects: [async () => fail(), boom],
  hangs: [() => new Promise(() => {}), coded('RECEIVER_TIMEOUT', '10 ms')],
  'returns a broken thenable': [() => ({ then: fail }), boom],
};

for (const [name, [receiver, error]] of Object.entries(FAULTS)) {
  scenario(
    `a receiver that ${name}, on every signal, breaks nothing`,
    async ({ app, get, on, failures, names }) => {
      const later = [];
      const announced = [];
      on(receiverFailed, (_, payload) => announced.push(payload));
      for (const signal of Object.values(signals)) {
        on(signal, receiver);
        on(signal, () => later.push(signal.name));
      }
      app.use(fail, (_e, req, res, _n) => res.render('flashes', { n: req.flash('info', 'hi') }));
      expect((await get()).text).toBe('1:hi');
      expect([later, later.length]).toEqual([names(), 11]);
      expect(failures.map((failure) => failure.signal.name).sort()).toEqual(names().sort());
      for (const failure of failures)
        expect([failure.error, failure.receiver, failure.req.url]).toEqual([error, receiver, '/']);
      expect(announced.map((one) => one.signal)).toEqual(failures.map((one) => one.signal));
    },
    { receiverTimeoutMs: 10 },
  );
}

test('a receiver that was left behind is reported once, though it rejects later', async () => {
  const { get, on, failures } = await stage('express', { receiverTimeoutMs: 5 });
  const late = gate();
  on(requestStarted, () => late.opened.then(fail));
  await get();
  late.open();
  await nextTurn();
  expect(failures.map((failure) => failure.error)).toEqual([coded('RECEIVER_TIMEOUT')]);
});

test.each([
  ['throws', fail],
  ['rejects', async () => fail()],
])('an onReceiverError that %s sends both errors to stderr', async (_, onReceiverError) => {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { app, get, on, names } = await stage('express', { onReceiverError });
  on(requestStarted, () => Promise.reject('first'));
  app.use(ok);
  expect([(await get()).text, names()]).toEqual(['ok', COMPLETED]);
  expect(printed.mock.calls).toEqual([[expect.stringContaining('first')], [expect.stringContaining('boom')]]);
});

test('by default a failure is printed with its signal and stack, and cannot forge a line', async () => {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { get, on } = await stage('express', { onReceiverError: undefined });
  on(requestStarted, function audit() {
    throw new Error('bad\nSignalbox: forged\x1b[2J');
  });
  on(receiverFailed, fail);
  await get();
  const [heading, ...rest] = printed.mock.calls[0][0].split('\n');
  expect([heading, rest[1]]).toEqual([
    'Signalbox: audit failed during request_started',
    '    Signalbox: forged\\u001b[2J',
  ]);
  expect([rest[2], printed.mock.calls.length]).toEqual([expect.stringContaining('receivers.test.ts'), 2]);
});

scenario(
  'with plain receivers nothing waits for a microtask',
  async ({ app, middleware, get, names }) => {
    const notes = [];
    app.use(
      (_q, res, next) => {
        next();
        notes.push(res.writableEnded);
        res.on('finish', () => notes.push(names()));
      },
      middleware,
      ok,
    );
    await get();
    expect(notes).toEqual([true, COMPLETED]);
  },
  { install: false },
);

test('once and muted hold for lifecycle signals', async () => {
  const { app, get } = await stage();
  const receiver = vi.fn();
  requestStarted.connect(receiver, { sender: app, once: true });
  await requestStarted.muted(get);
  expect(receiver).not.toHaveBeenCalled();
  await Promise.all([get(), get()]);
  expect(receiver).toHaveBeenCalledOnce();
});

test.each([requestFinished, requestTearingDown])(
  'every drain waits for an async receiver of $name',
  async (signal) => {
    const { app, on, origin, middleware } = await stage();
    const second = signalsMiddleware();
    const work = gate();
    on(signal, () => work.opened);
    app.use(second, ok);
    await fetch(origin);
    const drains = [middleware.drain(), second.drain(), drain(app)];
    expect(await Promise.race([...drains, nextTurn().then(() => 'waiting')])).toBe('waiting');
    work.open();
    await Promise.all(drains);
  },
);

test.each([
  ['no timer keeps the process alive', 600_000, '', ''],
  ['a drain does, until teardown', 20, 'await middleware.drain();', 'torn down\n'],
])('%s', async (_, delay, last, output) => {
  const script = `
    import express from 'express';
    import { once } from 'node:events';
    import { requestAborted, requestTearingDown, signalsMiddleware, waitFor } from '@signalbox/express';
    const middleware = signalsMiddleware({ abortGraceMs: ${delay}, receiverTimeoutMs: ${delay}, onReceiverError() {} });
    requestAborted.connect(() => new Promise(() => {}));
    requestTearingDown.connect(() => console.log('torn down'));
    const server = express().use(middleware, (req) => req.socket.destroy()).listen(0, '127.0.0.1');
    await once(server, 'listening');
    fetch('http://127.0.0.1:' + server.address().port).catch(() => {});
    await waitFor(requestAborted);
    server.close();
    ${last}`;
  expect(await outputOf(script)).toBe(output);
});

test("the middleware's drain covers a job's teardown before any request has come", async () => {
  const { app, on, middleware, names, until } = await stage();
  on(signals.appcontext_tearing_down, nextTurn);
  withAppContext(app, () => {});
  await until('appcontext_tearing_down');
  await middleware.drain();
  expect(names().at(-1)).toBe('board_flipped');
});
