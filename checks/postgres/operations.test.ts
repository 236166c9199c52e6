// Each driver, watched on its real server.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { watchOperations } from '@signalbox/express';
import { inspector } from '@signalbox/express/inspector';
import { recordQueries, sandbox } from '@signalbox/express/testing';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { atEndOfFile, freePort, ROOT, scratch, start } from '../support/processes.js';
import { ADAPTERS, oldest, openAdapter, unwrapped } from './adapters.js';
import { DATABASES, SELECT } from './databases.js';
import { startMongodb } from './mongodb.js';
import { gate, stage } from './stage.js';
import { awaited, chained, range, watchedApp } from './watched.js';

const load = createRequire(import.meta.url);
const atEnd = atEndOfFile();
const VERSIONS = Object.entries({ newest: load, oldest });
const empty = {};
beforeAll(async () => {
  for (const [name, startServer] of Object.entries(DATABASES)) empty[name] = await startServer(atEnd);
});
const rowsOf = async (stream) => {
  const rows = [];
  for await (const row of stream) rows.push(row);
  return rows;
};

describe.each(VERSIONS)('pg, %s', (_, require) => {
  const pg = require('pg');
  async function watchedPool() {
    const pool = new pg.Pool({ ...(await empty.PostgreSQL()).at, max: 2 });
    onTestFinished(() => pool.end());
    await pool.query('select 1');
    return { pool, ...(await watchedApp({ pg })) };
  }

  test('the inspector finds the GETs that have exhausted the pool, and the one that waits', async () => {
    const pool = new pg.Pool({ ...(await empty.PostgreSQL()).at, max: 2 });
    onTestFinished(watchOperations({ pg }).disconnect);
    const [{ app, get }, letGo] = [await stage(), gate()];
    app.use('/_signals', inspector());
    app.get('/hog', async (_, res) => {
      const client = await pool.connect();
      await letGo.opened.finally(() => client.release());
      res.end();
    });
    const hogs = [1, 2, 3].map(() => get('/hog'));
    const connections = async () =>
      JSON.parse((await get('/_signals?after=0')).text)
        .inFlight.map(({ connection }) => connection)
        .sort();
    await expect
      .poll(connections, { timeout: 10_000 })
      .toEqual(['holds a connection', 'holds a connection', 'waits for a connection']);
    letGo.open();
    await Promise.all(hogs).then(() => pool.end());
  });

  test("each query is its own request's on a crowded pool, in every form", async () => {
    const { pool, expectOwnCounts } = await watchedPool();
    const withClient = (use) => pool.connect().then((client) => use(client).finally(() => client.release()));
    await expectOwnCounts(
      'db',
      awaited(() => pool.query('select $1::int', [1])),
    );
    await expectOwnCounts(
      'db',
      chained((done) => pool.query('select 1', done)),
    );
    await expectOwnCounts('db', (times) =>
      withClient((client) => chained((callback) => client.query({ text: 'select 1', callback }))(times)),
    );
    await expectOwnCounts(
      'db',
      chained((done) =>
        pool.connect((_error, client, release) =>
          client.query('select 1', (error) => done(error, release())),
        ),
      ),
    );
    await expectOwnCounts(
      'db',
      awaited(() => withClient((client) => rowsOf(client.query(new (load('pg-query-stream'))('select 1'))))),
    );
  });

  test('results, errors and stacks are as without it, and a disconnect puts the methods back', async () => {
    const { query } = pg.Client.prototype;
    const { pool, inRequest, watching } = await watchedPool();
    async function placeOrder() {
      const client = await pool.connect();
      try {
        const { rows } = await client.query('select $1::text as a', ['private']);
        await client.query("select 'private', 1 / 0");
        return rows;
      } catch ({ code, stack }) {
        return { code, frames: stack.match(/at (async )?[\w.]+ /g) };
      } finally {
        client.release();
      }
    }
    const watched = await inRequest(placeOrder);
    watching.disconnect();
    expect(watched.value).toEqual((await inRequest(placeOrder)).value);
    expect(watched.of('db')).toMatchObject([
      { text: 'select ?::text as a' },
      { text: 'select ? / ?', error: { code: '22012' } },
    ]);
    expect(pg.Client.prototype.query).toBe(query);
  });

  test('the wait for a connection is an operation of its own, and parallel repeats have their source', async () => {
    const { pool, inRequest } = await watchedPool();
    const { of } = await inRequest(() => Promise.all(range(12).map(() => pool.query('select 1'))));
    expect(of('connection')).toHaveLength(11);
    expect(of('db').find(({ source }) => source).source).toMatch(
      /^checks.postgres.operations\.test\.ts:\d+$/,
    );
  });
});

