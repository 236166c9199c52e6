// The first argument of node-postgres's `query()`: its forms, and where its SQL is.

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

/** A config like `first`, which may be a class's instance with getters, but for `changes`. */
export function configWith(first: unknown, changes: object): object {
  if (typeof first === 'string') return { text: first, ...changes };
  return Object.assign(Object.create(Object.getPrototypeOf(first)), first, changes);
}
