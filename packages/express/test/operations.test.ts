import { once } from 'node:events';
import http from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import {
  annotate,
  currentContext,
  drain,
  measure,
  operationFinished,
  operationStarted,
  Signal,
  sendOnSuccess,
  watchOperations,
  withAppContext,
} from '../src/index.js';
import { logRequests } from '../src/logging/index.js';
import { startSql } from '../src/operations/query.js';
import { recordQueries } from '../src/testing/index.js';
import { boom, coded, fail, gate, listen, logged, never, routed, stage, warnings } from './harness.js';

const range = (count) => [...Array(count).keys()];
const watch = () => onTestFinished(watchOperations().disconnect);
/** What a driver does for a query. The real ones are tested on real servers, in `checks/postgres`. */
const query = (sql, error?) => startSql(sql, 'postgres')?.(error);

/** Another service. It never finishes `/never`, and cuts `/reset` and `/half` off. */
async function upstream() {
  const server = http.createServer((req, res) => {
    if (req.url === '/reset') req.socket.destroy();
    else if (req.url === '/half') res.write('a', () => req.socket.destroy());
    else if (req.url !== '/never') res.writeHead(Number(req.url.slice(1, 4)) || 200).end('ok');
  });
  return await listen(server);
}
const CLIENTS = {
  fetch: (url) => fetch(url).then((response) => response.text()),
  'http.get': (url, agent?) =>
    new Promise((resolve, reject) =>
      http
        .get(url, { agent }, (res) => res.resume().on('end', resolve).on('error', reject))
        .on('error', reject),
    ),
};

test('with no context, measure() only calls and annotate() does nothing; bad arguments are refused', () => {
  annotate({ a: 1 });
  expect(measure('pricing', () => 7)).toBe(7);
  for (const call of [() => measure('', fail), () => measure('a'), () => annotate('a')])
    expect(call).toThrow(coded('INVALID_ARGUMENT'));
  for (const options of [{ mysql: {} }, { pg: {} }, { sqlite: {} }, { mongodb: {} }])
    expect(() => watchOperations(options)).toThrow(coded('INVALID_OPTIONS'));
});

logged('an app that asks for nothing gets no new field', async ({ app, get, lines }) => {
  const { origin } = await upstream();
  app.get(
    '/',
    routed(async (_req, res) => res.render('page', { n: await CLIENTS.fetch(origin) })),
  );
  await get();
  expect(Object.keys(lines[0]).sort().join()).toBe(
    'bytes,durationMs,id,level,message,method,outcome,path,route,status,templates',
  );
});

logged(
  'measured work reaches receivers, the Board and the line, and overlapping work is timed once',
  async ({ app, get, on, of, lines }) => {
    const heard = [];
    on(operationStarted, (_, { kind }) => void heard.push(`start ${kind}`));
    on(
      operationFinished,
      (_, { kind, error }) => void heard.push(`end ${kind}${error === boom ? ', failed' : ''}`),
    );
    app.get(
      '/',
      routed(async (_req, res) => {
        expect(() => measure('tax', fail)).toThrow(boom);
        const { open, opened } = gate();
        const both = Promise.all([measure('price', () => opened), measure('price', () => opened)]);
        setTimeout(open, 20, 4);
        res.json({ prices: await both, count: currentContext().timings.price.count });
      }),
    );
    expect(JSON.parse((await get()).text)).toEqual({ prices: [4, 4], count: 2 });
    expect(heard).toEqual([
      'start tax',
      'end tax, failed',
      'start price',
      'start price',
      'end price',
      'end price',
    ]);
    const [, first, second] = of('board_flipped')[0]
      .board.connect(operationFinished)
      .events()
      .map(({ payload }) => payload);
    expect(lines[0].timings.price.ms).toBeCloseTo(second.startedAt + second.durationMs - first.startedAt, 1);
    expect(lines[0]).toMatchObject({ level: 'info', slowest: { kind: 'price' } });
    expect(lines[0].events).toBeUndefined();
  },
);

logged(
  'every total is bounded, and a repeat is found among any number of other queries',
  async ({ app, get, of, lines }) => {
    const warned = warnings();
    app.get('/', (req, res) => {
      for (const n of range(5000)) {
        query(`select * from table_${n}`);
        measure(`kind ${n}`, () => {});
        annotate({ [`field${n}`]: n });
      }
      for (const n of range(12)) query(`select * from items where id = ${n}`);
      req.board.emit(new Signal({ name: 'mine' }), app);
      res.end();
    });
    await get();
    const [{ timings, annotations, repeated, events }] = lines;
    expect(timings).toMatchObject({ db: { count: 5012 }, other: { count: 4901 } });
    expect(Object.keys(timings)).toHaveLength(101);
    expect(Object.keys(annotations)).toHaveLength(100);
    expect(warned).toEqual(['SIGNALBOX_BUFFER_FULL']);
    expect(repeated).toMatchObject([
      {
        text: 'select * from items where id = ?',
        count: 12,
        source: expect.stringMatching(/^packages.express.test.operations\.test\.ts:\d+$/),
      },
    ]);
    expect(events).toHaveLength(1);
    expect(of('board_flipped')[0].board.connect(operationFinished).events()).toHaveLength(1000);
  },
);

