import { on, once } from 'node:events';
import { createClient } from '@libsql/client';
import {
  currentContext,
  drain,
  Namespace,
  sendOnSuccess,
  signalsMiddleware,
  transactional,
} from '@signalbox/express';
import { forwardSignals, signalProcessor } from '@signalbox/express/bullmq';
import express from 'express';
import request from 'supertest';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { coded } from '../../packages/core/test/coded.js';
import { recipe } from '../support/manual.js';
import { scratch } from '../support/processes.js';
// As released. Every later release must read these whole.
import VERSION_1 from './job-v1.json';
import { startRedis } from './redis.js';

const dates = { serialize: (date) => date.toISOString(), deserialize: (text) => new Date(text) };

async function setUpWith({ Queue, Worker }, options = {}) {
  const redis = await startRedis(Queue);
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

describe.each(['bullmq5', 'bullmq'])('%s', (version) => {
  const setUp = async (options?) => setUpWith(await import(version), options);

  test('cancelJob aborts context.signal, and fails the job', async () => {
    const { app, queue, placed, connection } = await setUp();
    const { Worker } = await import(version);
    const worker = new Worker('signals', signalProcessor(app, [placed]), { connection });
    onTestFinished(() => worker.close(true));
    placed.connectVia(app, () => {
      setImmediate(() => worker.cancelJob('own', 'no longer wanted'));
      return once(currentContext().signal, 'abort');
    });
    await queue.add(placed.name, { version: 1, signal: placed.name, requestId: null }, { jobId: 'own' });
    const [job, error] = await once(worker, 'failed');
    expect([job.id, error.message]).toEqual(['own', 'The job was cancelled.']);
  });

  test('a job that fails and is retried leaves its writes once', async () => {
    const { app, queue, placed, work } = await setUp();
    const client = createClient({ url: `file:${scratch()}/jobs.db` });
    onTestFinished(() => client.close());
    await client.execute('CREATE TABLE receipts (attempt)');
    const tx = transactional(async (use) => {
      const t = await client.transaction('write');
      await use(t)
        .then(() => t.commit())
        .finally(() => t.close());
    });
    let attempt = 0;
    placed.connectVia(app, async () => {
      await tx((t) => t.execute(`INSERT INTO receipts VALUES (${++attempt})`));
      if (attempt === 1) throw new Error('half-way');
      if (attempt === 2) await tx((t) => t.execute('no such statement')).catch(() => {});
    });
    forwardSignals(queue, [placed], { jobOptions: { attempts: 3 } });
    placed.send('another sender');
    await work('completed', 1);
    expect((await client.execute('SELECT attempt FROM receipts')).rows).toEqual([{ attempt: 3 }]);
  });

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

  test('while Redis is away requests are served, memory is bounded, and each event is reported once', async () => {
    const { app, queue, placed, failures, crash, up, stored } = await setUp({ receiverTimeoutMs: 100 });
    forwardSignals(queue, [placed], { maxPending: 2 });
    await crash();
    for (const _ of [1, 2, 3]) await request(app).get('/201').expect(201);
    await placed.sendAsync(app, 'outside any context');
    await drain(app);
    expect(failures).toMatchObject(
      Array(4).fill({ error: { code: 'SIGNALBOX_NOT_QUEUED' }, signal: placed }),
    );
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
    expect([await stored(), failures.map(({ error }) => error)]).toEqual([
      [],
      [coded('NOT_QUEUED', 'JobId')],
    ]);
  });

  test('all that several contexts may send is queued whole, and in order', async () => {
    const { app, queue, placed, failures } = await setUp({ receiverTimeoutMs: 60_000 });
    forwardSignals(queue, [placed]);
    app.get('/many/:how', (req, res) => {
      const count = req.params.how === 'later' ? 10_000 : 1500;
      for (let id = 0; id < count; id++)
        req.params.how === 'later' ? sendOnSuccess(placed, app, id) : placed.notify(app, id);
      res.end();
    });
    await Promise.all(['later', 'now'].map((how) => request(app).get(`/many/${how}`).expect(200)));
    await drain(app);
    expect([await queue.count(), failures, (await queue.getJob('1200')).data.payload]).toEqual([
      11_500,
      [],
      1199,
    ]);
  });

  test("with the manual's recipes, lost jobs are stored and added again, each once", async () => {
    const printed = vi.spyOn(console, 'error').mockReturnValue();
    onTestFinished(() => printed.mockRestore());
    const lost = (await recipe('lostJobs'))(scratch());
    const { app, queue, placed, crash, up, stored } = await setUp({
      receiverTimeoutMs: 500,
      onReceiverError: lost.keep,
    });
    (await recipe('forward'))(queue, [placed]);
    await crash();
    for (const _ of [1, 2]) await request(app).get('/201');
    await drain(app);
    expect(printed.mock.calls).toEqual(
      Array(2).fill([expect.stringContaining('order.placed, sent by request request-1')]),
    );
    await up();
    // The adds that timed out arrive now as well.
    await lost.addAgain(queue);
    expect(await stored()).toMatchObject(
      Array(2).fill({ data: VERSION_1[0], opts: { removeOnComplete: { count: 1000 } } }),
    );
    await queue.drain();
    await lost.addAgain(queue);
    expect(await queue.count()).toBe(0);
  });

  test('a receiver that hangs is reported, and with timeoutMs fails its job and is told to stop', async () => {
    const { app, queue, placed, work, failures } = await setUp({ receiverTimeoutMs: 20 });
    const story = [];
    placed.connect(async () => {
      currentContext().onTeardown(() => story.push('released'));
      await once(currentContext().signal, 'abort');
      story.push('stopped');
    });
    await queue.add('job', VERSION_1[0]);
    await work('failed', 1, [placed], { timeoutMs: 200 });
    await drain(app);
    expect([story, failures]).toMatchObject([
      ['stopped', 'released'],
      [{ error: coded('RECEIVER_TIMEOUT', 'timeoutMs'), signal: placed }],
    ]);
    expect(await queue.getFailed()).toMatchObject([
      { failedReason: expect.stringContaining('took over 200 ms') },
    ]);
  });

  test.each([
    [true, true],
    [false, true],
    [2, false],
  ])(
    "an unreadable job among others' failures, with removeOnFail: %s, is kept: %s",
    async (removeOnFail, isKept) => {
      const { queue, placed, work } = await setUp();
      placed.connect(() => Promise.reject(new Error('boom')));
      const { id } = await queue.add('job', { version: 2 }, { removeOnFail });
      await work('failed', 1);
      for (const _ of [1, 2, 3]) await queue.add('job', VERSION_1[0], { removeOnFail });
      await work('failed', 3);
      expect(Boolean(await queue.getJob(id))).toBe(isKept);
    },
  );
});

test("the manual's worker handles what its web process forwards", async () => {
  const { app, queue, placed, connection } = await setUpWith(await import('bullmq'));
  const heard = [];
  (await recipe('forward'))(queue, [placed]);
  await request(app).get('/201');
  await drain(app);
  placed.connect((_, { id }) => heard.push(id));
  const worker = (await recipe('work'))(app, [placed], connection);
  onTestFinished(() => worker.close(true));
  await once(worker, 'completed');
  expect(heard).toEqual([7]);
});
