// Drizzle's cache would keep rows that are then rolled back, and would be cleared before the commit.
import type { Transaction } from '../../transaction/transaction.js';
import type { Joiner } from '../joiner.js';

interface CachedQuery {
  cache?: { onMutate(change: { tables: string[] }): unknown } | undefined;
  queryMetadata?: { type: string; tables: string[] };
}

const writtenTables = new WeakMap<Transaction, Set<string>>();

export function withoutCache<Prepared extends object>(prepared: Prepared): Prepared {
  return Object.assign(prepared, { cache: undefined });
}

/** Clears what a query writes from the cache, once its transaction may have been committed. */
export function clearCacheAfter<Raw>(root: Transaction, prepared: object, join: Joiner<Raw>): void {
  const { cache, queryMetadata } = prepared as CachedQuery;
  if (!cache || !queryMetadata || queryMetadata.type === 'select') return;
  if (Reflect.get(cache.constructor, Symbol.for('drizzle:entityKind')) === 'NoopCache') return;
  const known = writtenTables.get(root);
  const tables = known ?? new Set();
  for (const table of queryMetadata.tables) tables.add(table);
  if (known) return;
  writtenTables.set(root, tables);
  join.database.onEnd(['kept', 'unknown'], () => cache.onMutate({ tables: [...tables] }), root);
}
