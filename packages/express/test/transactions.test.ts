// The rules that need no real database. The cases that every library must pass are in checks/postgres.
import { AsyncResource } from 'node:async_hooks';
import { once } from 'node:events';
import http2 from 'node:http2';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { expect, onTestFinished } from 'vitest';
import { isCollected } from '../../core/test/garbage.js';
import { currentContext, requestFinished, requestTearingDown, withAppContext } from '../src/index.js';
import { inspector } from '../src/inspector/index.js';
import { logRequests } from '../src/logging/index.js';
import { badStatement, memoryDatabase, refused, withDatabase } from './database.js';
import { boom, coded, fail, gate, load, nextTurn, ok, routed, session, warnings } from './harness.js';

const FAILED = coded('TRANSACTION_FAILED');
const verdicts = (of) => of('board_flipped').map((event) => event.succeeded);
const spoil = (tx) => tx((t) => t.fail()).catch(() => {});

withDatabase(
  'the commit is made, and the connection is back, before the head leaves',
  { rows: ['a'] },
  async (on) => {
    const seen = [];
    on.on(requestFinished, () => void seen.push(on.rows(), on.inUse()));
    on.route(async (_, res) => ok(await on.insert('a'), res));
    expect([await on.status(), seen]).toEqual([200, [['a'], 0]]);
  },
);

withDatabase('a request that makes no call is not held', {}, async ({ route, get }) => {
  route(async (_, res) => res.end(String(res.write('held: ') === false)));
  expect((await get()).text).toBe('held: false');
});

for (const [name, respond] of Object.entries({
  end: async (res, call) => res.end(await call()),
  write: async (res, call) => res.end(void res.write(await call())),
  writeHead: async (res, call) => res.writeHead(201, await call()).end(),
})) {
  withDatabase(`a response is held though its first call is an argument of ${name}`, {}, async (on) => {
    on.app.use(load('compression')(), session({ saveUninitialized: true }));
    on.route((_, res) => respond(res, () => on.insert('refuse').then(String)));
    expect([await on.status(), on.exceptions()]).toEqual([500, [refused]]);
  });
}

for (const [name, before, cause] of [
  ['a caught call', ({ tx }) => spoil(tx), badStatement],
  ['a reported error', () => currentContext().reportException(boom), boom],
  ['a waitUntil that has rejected', () => nextTurn(currentContext().waitUntil(Promise.reject(boom))), boom],
  [
    'a commit() that was refused',
    ({ tx, insert }) =>
      insert('refuse')
        .then(tx.commit)
        .catch(() => {}),
    refused,
  ],
]) {
  withDatabase(`a successful response after ${name} is discarded, with that as the cause`, {}, async (on) => {
    on.route(async (_, res) =>
      on
        .insert('a')
        .then(() => before(on))
        .then(() => res.sendStatus(201)),
    );
    expect([await on.status(), on.exceptions().at(-1)]).toEqual([
      500,
      coded('TRANSACTION_FAILED', 'tx.savepoint()'),
    ]);
    expect(on.exceptions().at(-1).cause).toBe(cause);
  });
}

withDatabase(
  "an error handler's 200 goes through, and can read after a discarded response",
  { rows: ['old'] },
  async (on) => {
    await on.insert('old');
    on.route(async (_, res) => res.sendStatus((await on.insert('refuse')) && 201));
    on.app.use(async (_e, _q, res, _n) =>
      res.status(200).json(await on.insert('note').then(() => on.tx((t) => t.select()))),
    );
    expect([(await on.get()).text, on.exceptions(), verdicts(on.of)]).toEqual([
      '["note","old"]',
      [refused],
      [false],
    ]);
  },
);

withDatabase("an ordinary handler's 200 after a discarded response is discarded too", {}, async (on) => {
  on.route(async (_, res) => res.sendStatus((await on.insert('refuse')) && 201));
  on.app.use((_e, _q, res, next) => next(void res.status(200)), ok);
  expect([await on.status(), on.exceptions()]).toEqual([500, [refused, FAILED]]);
});

withDatabase(
  'a handler that responds while a slow error handler is at work is not taken for it',
  {},
  async (on) => {
    const entered = gate();
    on.app.use((_q, _s, next) => next(void on.insert('a').then(() => next(boom))));
    on.route(async (_, res) => res.sendStatus((await entered.opened) ?? 201));
    on.app.use((_e, _q, _s, _n) => entered.open());
    expect(await on.status()).toBe(500);
  },
);

const slowCommit = { began: gate(), go: gate() };
const beforeCommit = () => slowCommit.began.open() ?? slowCommit.go.opened;
function pauseCommit() {
  Object.assign(slowCommit, { began: gate(), go: gate() });
  return slowCommit;
}

