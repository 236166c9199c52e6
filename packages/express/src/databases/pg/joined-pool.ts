import type { Pool, PoolClient } from 'pg';
import type { Joiner } from '../../transaction/joiner.js';
import { ignore } from '../../util/deferred.js';
import { inAnyForm, isSubmittable, withBoundCallback } from './call-forms.js';
import type { PgConnection } from './connection.js';
import { JoinedClient, sendOn } from './joined-client.js';
import { controllingStatements } from './statements.js';
import { withMethods } from './with-methods.js';

/** `tx.db`: the pool, but for `query` and `connect`. The pool itself stays as it is. */
export function joinedPool(pool: Pool, join: Joiner<PgConnection>): Pool {
  const plainClients = new WeakMap<PoolClient, PoolClient>();

  function query(...args: unknown[]): unknown {
    const [first] = args;
    if (isSubmittable(first)) join.warnIfBypassing('A Query object', 'Pass its text and values instead.');
    if (isSubmittable(first) || typeof first === 'function' || join.isDirect())
      return sendOn(pool, withBoundCallback(args));
    return inAnyForm(args, (given) => {
      const statements = controllingStatements(first);
      if (statements) return new JoinedClient(pool, join).runOnce(statements, first);
      return join.query(
        (connection) => connection.sendForApp(given),
        () => sendOn(pool, given),
      );
    });
  }

  /** A client that was taken where nothing joins. It may be kept, and used in a request later. */
  function plainClient(client: PoolClient): PoolClient {
    const plain =
      plainClients.get(client) ??
      withMethods(client, {
        query(...args: unknown[]): unknown {
          join.warnIfBypassing(
            'A client that was taken outside this transaction',
            'Use tx.db.query() instead.',
          );
          return sendOn(client, withBoundCallback(args));
        },
      });
    plainClients.set(client, plain);
    return plain;
  }

  function connect(callback?: (error: unknown, client?: object, release?: unknown) => void): unknown {
    const taken: Promise<PoolClient | JoinedClient> = join.isDirect()
      ? pool.connect().then(plainClient)
      : Promise.resolve(new JoinedClient(pool, join));
    if (!callback) return taken;
    taken.then(
      (client) => process.nextTick(callback, undefined, client, client.release),
      (error) => process.nextTick(callback, error, undefined, ignore),
    );
    return undefined;
  }

  return withMethods(pool, { query, connect });
}
