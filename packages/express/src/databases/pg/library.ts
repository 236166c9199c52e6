import type { Pool } from 'pg';
import { transactionFailed } from '../../transaction/errors.js';
import type { Use } from '../../transaction/library.js';
import type { Transaction } from '../../transaction/transaction.js';
import { hiddenField } from '../../util/hidden-field.js';
import type { AdapterLibrary } from '../adapter.js';
import type { Joiner } from '../joiner.js';
import { PgConnection } from './connection.js';
import { PgHandle } from './handle.js';

/** How node-postgres begins, checks and ends a transaction. */
export function pgLibrary(pool: Pool): AdapterLibrary<PgConnection> {
  const handles = hiddenField<PgHandle>();

  async function begin(use: Use, statement = 'BEGIN'): Promise<void> {
    const connection = new PgConnection(await pool.connect());
    try {
      await connection.send(statement);
      await use(connection);
      // After a failed statement PostgreSQL turns COMMIT into ROLLBACK, with no error.
      if ((await connection.send('COMMIT')).command !== 'COMMIT')
        throw transactionFailed('commit', undefined);
    } catch (error) {
      await connection.giveUpCursors();
      // A ROLLBACK can time out unsent. The next request would then commit these writes, so the client must go.
      await connection.send('ROLLBACK').catch((failure) => connection.destroy(failure));
      throw error;
    } finally {
      connection.release();
    }
  }

  const check = (connection: PgConnection): Promise<void> => connection.check();
  return {
    dialect: 'postgres',
    hasOneConnection: false,
    begin,
    check,
    isSound: (connection: PgConnection) => connection.isSound,
    probe: check,
    savepoint,
    async execute(connection: PgConnection, sql: string) {
      if (sql.startsWith('ROLLBACK')) await connection.giveUpCursors();
      return await connection.send(sql);
    },
    select: async (connection: PgConnection, sql: string) => (await connection.send(sql)).rows,
    rewind: (connection: PgConnection) => connection.send('ROLLBACK TO SAVEPOINT signalbox'),
    interrupt: (connection: PgConnection, isForced: boolean) => connection.interrupt(isForced),
    handleFor({ root, handle: connection }: Transaction, join: Joiner<PgConnection>) {
      const handle = handles.get(root) ?? new PgHandle(root, connection as PgConnection, join);
      handles.set(root, handle);
      return handle.client;
    },
  } as AdapterLibrary<PgConnection>;
}

/** One name serves all depths, as it always means the newest savepoint. */
async function savepoint(connection: PgConnection, use: Use): Promise<void> {
  await connection.send('SAVEPOINT signalbox');
  try {
    await use(connection);
  } catch (error) {
    await connection.giveUpCursors();
    await connection.send('ROLLBACK TO SAVEPOINT signalbox; RELEASE SAVEPOINT signalbox');
    throw error;
  }
  await connection.send('RELEASE SAVEPOINT signalbox');
}
