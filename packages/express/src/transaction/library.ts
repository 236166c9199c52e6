import type { Dialect } from '../sql/tokens.js';
import type { Transaction } from './transaction.js';

/** What the library calls with its handle. It returns to commit, and throws to roll back. */
export type Use = (handle: unknown) => Promise<void>;
export type Begin = (use: Use) => unknown;
export type CallFunction = (handle: unknown) => unknown;

/** What is known of a database library. An app gives the first four to `transactional()`. */
export interface Library {
  /** `options` are the library's own, for a transaction that the app began through it. */
  readonly begin: (use: Use, options?: unknown) => unknown;
  /** Runs before each commit, and rejects if that would not keep the writes. */
  readonly check: CallFunction | undefined;
  readonly savepoint: ((handle: unknown, use: Use) => unknown) | undefined;
  onBegin: CallFunction | undefined;
  readonly adapter?: Adapter;
}

/** What only an adapter knows. The app never sees the library's own handle, which these take. */
export interface Adapter {
  readonly dialect: Dialect;
  /** True if two transactions cannot be open at once. */
  readonly hasOneConnection: boolean;
  /** True if the library lets a handle be used after its transaction has ended. */
  readonly allowsEndedHandle?: boolean;
  /** What a `tx()` callback gets, or a promise of that. */
  handleFor(transaction: Transaction): unknown;
  execute(handle: unknown, sql: string): PromiseLike<unknown>;
  select(handle: unknown, sql: string): Promise<Record<string, unknown>[]>;
  /** Runs after a query has failed, and rejects if the transaction went with it. */
  probe(handle: unknown): unknown;
  /** True if it knows, with no need to ask the database, that a commit would hold. */
  isSound?(raw: unknown): boolean;
  /** Rolls back to the newest savepoint, and keeps that. */
  readonly rewind: CallFunction | undefined;
  /** Closes the connection, if it can. Unless `isForced`, only if it knows of a statement that is running. */
  interrupt(handle: unknown, isForced: boolean): void;
}
