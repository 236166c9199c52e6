import pg from 'pg';
import { onTestFinished } from 'vitest';
import { launchPostgres } from '../../bench/src/postgres/start.js';

/** A PostgreSQL of the test's own, and a pool of four clients. */
export async function startPostgres(atEnd = onTestFinished) {
  const { port, stop } = await launchPostgres();
  atEnd(stop);
  const pool = new pg.Pool({ host: '127.0.0.1', port, user: 'test', database: 'postgres', max: 4 });
  pool.on('error', () => {});
  return pool;
}
