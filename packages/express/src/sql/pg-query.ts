// Where the SQL is in the first argument of node-postgres's `query()`.

/** A cursor, a query stream or a `pg.Query`. pg calls these methods. */
export interface Submittable {
  submit(connection: unknown): unknown;
  handleError(error: unknown, connection?: unknown): void;
  handleReadyForQuery(connection: unknown): void;
}

export function isSubmittable(value: unknown): value is Submittable {
  return typeof (value as Submittable | undefined)?.submit === 'function';
}

/** Takes a string, a config, a cursor or a query stream. */
export function textOf(first: unknown): string | undefined {
  const text = typeof first === 'string' ? first : (Object(first).text ?? Object(first).cursor?.text);
  return typeof text === 'string' ? text : undefined;
}
