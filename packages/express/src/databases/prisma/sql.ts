// What a call of Prisma's will send, from its action and its arguments.
import { isPlainObject } from '@signalbox/core/internal';
import type { Sql } from '../joiner.js';

const READ = /^(find(Unique|First|Many)(OrThrow)?|count|aggregate|groupBy)$/;
const NESTED_WRITE = /^(create|update|delete)(Many)?$|^(connect(OrCreate)?|disconnect|upsert|set)$/;

function hasNestedWrite(data: unknown): boolean {
  if (!isPlainObject(data)) return false;
  return Object.values(data).some(
    (field) => isPlainObject(field) && Object.keys(field).some((key) => NESTED_WRITE.test(key)),
  );
}

export function sqlOf({ action, args }: { action?: string; args?: unknown }): Sql {
  if (action === 'queryRaw' || action === 'executeRaw') {
    if (Array.isArray(args)) return { text: args[0], values: args.slice(1) };
    // A tagged template, or a query of TypedSQL.
    const { text, sql, values } = Object(args);
    return { text: text ?? sql, values };
  }
  if (READ.test(action ?? '')) return { isRead: true };
  // Prisma sends these as several statements, in a transaction of its own if there is none.
  const { data, create, update } = Object(args);
  return { isAtomic: Array.isArray(data) || [data, create, update].some(hasNestedWrite) };
}