withDatabase(
  'no time-out applies to a commit, nothing has succeeded meanwhile, and a call waits for it',
  { rows: ['a', 'b'], size: 2, beforeCommit, receiverTimeoutMs: 1 },
  async ({ route, status, insert, inUse }) => {
    const [{ began, go }, context] = [pauseCommit(), gate()];
    route(async (_, res) => {
      context.open(currentContext());
      res.sendStatus((await insert('a')) && 201);
      await insert('b');
    });
    const response = status();
    await began.opened;
    await once(AbortSignal.timeout(20), 'abort');
    expect([(await context.opened).succeeded, inUse()]).toEqual([false, 1]);
    go.open();
    expect([await response, (await context.opened).succeeded]).toEqual([201, true]);
  },
);

withDatabase(
  'a commit that is under way at a deadline is no success',
  { rows: ['a'], beforeCommit },
  async (on) => {
    const { began, go } = pauseCommit();
    on.route(async (_, res) => res.sendStatus(on.announce(await on.insert('a')) ?? 201));
    on.raw('/');
    await began.opened;
    expect([await on.middleware.drain({ timeoutMs: 0 }), verdicts(on.of)]).toMatchObject([
      [{ handler: 'the commit' }],
      [false],
    ]);
    go.open();
    while (on.inUse() > 0) await nextTurn();
  },
);

withDatabase(
  'a successful response waits for a call for receiverTimeoutMs, and no longer',
  { receiverTimeoutMs: 20 },
  async (on) => {
    const slow = gate();
    on.route((_, res) => on.tx(async (t) => t.insert(res.sendStatus(201) && (await slow.opened))));
    expect([(await fetch(on.origin)).status, on.inUse()]).toEqual([500, 1]);
    expect(on.exceptions()[0].cause).toEqual(coded('RECEIVER_TIMEOUT'));
    slow.open('a');
  },
);

for (const [name, send] of Object.entries({
  'an empty generator': (res) => pipeline(async function* () {}, res),
  'end with a callback': (res) => new Promise((resolve) => res.end(resolve)),
  'end, and a later wait for finish': (res) => nextTurn(res.end()).then(() => once(res, 'finish')),
  'rows from nested calls': (res, tx) =>
    pipeline(async function* () {
      for (let row = 0; row < 5; row++) yield await tx(() => 'x'.repeat(100_000));
    }, res),
})) {
  withDatabase(
    `a call that responds with ${name} does not deadlock`,
    { rows: ['a'], sent: ['a'] },
    async (on) => {
      on.route((_, res) =>
        on.tx((t) =>
          send(res, on.tx)
            .then(() => t.insert('a'))
            .then(() => on.announce('a')),
        ),
      );
      expect(await on.status()).toBe(200);
    },
  );
}

for (const [name, spoilIt, error] of [
  ['fails', (t) => t.fail(), badStatement],
  ['is refused its commit', (t) => t.insert('refuse'), refused],
]) {
  withDatabase(`a stream is broken off if its call ${name}`, {}, async (on) => {
    on.route((_, res) =>
      on.tx((t) => new Promise((sent) => res.write('row', sent)).then(() => spoilIt(t))).catch(() => {}),
    );
    await expect(on.get()).rejects.toThrow();
    await on.middleware.drain();
    expect([on.exceptions(), verdicts(on.of)]).toEqual([[error], [false]]);
  });
}

withDatabase('an export whose commit is refused after its last byte sends no event', {}, async (on) => {
  on.route((_, res) =>
    on.tx((t) => pipeline(Readable.from(['row']), res).then(() => t.insert(on.announce('a') ?? 'refuse'))),
  );
  expect([await on.status(), on.exceptions(), verdicts(on.of)]).toEqual([200, [refused], [false]]);
});

withDatabase(
  'a stream that is destroyed while it is held keeps nothing, and has one error',
  {},
  async (on) => {
    on.route(async (_, res) => res.write(String(await on.insert('a'))) || res.destroy(boom));
    on.raw('/');
    await on.until('board_flipped');
    expect(on.exceptions()).toEqual([boom]);
  },
);

withDatabase(
  'with no response it is rolled back before the teardown callbacks',
  { rows: ['audit'] },
  async (on) => {
    const [begun, inUse] = [gate(), gate()];
    on.route(async () => {
      currentContext().onTeardown(() => inUse.open(on.inUse()) ?? on.insert('audit'));
      begun.open(await on.insert('a'));
      await once(currentContext().signal, 'abort');
    });
    const socket = on.raw('/');
    await begun.opened;
    socket.destroy();
    expect(await inUse.opened).toBe(0);
  },
);