logged(
  'a receiver cannot fail an operation, and what it does is not watched',
  async ({ app, get, on, failures, lines }) => {
    let calls = 0;
    on(operationStarted, fail);
    on(operationFinished, async () => {
      calls++;
      await measure('mine', async () => {});
      await withAppContext(app, () => measure('in a job', () => {}));
    });
    app.get('/', (_req, res) => res.send(measure('step', () => 'ok')));
    expect((await get()).text).toBe('ok');
    expect({
      calls,
      errors: failures.map(({ error }) => error),
      kinds: Object.keys(lines[0].timings),
    }).toEqual({ calls: 1, errors: [boom], kinds: ['step'] });
  },
);

logged(
  'an operation does not delay teardown, and one that starts after it is ignored',
  async ({ app, get, on }) => {
    const [heard, late] = [[], gate()];
    on(operationFinished, (_, { kind }) => void heard.push(kind));
    let done;
    app.get('/', (_req, res) => {
      done = measure('running', () => late.opened).then(() => measure('late', () => {}));
      res.end();
    });
    await get();
    late.open();
    await done;
    expect(heard).toEqual(['running']);
  },
);

for (const [name, call] of Object.entries(CLIENTS)) {
  logged(`${name}: each call is its own request's, on shared connections`, async ({ app, get, lines }) => {
    watch();
    const [{ origin }, agent] = [await upstream(), new http.Agent({ keepAlive: true, maxSockets: 2 })];
    app.get(
      '/:n',
      routed(async (req, res) => {
        for (const _ of range(Number(req.params.n))) await call(origin, agent);
        res.end();
      }),
    );
    await Promise.all(range(8).map((n) => get(`/${n + 1}`)));
    expect(lines.map(({ path, timings }) => `${path} ${timings.http.count}`).sort()).toEqual(
      range(8).map((n) => `/${n + 1} ${n + 1}`),
    );
  });

  logged(
    `${name}: the origin, the status and a failure are told, and explain a 500`,
    async ({ app, get, on, lines }) => {
      watch();
      const [{ origin }, seen] = [await upstream(), []];
      on(
        operationFinished,
        (_, { text, status, error }) => void seen.push({ text, status, failed: error !== undefined }),
      );
      app.get(
        '/',
        routed(async (_req, res) => {
          for (const path of ['/418/private?key=private', '/reset', '/half', '/503'])
            await call(origin + path).catch(() => {});
          res.sendStatus(500);
        }),
      );
      await get();
      const text = `GET ${origin}`;
      expect(seen).toEqual([
        { text, status: 418, failed: false },
        { text, status: undefined, failed: true },
        { text, status: 200, failed: true },
        { text, status: 503, failed: false },
      ]);
      expect(lines[0].failed).toEqual({ kind: 'http', text, code: '503' });
    },
  );
}

logged('a call with http begins before it has a socket, or its body is sent', async ({ app, get, lines }) => {
  watch();
  const [{ origin }, agent] = [await upstream(), new http.Agent({ maxSockets: 1 })];
  const counts = [];
  app.get(
    '/',
    routed(async (_req, res) => {
      const calls = range(2).map(() => http.request(origin, { agent, method: 'POST' }));
      counts.push(currentContext().timings.http?.count);
      await Promise.all(calls.map((call) => once(call.destroy(boom), 'error')));
      res.sendStatus(500);
    }),
  );
  await get();
  expect({ counts, failed: lines[0].failed }).toMatchObject({ counts: [2], failed: { kind: 'http' } });
});

logged('renders are operations until the last disconnect, and count once', async ({ app, get, lines }) => {
  app.get('/:view', (req, res) =>
    res.render(req.params.view, { n: 1 }, (error) => res.sendStatus(error ? 500 : 200)),
  );
  const [first, second] = [watchOperations(), watchOperations()];
  await get('/page');
  first.disconnect();
  first.disconnect();
  await get('/broken');
  second.disconnect();
  await get('/page');
  expect(lines.map(({ timings }) => timings?.render.count)).toEqual([1, 1, undefined]);
  expect(lines[1].failed).toMatchObject({ kind: 'render', text: 'broken' });
});

logged(
  'annotations reach the line with secrets hidden, and the receivers of sendOnSuccess get a copy',
  async ({ app, get, on, lines }) => {
    const placed = new Signal({ name: 'placed' });
    let followed;
    on(placed, () => {
      annotate({ later: true });
      followed = currentContext().annotations;
    });
    app.get('/', (_req, res) => {
      annotate({ user: { id: 7, password: 'x' }, apiKey: 'x', status: 'new' });
      annotate(JSON.parse('{ "status": "paid", "__proto__": 1 }'));
      sendOnSuccess(placed, app);
      res.end();
    });
    await get();
    expect(JSON.stringify(lines[0].annotations)).toBe(
      '{"user":{"id":7,"password":"[hidden]"},"apiKey":"[hidden]","status":"paid","__proto__":1}',
    );
    expect(followed).toMatchObject({ status: 'paid', later: true });
  },
);

