// What the adapter uses of Knex.
import type { Readable } from 'node:stream';

export type Config = {
  connection?: unknown;
  isolationLevel?: string | undefined;
  readOnly?: boolean | undefined;
};
export type Container = (handle: Handle) => unknown;
export type Handle = { client: Client; executionPromise?: unknown };
type Send = (runner: Runner, params?: { stream: Readable }) => Promise<unknown>;
type Compiled = { sql: string; bindings?: unknown };

export interface Runner {
  client: Client;
  connection: unknown;
  readonly builder: { toSQL(): Compiled | Compiled[] };
  ensureConnection(send: Send, params?: { stream: Readable }): Promise<unknown>;
}

export interface KnexTransaction extends Config, Promise<unknown> {
  trxClient: Client;
  begin(): Promise<void>;
  savepoint(): Promise<void>;
  acquireConnection(config: Config, run: (connection: unknown) => Promise<unknown>): Promise<unknown>;
}

export interface Client {
  readonly dialect: string;
  readonly pool?: object;
  runner(builder: { _connection?: unknown }): Runner;
  transaction(container: Container, config: Config, outer?: unknown): KnexTransaction;
  query(
    connection: unknown,
    sql: string | object,
  ): Promise<{ response: { rows: Record<string, unknown>[] } } | undefined>;
  acquireConnection(): Promise<object>;
  releaseConnection(connection: unknown): Promise<void>;
}

/** The client of a transaction of Knex's own, and its connection. */
export interface Raw {
  readonly client: Client;
  readonly connection: unknown;
}
