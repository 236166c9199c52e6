// When a request has succeeded.
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { connect, createServer } from 'node:http2';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { expect, onTestFinished, test } from 'vitest';
import { currentContext, Signal, sendOnSuccess, withAppContext } from '../src/index.js';
import { boom, coded, fail, gate, nextTurn, ok, routed, scenario, stage, warnings } from './harness.js';

const before = (fn) => (_q, _s, next) => next(currentContext().beforeResponse(fn));
const placed = new Signal({ name: 'order.placed' });
const verdicts = ({ of }) => of('board_flipped').map((event) => event.succeeded);
const forbidden = Object.assign(new Error('no'), { status: 403 });
const aborted = () => once(currentContext().signal, 'abort');

for (const [name, error, options, succeeded] of [
  ['a 403', forbidden, {}, false],
  ['a plain 404', { status: 404 }, {}, false],
  ['an Error that is no exception', boom, { isException: () => false }, false],
  ['a client error', { issues: [] }, { isClientError: () => true }, false],
  ['a body that is no exception', { body: 1 }, { isException: () => false }, true],
]) {
  scenario(
    `an error handler that responds to ${name} with a redirect has ${succeeded ? '' : 'not '}succeeded`,
    async (on) => {
      let signal;
      on.app.use(
        (_q, _s, next) => next(error),
        async (_e, _q, res, _n) => {
          ({ signal } = currentContext());
          await once(res.redirect('/login') ?? res, 'close')
            .then(nextTurn)
            .then(nextTurn);
        },
      );
      await on.get();
      expect([verdicts(on), on.exceptions(), signal.aborted]).toEqual([[succeeded], [], false]);
    },
    options,
  );
}

scenario('an ordinary handler that responds after a recovery has succeeded', async (on) => {
  on.app.use(
    (_q, _s, next) => next(forbidden),
    (_e, _q, _s, next) => next(),
    ok,
  );
  await on.get();
  expect(verdicts(on)).toEqual([true]);
});

const broken = (error) =>
  Readable.from(
    (async function* () {
      yield 'a';
      await nextTurn();
      throw error;
    })(),
  );
const closing = () =>
  new Readable({
    read() {
      this.push('a');
      this.destroy();
    },
  });
for (const [name, handler, errors] of [
  ['res.destroy()', (_, res) => res.write('a', () => res.destroy()), 0],
  ['res.destroy(error)', (_, res) => res.write('a', () => res.destroy(boom)), 1],
  ['socket.destroy()', (req, res) => res.write('a', () => req.socket.destroy()), 0],
  ['a pipeline whose error is dropped', (_, res) => pipeline(broken(boom), res).catch(() => {}), 1],
  ['a pipeline whose error is routed', routed((_, res) => pipeline(broken(boom), res)), 1],
  ['a source that closes early, unnoticed', (_, res) => pipeline(closing(), res).catch(() => {}), 1],
  ['a source that closes early', routed((_, res) => pipeline(closing(), res)), 1],
]) {
  scenario(`a stream that is broken off by ${name} has not succeeded`, async (on) => {
    on.app.use(handler);
    on.raw('/');
    await on.until('board_flipped');
    expect([verdicts(on), on.exceptions().length, on.teardown().abortedBy]).toEqual([[false], errors, 'app']);
  });
}

scenario(
  'a callback that outlasts the grace is no success',
  async (on) => {
    warnings();
    const [began, late, sent] = [gate(), gate(), []];
    on.on(placed, () => sent.push('receipt'));
    on.app.use(
      before(() => began.open() ?? late.opened.then(fail)),
      (_, res) => res.sendStatus(sendOnSuccess(placed, on.app) ?? 201),
    );
    const socket = on.raw('/');
    await began.opened;
    socket.destroy();
    await on.until('board_flipped');
    late.open();
    await on.until('got_request_exception');
    expect([verdicts(on), sent]).toEqual([[false], []]);
  },
  { abortGraceMs: 10 },
);

