// What all adapters share: their options, their result, and how they change a client in place.
import { SignalboxError } from '@signalbox/core';
import { checkOptions, FUNCTION } from '@signalbox/core/internal';
import type { Request } from 'express';
import { Database } from '../transaction/database.js';
import { Joiner } from '../transaction/joiner.js';
import type { CallFunction, Library } from '../transaction/library.js';
import { createTx, type Transactional } from '../transaction/transactional.js';

/** The options of `pgTransactional()`, `prismaTransactional()` and the other adapters. */
export interface AdapterOptions<Handle> {
  /**
   * Runs first in every transaction, in the caller's context: the place to set a tenant, a role, a time-out or
   * an isolation level. With it, every query runs in a transaction. Default: none.
   */
  onBegin?: ((handle: Handle) => unknown) | undefined;
  /** Which requests are atomic. It is asked once, at a request's first query. Default: all but GET, HEAD and OPTIONS. */
  when?: ((req: Request) => boolean) | undefined;
}

/** What an adapter returns. */
export interface TransactionalClient<Client, Handle> extends Transactional<Handle> {
  /** Your client. Its queries join the transaction of the request or job that makes them. */
  readonly db: Client;
}

/** Where one copy of Signalbox finds what an earlier one has wrapped, as after a hot reload. */
const ORIGINAL = Symbol.for('signalbox.original');

const adapted = new WeakMap<object, { tx: object; joiner: Joiner<unknown> }>();

/** The error for a client that an adapter cannot make right. */
export function unsupported(adapter: string, problem: string): SignalboxError {
  return new SignalboxError(
    'SIGNALBOX_UNSUPPORTED_CLIENT',
    `${adapter}() cannot use this client: ${problem}`,
  );
}

/** Throws unless the client has what the adapter needs. */
export function checkClient(adapter: string, expected: string, hasShape: () => unknown): void {
  try {
    if (hasShape()) return;
  } catch {
    // It lacks something on the way.
  }
  throw unsupported(
    adapter,
    `it is not ${expected}. If it is a mock, mock the module that exports tx.db instead, or test on a real database with sandbox(tx).`,
  );
}

export function hasMethods(object: unknown, ...names: string[]): boolean {
  return names.every((name) => typeof Object(object)[name] === 'function');
}

/** A method as it was before any copy of Signalbox wrapped it. */
export function originalOf<Target extends object, Key extends keyof Target>(
  target: Target,
  key: Key,
): Target[Key] {
  return Object(target[key])[ORIGINAL] ?? target[key];
}

/** Puts a wrapper of a method on one object, in place of an earlier wrapper of ours. */
export function wrapMethod<Target extends object, Key extends keyof Target>(
  target: Target,
  key: Key,
  wrap: (original: Target[Key]) => Target[Key],
): void {
  const original = originalOf(target, key);
  target[key] = Object.assign(wrap(original) as object, { [ORIGINAL]: original }) as Target[Key];
}

interface Setup<Raw> {
  readonly name: string;
  /** What is changed in place, or returned as `tx.db`. Adapting it again gives the same `tx`. */
  readonly target: object;
  readonly isPostgres: boolean;
  /** `join` is for use in the library's functions, not at once. */
  library(join: () => Joiner<Raw>): Omit<Library, 'onBegin'>;
  /** Wraps the client, and returns `tx.db`. */
  install(join: Joiner<Raw>): object;
}

/** Makes an adapter's `tx`. */
export function adapt<Raw, Client, Handle>(
  options: AdapterOptions<Handle> | undefined,
  { name, target, isPostgres, library, install }: Setup<Raw>,
): TransactionalClient<Client, Handle> {
  checkOptions(options, { onBegin: FUNCTION, when: FUNCTION }, `${name}()`);
  const create = (): { tx: object; joiner: Joiner<unknown> } => {
    const database = new Database({ ...library(() => joiner), onBegin: undefined });
    const joiner: Joiner<Raw> = new Joiner(database, isPostgres);
    const db = install(joiner);
    const made = { tx: Object.assign(createTx(database), { db }), joiner: joiner as Joiner<unknown> };
    adapted.set(db, made);
    return made;
  };
  const { tx, joiner } = adapted.get(target) ?? create();
  // An option that a second call leaves out stays, or a tenant's `onBegin` could be lost by accident.
  if (options?.onBegin) joiner.database.library.onBegin = options.onBegin as CallFunction;
  if (options?.when) joiner.when = options.when;
  return tx as TransactionalClient<Client, Handle>;
}
