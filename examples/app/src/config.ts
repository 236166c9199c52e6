import { fileURLToPath } from 'node:url';

const { PORT, NOTES_DB, REDIS_URL, SESSION_SECRET } = process.env;

export const config = {
  port: Number(PORT || 3000),
  databaseFile: NOTES_DB || fileURLToPath(new URL('../notes.db', import.meta.url)),
  redisUrl: REDIS_URL,
  /** Instances that share sessions must share this. Set your own anywhere but on loopback. */
  sessionSecret: SESSION_SECRET || 'for the example only',
  queueName: 'notes',
};

if (!Number.isInteger(config.port) || config.port < 0 || config.port > 65_535) {
  console.error(`PORT must be a number from 0 to 65535, not ${JSON.stringify(PORT)}.`);
  process.exit(1);
}