scenario('context.succeeded agrees with what a callback is told', async ({ app, get }) => {
  const seen = [];
  app.use(before(({ succeeded }) => seen.push([succeeded, currentContext().succeeded])));
  app.get('/:status', (req, res) => res.sendStatus(Number(req.params.status)));
  await get('/201');
  await get('/409');
  expect(seen).toEqual([
    [true, true],
    [false, false],
  ]);
});

scenario('a pipe from a missing file is no response to a client that has left', async (on) => {
  const told = [];
  on.app.use(
    before(({ status }) => told.push(status)),
    (_, res) => {
      aborted().then(() =>
        createReadStream('/no/such/file')
          .on('error', () => res.sendStatus(404))
          .pipe(res),
      );
    },
  );
  const socket = on.raw('/');
  await on.until('request_started');
  socket.destroy();
  await on.until('board_flipped');
  expect([told, verdicts(on)]).toEqual([[404], [false]]);
});

const LATE_RESPONSES = [
  ['writeHead(500)', (res) => res.writeHead(500).end(), false],
  ['writeHead(201)', (res) => res.writeHead(201).end(), true],
  ['a status of 409', (res) => Object.assign(res, { statusCode: 409 }).end(), false],
  ['a plain end', (res) => res.end(), true],
];
for (const [name, respond, succeeded] of LATE_RESPONSES) {
  scenario(`${name} counts when the client has left`, async (on) => {
    on.app.use((_, res) => void aborted().then(() => respond(res)));
    const socket = on.raw('/');
    await on.until('request_started');
    socket.destroy();
    await on.until('board_flipped');
    expect(verdicts(on)).toEqual([succeeded]);
  });

  test(`${name} counts when an HTTP/2 client has left`, async () => {
    const on = await stage();
    const server = createServer((req, res) =>
      on.middleware(Object.assign(req, { app: on.app }), res, () => aborted().then(() => respond(res))),
    ).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const client = connect(`http://127.0.0.1:${server.address().port}`);
    onTestFinished(() => void server.close(client.destroy()));
    const stream = client.request({ ':path': '/' });
    await on.until('request_started');
    stream.close();
    await on.until('board_flipped');
    expect([verdicts(on), on.teardown().abortedBy]).toEqual([[succeeded], 'client']);
  });
}

class Invalid extends Error {}
scenario(
  'isClientError is silent unless the response is a 5xx, and leaves the other defaults',
  async ({ app, get, exceptions }) => {
    const invalid = new Invalid();
    app.get('/:status', (req, _res, next) => next(req.params.status === '403' ? forbidden : invalid));
    app.use((_e, req, res, _n) => res.sendStatus(Number(req.path.slice(1))));
    for (const status of [422, 403, 500]) await get(`/${status}`);
    expect(exceptions()).toEqual([invalid]);
  },
  { isClientError: (error) => error instanceof Invalid },
);

scenario(
  'an isClientError that throws is reported, and the error counts',
  async ({ app, get, exceptions, failures }) => {
    const error = new Invalid();
    app.use((_q, _s, next) => next(error));
    await get();
    expect([exceptions(), failures.map((one) => one.error)]).toEqual([[error], [boom]]);
  },
  { isClientError: fail },
);

scenario('a handled error fires once, and fails nothing unless it is thrown after all', async (on) => {
  on.app.use((req, res) => {
    currentContext().reportException(boom, { handled: true });
    if (req.url === '/thrown') fail();
    res.end();
  });
  on.app.use((_e, _q, _s, next) => next(), ok);
  await on.get('/');
  await on.get('/thrown');
  expect([
    on.exceptions(),
    verdicts(on),
    on.of('request_tearing_down').map((event) => event.exception),
  ]).toEqual([
    [boom, boom],
    [true, false],
    [undefined, boom],
  ]);
});

test('in a job a handled error goes to onReceiverError, and a wrong option is refused', async () => {
  const on = await stage();
  await withAppContext(on.app, () => {
    currentContext().reportException(boom, { handled: true });
    expect(() => currentContext().reportException(boom, { handle: true })).toThrow(coded('INVALID_OPTIONS'));
  });
  expect([on.failures.map((one) => one.error), verdicts(on)]).toEqual([[boom], [true]]);
});
