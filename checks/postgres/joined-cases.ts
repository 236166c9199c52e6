// What must hold for queries through `tx.db`. A case has a pool of one, so a query that does not join hangs it.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { withAppContext } from '@signalbox/express';
import { sandbox } from '@signalbox/express/testing';
import { expect } from 'vitest';
import { names, SELECT } from './databases.js';
import { boom, gate } from './stage.js';

const ignore = () => {};
const fail = () => Promise.reject(boom);

/** A POST's handler, with the status, rows and warnings that are right for it. It responds 201 unless it has responded. */
export const posting =
  (handler, status, rows = [], warnings = []) =>
  async (on) => {
    on.app.post('/', async (_, res) => {
      await handler({ ...on, res });
      if (!res.headersSent) res.sendStatus(201);
    });
    const response = await on.post('/');
    await on.drain();
    expect([response.status, await on.rows(), on.warnings], String(on.errors)).toEqual([
      status,
      rows,
      warnings,
    ]);
  };

export const JOINED = {
  'queries are committed together, and see each other': posting(
    async ({ create, query, insert, rows }) => {
      await Promise.all([create('a'), create('b'), insert('c')]);
      expect([names(await query(SELECT)), await rows()]).toEqual([['a', 'b', 'c'], []]);
    },
    201,
    ['a', 'b', 'c'],
  ),
  'a throw keeps nothing': posting(({ create }) => create('a').then(fail), 500),
  'a 4xx keeps nothing': posting(({ create, res }) => create('a').then(() => res.sendStatus(422)), 422),
  'a query that nobody awaits is waited for': posting(({ create }) => nextTurn(void create('a')), 201, ['a']),
  'a query that nobody awaits does not reject beside one that fails': posting(async ({ create }) => {
    await create('a');
    const duplicate = create('a');
    await nextTurn(duplicate.catch(ignore));
    create('b');
    await duplicate;
  }, 500),
  'a late query of a failed request is rolled back': posting(
    ({ create, res }) => create('debit').then(() => res.sendStatus(503) && create('credit')),
    503,
    [],
    ['SIGNALBOX_LATE_QUERY'],
  ),
  'after a successful response a query is kept': posting(
    ({ create, res }) =>
      create('a')
        .then(() => res.sendStatus(202) && create('b'))
        .then(fail),
    202,
    ['a', 'b'],
  ),
  'a savepoint lets it go on after a duplicate': posting(
    async ({ tx, create }) => {
      await create('a');
      await tx.savepoint(() => create('b').then(() => create('a'))).catch(ignore);
      await tx((t) => create('c', t));
    },
    201,
    ['a', 'c'],
  ),

  async 'a GET goes straight to the library, and so does a query with no context'(on) {
    on.app.get('/', () => on.create('get').then(fail));
    await on.create('script');
    expect([(await on.get()).status, await on.rows()]).toEqual([500, ['get', 'script']]);
  },
  async 'concurrent requests keep their own writes alone'(on) {
    on.app.post('/:id', async ({ params: { id } }, res) => {
      await Promise.all([on.create(`${id}a`), on.create(`${id}b`)]);
      res.sendStatus(id % 2 ? 201 : 409);
    });
    await Promise.all([0, 1, 2, 3, 4, 5].map((id) => on.post(`/${id}`)));
    expect(await on.rows()).toEqual(['1a', '1b', '3a', '3b', '5a', '5b']);
  },
  async 'a job is atomic'({ app, create, rows }) {
    await expect(withAppContext(app, () => create('lost').then(fail))).rejects.toBe(boom);
    await withAppContext(app, () => create('kept'));
    expect(await rows()).toEqual(['kept']);
  },
  async 'a sandbox holds fixtures, GETs and POSTs'(on) {
    on.app.all('/:status', (req, res) =>
      on.create(req.method + req.params.status).then(() => res.sendStatus(Number(req.params.status))),
    );
    const box = await sandbox(on.tx);
    await Promise.all([on.create('A fixture'), on.get('/200'), on.post('/201'), on.post('/400')]);
    const inside = names(await on.query(SELECT));
    await box[Symbol.asyncDispose]();
    expect([inside, await on.rows()]).toEqual([['A fixture', 'GET200', 'POST201'], []]);
  },
  async 'wrapping it again is safe, and takes the new options'(on) {
    const begun = [];
    const again = on.adapter(on.db, {
      when: (req) => req.method === 'GET',
      onBegin: () => begun.push('onBegin'),
    });
    on.app.all('/', (req) => on.create(req.method).then(fail));
    await on.get();
    await on.post('/');
    expect([again === on.tx, await on.rows(), begun.length]).toEqual([true, ['POST'], 2]);
  },
};

/** For libraries that have `transaction(fn)`. */
export const OWN_TRANSACTIONS = {
  "the library's own transaction is rolled back with the request": posting(
    ({ transaction, create }) => transaction((t) => create('a', t)).then(fail),
    500,
  ),
  "the library's own transactions are savepoints, which run one at a time": posting(
    async ({ transaction, create }) => {
      await create('a');
      const add = (name) => transaction((t) => create(`${name}1`, t).then(() => create(name)));
      const results = await Promise.allSettled([add('b'), add('a'), add('c')]);
      expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
    },
    201,
    ['a', 'b', 'b1', 'c', 'c1'],
    ['SIGNALBOX_WRITE_LOST'],
  ),
  async "with no request, the library's own transaction is as it was"({ transaction, create, rows }) {
    await expect(transaction((t) => create('lost', t).then(fail))).rejects.toBe(boom);
    expect([await transaction((t) => create('kept', t).then(() => 7)), await rows()]).toEqual([7, ['kept']]);
  },
};

