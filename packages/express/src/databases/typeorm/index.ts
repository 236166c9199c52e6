import type { Joiner } from '../../transaction/joiner.js';
import type { Member } from '../../transaction/member.js';
import { ignore } from '../../util/deferred.js';
import { hasMethods } from '../../util/has-methods.js';
import { type AdapterOptions, adapt, checkClient, type TransactionalClient, wrapMethod } from '../adapter.js';
import { dialectNamed, sqlLibrary } from '../sql-library.js';
import {
  type DataSource,
  JoinedRunner,
  joinedRunners,
  type Manager,
  type QueryRunner,
  runnerLike,
} from './runner.js';

export type { AdapterOptions, TransactionalClient };

const NAME = 'typeormTransactional';

/**
 * Gives each request and job one transaction on a TypeORM data source. It is changed in place, before or after
 * `initialize()`, so the queries of its manager, repositories and entities join.
 *
 * @example
 * export const tx = typeormTransactional(new DataSource(options));
 * export const dataSource = tx.db;
 */
export function typeormTransactional<Client extends { manager: object; createQueryRunner(): unknown }>(
  client: Client,
  options?: AdapterOptions<Client['manager']>,
): TransactionalClient<Client, Client['manager']> {
  const db = client as unknown as DataSource;
  checkClient(NAME, 'a DataSource of TypeORM', () => {
    const hasHooks = hasMethods(db, 'createQueryRunner', 'createEntityManager');
    return hasHooks && hasMethods(db.driver, 'createQueryRunner') && typeof db.options.type === 'string';
  });
  const dialect = dialectNamed(NAME, db.options.type);

  async function begin(use: (raw: QueryRunner) => Promise<void>, level?: string): Promise<void> {
    const raw = runnerLike(db, db.driver.createQueryRunner('master'));
    // Subscribers hear of the transactions that the app begins, and not of this one around them.
    wrapMethod(raw.broadcaster, 'broadcast', (broadcast) => async (event, ...args) => {
      if (!event.includes('Transaction')) await broadcast.call(raw.broadcaster, event, ...args);
    });
    try {
      await raw.startTransaction(level);
      await use(raw);
      await raw.commitTransaction();
    } catch (error) {
      await raw.rollbackTransaction().catch(ignore);
      throw error;
    } finally {
      await raw.release();
    }
  }

  return adapt<QueryRunner, Client, Client['manager']>(options, {
    name: NAME,
    client,
    library: sqlLibrary<QueryRunner>({
      dialect,
      begin,
      execute: (raw, sql) => raw.query(sql),
      handleFor: (member, join) => new JoinedRunner(db, join, 'master', member).runner.manager,
    }),
    install(join) {
      const transaction = joinedTransaction(db, join);
      db.manager.transaction = transaction;
      wrapMethod(
        db,
        'createEntityManager',
        (create) => (runner) => Object.assign(create.call(db, runner), { transaction }),
      );
      wrapMethod(
        db,
        'createQueryRunner',
        () =>
          (mode = 'master') =>
            new JoinedRunner(db, join, mode).runner,
      );
      return client;
    },
  });
}

/** The `transaction` method for each manager. */
function joinedTransaction(db: DataSource, join: Joiner<QueryRunner>): Manager['transaction'] {
  return function (this: Manager, ...args) {
    const [level, fn] = typeof args[0] === 'function' ? [undefined, args[0]] : args;
    const outer = this.queryRunner && joinedRunners.get(this.queryRunner);
    const isDirect = this.queryRunner ? (outer?.isDirect ?? true) : join.isDirect();
    if (isDirect || typeof fn !== 'function')
      return Object.getPrototypeOf(this).transaction.apply(this, args);

    async function run(member: Member<QueryRunner>): Promise<unknown> {
      const inner = new JoinedRunner(db, join, 'master', member);
      const { runner } = inner;
      if (outer) runner.data = outer.runner.data;
      try {
        await runner.broadcaster.broadcast('BeforeTransactionStart');
        await runner.broadcaster.broadcast('AfterTransactionStart');
        const result = await (fn as (manager: Manager) => unknown)(runner.manager);
        await inner.announceEnd(member, 'commit');
        return result;
      } catch (error) {
        await inner.announceEnd(member, 'rollback').catch(ignore);
        throw error;
      }
    }
    return join.transaction(run, { member: outer?.member, hasMode: Boolean(level), options: level });
  };
}
