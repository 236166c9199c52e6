// Queries that come after the response, or from receivers: which are stored, and which are refused.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import { currentContext, gotRequestException, requestAborted, requestStarted } from '../src/index.js';
import { refused, withDatabase } from './database.js';
import { boom, coded, gate, nextTurn, warnings } from './harness.js';

const ignore = () => {};
const tornDown = () => new Promise((resolve) => currentContext().onTeardown(resolve)).then(nextTurn);

for (const event of ['finish', 'close']) {
  withDatabase(`an access log in res.on('${event}') is stored`, { rows: [404, 500] }, async (on) => {
    on.app.use((_, res, next) => next(void res.on(event, () => on.insert(res.statusCode))));
    on.app.use(async (req, _, next) =>
      next(req.url === '/fails' ? await on.insert('lost').then(() => boom) : undefined),
    );
    expect([await on.status('/favicon.ico'), await on.status('/fails')]).toEqual([404, 500]);
  });
}

/** What becomes of a query that a handler makes once its request has been torn down. */
const LATE = {
  'a plain 404': [404, 'at once', 'stored'],
  'a 408': [408, 'at once', 'refused'],
  'a 500': [500, 'at once', 'refused'],
  'a 500, past the grace period': [500, 'much later', 'stored'],
  'a 503, past the grace period': [503, 'much later', 'refused'],
};
for (const [name, [code, when, fate]] of Object.entries(LATE)) {
  const options = { rows: fate === 'stored' ? ['late'] : [], abortGraceMs: when === 'at once' ? 30_000 : 20 };
  withDatabase(`a query after ${name} is ${fate}`, options, async (on) => {
    const [codes, result] = [warnings(), gate()];
    on.route(async (_, res) => {
      tornDown()
        // The rule itself is about time.
        .then(() => when === 'at once' || sleep(40))
        .then(() => on.insert('late'))
        .then(() => result.open('stored'), result.open);
      res.sendStatus(code);
    });
    await on.get();
    expect([await result.opened, codes]).toEqual(
      fate === 'stored'
        ? ['stored', []]
        : [coded('TRANSACTION_FAILED', 'tx.outside'), ['SIGNALBOX_LATE_QUERY']],
    );
  });
}

withDatabase('a refusal that nobody awaits is no unhandled rejection', {}, async (on) => {
  const codes = warnings();
  on.route(async (_, res) => void on.tx(ignore, res.sendStatus(500)));
  await on.get();
  await nextTurn();
  expect(codes).toEqual(['SIGNALBOX_LATE_QUERY']);
});

withDatabase('an error log is kept, on a pool of one', { rows: ['boom'] }, async (on) => {
  on.on(gotRequestException, (_, { exception }) => on.insert(exception.message));
  on.route(() => on.insert('lost').then(() => Promise.reject(boom)));
  expect([await on.status(), on.failures]).toEqual([500, []]);
});

withDatabase('a log of aborts is kept, on a pool of one', { rows: ['client'] }, async (on) => {
  const begun = gate();
  on.on(requestAborted, (_, { abortedBy }) => on.insert(abortedBy));
  on.route(async () => begun.open(await on.insert('lost')) ?? once(currentContext().signal, 'abort'));
  const client = on.raw('/');
  await begun.opened;
  client.destroy();
  await on.until('board_flipped');
  expect(on.failures).toEqual([]);
});

withDatabase('a query that fails in request_started fails the request', {}, async (on) => {
  on.on(requestStarted, () => on.tx((t) => t.fail()));
  on.route(async (_, res) => res.send(await on.insert('a').then(String)));
  expect(await on.status()).toBe(500);
});

withDatabase(
  'a stream that is ended under a running callback is destroyed if the commit fails',
  {},
  async (on) => {
    on.route((_, res) =>
      on.tx(async (t) => {
        await t.insert('refuse');
        res.write('first,');
        await nextTurn();
        res.end('last');
      }),
    );
    await expect(on.get()).rejects.toThrow();
    await on.middleware.drain();
    expect(on.exceptions()).toEqual([refused]);
  },
);

withDatabase(
  'a transaction that stays open is warned of once, by its route',
  { rows: [1, 2], receiverTimeoutMs: 20 },
  async (on) => {
    const given = [];
    const [warned, listener] = [gate(), (warning) => warned.open(given.push(warning))];
    let count = 0;
    process.on('warning', listener);
    on.app.get('/orders/:id', async function waitsForLock(_, res) {
      await on.insert(++count);
      await warned.opened.then(() => sleep(30));
      res.end();
    });
    await on.get('/orders/1');
    await on.get('/orders/2');
    process.off('warning', listener);
    expect(given).toMatchObject([
      {
        code: 'SIGNALBOX_LONG_TRANSACTION',
        message: expect.stringMatching(/\/orders\/:id.*waitsForLock.*lock/),
      },
    ]);
  },
);
