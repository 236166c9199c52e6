import type { Joiner } from '../transaction/joiner.js';

/** Statements whose effect belongs to a connection, and outlasts the transaction. */
const SESSION_STATE =
  /^\s*(listen|unlisten|reset|discard|deallocate|prepare\s+\w+\s*(\(|as\b)|set\s+(?!local\b|transaction\b|constraints\b)|create\s+((global|local)\s+)?temp(orary)?\b)|\b(pg_(try_)?advisory_(un)?lock(_shared|_all)?|get_lock|release_lock)\s*\(/i;

export function setsSessionState(sql: unknown): boolean {
  return typeof sql === 'string' && SESSION_STATE.test(sql);
}

/** For a statement on what the app takes to be a connection of its own. */
export function warnOfSessionState<Raw>(join: Joiner<Raw>, sql: unknown): void {
  if (join.database.oneConnection || !setsSessionState(sql)) return;
  join.warn(
    'LISTEN, SET, a temporary table or an advisory lock needs a connection of its own, which a request in a transaction does not get.',
    'Take the connection inside tx.outside(), or use SET LOCAL or pg_advisory_xact_lock.',
  );
}
