import { databaseOf, type Transactional } from '../transaction/transactional.js';

/** What `sandbox()` resolves with. */
export interface Sandbox {
  /** Waits for the transactions that are open, and rolls back all that was written. */
  close(): Promise<void>;
  /** The same as `close()`. */
  [Symbol.asyncDispose](): Promise<void>;
}

/**
 * Gives a test a database that is clean again afterwards. Until the sandbox is closed, every transaction
 * of `tx`, in any request or none, is a savepoint of one that is then rolled back. They run one at a time.
 *
 * @example
 * await using box = await sandbox(tx);
 * await request(app).post('/orders').send({ item: 'tea' }).expect(201);
 */
export async function sandbox<Handle>(tx: Transactional<Handle>): Promise<Sandbox> {
  const close = await databaseOf(tx, 'The argument of sandbox()').openSandbox();
  return { close, [Symbol.asyncDispose]: close };
}
