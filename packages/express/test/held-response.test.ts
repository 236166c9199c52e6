import { once } from 'node:events';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { expect, test } from 'vitest';
import {
  currentContext,
  flash,
  getFlashedMessages,
  requestStarted,
  Signal,
  sendOnSuccess,
  withAppContext,
} from '../src/index.js';
import {
  boom,
  coded,
  fail,
  gate,
  load,
  never,
  nextTurn,
  ok,
  routed,
  scenario,
  session,
  stage,
  VIEWS,
  warnings,
} from './harness.js';

const before = (fn) => (_q, _s, next) => next(currentContext().beforeResponse(fn));
const sorry = (error, _q, res, _n) => res.status(500).json(error.message);
const chunks = () => Array(40).fill('x'.repeat(20_000));
const placed = new Signal({ name: 'order.placed' });

const RESPONSES = {
  send: (_, res) => res.status(201).location('/made').send('made'),
  head: (_, res) => res.writeHead(202, { 'x-own': 'yes' }).end('head'),
  flash: (_, res) => res.redirect(303, flash('Saved') ?? '/next'),
  render: (_, res) => res.render('page', { n: 1 }),
  file: (_, res) => res.sendFile(join(VIEWS, 'page.ejs'), { dotfiles: 'allow' }),
  pipe: (_, res) => void Readable.from(chunks()).pipe(res),
  pipeline: (_, res) => pipeline(Readable.from(chunks()), res).catch(() => {}),
  async loop(_, res) {
    res.flushHeaders();
    for (const chunk of ['a', ...chunks()]) if (!res.write(chunk)) await once(res, 'drain');
    res.end();
  },
};
const REQUESTS = [
  ...Object.keys(RESPONSES).map((name) => [name]),
  ['send', { method: 'HEAD' }],
  ['render', { headers: { 'if-none-match': '*', 'cache-control': 'max-age=0' } }],
];

for (const place of ['before', 'after', 'without']) {
  function build({ app }, callback) {
    const neighbours =
      place === 'without'
        ? []
        : [load('compression')({ threshold: 0 }), session({ saveUninitialized: true })];
    const hook = (req, res, next) => ('held' in req.query ? before(callback)(req, res, next) : next());
    app.use(load('cors')(), place === 'before' ? [hook, neighbours] : [neighbours, hook]);
    for (const [name, respond] of Object.entries(RESPONSES)) app.get(`/${name}`, respond);
    app.use(sorry);
    warnings();
  }

  scenario(
    `added ${place} compression and a session, a callback holds each response and changes none`,
    async (stage) => {
      const told = [];
      build(stage, async ({ res, status, succeeded }) => {
        const [{ socket }, finished] = [res.req, stage.of('request_finished').length];
        const sent = socket.bytesWritten;
        await nextTurn();
        await nextTurn();
        told.push([
          status,
          succeeded,
          socket.bytesWritten - sent,
          stage.of('request_finished').length - finished,
        ]);
        res.set('x-saved', 'yes');
      });
      const essence = ({ status, headers, text, cookie }) => [
        status,
        text,
        Boolean(cookie),
        [...headers].filter(([name]) => !/^(date|set-cookie|x-saved)$/.test(name)),
      ];
      for (const [name, init] of REQUESTS) {
        const [plain, held] = [await stage.get(`/${name}`, init), await stage.get(`/${name}?held`, init)];
        expect([essence(held), held.headers.get('x-saved'), told.splice(0)]).toEqual([
          essence(plain),
          'yes',
          [[plain.status, true, 0, 0]],
        ]);
      }
      expect(stage.exceptions()).toEqual([]);
    },
  );

  scenario(`added ${place} them, a callback that fails replaces each response`, async (stage) => {
    build(stage, () => nextTurn().then(fail));
    for (const [name, init] of REQUESTS) {
      const { status, text, headers } = await stage.get(`/${name}?held`, init);
      expect([name, status, text]).toEqual([name, 500, init?.method ? '' : '"boom"']);
      expect(
        ['content-type', 'access-control-allow-origin', 'location', 'last-modified', 'x-own'].map((one) =>
          headers.get(one),
        ),
      ).toEqual(['application/json; charset=utf-8', '*', null, null, null]);
      expect([
        stage.exceptions(),
        stage.of('request_finished').map((one) => one.status),
        stage.teardown().exception,
      ]).toEqual([[boom], [500], boom]);
      stage.seen.length = 0;
    }
  });
}

scenario('a flash message reaches the next page through a held redirect', async ({ app, get }) => {
  app
    .use(before(nextTurn), session())
    .get('/', RESPONSES.flash)
    .get('/next', (_, res) => res.json(getFlashedMessages().length));
  expect((await get('/next', { headers: { cookie: (await get()).cookie } })).text).toBe('1');
});

scenario('an event that is flushed through compression while it is held arrives', async ({ app, origin }) => {
  app.use(load('compression')(), before(nextTurn), (_, res) => res.flush(res.type('text').write('first')));
  const { value } = await (await fetch(origin)).body.getReader().read();
  expect(Buffer.from(value).toString()).toBe('first');
});

for (const [name, callback, error] of [
  ['throws', fail, boom],
  ['hangs', never, coded('RECEIVER_TIMEOUT')],
]) {
  scenario(
    `callbacks run last added first, and are told when one ${name}`,
    async ({ app, get, on, exceptions }) => {
      const told = [];
      const tell = (who) => before(({ succeeded }) => told.push([who, succeeded]));
      on(placed, () => told.push('receipt'));
      app.use(tell('first'), before(callback), tell('last'), (req, res) =>
        ok(sendOnSuccess(placed, app) ?? req, res),
      );
      expect([(await get()).status, told, exceptions()]).toEqual([
        500,
        [
          ['last', true],
          ['first', false],
        ],
        [error],
      ]);
    },
    { receiverTimeoutMs: 10 },
  );
}

