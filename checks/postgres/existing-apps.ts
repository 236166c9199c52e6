// Programs that work with no adapter, and must not go wrong with one. A case has a pool of one, unless it says otherwise.
import { once } from 'node:events';
import net from 'node:net';
import { shutDown, withAppContext } from '@signalbox/express';
import { logRequests } from '@signalbox/express/logging';
import { sandbox } from '@signalbox/express/testing';
import express from 'express';
import { expect, onTestFinished } from 'vitest';
import { names, SELECT } from './databases.js';
import { posting } from './joined-cases.js';
import { gate } from './stage.js';

const ignore = () => {};

/** The library's own transaction, in whichever form it has. */
async function inTransaction({ transaction, beginManual }, fn) {
  if (transaction) return await transaction(fn);
  const { handle, commit } = await beginManual();
  return await fn(handle).finally(commit);
}

export const EVERYWHERE = {
  async 'an upload that stalls after a read holds no connection, and is still atomic'(on) {
    const hasRead = gate();
    const authenticate = (_req, _res, next) => on.query(SELECT).then(hasRead.open).then(next);
    on.app.post('/', authenticate, express.text(), (req, res) =>
      on.create(req.body).then(() => res.sendStatus(422)),
    );
    const socket = net.connect(new URL(on.origin).port, '127.0.0.1');
    socket.write('POST / HTTP/1.1\r\nHost: x\r\nContent-Type: text/plain\r\nContent-Length: 2\r\n\r\na');
    await hasRead.opened;
    await on.create('meanwhile');
    socket.write('b');
    expect(String(await once(socket, 'data'))).toContain(' 422 ');
    socket.destroy();
    expect(await on.rows()).toEqual(['meanwhile']);
  },
  async "a failed request's loop over pending rows ends"(on) {
    for (const name of ['a', 'b', 'c']) await on.create(name);
    const mailed = [];
    const loop = async ({ res }) => {
      await on.query(SELECT);
      res.sendStatus(503);
      while (mailed.length < 12) {
        const [row] = names(await on.query(SELECT));
        if (!row) break;
        mailed.push(row);
        await on.query(`DELETE FROM items WHERE name = '${row}'`);
      }
    };
    await posting(loop, 503, ['a', 'b', 'c'], ['SIGNALBOX_LATE_QUERY'])(on);
    expect(mailed).toEqual(['a', 'b', 'c']);
  },
  async 'a COMMIT in plain SQL never leaves half a request stored'(on) {
    const handler = async () => [
      await on.create('a'),
      await on.query('COMMIT'),
      await Promise.reject(new Error('boom')),
    ];
    await posting(handler, 500)(on);
  },
  "after a caught duplicate the library's transaction runs, and the handler's 409 is sent": posting(
    async (on) => {
      await on.create('a');
      await on.create('a').catch(ignore);
      await inTransaction(on, (t) => on.run(t, SELECT));
      on.res.sendStatus(409);
    },
    409,
  ),
  async 'onCommit and onRollback follow the data in a request that is not atomic'(on) {
    const heard = [];
    on.app.get('/:name', async ({ params: { name } }, res) => {
      on.tx.onRollback(() => heard.push(`${name}: rolled back`));
      await (name === 'read' ? on.query(SELECT) : on.create(name));
      on.tx.onCommit(() => heard.push(`${name}: committed`));
      res.sendStatus(422);
    });
    for (const path of ['/written', '/read']) await on.get(path).then(on.drain);
    expect(heard).toEqual(['written: committed', 'read: rolled back']);
  },
  async "an event that is queued in tx.outside() outlives the request's rollback"(on) {
    await posting(
      async ({ tx }) => [
        await on.create('a'),
        on.announce('a'),
        tx.outside(() => on.announce('outside')),
        await tx.rollback(),
      ],
      201,
    )(on);
    expect(on.sent).toEqual(['outside']);
  },
};

