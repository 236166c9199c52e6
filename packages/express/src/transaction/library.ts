import type { Transaction } from './transaction.js';

/** What the library calls with its handle. It returns to commit, and throws to roll back. */
export type Use = (handle: unknown) => Promise<void>;
export type Begin = (use: Use) => unknown;
export type CallFunction = (handle: unknown) => unknown;

/** What is known of a database library. An app gives the first four to `transactional()`, and adapters the rest too. */
export interface Library {
  /** `options` are the library's own, for a transaction that the app began through it. */
  readonly begin: (use: Use, options?: unknown) => unknown;
  /** Runs before each commit, and rejects if that would not keep the writes. */
  readonly check: CallFunction | undefined;
  readonly savepoint: ((handle: unknown, use: Use) => unknown) | undefined;
  onBegin: CallFunction | undefined;

  /** Runs after a query has failed, and rejects if the transaction went with it. */
  readonly probe?: CallFunction;
  /** Rolls back to the newest savepoint, and keeps that. */
  readonly rewind?: CallFunction;
  /** What the app gets in place of the library's own handle. */
  handleFor?: (transaction: Transaction) => unknown;
  /** Closes the connection: if a statement is running on it, or with `isForced` in any case. */
  readonly interrupt?: (handle: unknown, isForced: boolean) => void;
  /** True for an error of a commit which proves that nothing was kept. */
  readonly isRefusal?: (error: unknown) => boolean;
  /** True if two transactions cannot be open at once. */
  readonly hasOneConnection?: boolean;
}
