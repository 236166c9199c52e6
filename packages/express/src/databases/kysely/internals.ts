// What the adapter uses of Kysely. It imports nothing from it, so that either of its builds will do.
export interface CompiledQuery {
  sql: unknown;
  parameters: readonly unknown[];
  query?: object;
  queryId?: object;
}

export interface DatabaseConnection {
  executeQuery(query: CompiledQuery, options?: unknown): Promise<unknown>;
  streamQuery(query: CompiledQuery, ...rest: unknown[]): AsyncIterable<unknown>;
}

export interface ConnectionProvider {
  provideConnection<Result>(
    use: (connection: DatabaseConnection) => Promise<Result>,
    options?: unknown,
  ): Promise<Result>;
}

export interface Settings {
  isolationLevel?: string | undefined;
  accessMode?: string | undefined;
}

export interface TransactionBuilder {
  setIsolationLevel(level: string): TransactionBuilder;
  setAccessMode(mode: string): TransactionBuilder;
  execute(fn?: (handle: Kysely) => unknown): Promise<unknown>;
}

export interface Kysely {
  readonly introspection: object;
  getExecutor(): ConnectionProvider & { withConnectionProvider(provider: ConnectionProvider): object };
  selectFrom(table: string): {
    select(column: string): { where(...args: unknown[]): { compile(): { sql: string } } };
  };
  withoutPlugins(): Kysely;
  transaction(): TransactionBuilder;
  startTransaction(): TransactionBuilder;
  connection(): { execute(fn: (db: Kysely) => unknown, options?: unknown): Promise<unknown> };
  destroy(): Promise<void>;
}

/** A transaction of Kysely's own, and its connection. */
export interface Raw {
  readonly transaction: Kysely;
  readonly connection: DatabaseConnection;
  /** The driver's own, if it could be reached. */
  readonly driverConnection: unknown;
}

export function compiled(sql: string): CompiledQuery {
  const query = { kind: 'RawNode', sqlFragments: [sql], parameters: [] };
  return { sql, parameters: [], query, queryId: { queryId: 'signalbox' } };
}

export function withSettings(
  builder: TransactionBuilder,
  { isolationLevel, accessMode }: Settings,
): TransactionBuilder {
  const withLevel = isolationLevel ? builder.setIsolationLevel(isolationLevel) : builder;
  return accessMode ? withLevel.setAccessMode(accessMode) : withLevel;
}

/** Another instance of the class of `object`. */
export function another<Instance extends object>(object: Instance, argument: unknown): Instance {
  return Reflect.construct(object.constructor, [argument]);
}
