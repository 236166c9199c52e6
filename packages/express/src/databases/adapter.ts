// What all adapters share: their options, their result, and how they change a client in place.

import { SignalboxError } from '@signalbox/core';
import { checkOptions, FUNCTION, isPromise } from '@signalbox/core/internal';
import type { Request } from 'express';
import { Database } from '../transaction/database.js';
import type { Adapter, CallFunction, Library } from '../transaction/library.js';
import type { Transaction } from '../transaction/transaction.js';
import { createTx, type Transactional } from '../transaction/transactional.js';
import { hasMethods } from '../util/has-methods.js';
import { Joiner } from './joiner.js';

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

/** By the client and by `tx.db`, so that adapting a client twice gives the same `tx`. */
const txs = new WeakMap<object, object>();
/** By those too, and by what several clients share. */
const joiners = new WeakMap<object, Joiner<unknown>>();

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

/** What an adapter knows of its library. `Raw` is the library's own handle, which the app never sees. */
export interface AdapterLibrary<Raw>
  extends Pick<Library, 'begin' | 'check' | 'savepoint'>,
    Omit<Adapter, 'handleFor'> {
  handleFor(transaction: Transaction, join: Joiner<Raw>): unknown;
}

interface Setup<Raw> {
  readonly name: string;
  readonly client: object;
  /** What is wrapped, if other clients can have that too, as Prisma's extended clients do. */
  readonly shared?: object;
  readonly library: AdapterLibrary<Raw>;
  /** Wraps the client, and returns `tx.db`. */
  install(join: Joiner<Raw>): object;
}

/** Makes an adapter's `tx`. */
export function adapt<Raw, Client, Handle>(
  options: AdapterOptions<Handle> | undefined,
  { name, client, shared, library, install }: Setup<Raw>,
): TransactionalClient<Client, Handle> {
  checkOptions(options, { onBegin: FUNCTION, when: FUNCTION }, `${name}()`);
  const handleFor = (transaction: Transaction): unknown => library.handleFor(transaction, join);
  const { begin, check, savepoint } = library;
  const join: Joiner<Raw> =
    (joiners.get(shared ?? client) as Joiner<Raw> | undefined) ??
    new Joiner(
      new Database({ begin, check, savepoint, onBegin: undefined, adapter: { ...library, handleFor } }),
    );
  // An option that a second call leaves out stays, or a tenant's `onBegin` could be lost by accident.
  if (options?.onBegin) join.database.library.onBegin = options.onBegin as CallFunction;
  if (options?.when) join.database.when = options.when;

  let tx = txs.get(client);
  if (!tx) {
    const db = install(join);
    // A handle has the extensions of the newest client, which is the one in use after a hot reload.
    join.adapter.handleFor = handleFor;
    tx = Object.assign(createTx(join.database), { db });
    for (const key of [client, db]) txs.set(key, tx);
    for (const key of [client, db, shared ?? db]) joiners.set(key, join as Joiner<unknown>);
  }
  return tx as TransactionalClient<Client, Handle>;
}

/** Makes the method that closes a pool give up the caller's own connection, which it would wait for without end. */
export function watchClosing<Raw>(target: object, key: string, join: Joiner<Raw>): void {
  if (!hasMethods(target, key)) return;
  wrapMethod(target as Record<string, (...args: unknown[]) => unknown>, key, (close) => {
    return function (this: unknown, ...args) {
      const stopWatching = join.database.watchSecondWait('Closing the pool');
      if (!stopWatching) return close.apply(this, args);
      const callback = args.at(-1);
      if (typeof callback === 'function') {
        const onClosed = (...given: unknown[]): unknown => {
          stopWatching();
          return callback(...given);
        };
        return close.apply(this, args.with(-1, onClosed));
      }
      const result = close.apply(this, args);
      if (isPromise(result)) return result.finally(stopWatching);
      stopWatching();
      return result;
    };
  });
}
