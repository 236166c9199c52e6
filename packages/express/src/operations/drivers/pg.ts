// node-postgres has no diagnostics channel, so `Client#query`, `Pool#connect` and `Pool#query` are wrapped.
import { isThenable } from '@signalbox/core/internal';
import { currentScope, runInScope } from '../../context/scope.js';
import { configWith, isSubmittable, type Submittable, textOf } from '../../sql/pg-query.js';
import { CONNECTION_WAIT, describeSql } from '../query.js';
import { type Description, type Finish, finishAfter, startOperation, wanted, watchedIn } from '../start.js';
import { Totals } from '../totals.js';
import { type Method, type Undo, wrap } from './hooks.js';

/** The `pg` module. */
export interface PgModule {
  readonly Client: { readonly prototype: object };
  readonly Pool: { readonly prototype: object };
}

type Pool = { idleCount: number; waitingCount: number };
type Client = { release: Method };

/** The query of the `pool.query()` whose own code is running. The app's frames are gone when it reaches a client. */
let pooledQuery: Description | undefined;

/** pg calls back in the scope of whoever opened the connection or gave it back, and the next query would count as theirs. */
function inCallersScope(callback: Method, finish: Finish | undefined): Method {
  const scope = currentScope();
  return function (...results) {
    finish?.(results[0]);
    return runInScope(scope, Reflect.apply, callback, this, results);
  };
}

function watchCursor(cursor: Submittable, finish: Finish | undefined): void {
  const handleReady = inCallersScope(cursor.handleReadyForQuery, finish && (() => finish()));
  Object.assign(cursor, {
    handleError: inCallersScope(cursor.handleError, finish),
    handleReadyForQuery: handleReady,
  });
}

function wrapClientQuery(query: Method, isOn: () => boolean): Method {
  return function (...args) {
    if (!isOn()) return query.apply(this, args);
    const [config] = args;
    const description = pooledQuery ?? describeSql(textOf(config), 'postgres');
    pooledQuery = undefined;
    const finish = description && startOperation(description);
    const callbackAt = args.findLastIndex((arg) => typeof arg === 'function');
    const { callback } = Object(typeof config === 'string' ? undefined : config);
    if (isSubmittable(config)) watchCursor(config, finish);
    else if (callbackAt > 0) args[callbackAt] = inCallersScope(args[callbackAt] as Method, finish);
    else if (typeof callback === 'function')
      args[0] = configWith(config, { callback: inCallersScope(callback, finish) });
    try {
      const result = query.apply(this, args);
      return finish && result !== config && isThenable(result) ? finishAfter(result, finish) : result;
    } catch (error) {
      finish?.(error);
      throw error;
    }
  };
}

function wrapPoolQuery(query: Method, isOn: () => boolean): Method {
  return function (...args) {
    if (isOn()) pooledQuery = describeSql(textOf(args[0]), 'postgres');
    try {
      return query.apply(this, args);
    } finally {
      pooledQuery = undefined;
    }
  };
}

/** Lets the inspector find the request that has not given a client back. */
function countWhileHeld(client: Client): Client {
  const lifecycle = wanted.details > 0 && watchedIn(currentScope());
  if (!lifecycle) return client;
  const [totals, { release }] = [Totals.of(lifecycle), client];
  totals.clientsHeld++;
  client.release = function (...args) {
    totals.clientsHeld--;
    return release.apply(this, args);
  };
  return client;
}

function wrapConnect(connect: Method, isOn: () => boolean): Method {
  return function (...args) {
    if (!isOn()) return connect.apply(this, args);
    const [callback] = args;
    const query = pooledQuery;
    pooledQuery = undefined;
    const { idleCount, waitingCount } = this as Pool;
    const finish = idleCount > waitingCount ? undefined : startOperation(CONNECTION_WAIT);
    if (typeof callback !== 'function') {
      const connecting = connect.apply(this, args) as Promise<Client>;
      const connected = finish ? finishAfter(connecting, finish) : connecting;
      return wanted.details > 0 ? connected.then(countWhileHeld) : connected;
    }
    const onClient: Method = function (error, client, release) {
      if (client) pooledQuery = query;
      try {
        const isForApp = client && !query && wanted.details > 0;
        return callback.call(
          this,
          error,
          client,
          isForApp ? countWhileHeld(client as Client).release : release,
        );
      } finally {
        pooledQuery = undefined;
      }
    };
    return connect.call(this, inCallersScope(onClient, finish));
  };
}

export function watchPgClients(prototype: object): Undo[] {
  return [wrap(prototype, 'query', wrapClientQuery)];
}

export function watchPgPools(prototype: object): Undo[] {
  return [wrap(prototype, 'query', wrapPoolQuery), wrap(prototype, 'connect', wrapConnect)];
}
