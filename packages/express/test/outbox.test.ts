// The outbox on the database in memory. With real queues, and crashes, it is in checks/postgres.
import { expect, test } from 'vitest';
import { boardFlipped, currentContext, Signal } from '../src/index.js';
import { createOutbox, signalProcessor } from '../src/jobs/outbox/index.js';
import { badStatement, memoryDatabase, withDatabase } from './database.js';
import { boom, coded, fail, gate, stage } from './harness.js';

const add = (t, job) => t.insert(`job ${job.payload}`);

withDatabase(
  'a job is stored if and only if its data is, awaited or not',
  { rows: ['/201', 'job /201'] },
  async (on) => {
    const outbox = createOutbox(on.tx, add);
    const recorded = [];
    on.on(boardFlipped, (_, { board }) =>
      board.connect(on.placed).poll((event) => recorded.push(event.payload)),
    );
    on.route(async ({ url }, res) => {
      await on.insert(url);
      outbox.send(on.placed, url);
      res.sendStatus(Number(url.slice(1)));
    });
    expect([await on.status('/201'), await on.status('/409'), recorded]).toEqual([
      201,
      409,
      ['/201', '/409'],
    ]);
  },
);

withDatabase('an add that fails fails the request, though nobody awaits it', {}, async (on) => {
  const outbox = createOutbox(on.tx, (t) => t.fail());
  on.route(async (_, res) => {
    await on.insert('order');
    outbox.send(on.placed, 1);
    res.sendStatus(201);
  });
  expect(await on.status()).toBe(500);
});

withDatabase('where it stands alone, its failure goes to onReceiverError', {}, async (on) => {
  const outbox = createOutbox(on.tx, (t) => t.fail());
  on.route(async (_, res) => void outbox.send(on.placed, res.sendStatus(202) && 1));
  expect([await on.status(), on.failures]).toMatchObject([202, [{ error: badStatement }]]);
});

test('bad payloads and arguments are refused at once', () => {
  const [{ tx }, placed] = [memoryDatabase(), new Signal({ name: 'placed' })];
  expect(() => createOutbox(tx, add).send(placed, new Date())).toThrow(coded('INVALID_PAYLOAD'));
  expect(() => createOutbox(tx, add, { maxBytes: 3 }).send(placed, 'long')).toThrow(coded('INVALID_PAYLOAD'));
  expect(() => createOutbox({}, add)).toThrow(coded('INVALID_ARGUMENT', 'first argument'));
  expect(() => createOutbox(tx)).toThrow(coded('INVALID_ARGUMENT', 'second argument'));
});

async function worker(receiver, options?) {
  const [{ app }, db, placed] = [await stage(), memoryDatabase(), new Signal({ name: 'placed' })];
  let data;
  await createOutbox(db.tx, (_, job) => (data = job)).send(placed, 'tea');
  placed.connect((_, item) => receiver(db, item));
  return { ...db, job: { id: '7', data }, process: signalProcessor(app, [placed], options?.(db)) };
}

test('a claim is rolled back with a job that fails, and skips one that was done', async () => {
  const failures = [fail];
  const { process, job, rows } = await worker(
    ({ insert }, item) => insert(item).then(failures.pop()),
    ({ tx }) => ({
      claim: ({ id }) => tx(async (t) => !(await t.select()).includes(id) && !!(await t.insert(id))),
    }),
  );
  await expect(process(job)).rejects.toBe(boom);
  await process(job);
  await process(job);
  expect(rows()).toEqual(['7', 'tea']);
});

test('a claim that returns neither true nor false fails the job', async () => {
  const { process, job } = await worker(fail, () => ({ claim: () => 0 }));
  await expect(process(job)).rejects.toEqual(coded('INVALID_ARGUMENT', 'claim()'));
});

test("a queue's cancellation aborts context.signal, and the job keeps nothing", async () => {
  const [controller, begun] = [new AbortController(), gate()];
  const { process, job, rows } = await worker(async ({ insert }, item) => {
    const { signal } = currentContext();
    await insert(item);
    await new Promise((resolve) => begun.open(signal.addEventListener('abort', resolve)));
  });
  const running = process({ ...job, signal: controller.signal });
  await begun.opened.then(() => controller.abort());
  await expect(running).rejects.toThrow('cancelled');
  expect(rows()).toEqual([]);
});
