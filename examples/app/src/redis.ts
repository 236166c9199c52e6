import { forwardSignals } from '@signalbox/express/bullmq';
import { Queue } from 'bullmq';
import { RedisStore } from 'connect-redis';
import { createClient } from 'redis';
import { config } from './config.js';
import { noteWritten } from './events.js';

const complain = (error: Error): void => console.error('Redis:', error.message);

/** Keeps sessions in Redis, and hands `noteWritten` to the workers. */
export async function useRedis(url: string): Promise<{ sessionStore: RedisStore; close(): Promise<void> }> {
  const queue = new Queue(config.queueName, { connection: { url } }).on('error', complain);
  forwardSignals(queue, [noteWritten], {
    jobOptions: { attempts: 5, backoff: { type: 'exponential', delay: 1000 }, removeOnComplete: 1000 },
  });
  // Without the offline queue, a request that needs its session fails at once while Redis is away.
  const client = await createClient({ url, disableOfflineQueue: true }).on('error', complain).connect();
  return {
    sessionStore: new RedisStore({ client }),
    async close() {
      client.destroy();
      await queue.close();
    },
  };
}
