// Which errors count. Where they are seen is in errors.test.ts.
import { once } from 'node:events';
import { PassThrough, Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setTimeout } from 'node:timers/promises';
import { expect } from 'vitest';
import { currentContext } from '../src/index.js';
import { boom, load, ok, routed, scenario } from './harness.js';

const refused = Object.assign(new Error('the bank refused our key'), { status: 403 });
const wait = () => setTimeout(60_000, 0, { signal: currentContext().signal });

const CANCELLATIONS = {
  "the signal's reason": () => routed(() => wait().catch(() => currentContext().signal.throwIfAborted())),
  'an error caused by it': () =>
    routed(() => wait().catch((cause) => Promise.reject(new Error('query', { cause })))),
  'a premature close of res': () => routed((_, res) => pipeline(new PassThrough(), res)),
  'a premature close of req': () => routed((req) => pipeline(req, new PassThrough().resume())),
  'body-parser': (express) => express.raw({ type: '*/*' }),
  multer: () => load('multer')().any(),
};

async function leaveDuringUpload({ connect, until }) {
  const socket = connect(
    'POST / HTTP/1.1\r\nHost: x\r\nContent-Type: multipart/form-data; boundary=b\r\nContent-Length: 99\r\n\r\n--b',
  );
  await until('request_started');
  socket.destroy();
  await until('board_flipped');
}

for (const [name, make] of Object.entries(CANCELLATIONS)) {
  scenario(`a cancellation is silent, and still fails the request: ${name}`, async (stage) => {
    stage.app.use(make(stage.express), (_e, _q, res, _n) => res.end());
    await leaveDuringUpload(stage);
    expect([
      stage.exceptions(),
      stage.teardown().exception?.message,
      stage.of('board_flipped')[0].succeeded,
    ]).toEqual([[], expect.any(String), false]);
  });
}

scenario(
  "the user's isException has the last word on a cancellation",
  async (stage) => {
    stage.app.use(routed(wait));
    await leaveDuringUpload(stage);
    expect(stage.exceptions()).toMatchObject([{ name: 'AbortError' }]);
  },
  { isException: () => true },
);

scenario("another signal's abort is an exception, though the client has left", async (stage) => {
  stage.app.use(routed(() => wait().catch(() => AbortSignal.abort().throwIfAborted())));
  await leaveDuringUpload(stage);
  expect(stage.exceptions()).toMatchObject([{ name: 'AbortError' }]);
});

scenario(
  "a source that closes early is the app's failure, not the client's",
  async ({ app, raw, until, exceptions }) => {
    app.use(
      routed((_, res) =>
        pipeline(
          new Readable({
            read() {
              this.destroy();
            },
          }),
          res,
        ),
      ),
    );
    raw('/');
    await until('board_flipped');
    expect(exceptions()).toMatchObject([{ code: 'ERR_STREAM_PREMATURE_CLOSE' }]);
  },
);

scenario(
  'a 4xx error that gets a 5xx fires before request_finished',
  async ({ app, get, names, teardown }) => {
    app.use(
      (_q, _s, next) => next(refused),
      (_e, _q, res, _n) => res.sendStatus(502),
    );
    await get();
    expect([names().slice(2, 4), teardown().exception]).toEqual([
      ['got_request_exception', 'request_finished'],
      refused,
    ]);
  },
);

scenario(
  "unless the user's isException says no",
  async ({ app, get, exceptions, teardown }) => {
    app.use(
      (_q, _s, next) => next(refused),
      (_e, _q, res, _n) => res.sendStatus(502),
    );
    await get();
    expect([exceptions(), teardown().exception]).toEqual([[], undefined]);
  },
  { isException: () => false },
);

scenario('a 4xx error that breaks a stream off is an exception', async ({ app, raw, until, teardown }) => {
  app.use((_, res, next) => res.write('a', () => next(refused)));
  await once(raw('/').resume(), 'close');
  await until('board_flipped');
  expect(teardown().exception).toBe(refused);
});

scenario(
  "the app's own 404, reached by next() after the response, is none",
  async ({ app, get, exceptions, of }) => {
    app.use(
      (req, res, next) => next(void ok(req, res)),
      (_q, _s, next) => next({ status: 404 }),
      (_e, _q, _s, _n) => {},
    );
    await get();
    expect([exceptions(), of('board_flipped')[0].succeeded]).toEqual([[], true]);
  },
);

scenario(
  'reportException fires once for each error, and leaves the response alone',
  async ({ app, get, exceptions, of }) => {
    app.use((_, res) => {
      for (const error of [boom, boom, refused]) currentContext().reportException(error);
      res.json(currentContext().error === refused);
    });
    expect([await get(), exceptions(), of('board_flipped')[0].succeeded]).toMatchObject([
      { status: 200, text: 'true' },
      [boom],
      false,
    ]);
  },
);