test.each(['OpenTelemetry first', 'OpenTelemetry last', 'Sentry first', 'Sentry last'])(
  'beside a tracer of pg, both see each query, and a disconnect leaves the tracer: %s',
  async (order) => {
    const { at } = await empty.PostgreSQL();
    const args = [join(ROOT, 'checks/postgres/traced.cjs'), order, JSON.stringify(at)];
    expect(JSON.parse(execFileSync(process.execPath, args, { timeout: 60_000 }))).toEqual({
      watched: { operations: 3, spans: 3 },
      afterDisconnect: { operations: 0, spans: 3 },
    });
  },
);

describe.each(VERSIONS)('mysql2, %s', (_, require) => {
  async function watchedPool() {
    const pool = require('mysql2').createPool({ ...(await empty.MariaDB()).at, connectionLimit: 2 });
    onTestFinished(() => pool.promise().end());
    return { pool, ...(await watchedApp()) };
  }

  test("each query is its own request's on a crowded pool, in every form", async () => {
    const { pool, expectOwnCounts } = await watchedPool();
    await expectOwnCounts(
      'db',
      awaited(() => pool.promise().query('select ?', [1])),
    );
    await expectOwnCounts(
      'db',
      awaited(() => pool.promise().execute('select ?', [1])),
    );
    await expectOwnCounts(
      'db',
      chained((done) => pool.query('select 1', done)),
    );
    await expectOwnCounts(
      'db',
      awaited(() => rowsOf(pool.query('select 1').stream())),
    );
  });

  test('the values that it writes into the SQL are taken out, and a failure is told', async () => {
    const { pool, inRequest } = await watchedPool();
    const { of, error } = await inRequest(() =>
      pool.promise().query('select * from nowhere where a in (?)', [["O'Brien", '"\\']]),
    );
    expect(error.code).toBe('ER_NO_SUCH_TABLE');
    expect(of('db')).toMatchObject([
      { text: 'select * from nowhere where a in (?)', error: { code: error.code } },
    ]);
    expect(of('connection')).toHaveLength(1);
  });
});

test('postgres.js: queries, cursors, fragments and transactions', async () => {
  const sql = (await import('postgres')).default({ ...(await empty.PostgreSQL()).at, max: 2 });
  onTestFinished(() => sql.end());
  const { inRequest, expectOwnCounts } = await watchedApp();
  await expectOwnCounts(
    'db',
    awaited(() => sql`select ${1}::int`),
  );
  await expectOwnCounts(
    'db',
    awaited(() => rowsOf(sql`select generate_series(1, 3)`.cursor())),
  );
  await expectOwnCounts(
    'db',
    awaited(() => sql.begin((t) => t`select 1`)),
  );
  const { texts, of } = await inRequest(() =>
    sql.begin((t) => t`select 1 / 0 from items ${t`where name in ${t(['a', 'private'])}`}`),
  );
  expect(of('db')).toMatchObject([
    { text: 'select ? / ? from items where name in (?)', error: { code: '22012' } },
  ]);
  expect(texts('transaction')).toEqual(['begin', 'rollback']);
});

test.each(['better-sqlite3', 'libsql', 'node:sqlite'])(
  '%s: each way to run a statement counts once',
  (name) => {
    const script = join(ROOT, 'checks/postgres/sqlite-watched.cjs');
    // Node 20 has no node:sqlite.
    const [command, ...args] = name === 'node:sqlite' ? ['npx', '--yes', 'node@24'] : [process.execPath];
    const output = execFileSync(command, [...args, script, name], {
      timeout: 100_000,
      cwd: scratch(),
      stdio: 'pipe',
    });
    expect(JSON.parse(output)).toEqual({
      results: [{ n: 1 }, [{ n: 1 }, { n: 2 }], [1, 2]],
      operations: [
        'transaction: begin',
        'db: insert into t values (?)',
        'transaction: commit',
        ...range(4).map(() => 'db: select n from t where n > ?'),
        name === 'libsql'
          ? 'db: statement_1, prepared before watchOperations()'
          : 'db: select count(*) from t',
        'db, failed: select * from nowhere',
        'db, failed: insert into t values (?)',
      ],
    });
  },
);

test('the package sqlite3, whose methods only look the same, is refused', () => {
  expect(() => watchOperations({ sqlite: load('sqlite3').Database })).toThrow(/better-sqlite3/);
});

describe('MongoDB', () => {
  let url;
  beforeAll(async () => {
    url = await startMongodb(atEnd);
  });

  test.each(VERSIONS)('Mongoose, %s', async (name, require) => {
    const mongoose = require('mongoose');
    const connect = async (options) => {
      const connection = await mongoose.createConnection(url, { maxPoolSize: 2, ...options }).asPromise();
      onTestFinished(() => connection.close());
      return connection;
    };
    const unmonitored = (await connect()).getClient();
    expect(() => watchOperations({ mongodb: unmonitored })).toThrow(
      expect.objectContaining({ code: 'SIGNALBOX_UNSUPPORTED_CLIENT' }),
    );

    const connection = await connect({ monitorCommands: true });
    const Item = connection.model('Item', new mongoose.Schema({ _id: String }), name);
    await Item.create([{ _id: 'private' }, { _id: 'b' }]);
    const { inRequest, expectOwnCounts } = await watchedApp({ mongodb: connection.getClient() });
    await expectOwnCounts(
      'db',
      awaited(() => Item.findById('private')),
    );
    const { of, error } = await inRequest(async () => {
      await rowsOf(Item.find().batchSize(1).cursor());
      await Item.create({ _id: 'private' });
    });
    expect(error.code).toBe(11000);
    expect(new Set(of('db').map(({ text }) => text))).toEqual(
      new Set([`find ${name}`, `getMore ${name}`, `insert ${name}`]),
    );
    expect(of('db').at(-1).error.code).toBe(11000);
  });
});

