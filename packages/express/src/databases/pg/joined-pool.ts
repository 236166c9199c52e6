import type { Pool, PoolClient } from 'pg';
import { isSubmittable, textOf } from '../../sql/pg-query.js';
import { isControl, type Statement } from '../../sql/statements.js';
import { rolledBackByApp } from '../../transaction/errors.js';
import { ignore } from '../../util/deferred.js';
import { watchClosing } from '../adapter.js';
import type { Joiner } from '../joiner.js';
import { inAnyForm, sendOn, withoutConfigCallback } from './call-forms.js';
import type { PgConnection } from './connection.js';
import { JoinedClient } from './joined-client.js';
import { sqlOf } from './joined-statements.js';
import { withMethods } from './with-methods.js';

/** For `pool.query()`, where a BEGIN and its ROLLBACK come with no client in common. */
class PooledScript extends JoinedClient {
  async runOnce(args: unknown[]): Promise<unknown> {
    try {
      const result = await this.run(args);
      await this.manual?.commit();
      return result;
    } finally {
      await this.end(true);
      this.client.release();
    }
  }

  /** Which writes the app means cannot be told, so none is kept. */
  protected override async endWithoutBegin({ effect }: Statement): Promise<void> {
    if (effect !== 'rollback') return;
    const manual = await this.join.manual();
    manual.transaction.markRollbackOnly(rolledBackByApp());
    await manual.rollback();
  }
}

/** `tx.db`: the pool, but for `query` and `connect`. Queries on the pool itself stay as they are. */
export function joinedPool(pool: Pool, join: Joiner<PgConnection>): Pool {
  const plainClients = new WeakMap<PoolClient, PoolClient>();

  function send(args: unknown[]): Promise<unknown> {
    if (join.statementsOf(textOf(args[0])).some(isControl) && !join.isDirect())
      return new PooledScript(pool, join).runOnce(args);
    return join.query({
      sql: () => sqlOf(args),
      run: (connection) => connection.sendForApp(args),
      direct: () => sendOn(pool, args),
    });
  }

  function query(...args: unknown[]): unknown {
    const [first] = args;
    if (isSubmittable(first)) join.warnIfBypassing('A Query object', 'Pass its text and values instead.');
    if (isSubmittable(first) || typeof first === 'function') return sendOn(pool, args);
    return inAnyForm(withoutConfigCallback(args), send);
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
          return isSubmittable(args[0])
            ? sendOn(client, args)
            : inAnyForm(args, (given) => sendOn(client, given));
        },
      });
    plainClients.set(client, plain);
    return plain;
  }

  function connect(callback?: (error: unknown, client?: object, release?: unknown) => void): unknown {
    const taken = join.letsThrough()
      ? pool.connect().then(plainClient)
      : Promise.resolve(new JoinedClient(pool, join).client);
    if (!callback) return taken;
    taken.then(
      (client) => process.nextTick(callback, undefined, client, client.release),
      (error) => process.nextTick(callback, error, undefined, ignore),
    );
    return undefined;
  }

  watchClosing(pool, 'end', join);
  return withMethods(pool, { query, connect });
}