logged(
  'an aborted request names what it was waiting for when its client left',
  async ({ app, raw, until, lines }) => {
    watch();
    const other = await upstream();
    app.get(
      '/',
      routed((_req, _res) => fetch(`${other.origin}/never`, { signal: currentContext().signal })),
    );
    const socket = raw('/');
    await once(other.server, 'request');
    socket.destroy();
    await until('board_flipped');
    await drain(app);
    expect(lines[0].waitingFor).toEqual([
      { kind: 'http', text: `GET ${other.origin}`, ms: expect.any(Number) },
    ]);
  },
);

logged(
  'a stuck request gets one line, a stream gets none, and a deadline says what they waited for',
  async ({ app, raw, lines }) => {
    app.get('/reset/:token', function askUpstream() {
      measure('upstream', never);
    });
    app.get('/stream', (_req, res) => res.write('a'));
    await once(raw('/stream'), 'data');
    raw('/reset/private');
    await vi.waitUntil(() => lines.length > 0);
    const waitingFor = [{ kind: 'upstream', text: 'never', ms: expect.any(Number) }];
    expect(lines).toMatchObject([
      {
        level: 'warn',
        message: 'GET /reset/:token - running',
        outcome: 'running',
        handler: 'askUpstream',
        waitingFor,
      },
    ]);
    expect((await drain(app, { timeoutMs: 0 })).map((cut) => cut.waitingFor)).toEqual([
      undefined,
      waitingFor,
    ]);
    expect(lines.slice(1).map((line) => line.waitingFor)).toEqual([undefined, waitingFor]);
  },
  { stuckAfterMs: 200 },
);

logged(
  'a job gets a line, and the receivers of sendOnSuccess get none',
  async ({ app, lines }) => {
    const work = () => {
      annotate({ rows: 3 });
      sendOnSuccess(new Signal({ name: 'exported' }), app);
      measure('export', () => {});
    };
    await withAppContext(app, work, { name: 'nightly', requestId: 'r1' });
    await withAppContext(app, fail).catch(() => {});
    expect(lines).toMatchObject([
      {
        level: 'info',
        message: 'job nightly completed',
        job: 'nightly',
        requestId: 'r1',
        annotations: { rows: 3 },
        timings: { export: { count: 1 } },
      },
      { level: 'error', job: 'fail', outcome: 'failed', error: { message: 'boom' } },
    ]);
  },
  { jobs: true },
);

test("on a terminal the line ends with the timings, a repeat is below it, and the app's own fields stay whole", async () => {
  const { app, get } = await stage();
  const printed = vi.spyOn(console, 'log').mockReturnValue();
  vi.stubEnv('NO_COLOR', '1');
  const { isTTY } = process.stdout;
  process.stdout.isTTY = true;
  onTestFinished(() => void Object.assign(process.stdout, { isTTY }));
  onTestFinished(logRequests({ sender: app, fields: () => ({ failed: true, slowest: 'mine' }) }).disconnect);
  app.get('/', (_req, res) => {
    for (const _ of range(10)) query('select "a\u001b" from t where id = 1');
    res.end();
  });
  await get();
  const [first, second] = printed.mock.calls[0][0].replace(/\p{Cc}\[\d+m/gu, '').split('\n');
  expect(first).toMatch(/{"slowest":"mine","failed":true} .* db 10 in [\d.]+ ms$/);
  expect(second).toMatch(
    /^ {4}repeated 10 times in [\d.]+ ms, at \S+:\d+: select "a\\u001b" from t where id = \?$/,
  );
});

test('recordQueries says which query ran how often and where, and cannot pass for want of watching', async () => {
  const { app, origin } = await stage('express', { requestId: () => 'the same' });
  expect(() => recordQueries(app)).toThrow(/watchOperations/);
  watch();
  using queries = recordQueries(app);
  await expect(queries.assertNoRepeats()).rejects.toThrow(/watchOperations/);
  app.get('/:n', (req, res) => {
    query('BEGIN');
    for (const n of range(Number(req.params.n))) query(`select * from items where id = ${n}`);
    res.end();
  });
  await Promise.all([fetch(`${origin}/2`), fetch(`${origin}/2`)]);
  await queries.assertCount(4);
  await queries.assertNoRepeats();
  await expect(queries.assertCount(1)).rejects.toThrow(
    /^Expected 1 query, but 4 ran:\n {2}4 × select \* from items where id = \?\n +at \S+operations\.test\.ts:\d+$/,
  );
  await expect(queries.assertNoRepeats(2)).rejects.toThrow(/2 × select.*\n.*, in GET \/:n/);
  await expect(queries.assertCount('4')).rejects.toThrow(coded('INVALID_ARGUMENT'));
  queries.clear();
  await queries.assertCount(0);
});