withDatabase(
  "a failed request's handler is refused however late it calls, but its receivers are not",
  { rows: ['finished', 'log'] },
  async (on) => {
    let late;
    on.on(requestFinished, () => on.insert('finished'));
    on.on(requestTearingDown, () => on.insert('log'));
    on.route(async (_, res) => {
      late = AsyncResource.bind(() => on.insert('late'));
      res.sendStatus(503);
    });
    await on.get();
    await expect(late()).rejects.toEqual(FAILED);
  },
);

withDatabase(
  'a call that outlasts the grace keeps its connection until it ends',
  { abortGraceMs: 10 },
  async (on) => {
    warnings();
    const slow = gate();
    on.route((_, res) => on.tx(async (t) => t.insert(res.sendStatus(503) && (await slow.opened))));
    expect([await on.status(), on.inUse()]).toEqual([503, 1]);
    slow.open('a');
    while (on.inUse() > 0) await nextTurn();
  },
);

withDatabase(
  'events go with what was open when they were queued',
  { rows: ['a', 'c', 'e'], sent: ['none', 'a', 'c', 'e'] },
  async (on) => {
    const { tx, insert, announce } = on;
    const add = (row) => insert(row).then(() => announce(row));
    on.route(async (_, res) => {
      announce('none');
      await add('a').then(tx.commit);
      await add('b')
        .then(() => spoil(tx))
        .then(() => announce('spoiled'))
        .then(tx.rollback);
      await add('c');
      res.sendStatus(202);
      await tx(() => add('d').then(() => insert('refuse'))).catch(() => {});
      await tx(() => add('e'));
    });
    expect(await on.status()).toBe(202);
  },
);

withDatabase(
  'an event that is queued after the flip waits for its commit',
  { rows: ['b'], sent: ['b'] },
  async (on) => {
    const late = await withAppContext(on.app, () =>
      AsyncResource.bind((row) => on.tx((t) => on.announce(row) ?? t.insert(row))),
    );
    await expect(late('refuse')).rejects.toBe(refused);
    await late('b');
  },
);

withDatabase(
  'several databases are all checked, and then committed in the order of first use',
  { rows: ['/refuse'] },
  async (on) => {
    const other = memoryDatabase();
    on.route(async (req, res) => {
      await on.insert(req.url);
      await other.tx((t) => (req.url === '/refuse' ? t.insert('refuse') : t.fail().catch(() => {})));
      res.end();
    });
    expect([await on.status('/check'), await on.status('/refuse'), other.rows(), other.inUse()]).toEqual([
      500,
      500,
      [],
      0,
    ]);
  },
);

withDatabase(
  'a callback that comes first joins the transaction, and its failure rolls that back',
  { rows: ['/'] },
  async (on) => {
    on.route(async (req, res) => {
      currentContext().beforeResponse(() => on.insert(req.url).then(() => req.url === '/fails' && fail()));
      res.end();
    });
    expect([await on.status('/'), await on.status('/fails')]).toEqual([200, 500]);
  },
);

withDatabase(
  'a refused commit reaches the error handlers behind compression and a session',
  {},
  async (on) => {
    on.app.use(load('compression')({ threshold: 0 }), session({ saveUninitialized: true }));
    on.app.use((_, res, next) => on.insert('refuse').then(() => next(void res.json('made'))));
    on.app.use((error, _q, res, _n) => res.status(409).send(error.message));
    expect(await on.get()).toMatchObject({ status: 409, text: refused.message });
  },
);

withDatabase(
  'a job that has reported an error or caught a call is rejected',
  {},
  async ({ app, tx, insert }) => {
    await expect(withAppContext(app, () => insert('a').then(() => spoil(tx)))).rejects.toEqual(FAILED);
    await expect(
      withAppContext(app, () => insert('a').then(() => currentContext().reportException(boom))),
    ).rejects.toEqual(FAILED);
  },
);

withDatabase('the log line says what became of the transaction', { rows: ['/201', '/early'] }, async (on) => {
  const lines = [];
  const write = (line) => lines.push(line);
  onTestFinished(
    logRequests({ sender: on.app, logger: { info: write, warn: write, error: write } }).disconnect,
  );
  on.route(async (req, res) => {
    if (req.url === '/early') await on.insert(req.url).then(on.tx.commit);
    if (req.url !== '/none') await on.insert(req.url);
    res.sendStatus(req.url === '/201' ? 201 : 401);
  });
  for (const path of ['/201', '/401', '/early', '/none']) await on.get(path);
  expect(
    lines.map((line) => 'transaction' in line && [line.transaction.outcome, line.transaction.heldMs > 0]),
  ).toEqual([['committed', true], ['rolled back', true], ['partly committed', true], false]);
});

