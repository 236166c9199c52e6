// What must hold on every library. Each case has a pool of one, so a connection that is left out hangs it.
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { currentContext, withAppContext } from '@signalbox/express';
import { sandbox } from '@signalbox/express/testing';
import { expect } from 'vitest';
import { boom, gate } from './stage.js';

const FAILED = 'SIGNALBOX_TRANSACTION_FAILED';

/** A handler, with the status, rows, events and number of errors that are right for it. */
const handler =
  (run, status, rows = [], sent = [], errors = status === 500 ? 1 : 0) =>
  async (on) => {
    on.app.get('/', (_, res) => run({ ...on, res }));
    const response = await on.get();
    await on.drain();
    expect([response.status, await on.rows(), on.sent, on.errors.length]).toEqual([
      status,
      rows,
      sent,
      errors,
    ]);
  };

export const CASES = {
  'concurrent and nested calls are committed together': handler(
    async ({ tx, run, insert, announce, rows, res }) => {
      await Promise.all([
        insert('a'),
        tx(async (t) => [await run(t, "INSERT INTO items VALUES ('b')"), await insert('c')]),
      ]);
      announce('receipt');
      res.sendStatus((await rows()).length === 0 ? 201 : 409);
    },
    201,
    ['a', 'b', 'c'],
    ['receipt'],
  ),
  'a throw keeps nothing': handler(async ({ insert, announce }) => {
    announce(await insert('a'));
    throw boom;
  }, 500),
  'a 4xx keeps nothing': handler(async ({ insert, res }) => res.sendStatus((await insert('a')) && 402), 402),
  'a caught callback discards a successful response': handler(async ({ insert, res }) => {
    await insert('a');
    await insert('a').catch(() => {});
    res.sendStatus(201);
  }, 500),
  'a form can read after a caught call': handler(async ({ insert, select, res }) => {
    await insert('a');
    await insert('a').catch(() => {});
    res.sendStatus((await select()).length === 0 ? 409 : 410);
  }, 409),
  'rollback() begins anew': handler(
    async ({ tx, insert, announce, res }) => {
      announce(await insert('a'));
      await insert('a').catch(() => tx.rollback());
      announce(await insert('b'));
      res.sendStatus(201);
    },
    201,
    ['b'],
    ['b'],
  ),
  'commit() keeps what a 401 would not': handler(
    async ({ tx, insert, res }) => {
      await insert('attempt');
      await tx.commit();
      await insert('later');
      res.sendStatus(401);
    },
    401,
    ['attempt'],
  ),
  'overlapping savepoints take back their own writes and events': handler(
    async ({ tx, insert, announce, res }) => {
      const add = (name) =>
        tx.savepoint(async () => {
          announce(await insert(name));
          if (name === '2') await insert(name);
        });
      await Promise.allSettled([add('1'), add('2'), insert('head'), add('3')]);
      res.sendStatus(201);
    },
    201,
    ['1', '3', 'head'],
    ['1', '3'],
  ),
  'savepoints nest': handler(
    async ({ tx, insert, res }) => {
      await tx.savepoint(async () => {
        await insert('a');
        await tx.savepoint(() => insert('b').then(() => insert('a'))).catch(() => {});
        await insert('c');
      });
      await tx
        .savepoint(async () => {
          await insert('d');
          await tx.savepoint(() => insert('e'));
          await tx.savepoint(() => insert('d')).catch(() => {});
          throw boom;
        })
        .catch(() => {});
      res.sendStatus(201);
    },
    201,
    ['a', 'c'],
  ),
  'a call streams no rows': handler(
    ({ tx, insert, res }) => tx(() => pipeline(Readable.from([]), res).then(() => insert('a'))),
    200,
    ['a'],
  ),
  'after the response each callback stands alone': handler(
    async ({ tx, insert, res }) => {
      await insert('before');
      res.sendStatus(202);
      await insert('kept');
      await tx(() => insert('half').then(() => insert('kept'))).catch(() => {});
    },
    202,
    ['before', 'kept'],
  ),
  "a failed request's teardown is stored": handler(
    async ({ insert }) => {
      currentContext().onTeardown(() => insert('audit'));
      await insert('a');
      throw boom;
    },
    500,
    ['audit'],
  ),

  async 'a handler that was timed out stores neither half'({ app, get, drain, tx, insert, rows }) {
    const [slow, late] = [gate(), gate()];
    app.get('/', async (_, res) => {
      await tx(() => insert('debit').then(() => res.sendStatus(503) && slow.opened));
      await insert('credit').catch(late.open);
    });
    expect((await get()).status).toBe(503);
    slow.open();
    await drain();
    expect([(await late.opened).code, await rows()]).toEqual([FAILED, []]);
  },
  async 'an event stream pins no connection'({ app, origin, insert, rows }) {
    const end = gate();
    app.get('/', async (_, res) => res.end(await insert('a').then(() => res.write('a') || end.opened)));
    const response = await fetch(origin);
    await insert('b');
    end.open();
    expect([await rows(), await response.text()]).toEqual([['a', 'b'], 'a']);
  },
  async 'a job that fails and is run again leaves its writes once'({ app, insert, rows }) {
    const job = (fails) => withAppContext(app, () => insert('a').then(() => fails && Promise.reject(boom)));
    await expect(job(true)).rejects.toBe(boom);
    await job(false);
    expect(await rows()).toEqual(['a']);
  },
  async 'a sandbox leaves nothing'({ app, get, tx, insert, select, rows }) {
    app.get('/:status', async (req, res) => res.sendStatus(Number(await insert(req.params.status))));
    const box = await sandbox(tx);
    await Promise.all([insert('fixture'), get('/200'), get('/400')]);
    const inside = await select();
    await box[Symbol.asyncDispose]();
    expect([inside, await rows()]).toEqual([['200', 'fixture'], []]);
  },
};

const refusal = (respond) =>
  handler(async ({ tx, run, insert, announce, res }) => {
    announce(await insert('a'));
    await tx((t) => run(t, "INSERT INTO parts VALUES ('no such item')"));
    await respond(res);
  }, 500);

/** For databases that have deferred constraints. */
export const REFUSED_COMMITS = {
  'a refused commit is a 500': refusal((res) => res.sendStatus(201)),
  'so it is for a write and a later end': refusal((res) =>
    new Promise((done) => res.write('{}', done)).then(() => res.end()),
  ),
};

export const SWALLOWED = {
  'a failed statement that a call swallows is found': handler(async ({ tx, run, insert, res }) => {
    await insert('a');
    await tx((t) => run(t, 'SELECT 1 / 0').catch(() => {}));
    res.sendStatus(201);
  }, 500),
  'in a savepoint it fails that alone': handler(
    async ({ tx, run, insert, res }) => {
      await insert('a');
      await tx
        .savepoint((t) => insert('b').then(() => run(t, 'SELECT 1 / 0').catch(() => {})))
        .catch(() => {});
      res.sendStatus(201);
    },
    201,
    ['a'],
  ),
};