describe('Redis', () => {
  let url;
  beforeAll(async () => {
    const port = await freePort();
    const args = ['--bind', '127.0.0.1', '--port', String(port), '--save', '', '--dir', scratch(atEnd)];
    await start('redis-server', args, {}, { atEnd }).printed(/Ready to accept connections/);
    url = `redis://127.0.0.1:${port}`;
  });

  test.each(VERSIONS)('ioredis, %s', async (_, require) => {
    const redis = new (require('ioredis'))(url);
    onTestFinished(() => redis.disconnect());
    await once(redis, 'ready');
    const { inRequest, expectOwnCounts } = await watchedApp();
    await expectOwnCounts(
      'redis',
      awaited(() => redis.get('private')),
    );
    await expectOwnCounts(
      'redis',
      chained((done) => redis.get('private', done)),
    );
    const { texts, of, error } = await inRequest(async () => {
      await redis.pipeline().set('private', 'private').get('private').exec();
      await redis.multi().get('private').exec();
      await rowsOf(redis.scanStream());
      await redis.incr('private');
    });
    expect(texts('redis')).toEqual(['SET', 'GET', 'MULTI', 'GET', 'EXEC', 'SCAN', 'INCR']);
    expect(of('redis').at(-1).error).toBe(error);
  });

  test.each(VERSIONS)('redis, %s', async (_, require) => {
    const redis = await require('redis').createClient({ url }).connect();
    onTestFinished(() => redis.destroy());
    const { inRequest, expectOwnCounts } = await watchedApp();
    await expectOwnCounts(
      'redis',
      awaited(() => redis.get('private')),
    );
    const { texts, of, error } = await inRequest(async () => {
      await redis.multi().set('private', 'private').get('private').execAsPipeline();
      await redis.multi().get('private').exec();
      await redis.incr('private');
    });
    expect(texts('redis')).toEqual(['SET', 'GET', 'MULTI', 'INCR']);
    expect(of('redis').at(-1).error.message).toBe(error.message);
  });
});

test('axios and undici', async () => {
  const server = createServer((_req, res) => res.end('ok')).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const origin = `http://127.0.0.1:${server.address().port}`;
  const { inRequest, expectOwnCounts } = await watchedApp();
  const axios = load('axios').create({ proxy: false, auth: { username: 'private', password: 'private' } });
  for (const call of [
    () => axios.post(`${origin}/private`, {}),
    () =>
      load('undici')
        .request(`${origin}/private`, { method: 'POST' })
        .then(({ body }) => body.text()),
  ]) {
    await expectOwnCounts('http', awaited(call));
    expect((await inRequest(call)).operations).toMatchObject([{ text: `POST ${origin}`, status: 200 }]);
  }
});

const LIBRARIES = [
  ...['pg', 'Prisma', 'Drizzle', 'Drizzle on postgres.js', 'Kysely', 'Knex', 'Sequelize', 'TypeORM'].map(
    (name) => ['PostgreSQL', name],
  ),
  ...['Drizzle', 'Kysely', 'Knex', 'Sequelize', 'TypeORM'].map((name) => ['MariaDB', name]),
  ...['Kysely', 'Knex', 'TypeORM'].map((name) => ['SQLite', name]),
];

describe.each(LIBRARIES)('%s, through %s', (database, name) => {
  test.each(['without', 'with'])(
    "its queries are counted %s the adapter, and are each request's own",
    async (mode) => {
      const library = ADAPTERS[database][name];
      const { at } = await empty[database]();
      const { db, tx, run, create, close } = await openAdapter(
        mode === 'with' ? library : unwrapped(library),
        { ...at, size: 2 },
      );
      onTestFinished(close);
      const { app, inRequest, expectOwnCounts } = await watchedApp({
        pg: load('pg'),
        sqlite: load('better-sqlite3'),
      });
      for (const method of ['GET', 'POST'])
        await expectOwnCounts(
          'db',
          awaited(() => run(db, SELECT)),
          method,
        );

      const box = mode === 'with' && (await sandbox(tx));
      const queries = recordQueries(app);
      const { operations } = await inRequest(() => create('private'), 'POST');
      queries.stop();
      await box?.close?.();
      await queries.assertCount(1);
      expect(JSON.stringify(operations)).not.toContain('private');
    },
  );
});
