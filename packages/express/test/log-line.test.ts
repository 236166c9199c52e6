// The log line keeps secrets, tells the truth, and harms nothing.
import { AsyncLocalStorage } from 'node:async_hooks';
import { runInNewContext } from 'node:vm';
import { expect, onTestFinished, test, vi } from 'vitest';
import { drain, requestAborted, requestTearingDown, Signal, sendOnSuccess } from '../src/index.js';
import { createOutbox } from '../src/jobs/outbox/index.js';
import { logRequests } from '../src/logging/index.js';
import { recordSignals } from '../src/testing/index.js';
import { memoryDatabase } from './database.js';
import { boom, coded, EXPRESS_4, gate, logged, never, ok, routed, scenario, stage } from './harness.js';

const placed = new Signal({ name: 'order.placed' });

logged(
  'a secret parameter is hidden, wherever it is declared',
  async ({ app, express, version, get, lines }) => {
    app.use((req, res, next) => (req.query.limited ? res.sendStatus(429) : next()));
    app.get('/users/:id/reset/:token', ok);
    app.get('/countries/:code/:state/:ticket', ok);
    app.get(EXPRESS_4.includes(version) ? '/:lang?/invite/:apiKey' : '{/:lang}/invite/:apiKey', ok);
    app.get('/:key/details', ok);
    app.get('/fail/:token', (req) => {
      throw new Error(`No such token: ${req.params.token}`);
    });
    app.use('/hooks/:secret', ok);
    app.use('/shared/:signature', express.Router().get('/files/:name', ok));
    const shown = {
      '/users/7/reset/s3cr3t': '/users/7/reset/:token',
      '/users/7/reset/s3cr3t?limited=1': '/users/7/reset/:token',
      '/countries/nz/otago/12': '/countries/nz/otago/12',
      '/invite/s3cr3t': expect.stringMatching(/invite\/:apiKey$/),
      '/fail/s3cr3t%21': '/fail/:token',
      '/hooks/s3cr3t/push': '/hooks/:secret/push',
      '/shared/s3cr3t/files/a.txt': '/shared/:signature/files/a.txt',
      '/no/such/page': '/no/such/page',
    };
    for (const path of Object.keys(shown)) await get(path);
    expect(lines.map((line) => line.path)).toEqual(Object.values(shown));
    expect(JSON.stringify(lines)).not.toContain('s3cr3t');
  },
);

logged(
  'skip and fields get the whole line, may be async, and the message follows the path',
  async ({ app, get, lines }) => {
    app.use(ok);
    await get('/skipped');
    await get('/kept');
    expect(lines).toMatchObject([
      { httpStatus: 200, status: undefined, seen: 'info', message: 'GET /other 200' },
    ]);
  },
  {
    skip: async (_req, _res, { path }) => path === '/skipped',
    fields: async (_req, _res, { status, level }) => ({
      httpStatus: status,
      status: undefined,
      seen: level,
      path: '/other',
    }),
  },
);

for (const [fault, fields] of Object.entries({ rejects: () => Promise.reject(boom), hangs: never }))
  logged(
    `fields that ${fault} is reported once, and the plain line is written`,
    async ({ app, get, lines, failures }) => {
      app.use(ok);
      await get('/');
      expect({ lines, failures }).toMatchObject({
        lines: [{ status: 200 }],
        failures: [{ error: expect.any(Error) }],
      });
    },
    { fields, middleware: { receiverTimeoutMs: 20 } },
  );

scenario(
  'drain waits for an async logger, whose rejection is reported',
  async ({ app, origin, failures }) => {
    const [called, done] = [gate(), gate()];
    const write = () => (called.open() ?? done.opened).then(() => Promise.reject(boom));
    onTestFinished(
      logRequests({ sender: app, logger: { info: write, warn: write, error: write } }).disconnect,
    );
    app.use(ok);
    await Promise.all([fetch(origin), called.opened]);
    setImmediate(done.open);
    await drain(app);
    expect(failures).toMatchObject([{ error: boom }]);
  },
);

logged('an event that no receiver will get is marked as dropped', async ({ app, get, lines }) => {
  const { tx } = memoryDatabase();
  const outbox = createOutbox(tx, (t, job) => t.insert(job));
  app.get(
    '/:status',
    routed(async (req, res) => {
      sendOnSuccess(placed, app);
      await outbox.send(placed);
      await tx.savepoint(() => Promise.reject(sendOnSuccess(placed, app) ?? boom)).catch(() => {});
      req.board.emit(placed, app);
      res.sendStatus(Number(req.params.status));
    }),
  );
  await get('/201');
  await get('/402');
  expect(lines.map(({ events }) => events.map((event) => event.dropped))).toEqual([
    [undefined, undefined, true, undefined],
    [true, true, true, undefined],
  ]);
});

logged(
  "a client's error is named if it led to the response, whatever the status",
  async ({ app, get, lines }) => {
    const refusal = Object.assign(new Error('Wrong password: hunter2'), { name: 'LoginError', status: 401 });
    app.use('/after', (_req, res, next) => res.end() && next());
    app.use((_req, _res, next) => next(refusal));
    app.use(
      (_error, req, res, _next) =>
        res.headersSent || (req.path === '/form' ? res.send('Again') : res.redirect('/')),
    );
    for (const path of ['/form', '/redirect', '/after']) await get(path, { method: 'POST', body: 'hunter2' });
    const error = { name: 'LoginError', message: 'Unauthorized' };
    expect(lines.map((line) => ({ status: line.status, error: line.error }))).toEqual([
      { status: 200, error },
      { status: 302, error },
      { status: 200, error: undefined },
    ]);
  },
);

scenario(
  "another tool's async context is there at an abort, an overdue teardown and a deadline",
  async ({ app, middleware, on, raw, until }) => {
    const [traces, seen] = [new AsyncLocalStorage(), []];
    app.use((req, _res, next) => traces.run(req.path, next), middleware, never);
    for (const signal of [requestAborted, requestTearingDown])
      on(signal, () => void seen.push(traces.getStore()));
    vi.spyOn(process, 'emitWarning').mockReturnValue();
    const socket = raw('/aborted');
    await until('request_started');
    socket.destroy();
    await until('board_flipped');
    raw('/force-closed');
    await until('request_started', 2);
    await middleware.drain({ timeoutMs: 0 });
    expect(seen).toEqual(['/aborted', '/aborted', '/force-closed', '/force-closed']);
  },
  { install: false, abortGraceMs: 20 },
);

scenario('a recorder does not say "none" of a signal that it missed', async ({ app, get }) => {
  app.get('/', (_req, res) => res.json(placed.notify('the shop') ?? {}));
  using recorder = recordSignals(app);
  expect(recorder.of(placed)).toEqual([]);
  await get('/');
  expect(() => recorder.of(placed)).toThrow(coded('NOT_RECORDED'));
  recorder.clear();
  expect(recorder.of(placed)).toEqual([]);
});

test("an error of another realm is an error to the default logger and to drain's callback form", async () => {
  const { app, get } = await stage();
  const foreign = runInNewContext('new Error("from elsewhere")');
  const printed = vi.spyOn(console, 'log').mockReturnValue();
  onTestFinished(logRequests({ sender: app, fields: () => ({ foreign }) }).disconnect);
  app.use(ok);
  await get('/');
  expect(printed.mock.calls[0][0]).toContain('from elsewhere');
  await expect(drain(app, foreign)).resolves.toBeUndefined();
});
