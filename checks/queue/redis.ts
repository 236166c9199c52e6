import { Queue as Queue6 } from 'bullmq';
import { onTestFinished } from 'vitest';
import { freePort, scratch, start } from '../support/processes.js';

/** A Redis of the test's own, with its append-only file on, and a queue in it. */
export async function startRedis(Queue = Queue6) {
  const port = await freePort();
  const args = [
    '--bind',
    '127.0.0.1',
    '--port',
    String(port),
    '--dir',
    scratch(),
    '--save',
    '',
    '--appendonly',
    'yes',
    '--appendfsync',
    'always',
  ];
  let server;
  const up = () => {
    server = start('redis-server', args);
    return server.printed(/Ready to accept connections/);
  };
  await up();
  const url = `redis://127.0.0.1:${port}`;
  const connection = { url, retryStrategy: () => 50 };
  const queue = new Queue('signals', { connection }).on('error', () => {});
  onTestFinished(() => void queue.disconnect());
  await queue.waitUntilReady();
  return { url, connection, queue, up, crash: () => server.stop() };
}
