// What cannot be done through Prisma's client, and so is done to its driver adapter's transactions.
import { isRefusal } from '../../transaction/refusal.js';
import { ignore } from '../../util/deferred.js';
import { wrapMethod } from '../adapter.js';
import { closeConnection, expectedConnection } from '../driver-connection.js';

type SavepointMethod = 'createSavepoint' | 'rollbackToSavepoint' | 'releaseSavepoint';

interface DriverTransaction extends Partial<Record<SavepointMethod, (name: string) => Promise<void>>> {
  executeRaw(query: { sql: string }): Promise<unknown>;
  /** The driver's own connection. */
  readonly client?: unknown;
  /** Gives the connection back. */
  rollback(): Promise<void>;
}

export interface DriverFactory {
  readonly adapterName: string;
  /** A pg pool that the app has made, and closes, itself. */
  readonly externalPool?: object | null;
  connect(): Promise<{ startTransaction(level?: unknown): Promise<DriverTransaction> }>;
}

const SAVEPOINT_METHODS: Record<string, SavepointMethod> = {
  SAVEPOINT: 'createSavepoint',
  'ROLLBACK TO SAVEPOINT': 'rollbackToSavepoint',
  'RELEASE SAVEPOINT': 'releaseSavepoint',
};

export function onEachTransaction(factory: DriverFactory, change: (one: DriverTransaction) => void): void {
  wrapMethod(factory, 'connect', (connect) => async () => {
    const driver = await connect.call(factory);
    wrapMethod(driver, 'startTransaction', (start) => async (level) => {
      const slot = expectedConnection();
      const transaction = await start.call(driver, level);
      if (slot) slot.connection = transaction.client;
      change(transaction);
      return transaction;
    });
    return driver;
  });
}

/**
 * After a failed COMMIT or ROLLBACK, Prisma 6 keeps the connection for good, and Prisma 7 gives it back with its
 * transaction still open, for the next request to commit.
 */
export function closeAfterFailedEnd(transaction: DriverTransaction): void {
  let released: Promise<void> | undefined;
  wrapMethod(transaction, 'rollback', (release) => () => (released ??= release.call(transaction)));
  wrapMethod(transaction, 'executeRaw', (execute) => async (query) => {
    try {
      return await execute.call(transaction, query);
    } catch (error) {
      if (query.sql !== 'COMMIT' && query.sql !== 'ROLLBACK') throw error;
      if (!isRefusal(error)) await closeConnection(transaction.client);
      await transaction.rollback().catch(ignore);
      throw error;
    }
  });
}

/** Prisma prepares each raw statement, and MySQL cannot prepare a SAVEPOINT. */
export function sendSavepointsUnprepared(transaction: DriverTransaction): void {
  wrapMethod(transaction, 'executeRaw', (execute) => async (query) => {
    const [, verb = '', name = ''] = /^([A-Z ]+) (signalbox_\w+)$/.exec(query.sql) ?? [];
    const method = SAVEPOINT_METHODS[verb];
    const send = method && transaction[method];
    return send ? await send.call(transaction, name).then(() => 0) : await execute.call(transaction, query);
  });
}
