import type { AddressInfo } from 'node:net';
import { shutDown } from '@signalbox/express';
import { createApp } from './app.js';
import { config } from './config.js';
import { openDatabase } from './database.js';
import { noteWritten } from './events.js';
import { countWords } from './receivers/word-count.js';
import { onStopSignal } from './stop-signal.js';

const redis = config.redisUrl ? await (await import('./redis.js')).useRedis(config.redisUrl) : undefined;
const closeDatabase = openDatabase(config.databaseFile);
const app = createApp({ ...config, sessionStore: redis?.sessionStore });
if (!config.redisUrl) noteWritten.connect(countWords, { sender: app });

const server = app.listen(config.port, '127.0.0.1', (error) => {
  if (error) {
    console.error(`Cannot listen: ${error.message}. Set PORT to another port.`);
    process.exit(1);
  }
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  console.log(`Notes:     ${url}
Inspector: ${url}/_signals

Add a note, find the N+1 on /overview, or open /crash, /slow, /hang, /hog or /clock.
Each request gets a line here.${config.redisUrl ? ' Words are counted by `npm run worker`.' : ''}
`);
});

async function stop(): Promise<void> {
  for (const { method, route, handler } of await shutDown(app, server, { timeoutMs: 3000 })) {
    console.warn(`Force-closed: ${method} ${route ?? '(no route)'}, in ${handler}.`);
  }
  closeDatabase();
  await redis?.close();
  console.log('Drained. Goodbye.');
}

// The process then ends by itself.
onStopSignal(stop);
