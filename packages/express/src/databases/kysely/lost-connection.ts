// A pg client with no `error` listener ends the process if its connection is lost. Kysely adds none, and hides its
// pool and its clients. The same clients are needed to close a connection whose ROLLBACK has failed.

import type { EventEmitter } from 'node:events';
import { setImmediate } from 'node:timers';
import { isPromise } from '@signalbox/core/internal';
import { currentScope, runInScope } from '../../context/scope.js';
import { ignore } from '../../util/deferred.js';
import { hasMethods } from '../../util/has-methods.js';
import { wrapMethod } from '../adapter.js';
import { expectedConnection } from '../driver-connection.js';
import type { DatabaseConnection } from './internals.js';

type Method = (...args: unknown[]) => unknown;

/** With the `pool` option: each transaction of ours is told which connection the pool has given to Kysely. */
export function watchPool(pool: object): void {
  const key = hasMethods(pool, 'getConnection') ? 'getConnection' : 'connect';
  wrapMethod(pool as Record<string, Method>, key, (take) => {
    return function (this: unknown, ...args) {
      const slot = expectedConnection();
      const [callback] = args;
      if (!slot || slot.connection) return take.apply(this, args);
      const note = (connection: unknown): unknown => {
        slot.connection = connection;
        if (connection && !Object(connection).listeners('error').includes(ignore))
          Object(connection).on('error', ignore);
        return connection;
      };
      if (typeof callback === 'function')
        return take.call(this, (error: unknown, one: unknown, ...rest: unknown[]) =>
          callback(error, note(one), ...rest),
        );
      const result = take.apply(this, args);
      return isPromise(result) ? result.then(note) : result;
    };
  });
}

/** A pg client's connection to its server. */
type Protocol = EventEmitter & { stream: EventEmitter & { destroy(): void } };

const LOSS_EVENTS: unknown[] = ['error', 'errorMessage', 'end'];
const guards = new WeakMap<DatabaseConnection, { protocol?: Protocol; isHeld: boolean }>();

/**
 * Without the `pool` option the only way in is a query object, which pg shows its connection. This one sends nothing.
 * The loss of the connection ends no process until `isHeld` is set to false.
 */
export async function guardWithoutPool(
  connection: DatabaseConnection,
): Promise<{ protocol?: Protocol; isHeld: boolean }> {
  const known = guards.get(connection);
  if (known) return Object.assign(known, { isHeld: true });
  const guard: { protocol?: Protocol; isHeld: boolean } = { isHeld: true };
  guards.set(connection, guard);
  await new Promise<void>((resolve) => {
    // pg calls this after `submit` has refused, and in pipeline mode instead of `submit`.
    function handleError(_error: unknown, protocol: Protocol): void {
      const { emit } = protocol;
      protocol.emit = (event, ...args) => {
        try {
          return emit.call(protocol, event, ...args);
        } catch (error) {
          if (guard.isHeld && LOSS_EVENTS.includes(event)) return true;
          throw error;
        }
      };
      guard.protocol = protocol;
      resolve();
    }
    // Any other driver takes it for its text, or throws.
    const sql = Object.assign(Object('select 1'), {
      submit: () => new Error('This was no query.'),
      handleError,
    });
    // The prototype's method, as the instance's own would show this to the app's query log.
    const { executeQuery } = Object.getPrototypeOf(connection) as DatabaseConnection;
    const send = async (): Promise<unknown> => executeQuery.call(connection, { sql, parameters: [] });
    runInScope({ ...currentScope(), operations: 'ignored' }, send)
      .catch(ignore)
      .then(() => setImmediate(resolve));
  });
  return guard;
}
