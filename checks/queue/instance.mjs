// One process of instances.test.ts: `web`, `worker`, or `stuck`, a worker that never finishes a job.
import { drain, sendOnSuccess, signal, signalsMiddleware } from '@signalbox/express';
import { forwardSignals, signalProcessor } from '@signalbox/express/bullmq';
import { Queue, Worker } from 'bullmq';
import express from 'express';

const [role, url, maxPending] = process.argv.slice(2);
const connection = { url, retryStrategy: () => 50 };
const placed = signal('order.placed');
const onReceiverError = (error) => console.log(`reported ${error.job.payload}`);
const app = express().use(signalsMiddleware({ receiverTimeoutMs: 5000, onReceiverError }));

if (role === 'web') {
  const queue = new Queue('signals', { connection }).on('error', () => {});
  await queue.waitUntilReady();
  forwardSignals(queue, [placed], { maxPending: Number(maxPending) });
  app.get('/orders/:number/:ending', (req, res) => {
    sendOnSuccess(placed, app, Number(req.params.number));
    if (req.params.ending === 'throw') throw new Error('failed on purpose');
    res.sendStatus(Number(req.params.ending));
  });
  app.use((_error, _req, res, _next) => res.sendStatus(500));
  const server = app.listen(0, '127.0.0.1', () => console.log(`ready ${server.address().port}`));
  process.on('SIGTERM', () => drain(app).then(() => process.exit(0)));
} else {
  placed.connectVia(app, async (_, number) => {
    console.log(`${role === 'stuck' ? 'began' : 'handled'} ${number}`);
    if (role === 'stuck') await new Promise(() => {});
  });
  const options = {
    connection,
    concurrency: 8,
    lockDuration: 1000,
    stalledInterval: 250,
    maxStalledCount: 10,
    runRetryDelay: 50,
    drainDelay: 1,
  };
  const worker = new Worker('signals', signalProcessor(app, [placed]), options).on('error', () => {});
  await worker.waitUntilReady();
  console.log('ready');
}