/** For databases that have deferred constraints. */
export async function refusedCommit(on) {
  const [heard, lines] = [[], []];
  const write = (line) => lines.push(line);
  onTestFinished(
    logRequests({ sender: on.app, logger: { info: write, warn: write, error: write } }).disconnect,
  );
  const handler = async () => {
    await on.query("INSERT INTO parts VALUES ('no such item')");
    on.tx.onRollback(() => heard.push('rolled back'));
  };
  await posting(handler, 500)(on);
  expect({ heard, logged: lines[0].transaction }).toMatchObject({
    heard: ['rolled back'],
    logged: { outcome: 'rolled back', reason: 'the database refused the commit' },
  });
}

/** For libraries that have streams. */
export async function streamInSandbox(on) {
  const [box, seen] = [await sandbox(on.tx), []];
  await on.create('fixture');
  for await (const { name } of on.stream(on.db)) seen.push(name);
  await box.close();
  expect(seen).toEqual(['fixture']);
}

const waitedFor = (what) => [
  { code: 'SIGNALBOX_TRANSACTION_FAILED', message: expect.stringContaining(`${what} has waited 300 ms`) },
];

/** These need a server, and have a `databaseTimeoutMs` of 300. */
export const WAITS = {
  async 'a request that waits for a second connection gives the first one up'(on) {
    await posting(() => on.create('a').then(() => on.tx.outside(() => on.create('audit'))), 500, ['audit'])(
      on,
    );
    expect(on.errors).toMatchObject(waitedFor('tx.outside()'));
  },
  async 'so it does from inside a tx() callback'(on) {
    await posting(
      () => on.tx((t) => on.create('a', t).then(() => on.tx.outside(() => on.create('audit')))),
      500,
      ['audit'],
    )(on);
  },
};

export async function secondConnectionForStream(on) {
  const handler = async () => {
    await on.create('a');
    for await (const _ of on.stream(on.db));
  };
  on.app.post('/', (_, res) => handler().then(() => res.end()));
  await on.post('/');
  expect(on.errors).toMatchObject(waitedFor('A stream'));
}

export async function leftOpen(on) {
  on.app.post('/', async (_, res) => {
    const { handle, commit } = await on.beginManual();
    res.on('finish', commit);
    await on.create('a', handle);
    res.end();
  });
  expect((await on.post('/')).status).toBe(500);
  expect(on.errors).toMatchObject([{ message: expect.stringMatching(/left open.*remove that middleware/) }]);
}

/** It closes the client. */
export async function closingInJob(on) {
  await expect(withAppContext(on.app, () => on.create('a').then(on.close))).rejects.toThrow();
  expect(await on.rows()).toEqual([]);
}

/** It has a pool of three. */
export const slowOutside = (sleep) => async (on) => {
  on.app.post('/', (_, res) =>
    on
      .create('a')
      .then(() => on.tx.outside(() => on.query(sleep(0.5))))
      .then(() => res.sendStatus(201)),
  );
  expect([(await on.post('/')).status, await on.rows()]).toEqual([201, ['a']]);
};

export const statementAtDeadline = (sleep) => async (on) => {
  const sent = gate();
  on.app.post('/', () =>
    on.query(SELECT).then(() => Promise.all([on.query(sleep(60)), setTimeout(sent.open, 100)])),
  );
  const response = on.post('/').catch(() => 'reset');
  await sent.opened;
  await shutDown(on.app, [], { timeoutMs: 0 });
  expect(await response).toBe('reset');
};

const SETTINGS =
  "SELECT current_user::text AS who, coalesce(current_setting('app.bypass', true), '') AS bypass";

