// Sequelize's queries join at its public `query` and `transaction`.

import type { Joiner } from '../../transaction/joiner.js';
import type { Member } from '../../transaction/member.js';
import { ignore } from '../../util/deferred.js';
import { hasMethods } from '../../util/has-methods.js';
import {
  type AdapterOptions,
  adapt,
  checkClient,
  originalOf,
  type TransactionalClient,
  wrapMethod,
} from '../adapter.js';
import { dialectNamed, sqlLibrary } from '../sql-library.js';

export type { AdapterOptions, TransactionalClient };

/** Sequelize's `Transaction`. */
type SequelizeHandle<Client> = Client extends { transaction(): Promise<infer Handle> } ? Handle : never;

type Options = Record<string, unknown> & { transaction?: Handle | null | undefined };
type Callback = (handle: Handle) => unknown;

interface Handle {
  connection: unknown;
  finished?: string;
  commit(): Promise<void>;
  rollback(): Promise<void>;
  afterCommit(fn: Callback): void;
}

interface Sequelize {
  constructor: {
    Transaction: new (db: Sequelize, options: Options) => Handle;
    /** The namespace of `useCLS()`. */
    _cls?: { get(key: string): Handle | undefined; set(key: string, value: Handle | null): void };
    _clsRun(fn: () => unknown): unknown;
  };
  getDialect(): string;
  query(sql: unknown, options?: Options): Promise<unknown>;
  transaction(options?: Options | Callback, fn?: Callback): Promise<unknown>;
}

const NAME = 'sequelizeTransactional';
const MODES = ['isolationLevel', 'readOnly', 'deferrable', 'type'];
const members = new WeakMap<Handle, Member<Handle>>();

/**
 * Gives each request and job one transaction on a Sequelize instance. The instance is changed in place, so the
 * queries of all its models join.
 *
 * @example
 * export const tx = sequelizeTransactional(new Sequelize(url));
 * export const sequelize = tx.db;
 */
export function sequelizeTransactional<Client extends { transaction(): Promise<unknown> }>(
  client: Client,
  options?: AdapterOptions<SequelizeHandle<Client>>,
): TransactionalClient<Client, SequelizeHandle<Client>> {
  const db = client as unknown as Sequelize;
  checkClient(NAME, 'an instance of Sequelize', () => {
    const hasStatics = hasMethods(db.constructor, 'Transaction', '_clsRun');
    return hasStatics && hasMethods(db, 'query', 'transaction') && typeof db.getDialect() === 'string';
  });
  const dialect = dialectNamed(NAME, db.getDialect());
  const [query, transaction] = [originalOf(db, 'query'), originalOf(db, 'transaction')];

  // By hand, so that `useCLS()` never sees this transaction.
  async function begin(use: (raw: Handle) => Promise<void>, own?: Options): Promise<void> {
    const raw = (await transaction.call(db, own)) as Handle;
    await use(raw).catch(async (error) => {
      await raw.rollback().catch(ignore);
      throw error;
    });
    await raw.commit();
  }

  return adapt<Handle, Client, SequelizeHandle<Client>>(options, {
    name: NAME,
    client,
    library: sqlLibrary<Handle>({
      dialect,
      begin,
      execute: (raw, sql) => query.call(db, sql, { transaction: raw, supportsSearchPath: false }),
      handleFor: (member, join) => handleOf(db, join, member),
    }),
    install(join) {
      joinQueries(db, join);
      joinTransactions(db, join);
      return client;
    },
  });
}

/** `transaction: null` joins too, as `findOrCreate` reads again with it. */
function joinQueries(db: Sequelize, join: Joiner<Handle>): void {
  wrapMethod(db, 'query', (query) => async (sql, options) => {
    const ambient = db.constructor._cls?.get('transaction');
    const given = options?.transaction === undefined ? ambient : options.transaction;
    const member = given ? members.get(given) : undefined;
    // It is in a transaction of Sequelize's own, or there is nothing to join.
    if (!member && (given || join.isDirect())) return await query.call(db, sql, options);
    const run = (raw?: Handle): Promise<unknown> =>
      query.call(db, sql, { ...options, transaction: raw ?? null });
    // `useCLS()` passes its transaction on even inside `tx.outside()`.
    const isOutside = given === ambient && !join.wouldJoin();
    return await join.query(run, run, isOutside ? undefined : member);
  });
}

function joinTransactions(db: Sequelize, join: Joiner<Handle>): void {
  wrapMethod(db, 'transaction', (transaction) => async (first, second) => {
    const [given, fn] = typeof first === 'function' ? [undefined, first] : [first, second];
    const { transaction: parent, ...options } = given ?? {};
    const member = parent ? members.get(parent) : undefined;
    if (!member && (parent || join.isDirect())) return await transaction.call(db, first, second);
    const wanted = { member, hasMode: MODES.some((mode) => options[mode]), options };
    if (!fn) return handleOf(db, join, await join.byHand(wanted), options);
    const run = async (inner: Member<Handle>): Promise<unknown> => {
      const handle = handleOf(db, join, inner, options);
      db.constructor._cls?.set('transaction', handle);
      try {
        return await fn(handle);
      } finally {
        db.constructor._cls?.set('transaction', null);
      }
    };
    return await join.transaction((inner) => db.constructor._clsRun(() => run(inner)), wanted);
  });
}

/** A `Transaction` of Sequelize's that has begun nothing, and stands for `member`. */
function handleOf(
  db: Sequelize,
  join: Joiner<Handle>,
  member: Member<Handle>,
  options: Options = {},
): Handle {
  const handle = new db.constructor.Transaction(db, options);
  const end = (verb: 'commit' | 'rollback') => (): Promise<void> => {
    handle.finished ??= verb;
    return member[verb]();
  };
  members.set(handle, member);
  Object.defineProperty(handle, 'connection', { get: () => member.raw.connection });
  return Object.assign(handle, {
    commit: end('commit'),
    rollback: end('rollback'),
    afterCommit: (fn: Callback) =>
      join.database.onEnd('committed', () => fn.call(handle, handle), member.transaction),
  });
}
