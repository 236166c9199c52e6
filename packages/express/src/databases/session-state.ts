/** Statements whose effect belongs to a connection, and outlasts the transaction. */
const SESSION_STATE =
  /^\s*(listen|unlisten|reset|discard|deallocate|prepare\s+\w+\s*(\(|as\b)|set\s+(?!local\b|transaction\b|constraints\b)|create\s+((global|local)\s+)?temp(orary)?\b)|\b(pg_(try_)?advisory_(un)?lock(_shared|_all)?|get_lock|release_lock)\s*\(/i;

export function setsSessionState(sql: unknown): boolean {
  return typeof sql === 'string' && SESSION_STATE.test(sql);
}

export const SESSION_STATE_WARNING = [
  'LISTEN, SET, a temporary table or an advisory lock needs a connection of its own, which a request in a transaction does not get.',
  'Take the connection inside tx.outside(), or use SET LOCAL or pg_advisory_xact_lock.',
] as const;
