// A transaction for each request on mysql2. After a deadlock the server rolls back by itself, and would go on to
// commit each later statement. So this turns autocommit off.
import { transactional } from '@signalbox/express';
import type { Pool, PoolConnection } from 'mysql2/promise';
import { sqlSavepoints } from './savepoints.js';

export function mysqlTx(pool: Pool) {
  const savepoint = sqlSavepoints<PoolConnection>((t, sql) => t.query(sql));
  async function begin(use: (t: PoolConnection) => Promise<void>) {
    const t = await pool.getConnection();
    try {
      await t.query('SET autocommit = 0');
      await savepoint(t, use); // its release fails if the server has rolled back
      await t.commit();
    } finally {
      const reset = t.rollback().then(() => t.query('SET autocommit = 1'));
      await reset.then(
        () => t.release(),
        () => t.destroy(),
      );
    }
  }
  return transactional(begin, { savepoint });
}