withDatabase(
  'the inspector shows each step, who holds the connection and who waits, and no values',
  { rows: ['secret'] },
  async (on) => {
    const [holding, go] = [gate(), gate()];
    const look = async () => (await fetch(`${on.origin}/_signals?after=0`)).json();
    on.app.use('/_signals', inspector({ sender: on.app }));
    on.route(async (req, res) => {
      holding.open(await on.insert('secret'));
      await go.opened;
      await on.tx.savepoint(() => Promise.reject(new Error('insert secret'))).catch(() => {});
      res.sendStatus(Number(req.url.slice(1)));
    });
    const responses = [on.get('/201'), holding.opened.then(() => on.get('/409'))];
    await on.until('request_started', 2);
    expect((await look()).inFlight.map((request) => request.connection)).toEqual([
      'holds a connection',
      'waits for a connection',
    ]);
    await Promise.all([...responses, go.open()]);
    const { requests } = await look();
    const stepsOf = ({ bars }) =>
      bars
        .filter((bar) => bar.kind === 'transaction')
        .map((bar) => [bar.name, bar.where, bar.error].filter(Boolean).join(': '));
    const savepoint = 'savepoint: rolled back: its callback failed';
    expect(requests.map(stepsOf)).toEqual([
      ['wait for a connection', 'transaction: committed', savepoint],
      ['wait for a connection', 'transaction: rolled back: the response was 409', savepoint],
    ]);
    expect(JSON.stringify(requests)).not.toContain('secret');
  },
);

withDatabase("a call that listens for the client's leaving is still waited for", {}, async (on) => {
  on.route((_, res) =>
    on.tx((t) => nextTurn(res.on('close', () => {}).sendStatus(201)).then(() => t.insert('refuse'))),
  );
  expect(await on.status()).toBe(500);
});

withDatabase(
  'on HTTP/2 a response is held, discarded or refused as on HTTP/1',
  { rows: ['/a'] },
  async (on) => {
    const app = load('http2-express')(on.express).use(on.middleware);
    app.use(
      routed(async (req, res) => {
        await on.insert(req.url === '/refuse' ? 'refuse' : req.url);
        res
          .writeHead(201, req.url === '/chunked' ? { 'transfer-encoding': 'chunked' } : { location: '/made' })
          .end('made');
      }),
    );
    app.use(
      (error, _q, res, _n) =>
        res.removeHeader('transfer-encoding') ?? res.status(500).end(error.code ?? 'sorry'),
    );
    const server = http2.createServer(app).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const client = http2.connect(`http://127.0.0.1:${server.address().port}`);
    onTestFinished(() => void server.close(client.destroy()));
    const responses = [];
    for (const path of ['/a', '/refuse', '/chunked']) {
      const stream = client.request({ ':path': path });
      const [headers] = await once(stream, 'response');
      responses.push([headers[':status'], headers.location, String(await stream.toArray())]);
    }
    expect(responses).toEqual([
      [201, '/made', 'made'],
      [500, undefined, 'sorry'],
      [500, undefined, 'ERR_HTTP2_INVALID_CONNECTION_HEADERS'],
    ]);
  },
);

withDatabase('a job that commits again and again does not keep its old transactions', {}, async (on) => {
  await withAppContext(on.app, async () => {
    const first = await on.tx((t) => new WeakRef(t));
    for (let batch = 0; batch < 3; batch++) await on.tx.commit().then(() => on.tx((t) => t.select()));
    expect(await isCollected(first)).toBe(true);
  });
});

const takeLong = async () => {
  for (let turn = 0; turn < 100; turn++) await nextTurn();
};
for (const [name, handler] of Object.entries({
  'a handler': (on, res, row) => on.insert(row).then(() => res.write('so far', () => res.end())),
  'a tx() callback': (on, res, row) =>
    on.tx((t) => t.insert(row).then(() => [res.write('so far'), res.end()])),
})) {
  withDatabase(
    `the end of a stream from ${name} waits for its commit`,
    { rows: ['a'], beforeCommit: takeLong },
    async (on) => {
      on.route((req, res) => handler(on, res, req.url.slice(1)));
      await on.get('/a');
      expect(on.rows()).toEqual(['a']);
      expect(await on.status('/refuse').catch(() => 'destroyed')).toBeOneOf([500, 'destroyed']);
    },
  );
}
