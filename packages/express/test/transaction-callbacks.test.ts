// `tx.outside`, `tx.onCommit`, `tx.onRollback` and `onBegin`.
import { expect, test } from 'vitest';
import { currentContext, transactional, withAppContext } from '../src/index.js';
import { sandbox } from '../src/testing/index.js';
import { badStatement, memoryDatabase, withDatabase } from './database.js';
import { boom, coded, fail, gate, nextTurn, stage } from './harness.js';

const ignore = () => {};

withDatabase(
  'what is written outside outlives a rollback, from inside a callback too, and keeps the context',
  { rows: ['audit', 'nested'], size: 2 },
  async ({ route, status, tx, insert }) => {
    const seen = [];
    route(async () => {
      const context = currentContext();
      await insert('order');
      await tx.outside(async () => {
        await insert('audit');
        await tx.commit();
        seen.push(currentContext() === context);
      });
      await tx(() => tx.outside(() => insert('nested')));
      throw boom;
    });
    expect([await status(), seen]).toEqual([500, [true]]);
  },
);

withDatabase('a job that is started outside is still one transaction', {}, async ({ app, tx, insert }) => {
  const job = () => withAppContext(app, () => insert('a').then(fail));
  await expect(tx.outside(job)).rejects.toBe(boom);
});

/** Each handler registers both callbacks with `watch`, and the last item is what should run. */
const ENDINGS = {
  'a commit': [({ insert, watch }) => insert('a').then(watch), 201, ['a'], ['commit']],
  'a throw': [({ insert, watch }) => insert('a').then(watch).then(fail), 201, [], ['rollback']],
  'a 4xx': [({ insert, watch }) => insert('a').then(watch), 409, [], ['rollback']],
  'a commit before a 401': [
    ({ tx, insert, watch }) => insert('a').then(watch).then(tx.commit),
    401,
    ['a'],
    ['commit'],
  ],
  'a rollback before a 200': [
    ({ tx, insert, watch }) => insert('a').then(watch).then(tx.rollback),
    200,
    [],
    ['rollback'],
  ],
  'a savepoint that fails': [
    ({ tx, watch }) => tx.savepoint(() => fail(watch())).catch(ignore),
    200,
    [],
    ['rollback'],
  ],
  'a savepoint that succeeds in a request that fails': [
    ({ tx, watch }) => tx.savepoint(watch),
    409,
    [],
    ['rollback'],
  ],
  'no query and a 200': [({ watch }) => watch(), 200, [], ['commit']],
  'no query and a 404': [({ watch }) => watch(), 404, [], ['rollback']],
  'being outside': [({ tx, watch }) => tx.outside(watch), 500, [], ['commit']],
  'a commit that fails, and so may have been made': [
    ({ insert, watch }) => insert('refuse').then(watch),
    201,
    [],
    [],
  ],
};
for (const [name, [handler, code, rows, expected]] of Object.entries(ENDINGS)) {
  withDatabase(`the callbacks after ${name}`, { rows }, async (on) => {
    const ran = [];
    const watch = () => {
      on.tx.onCommit(() => ran.push('commit'));
      on.tx.onRollback(() => ran.push('rollback'));
    };
    on.route(async (_, res) => {
      await handler({ ...on, watch });
      res.sendStatus(code);
    });
    await on.get();
    expect(ran).toEqual(expected);
  });
}

withDatabase(
  'callbacks run in order, isolated and outside, and teardown waits for them but the response does not',
  { rows: ['mail', 'order'] },
  async ({ route, origin, middleware, tx, insert, names, failures }) => {
    const [slow, seen] = [gate(), []];
    route(async (_, res) => {
      await insert('order');
      tx.onCommit(() => slow.opened.then(() => seen.push('first')));
      tx.onCommit(fail);
      tx.onCommit(() => insert('mail').then(() => seen.push(names().includes('request_tearing_down'))));
      res.sendStatus(201);
    });
    expect([(await fetch(origin)).status, seen]).toEqual([201, []]);
    slow.open();
    await middleware.drain();
    expect([seen, failures.map(({ error }) => error)]).toEqual([['first', false], [boom]]);
  },
);

withDatabase(
  "a job's committed batches have their callbacks, though a later one fails",
  { rows: [1, 2] },
  async (on) => {
    const mailed = [];
    const job = withAppContext(on.app, async () => {
      for (const batch of [1, 2, 3]) {
        await on.insert(batch);
        on.tx.onCommit(() => mailed.push(batch));
        if (batch === 3) throw boom;
        await on.tx.commit();
      }
    });
    await expect(job).rejects.toBe(boom);
    expect(mailed).toEqual([1, 2]);
  },
);

function withOnBegin(onBegin, options?) {
  const db = memoryDatabase(options);
  return { ...db, tx: transactional(db.begin, { savepoint: db.savepoint, onBegin }) };
}

test("onBegin runs first in each transaction, in the caller's context, and not in a savepoint", async () => {
  const { app, get } = await stage();
  const { tx } = withOnBegin((t) => nextTurn().then(() => t.insert(currentContext().g.tenant)), { size: 2 });
  const seen = [];
  const look = (t) => seen.push(t.pending.join());
  app.use(async (_, res) => {
    currentContext().g.tenant = 'acme';
    await Promise.all([tx(look), tx.savepoint(look), tx.outside(() => tx(look))]);
    await tx.commit();
    await tx((t) => t.fail()).catch(() => tx(look));
    res.status(409).write('a stream');
    res.end(void (await tx.outside(() => tx(look))));
  });
  await get();
  expect(seen).toEqual(['acme', 'acme', 'acme', 'acme', 'acme']);
});

test('a query inside onBegin joins, and its failure fails those that waited', async () => {
  const { tx, rows, inUse } = withOnBegin(() => tx((t) => t.fail()));
  let calls = 0;
  await expect(tx(() => calls++)).rejects.toBe(badStatement);
  expect([calls, rows(), inUse()]).toEqual([0, [], 0]);
});

test("a query from the library's own after-commit hook does not wait for that commit", async () => {
  const { app } = await stage();
  const db = memoryDatabase();
  let hook = () => tx((t) => t.insert('from the hook'));
  const tx = transactional(async (use) => {
    await db.begin(use);
    const once = hook;
    hook = undefined;
    await once?.();
  });
  await withAppContext(app, () => tx((t) => t.insert('order')));
  expect(db.rows()).toEqual(['from the hook', 'order']);
});

withDatabase('in a sandbox a request can await a job and tx.outside()', {}, async (on) => {
  const box = await sandbox(on.tx);
  on.route(async (_, res) => {
    await on.insert('request');
    await withAppContext(on.app, () => on.insert('job'));
    await on.tx.outside(() => on.insert('outside'));
    res.json(await on.tx((t) => t.select()));
  });
  expect((await on.get()).text).toBe('["job","outside","request"]');
  await box[Symbol.asyncDispose]();
});

withDatabase(
  'in a sandbox a request that calls its own app is told why it cannot',
  { receiverTimeoutMs: 200 },
  async (on) => {
    const box = await sandbox(on.tx);
    on.route(async (req, res) => {
      await on.insert(req.url);
      res.sendStatus(req.url === '/' ? (await fetch(`${on.origin}/inner`)).status : 200);
    });
    expect([await on.status(), on.exceptions()]).toEqual([500, [coded('TRANSACTION_MISUSED', 'sandbox')]]);
    await box[Symbol.asyncDispose]();
  },
);
