// The `Transaction` objects that the app and its hooks get. They have begun nothing, and stand for what they have joined.
import { isPlainObject } from '@signalbox/core/internal';
import { currentScope, runInScope } from '../../context/scope.js';
import { misused } from '../../transaction/errors.js';
import type { OwnTransaction } from '../../transaction/own-transaction.js';
import { wrapMethod } from '../adapter.js';
import type { Joiner } from '../joiner.js';

export type Options = Record<string, unknown> & { transaction?: Handle | null | undefined };
export type Callback = (handle: Handle) => unknown;

export interface Handle {
  connection: unknown;
  finished?: string;
  commit(): Promise<void>;
  rollback(): Promise<void>;
  afterCommit(fn: Callback): void;
}

export interface Sequelize {
  constructor: {
    Transaction: new (db: Sequelize, options: Options) => Handle;
    Model: { runHooks(type: unknown, ...args: unknown[]): unknown };
    /** The namespace of `useCLS()`. */
    _cls?: { get(key: string): Handle | undefined; set(key: string, value: Handle | null): void };
    _clsRun(fn: () => unknown): unknown;
  };
  getDialect(): string;
  query(sql: unknown, options?: Options): Promise<unknown>;
  transaction(options?: Options | Callback, fn?: Callback): Promise<unknown>;
}

/** What each handle stands for. A hook's has `undefined`: its queries join as if they had no handle. */
export const owns: WeakMap<Handle, OwnTransaction<Handle> | undefined> = new WeakMap();
const joiners = new WeakMap<object, Joiner<Handle>>();

export function handleOf(
  db: Sequelize,
  join: Joiner<Handle>,
  own: OwnTransaction<Handle>,
  options: Options = {},
): Handle {
  const handle = new db.constructor.Transaction(db, options);
  const end = (verb: 'commit' | 'rollback') => async (): Promise<void> => {
    if (handle.finished)
      throw misused(`This transaction cannot be ended again: its ${handle.finished} has been called.`);
    if (own.kind !== 'tx') handle.finished = verb;
    await own[verb]();
  };
  owns.set(handle, own);
  Object.defineProperty(handle, 'connection', { get: () => own.raw.connection });
  return Object.assign(handle, {
    commit: end('commit'),
    rollback: end('rollback'),
    afterCommit: (fn: Callback) => join.database.onEnd(['kept'], () => fn.call(handle, handle), own),
  });
}

function handleForHooks(db: Sequelize, join: Joiner<Handle>): Handle {
  const handle = new db.constructor.Transaction(db, {});
  const scope = currentScope();
  const refuse = (): Promise<void> =>
    Promise.reject(misused("A hook cannot end the request's transaction. Throw, or use tx.rollback()."));
  owns.set(handle, undefined);
  return Object.assign(handle, {
    commit: refuse,
    rollback: refuse,
    afterCommit: (fn: Callback) =>
      runInScope(scope, () => join.database.onEnd(['kept'], () => fn.call(handle, handle))),
  });
}

/** A hook asks `options.transaction` whether its row is committed. Without one, it would announce a row that is then rolled back. */
export function giveHooksTheTransaction(db: Sequelize, join: Joiner<Handle>): void {
  joiners.set(db, join);
  wrapMethod(db.constructor.Model, 'runHooks', (runHooks) => {
    return function (this: { sequelize?: Sequelize }, type, ...args) {
      const { sequelize } = this;
      const found = sequelize && joiners.get(sequelize);
      const hasHook =
        found && [this, sequelize].some((one) => Object(one).options?.hooks?.[String(type)]?.length > 0);
      const options: Options | undefined = hasHook ? args.findLast(isPlainObject) : undefined;
      if (sequelize && found && options && !options.transaction && found.wouldJoin())
        options.transaction =
          sequelize.constructor._cls?.get('transaction') ?? handleForHooks(sequelize, found);
      return runHooks.call(this, type, ...args);
    };
  });
}
