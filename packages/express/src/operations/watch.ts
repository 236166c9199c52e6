import type { EventEmitter } from 'node:events';
import { SignalboxError, type Subscription } from '@signalbox/core';
import { checkOptions, type Rule } from '@signalbox/core/internal';
import { hasMethods } from '../util/has-methods.js';
import { baseOwner } from '../util/patching.js';
import { combine } from '../util/subscriptions.js';
import { watchChannels } from './drivers/channels.js';
import type { Undo } from './drivers/hooks.js';
import { watchHttp } from './drivers/http.js';
import { watchMongodb } from './drivers/mongodb.js';
import { type PgModule, watchPgClients, watchPgPools } from './drivers/pg.js';
import { type SqliteClass, watchSqlite } from './drivers/sqlite.js';
import { wanted } from './start.js';

/** The options of `watchOperations()`: the drivers that cannot be seen without being handed over. */
export interface WatchOperationsOptions {
  /** The `pg` module. It covers every ORM and query builder that uses it. */
  pg?: PgModule | undefined;
  /** The `Database` class of better-sqlite3 or libsql, or `DatabaseSync` of `node:sqlite`. */
  sqlite?: SqliteClass | undefined;
  /** A `MongoClient` made with `monitorCommands: true`. Mongoose has one at `connection.getClient()`. */
  mongodb?: { on(event: never, listener: never): unknown } | undefined;
}

const RULES: Record<string, Rule> = {
  pg: [
    (pg) =>
      hasMethods(Object(pg).Client?.prototype, 'query') &&
      hasMethods(Object(pg).Pool?.prototype, 'query', 'connect'),
    "the module, from import pg from 'pg'",
  ],
  sqlite: [
    // The package sqlite3 has methods of these names too, but they are asynchronous.
    (value) =>
      hasMethods(Object(value).prototype, 'prepare', 'exec') && !('parallelize' in Object(value).prototype),
    'the Database class of better-sqlite3 or libsql, or DatabaseSync of node:sqlite',
  ],
  mongodb: [
    (client) => hasMethods(client, 'on', 'off', 'db'),
    'a MongoClient, such as mongoose.connection.getClient()',
  ],
};

/** Each driver is watched once, for as long as any subscription wants it. */
const watched = new WeakMap<object, { users: number; undo: Undo[] }>();

function share(driver: object, watch: (driver: object) => Undo[]): Pick<Subscription, 'disconnect'> {
  const shared = watched.get(driver) ?? { users: 0, undo: watch(driver) };
  watched.set(driver, shared);
  shared.users++;
  let isConnected = true;
  return {
    disconnect() {
      if (isConnected && --shared.users === 0) {
        watched.delete(driver);
        for (const undo of shared.undo) undo();
      }
      isConnected = false;
    },
  };
}

function watchBuiltIn(): Undo[] {
  wanted.operations++;
  return [...watchHttp(), ...watchChannels(), () => void wanted.operations--];
}

/**
 * Counts and times the queries, outbound calls and renders of each request and job, in every app of the process.
 * `fetch`, `http`, mysql2, postgres.js, ioredis and redis need no option. It also sees clients that were made earlier.
 *
 * @example
 * app.use(signalsMiddleware());
 * watchOperations({ pg });
 * logRequests();
 */
export function watchOperations(options?: WatchOperationsOptions): Subscription {
  checkOptions(options, RULES, 'watchOperations()');
  const { pg, sqlite, mongodb } = options ?? {};
  if (mongodb && !(Object(mongodb).monitorCommands ?? Object(mongodb).options?.monitorCommands)) {
    const message =
      'watchOperations() cannot see the commands of this MongoClient. Pass { monitorCommands: true } to new MongoClient() or mongoose.connect().';
    throw new SignalboxError('SIGNALBOX_UNSUPPORTED_CLIENT', message);
  }
  const parts = [];
  try {
    if (sqlite) parts.push(share(sqlite.prototype, () => watchSqlite(sqlite)));
    if (pg) {
      // Two versions of pg may have their pools' methods in common.
      const pools = baseOwner(pg.Pool.prototype, 'connect') ?? pg.Pool.prototype;
      parts.push(share(pg.Client.prototype, watchPgClients));
      parts.push(share(pools, watchPgPools));
    }
    if (mongodb) parts.push(share(mongodb, () => watchMongodb(mongodb as unknown as EventEmitter)));
  } catch (cause) {
    combine(parts).disconnect();
    const message =
      'watchOperations() could not wrap a driver. Give it the real one, and no mock or frozen copy.';
    throw new SignalboxError('SIGNALBOX_CANNOT_WRAP', message, { cause });
  }
  return combine([...parts, share(watchBuiltIn, watchBuiltIn)]);
}
