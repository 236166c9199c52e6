import { expect, test } from 'vitest';
import {
  appcontextPushed,
  boardFlipped,
  contextOf,
  currentContext,
  Signal,
  sendOnSuccess,
  withAppContext,
} from '../src/index.js';
import {
  boom,
  CLOSING,
  COMPLETED,
  coded,
  fail,
  gate,
  nextTurn,
  OPENING,
  scenario,
  stage,
  warnings,
} from './harness.js';

const placed = new Signal({ name: 'order.placed' });
const storyOf = ({ board }) =>
  board
    .connect('*')
    .events()
    .map((event) => event.signal.name);

scenario("the flipped Board holds the request's story", async ({ app, get, of }) => {
  app.get('/', (req, res) => {
    req.board.emit(placed, app);
    res.json(storyOf(req));
  });
  expect((await get()).text).toBe('[]');
  expect(storyOf(of('board_flipped')[0])).toEqual([...OPENING, 'order.placed', ...COMPLETED.slice(2, -1)]);
});

test('a full Board refuses the app, while every signal is still sent and the story keeps its end', async () => {
  const { app, get, of, exceptions } = await stage();
  let emitted = 0;
  app.get('/', (req) => {
    for (; emitted < 20_000; emitted++) req.board.emit(placed, app);
  });
  await get();
  expect([emitted, exceptions()]).toEqual([10_000, [coded('BOARD_FULL', '10000')]]);
  expect(storyOf(of('board_flipped')[0]).slice(10_000 + OPENING.length)).toEqual([
    'got_request_exception',
    ...COMPLETED.slice(2, -1),
  ]);
});

test('emits after the last flip give one warning', async () => {
  const codes = warnings();
  const { get, of } = await stage();
  await get();
  const { board } = of('board_flipped')[0];
  board.emit(placed, null);
  board.emit(placed, null);
  expect(codes).toEqual(['SIGNALBOX_LATE_EMIT']);
});

scenario('sendOnSuccess follows the verdict, before the flip and after it', async ({ app, get, on }) => {
  const delivered = [];
  on(placed, (_, what) => delivered.push(what));
  on(
    boardFlipped,
    (_, { req }) => req && nextTurn().then(() => sendOnSuccess(placed, app, `late ${req.url}`)),
  );
  app.get('/:how', (req, res) => {
    sendOnSuccess(placed, app, req.url);
    if (req.params.how === 'handled') fail();
    res.sendStatus(Number(req.params.how));
  });
  app.use((_e, _q, res, _n) => res.send('recovered'));
  for (const how of [201, 400, 'handled', 399, 500]) await get(`/${how}`);
  expect(delivered.sort()).toEqual(['/201', '/399', 'late /201', 'late /399']);
});

test('follow-ups survive a flip, and run in order, isolated, in one fresh context', async () => {
  const { app, get, on, seen, names, failures, teardown } = await stage();
  const contexts = new Set();
  on(placed, fail);
  on(placed, async (_, name) => {
    if (name === 'first') await nextTurn();
    contexts.add(currentContext());
    seen.push({ name });
  });
  app.get('/', (req, res) => {
    sendOnSuccess(placed, app, 'first');
    req.board.flip();
    req.board.clear();
    sendOnSuccess(placed, app, 'second');
    res.end();
  });
  await get();
  expect(names()).toEqual([...COMPLETED, 'appcontext_pushed', 'first', 'second', ...CLOSING.slice(1)]);
  expect([...contexts]).toMatchObject([{ req: undefined, requestId: contextOf(teardown().req).id }]);
  expect(failures).toMatchObject([{ error: boom, signal: placed }, { error: boom }]);
});

scenario('a follow-up is sent though the client left', async ({ app, raw, on, until }) => {
  const delivered = gate();
  on(placed, (_, payload) => delivered.open(payload));
  app.get('/', async (_, res) => {
    await until('request_aborted');
    sendOnSuccess(placed, app, 'paid');
    res.sendStatus(201);
  });
  const socket = raw('/');
  await until('request_started');
  socket.destroy();
  expect(await delivered.opened).toBe('paid');
});

test('in withAppContext success means that fn resolved', async () => {
  const { app, on } = await stage();
  const delivered = [];
  on(placed, (_, what) => nextTurn().then(() => delivered.push(what)));
  await withAppContext(app, () => fail(sendOnSuccess(placed, app, 'no'))).catch(() => {});
  await withAppContext(app, () => sendOnSuccess(placed, app, 'yes'));
  expect(delivered).toEqual(['yes']);
});

test('follow-ups are bounded in number and in depth', async () => {
  const { app, on, failures, of } = await stage();
  const flood = () => {
    for (let count = 0; count <= 10_000; count++) currentContext().board.flip(sendOnSuccess(placed, app));
  };
  await expect(withAppContext(app, flood)).rejects.toEqual(coded('BOARD_FULL', 'follow-up'));
  on(appcontextPushed, () => sendOnSuccess(placed, app));
  await withAppContext(app, () => {});
  expect([failures.map((failure) => failure.error), of('board_flipped').length]).toEqual([
    [coded('FOLLOW_UP_LOOP')],
    34,
  ]);
});

test('a Board that is first used late has the whole story, and the right tick', async () => {
  const { app, get, on } = await stage();
  let early, late;
  app.get('/early', (req, res) => {
    early = req.board.connect('*');
    res.end();
  });
  app.get('/late', (_, res) => {
    on(boardFlipped, (_app, payload) => {
      late = [payload.board.tick, storyOf(payload)];
    });
    res.end();
  });
  for (const path of ['/early', '/late']) await get(path);
  const story = COMPLETED.slice(0, -1);
  expect([early.events().map((event) => event.signal.name), late]).toEqual([story, [1, story]]);
});
