// Prisma 6 never gives a connection back if its COMMIT or ROLLBACK fails. With a transaction for each request,
// a few refused commits would empty the pool. Prisma 7 does what this does.
import { ignore } from '../../util/deferred.js';
import { wrapMethod } from '../adapter.js';

interface DriverTransaction {
  executeRaw(query: { sql: string }): Promise<unknown>;
  /** Only gives the connection back. */
  rollback(): Promise<void>;
}

export interface DriverFactory {
  readonly adapterName: string;
  connect(): Promise<{ startTransaction(level?: unknown): Promise<DriverTransaction> }>;
}

export function releaseAfterFailedCommit(factory: DriverFactory): void {
  wrapMethod(factory, 'connect', (connect) => async () => {
    const driver = await connect.call(factory);
    wrapMethod(
      driver,
      'startTransaction',
      (start) => async (level) => guard(await start.call(driver, level)),
    );
    return driver;
  });
}

function guard(transaction: DriverTransaction): DriverTransaction {
  let released: Promise<void> | undefined;
  wrapMethod(transaction, 'rollback', (release) => () => (released ??= release.call(transaction)));
  wrapMethod(transaction, 'executeRaw', (execute) => async (query) => {
    try {
      return await execute.call(transaction, query);
    } catch (error) {
      if (query.sql === 'COMMIT' || query.sql === 'ROLLBACK') await transaction.rollback().catch(ignore);
      throw error;
    }
  });
  return transaction;
}
