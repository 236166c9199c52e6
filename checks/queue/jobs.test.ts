import { on } from 'node:events';
import { currentContext, drain, Namespace, sendOnSuccess, signalsMiddleware } from '@signalbox/express';
import { forwardSignals, signalProcessor } from '@signalbox/express/bullmq';
import { Worker } from 'bullmq';
import express from 'express';
import request from 'supertest';
import { expect, onTestFinished, test } from 'vitest';
import { coded } from '../../packages/core/test/coded.js';
// As released. Every later release must read these whole.
import VERSION_1 from './job-v1.json';
import { startRedis } from './redis.js';

const dates = { serialize: (date) => date.toISOString(), deserialize: (text) => new Date(text) };

async function setUp(options = {}) {
  const redis = await startRedis();
  const names = new Namespace();
  const placed = names.signal('order.placed');
  const failures = [];
  const app = express().set('env', 'test');
  app.use(
    signalsMiddleware({
      requestId: () => 'request-1',
      onReceiverError: (error, info) => failures.push({ error, ...info }),
      ...options,
    }),
  );
  app.get('/:status', (req, res) => {
    sendOnSuccess(placed, app, { id: 7, items: ['tea'] });
    res.sendStatus(Number(req.params.status));
  });
  const stored = async () => {
    await drain(app);
    return (await redis.queue.getJobs()).sort((a, b) => a.id - b.id);
  };
  /** Runs a worker until it has emitted `event` so many times. */
  const work = async (event, count, signals = [placed], codec = undefined) => {
    const worker = new Worker('signals', signalProcessor(app, signals, codec), {
      connection: redis.connection,
    });
    onTestFinished(() => worker.close(true));
    let left = count;
    for await (const _ of on(worker, event)) if (--left === 0) break;
    await worker.close();
  };
  return { ...redis, app, names, placed, failures, stored, work };
}

test('jobs are written in the stored format, and a failed request queues nothing', async () => {
  const { app, queue, placed, stored } = await setUp();
  const subscription = forwardSignals(queue, [placed]);
  for (const status of [422, 201, 500]) await request(app).get(`/${status}`);
  await drain(app);
  placed.send(app);
  subscription.disconnect();
  forwardSignals(queue, [placed], dates);
  placed.send(app, new Date('2026-01-02'));
  expect((await stored()).map((job) => [job.name, job.data])).toEqual(
    VERSION_1.map((data) => ['order.placed', data]),
  );
});

test('the stored format is read, and sent by the app in a context of its own', async () => {
  const { app, queue, placed, work } = await setUp();
  const heard = [];
  placed.connect((_, payload) => heard.push([payload, currentContext().requestId]), { sender: app });
  for (const data of VERSION_1) await queue.add(data.signal, data);
  await work('completed', 3, [placed], dates);
  expect(heard).toEqual([
    [{ id: 7, items: ['tea'] }, 'request-1'],
    [undefined, undefined],
    [new Date('2026-01-02'), undefined],
  ]);
});

test('job options pass through: a failing receiver is retried, and a job id de-duplicates', async () => {
  const { app, queue, placed, stored, work } = await setUp();
  forwardSignals(queue, [placed], {
    jobOptions: ({ payload }) => ({ jobId: `order-${payload.id}`, attempts: 3, backoff: 1 }),
  });
  for (const _ of [1, 2]) await request(app).get('/201');
  await drain(app);
  let calls = 0;
  placed.connect(async () => ++calls < 3 && Promise.reject(new Error('not yet')));
  await work('completed', 1);
  expect(await stored()).toMatchObject([{ id: 'order-7', attemptsMade: 3 }]);
});

test("a process that forwards and works does not loop, and still forwards its receivers' own sends", async () => {
  const { app, queue, names, placed, stored, work } = await setUp();
  const packed = names.signal('order.packed');
  forwardSignals(queue, [placed, packed]);
  await request(app).get('/201');
  await drain(app);
  placed.connect(() => sendOnSuccess(packed, app));
  await work('completed', 2, [placed, packed]);
  expect((await stored()).map(({ data }) => [data.signal, data.requestId])).toEqual([
    ['order.placed', 'request-1'],
    ['order.packed', 'request-1'],
  ]);
});

test.each([
  [{ ...VERSION_1[0], version: 2 }, 'version is 2'],
  [null, 'version is undefined'],
  [{ ...VERSION_1[0], signal: 'order.lost' }, '"order.lost" is unknown'],
  [VERSION_1[2], 'Pass deserialize'],
])('an unreadable job fails once, and stays in Redis: %j', async (data, words) => {
  const { queue, work } = await setUp();
  await queue.add('job', data, { attempts: 5, removeOnFail: true });
  await work('failed', 1);
  expect(await queue.getFailed()).toMatchObject([
    { data, attemptsMade: 1, failedReason: expect.stringContaining(words) },
  ]);
});

test('while Redis is away requests are answered, memory is bounded, and each event is reported once', async () => {
  const { app, queue, placed, failures, crash, up, stored } = await setUp({ receiverTimeoutMs: 100 });
  forwardSignals(queue, [placed], { maxPending: 2 });
  await crash();
  for (const _ of [1, 2, 3]) await request(app).get('/201').expect(201);
  await placed.sendAsync(app, 'outside any context');
  await drain(app);
  expect(failures).toMatchObject(Array(4).fill({ error: { code: 'SIGNALBOX_NOT_QUEUED' }, signal: placed }));
  expect(failures.map(({ error }) => error.job)).toContainEqual(VERSION_1[0]);
  expect(failures.filter(({ error }) => error.message.includes('maxPending'))).toHaveLength(2);
  expect(failures.filter(({ error }) => error.cause.code === 'SIGNALBOX_RECEIVER_TIMEOUT')).toHaveLength(2);
  await up();
  // The two that waited are sent on reconnection, ahead of this command.
  await queue.count();
  expect([(await stored()).length, failures.length]).toEqual([2, 4]);
});

test('an add that BullMQ refuses is reported, and a bad payload is refused to its sender', async () => {
  const { app, queue, placed, failures, stored } = await setUp();
  forwardSignals(queue, [placed], { app, jobOptions: { jobId: '0' } });
  placed.send('not an app', 1);
  expect(() => placed.send(app, { at: new Date() })).toThrow(coded('INVALID_PAYLOAD', 'payload.at'));
  expect([await stored(), failures.map(({ error }) => error)]).toEqual([[], [coded('NOT_QUEUED', 'JobId')]]);
});
