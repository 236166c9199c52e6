// Drizzle's queries join at its session: `prepareQuery` and `transaction`.

import type { OwnTransaction } from '../../transaction/own-transaction.js';
import type { Transaction } from '../../transaction/transaction.js';
import { wrapMethod } from '../adapter.js';
import type { Joiner, Sql } from '../joiner.js';
import { clearCacheAfter, withoutCache } from './cache.js';

type Method = (...args: unknown[]) => Promise<unknown>;
type Prepared = Record<string, unknown> & { iterator?(values: unknown): AsyncIterable<unknown> };
export type Config = Record<string, unknown>;

export interface Session {
  client: object;
  prepareQuery(...args: unknown[]): Prepared;
  transaction(fn: (handle: Drizzle) => unknown, config?: Config): Promise<unknown>;
  all: Method;
  dialect: { sqlToQuery(query: unknown): { sql: string } };
  batch?(queries: { _prepare(): Prepared }[]): Promise<unknown>;
}

/** A database, or the handle of a transaction. */
export interface Drizzle {
  session: Session;
  _: object;
  query: Record<string, object>;
  transaction(fn: (handle: Drizzle) => unknown): Promise<unknown>;
}

/** What runs a prepared query, in one dialect or another. */
const RUNNERS = ['execute', 'all', 'run', 'get', 'values'];
const MODES = ['isolationLevel', 'accessMode', 'deferrable', 'withConsistentSnapshot'];

/** An object that is like `base`, but for `changes`. */
export function derive<Base extends object>(base: Base, changes: Partial<Base>): Base {
  return Object.assign(Object.create(base), changes);
}

/** Makes the queries of `session` join. `plain` is where they go if there is nothing to join. */
export function joinSession(
  session: Session,
  plain: Session,
  join: Joiner<Drizzle>,
  own?: OwnTransaction<Drizzle>,
): void {
  const pick = (raw?: Drizzle): Session => raw?.session ?? plain;

  wrapMethod(session, 'prepareQuery', () => (...args) => {
    const direct = plain.prepareQuery(...args);
    const prepared: Prepared = Object.create(direct);
    const sql = (): Sql => ({ text: Object(args[0]).sql, values: Object(args[0]).params });
    // A prepared statement may run in any request, so its connection is chosen each time.
    const prepareOn = (raw?: Drizzle): Prepared =>
      Object.assign(raw ? withoutCache(raw.session.prepareQuery(...args)) : direct, {
        joinsNotNullableMap: prepared.joinsNotNullableMap,
      });
    for (const name of RUNNERS) {
      if (!direct[name]) continue;
      prepared[name] = (...given: unknown[]) => {
        const run = (raw?: Drizzle, transaction?: Transaction): unknown => {
          if (transaction) clearCacheAfter(transaction.root, direct, join);
          return (prepareOn(raw)[name] as Method)(...given);
        };
        return join.query({ own, sql, run, direct: run });
      };
    }
    if (direct.iterator)
      prepared.iterator = (values) =>
        join.iterate(sql, (raw) => prepareOn(raw).iterator?.(values) ?? [], own);
    return prepared;
  });

  // MySQL's does not prepare.
  wrapMethod(session, 'all', () => (...args) => {
    const run = (raw?: Drizzle): Promise<unknown> => pick(raw).all(...args);
    return join.query({
      own,
      sql: () => ({ text: plain.dialect.sqlToQuery(args[0]).sql }),
      run,
      direct: run,
    });
  });

  wrapMethod(session, 'transaction', () => (fn, config) => {
    if (join.letsThrough(own)) return plain.transaction(fn, config);
    const hasMode = MODES.some((mode) => config?.[mode]);
    return join.transaction((inner) => fn(handleOf(inner, plain, join)), {
      own,
      hasMode,
      options: config,
    });
  });

  // libSQL's batch is all or nothing, and so becomes a savepoint.
  if (plain.batch)
    wrapMethod(session, 'batch', () => (queries) => {
      const send = (raw: Drizzle): unknown => {
        const { tx } = raw.session as Session & { tx: object };
        return derive(raw.session, { client: tx }).batch?.(queries);
      };
      return join.transaction(
        (inner) =>
          join.query({ own: inner, sql: () => ({}), run: send, direct: () => plain.batch?.(queries) }),
        { own },
      );
    });
}

/** Drizzle's own handle, with a session whose queries come back to us. */
export function handleOf(own: OwnTransaction<Drizzle>, plain: Session, join: Joiner<Drizzle>): Drizzle {
  const { raw } = own;
  const session = derive(plain, {});
  joinSession(session, plain, join, own);
  const relational = Object.entries(raw.query).map(([table, builder]) => [
    table,
    derive(builder, { session }),
  ]);
  return derive(raw, {
    session,
    _: { ...raw._, session },
    query: Object.fromEntries(relational),
    transaction: session.transaction,
  });
}