/** For libraries that have manual transactions. */
export const MANUAL = {
  'a manual commit waits for the request': posting(async ({ beginManual, create }) => {
    const { handle, commit } = await beginManual();
    await create('a', handle).then(commit).then(fail);
  }, 500),
  'a manual commit is kept with the request': posting(
    async ({ beginManual, create }) => {
      const { handle, commit } = await beginManual();
      await create('a', handle)
        .then(() => create('b'))
        .then(commit);
    },
    201,
    ['a', 'b'],
  ),
  'a manual rollback undoes only itself': posting(
    async ({ beginManual, create, query }) => {
      await create('a');
      const { handle, rollback } = await beginManual();
      await create('b', handle);
      await query(SELECT);
      await create('b', handle).catch(rollback);
      await create('c');
    },
    201,
    ['a', 'c'],
  ),
  'a manual rollback takes no other write with it in silence': posting(async ({ beginManual, create }) => {
    const { handle, rollback } = await beginManual();
    await create('a', handle)
      .then(() => create('b'))
      .then(rollback);
  }, 500),
  "nor does the app's own ROLLBACK TO": posting(async ({ beginManual, create, run }) => {
    const { handle, commit } = await beginManual();
    await run(handle, 'SAVEPOINT mine');
    await create('a');
    await run(handle, 'ROLLBACK TO SAVEPOINT mine').then(commit);
  }, 500),
  'many manual transactions at once are kept': posting(
    ({ beginManual, create }) =>
      Promise.all(
        ['a', 'b', 'c'].map((name) =>
          beginManual().then(({ handle, commit }) => create(name, handle).then(commit)),
        ),
      ),
    201,
    ['a', 'b', 'c'],
  ),
  'a manual transaction that is left open is rolled back with a 400, at once': posting(
    async ({ beginManual, create, tx, res }) => {
      await create('a', (await beginManual()).handle);
      res.sendStatus(400);
      // The pool has one connection.
      await tx.outside(() => create('audit'));
    },
    400,
    ['audit'],
  ),
  async 'with no request, a manual transaction is as it was'({ beginManual, create, rows }) {
    for (const verb of ['rollback', 'commit']) {
      const transaction = await beginManual();
      await create(verb, transaction.handle).then(transaction[verb]);
    }
    expect(await rows()).toEqual(['commit']);
  },
};

export const STREAMS = {
  "a stream on the handle sees the request's rows": posting(
    async ({ tx, create, stream }) => {
      await create('a');
      const seen = [];
      await tx(async (t) => {
        for await (const { name } of stream(t)) seen.push(name);
      });
      await create(`${seen}+`);
    },
    201,
    ['a', 'a+'],
  ),
};

/** PostgreSQL aborts the transaction, and the others only the statement. */
export const caughtDuplicate = (database) =>
  posting(
    async ({ create }) => {
      await create('a');
      await create('a').catch(ignore);
      await create('b');
    },
    ...(database === 'PostgreSQL' ? [500] : [201, ['a', 'b']]),
  );

/** These need a server, and have a pool of two. */
export const TWO_CONNECTIONS = {
  'what is written outside outlives the rollback': posting(
    ({ tx, create }) =>
      create('lost')
        .then(() => tx.outside(() => create('audit')))
        .then(fail),
    500,
    ['audit'],
  ),
  async 'an isolation level is refused where it would join, and honoured elsewhere'(on) {
    const strictly = (name) =>
      on.transaction
        ? on.transaction((t) => on.create(name, t), true)
        : on.beginManual(true).then(({ handle, commit }) => on.create(name, handle).then(commit));
    on.app.post('/', () => on.tx.outside(() => strictly('outside')).then(() => strictly('joined')));
    await on.post('/');
    expect([on.errors, await on.rows()]).toMatchObject([
      [{ code: 'SIGNALBOX_TRANSACTION_MISUSED' }],
      ['outside'],
    ]);
  },
  "the loser of a deadlock gets the manual's 409": (on) => deadlock(on, (query) => query),
  'so it does if it swallows the error and goes on': (on) =>
    deadlock(on, (query) => query.catch(ignore).then(() => on.query(SELECT))),
};

async function deadlock(on, handle) {
  const locked = { a: gate(), b: gate() };
  on.app.post('/:own/:other', async ({ params: { own, other } }, res) => {
    locked[own].open(await on.create(own));
    await locked[other].opened;
    await handle(on.create(other));
    res.sendStatus(201);
  });
  on.app.use(on.manual.respondToConflicts);
  const responses = await Promise.all([on.post('/a/b'), on.post('/b/a')]);
  expect([responses.map(({ status }) => status).sort(), await on.rows()]).toEqual([
    [201, 409],
    ['a', 'b'],
  ]);
}

/** Both requests read and then write, so PostgreSQL refuses one, mostly at its commit. */
export async function serializationFailure(on) {
  on.adapter(on.db, { onBegin: (t) => on.run(t, 'SET TRANSACTION ISOLATION LEVEL SERIALIZABLE') });
  const written = { a: gate(), b: gate() };
  on.app.post('/:name', async (req, res) => {
    await on.query(SELECT);
    await on.create(req.params.name).finally(written[req.params.name].open);
    await Promise.all([written.a.opened, written.b.opened]);
    res.sendStatus(201);
  });
  on.app.use(on.manual.respondToConflicts);
  const responses = await Promise.all([on.post('/a'), on.post('/b')]);
  expect([responses.map(({ status }) => status).sort(), (await on.rows()).length]).toEqual([[201, 409], 1]);
}