export const ON_POSTGRESQL = {
  "SET LOCAL and set_config end with the library's own transaction": posting(async (on) => {
    // The value to put back looks like placeholders.
    await on.query("SELECT set_config('app.bypass', 'what' || chr(63) || ' $1', true)");
    const inside = await inTransaction(on, async (t) => {
      await on.run(t, "SELECT set_config('app.bypass', 'on', true)");
      await on.run(t, 'SET LOCAL ROLE pg_monitor');
      return await on.run(t, SETTINGS);
    });
    expect([...inside, ...(await on.query(SETTINGS))]).toEqual([
      { who: 'pg_monitor', bypass: 'on' },
      { who: 'test', bypass: 'what? $1' },
    ]);
  }, 201),
  'so do those in a DO block': posting(async (on) => {
    await inTransaction(on, (t) =>
      on.run(
        t,
        "DO $$ BEGIN PERFORM set_config('app.bypass', 'on', true); SET LOCAL ROLE pg_monitor; END $$",
      ),
    );
    expect([...(await on.query(SETTINGS))]).toEqual([{ who: 'test', bypass: '' }]);
  }, 201),
  async 'a setting whose name cannot be told is refused'(on) {
    await posting(
      () => inTransaction(on, (t) => on.run(t, "SELECT set_config('app.' || 'bypass', 'on', true)")),
      500,
    )(on);
    expect(on.errors).toMatchObject([{ code: 'SIGNALBOX_TRANSACTION_MISUSED' }]);
  },
};

export const settingsOfScript = posting(
  async (on) => {
    await on.query("SET LOCAL app.bypass = 'on'; INSERT INTO items SELECT current_setting('app.bypass')");
    expect([...(await on.query(SETTINGS))]).toEqual([{ who: 'test', bypass: '' }]);
  },
  201,
  ['on'],
);

/** Unwrapped, that write has a connection of its own, and is kept. */
export const writeWithoutHandle = (status, rows, warnings) =>
  posting(
    async ({ transaction, create, res }) => {
      await transaction(() => create('audit').then(() => Promise.reject(new Error('boom')))).catch(ignore);
      await create('a');
      res.sendStatus(status);
    },
    status,
    rows,
    warnings,
  );

export const settingsOfManual = posting(async (on) => {
  const { handle, commit } = await on.beginManual();
  await on.run(handle, "SET LOCAL app.bypass = 'on'");
  const seen = [...(await on.query(SETTINGS)), ...(await on.run(handle, SETTINGS))];
  await commit();
  expect(seen.map(({ bypass }) => bypass)).toEqual(['', 'on']);
}, 201);

/** Its driver has a `query_timeout` of 300 ms. */
export async function rollbackTimesOut(on) {
  on.app.post('/slow', () => on.create('failed').then(() => on.query('SELECT pg_sleep(1)::text')));
  expect((await on.post('/slow')).status).toBe(500);
  await on.admin.query('BEGIN; SET LOCAL lock_timeout = 5000; LOCK items; COMMIT');
  await posting(() => on.create('good'), 201, ['good'])(on);
}

const committedBy = (statement) =>
  posting(
    async ({ create, query, res }) => {
      await create('before');
      await query(statement);
      await create('after');
      res.sendStatus(422);
    },
    422,
    ['before'],
    ['SIGNALBOX_NOT_JOINED'],
  );
const withProcedure = (body, run) => async (on) => {
  await on.admin.query(`CREATE OR REPLACE PROCEDURE work() BEGIN ${body}; END`);
  await run(on);
};

export const ON_MYSQL = {
  'DDL is warned of, and what follows it is rolled back': committedBy(
    'CREATE TABLE IF NOT EXISTS extra (a int)',
  ),
  'so is ANALYZE TABLE': committedBy('ANALYZE TABLE items'),
  'so is a procedure that commits': withProcedure('START TRANSACTION; COMMIT', committedBy('CALL work()')),
  'any other procedure is rolled back with the request': withProcedure(
    "INSERT INTO items VALUES ('inside')",
    posting(({ query, res }) => query('CALL work()').then(() => res.sendStatus(422)), 422),
  ),
  'a procedure that rolls back and fails leaves no success, though its error is caught': withProcedure(
    "ROLLBACK; SIGNAL SQLSTATE '45000'",
    posting(async ({ create, query }) => {
      await create('before');
      await query('CALL work()').catch(ignore);
      await create('after');
    }, 500),
  ),
  async 'LOCK TABLES, which would commit, is refused'(on) {
    await posting(() => on.create('a').then(() => on.query('LOCK TABLES items WRITE')), 500)(on);
    expect(on.errors).toMatchObject([{ code: 'SIGNALBOX_TRANSACTION_MISUSED' }]);
  },
};
