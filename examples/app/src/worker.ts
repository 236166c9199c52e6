import { shutDown } from '@signalbox/express';
import { signalProcessor } from '@signalbox/express/bullmq';
import { Worker } from 'bullmq';
import { createApp } from './app.js';
import { config } from './config.js';
import { openDatabase } from './database.js';
import { noteWritten } from './events.js';
import { countWords } from './receivers/word-count.js';
import { onStopSignal } from './stop-signal.js';

if (!config.redisUrl) {
  console.error('The worker needs Redis. Set REDIS_URL, such as redis://127.0.0.1:6379.');
  process.exit(1);
}

const closeDatabase = openDatabase(config.databaseFile);
// The same app and the same receiver as in the web process. This app just never listens.
const app = createApp(config);
noteWritten.connect(countWords, { sender: app });

const worker = new Worker(config.queueName, signalProcessor(app, [noteWritten]), {
  connection: { url: config.redisUrl },
});
worker.on('ready', () => console.log('Waiting for jobs.'));
worker.on('completed', (job) => console.log(`Handled ${job.name}, job ${job.id}.`));
worker.on('failed', (job, error) => console.error(`Job ${job?.id} failed:`, error));
worker.on('error', (error) => console.error('Redis:', error.message));

async function stop(): Promise<void> {
  // BullMQ waits for its jobs and for Redis with no limit.
  setTimeout(() => process.exit(1), 10_000).unref();
  // The worker waits for its running jobs. shutDown calls their onShutdown, and waits for all other tasks.
  await Promise.all([worker.close(), shutDown(app, [], { timeoutMs: 3000 })]);
  closeDatabase();
  console.log('Drained. Goodbye.');
}

onStopSignal(stop);
