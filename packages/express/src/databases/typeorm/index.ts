import type { OwnTransaction } from '../../transaction/own-transaction.js';
import { ignore } from '../../util/deferred.js';
import { hasMethods } from '../../util/has-methods.js';
import {
  type AdapterOptions,
  adapt,
  checkClient,
  type TransactionalClient,
  watchClosing,
  wrapMethod,
} from '../adapter.js';
import { closeConnection } from '../driver-connection.js';
import type { Joiner } from '../joiner.js';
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
      await raw
        .rollbackTransaction()
        .catch(() => (dialect === 'sqlite' ? undefined : closeConnection(raw.databaseConnection)));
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
      select: (raw, sql) => raw.query(sql) as Promise<Record<string, unknown>[]>,
      connectionOf: (raw) => raw.databaseConnection,
      handleFor: (own, join) => new JoinedRunner(db, join, 'master', own).runner.manager,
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
      markBuildersRunners(db);
      watchClosing(db, 'destroy', join);
      return client;
    },
  });
}

/** A builder that was given no runner makes one for its one query. Selects have a method of their own for that. */
function markBuildersRunners(db: DataSource): void {
  for (
    let owner = Object.getPrototypeOf(db.createQueryBuilder());
    owner;
    owner = Object.getPrototypeOf(owner)
  ) {
    if (!Object.hasOwn(owner, 'obtainQueryRunner')) continue;
    wrapMethod(owner as { obtainQueryRunner(): QueryRunner }, 'obtainQueryRunner', (obtain) => {
      return function (this: { queryRunner?: QueryRunner; expressionMap: { useTransaction: boolean } }) {
        const runner = obtain.call(this);
        if (!this.queryRunner && !this.expressionMap.useTransaction)
          joinedRunners.get(runner)?.markAsBuilders();
        return runner;
      };
    });
  }
}

/** The `transaction` method for each manager. */
function joinedTransaction(db: DataSource, join: Joiner<QueryRunner>): Manager['transaction'] {
  return function (this: Manager, ...args) {
    const [level, fn] = typeof args[0] === 'function' ? [undefined, args[0]] : args;
    const outer = this.queryRunner && joinedRunners.get(this.queryRunner);
    const isDirect = this.queryRunner ? (outer?.letsThrough() ?? true) : join.letsThrough();
    if (isDirect || typeof fn !== 'function')
      return Object.getPrototypeOf(this).transaction.apply(this, args);

    async function run(own: OwnTransaction<QueryRunner>): Promise<unknown> {
      const inner = new JoinedRunner(db, join, 'master', own);
      const { runner } = inner;
      if (outer) runner.data = outer.runner.data;
      try {
        await runner.broadcaster.broadcast('BeforeTransactionStart');
        await runner.broadcaster.broadcast('AfterTransactionStart');
        const result = await (fn as (manager: Manager) => unknown)(runner.manager);
        await inner.announceEnd(own, 'commit');
        return result;
      } catch (error) {
        await inner.announceEnd(own, 'rollback').catch(ignore);
        throw error;
      }
    }
    return join.transaction(run, { own: outer?.own, hasMode: Boolean(level), options: level });
  };
}