scenario('to the app a held response has been sent', async ({ app, get }) => {
  const seen = [];
  app.use(before(nextTurn), (_, res) => {
    seen.push(
      res.headersSent,
      res.write('a'),
      res.headersSent,
      res.writableEnded,
      res.end('b').writableEnded,
    );
    expect(() => res.status(404).send('again')).toThrow(
      expect.objectContaining({ code: 'ERR_HTTP_HEADERS_SENT' }),
    );
    expect(() => currentContext().beforeResponse(fail)).toThrow(coded('RESPONSE_BEGUN'));
    seen.push('checked');
  });
  expect([await get(), seen]).toMatchObject([
    { status: 200, text: 'ab' },
    [false, false, true, false, true, 'checked'],
  ]);
});

scenario(
  'an error that follows a whole response does not take it from the client',
  async ({ app, get, exceptions, of }) => {
    app.use(before(nextTurn), (_, res) => fail(res.status(201).send('made')));
    expect([await get(), exceptions(), of('board_flipped')[0].succeeded]).toMatchObject([
      { status: 201, text: 'made' },
      [boom],
      true,
    ]);
  },
);

scenario('what a stream still writes does not reach a slow error page', async ({ app, get }) => {
  const [failed, written] = [gate(), gate()];
  app.use(before(fail), async (_, res) => {
    res.write('a');
    await failed.opened;
    res.write('b');
    written.open(res.end('c'));
  });
  app.use(async (error, req, res, _n) => {
    failed.open();
    await written.opened;
    sorry(error, req, res);
  });
  expect((await get()).text).toBe('"boom"');
});

scenario(
  'it runs for an error page and for a 404, and a failure there still gets a response',
  async ({ app, get }) => {
    const told = [];
    app
      .use(
        before(
          ({ res, status, succeeded }) =>
            told.push([status, succeeded]) && res.req.url === '/fails' && fail(),
        ),
      )
      .get('/', fail);
    const statuses = [(await get()).status, (await get('/none')).status, (await get('/fails')).status];
    expect([statuses, told]).toEqual([
      [500, 404, 500],
      [
        [500, false],
        [404, false],
        [404, false],
      ],
    ]);
  },
);

for (const [name, respond, expected] of [
  ['responds', (res) => res.sendStatus(201), [[201, true], 'torn down']],
  ['pipes', (res) => Readable.from(['a']).pipe(res), [[200, true], 'torn down']],
  ['never responds', () => {}, ['torn down']],
]) {
  scenario(`a handler that ${name} when its client has left`, async ({ app, raw, until, of }) => {
    const story = [];
    app.use(
      before(({ status, succeeded }) =>
        nextTurn()
          .then(nextTurn)
          .then(() => story.push([status, succeeded])),
      ),
    );
    app.use(
      routed(async (_, res) => {
        currentContext().onTeardown(() => story.push('torn down'));
        await until('request_aborted');
        respond(res);
      }),
    );
    const socket = raw('/');
    await until('request_started');
    socket.destroy();
    await until('board_flipped');
    expect([story, of('board_flipped')[0].succeeded]).toEqual([expected, expected.length > 1]);
  });
}

scenario(
  'a client that leaves during the hold does not cut the callback short',
  async ({ app, raw, until, of, names }) => {
    const began = gate();
    app.use(
      before(() => began.open() ?? until('request_aborted').then(nextTurn).then(nextTurn).then(fail)),
      ok,
    );
    const socket = raw('/');
    await began.opened;
    socket.destroy();
    await until('board_flipped');
    expect([names().slice(2, 5), of('board_flipped')[0].succeeded]).toEqual([
      ['request_aborted', 'got_request_exception', 'request_tearing_down'],
      false,
    ]);
  },
);

scenario('an opening receiver can add one', async ({ app, on, get }) => {
  on(requestStarted, () =>
    currentContext().beforeResponse(({ res }) => nextTurn().then(() => res.set('x-saved', 'yes'))),
  );
  app.use(ok);
  expect((await get()).headers.get('x-saved')).toBe('yes');
});

scenario('an end that was taken earlier cannot be held, but the response is sound', async ({ app, get }) => {
  const [codes, told] = [warnings(), []];
  app.use((_, res) => {
    const end = res.end.bind(res);
    currentContext().beforeResponse(({ status }) => told.push(status));
    end('early');
  });
  expect([(await get()).text, told, codes]).toEqual(['early', [200], ['SIGNALBOX_RESPONSE_NOT_HELD']]);
});

test('in a job it runs when fn has settled, and its failure rejects the call', async () => {
  const { app, of } = await stage();
  const told = [];
  const job = (callback, fn) => withAppContext(app, () => fn(currentContext().beforeResponse(callback)));
  await job((response) => told.push(response), nextTurn);
  await expect(job((response) => told.push(response), fail)).rejects.toBe(boom);
  await expect(job(fail, nextTurn)).rejects.toBe(boom);
  expect(told).toEqual([true, false].map((succeeded) => ({ res: undefined, status: undefined, succeeded })));
  expect(of('board_flipped').map((event) => event.succeeded)).toEqual([true, false, false]);
});

test('it runs after follow-up sends too, where its failure goes to onReceiverError', async () => {
  const { app, on, failures } = await stage();
  on(placed, () => currentContext().beforeResponse(fail));
  await withAppContext(app, () => sendOnSuccess(placed, app));
  expect(failures.map((failure) => failure.error)).toEqual([boom]);
});
