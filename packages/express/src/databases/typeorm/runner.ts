// TypeORM's queries join at its query runners.

import type { Readable } from 'node:stream';
import { currentScope } from '../../context/scope.js';
import { leftOpen } from '../../transaction/errors.js';
import type { OwnTransaction } from '../../transaction/own-transaction.js';
import { ignore } from '../../util/deferred.js';
import type { Joiner } from '../joiner.js';

export interface Manager {
  readonly queryRunner?: QueryRunner;
  transaction(...args: unknown[]): Promise<unknown>;
}

export interface QueryRunner {
  manager: Manager;
  broadcaster: { broadcast(event: string, ...args: unknown[]): Promise<void> };
  data: object;
  databaseConnection?: unknown;
  isReleased: boolean;
  isTransactionActive: boolean;
  connect(): Promise<unknown>;
  release(): Promise<void>;
  query(sql: string, ...rest: unknown[]): Promise<unknown>;
  stream(...args: unknown[]): Promise<Readable>;
  startTransaction(level?: unknown): Promise<void>;
  commitTransaction(): Promise<void>;
  rollbackTransaction(): Promise<void>;
}

export interface DataSource {
  readonly options: { type: string };
  readonly driver: { createQueryRunner(mode: string): QueryRunner };
  readonly subscribers: Record<string, unknown>[];
  readonly manager: Manager;
  createQueryRunner(mode?: string): QueryRunner;
  createQueryBuilder(): object;
  createEntityManager(runner?: QueryRunner): Manager;
}

/** A runner like `base` with a state of its own. SQLite's driver gives one runner to all. */
export function runnerLike(db: DataSource, base: QueryRunner): QueryRunner {
  const runner: QueryRunner = Object.assign(Object.create(base), { data: {}, isTransactionActive: false });
  runner.broadcaster = Reflect.construct(base.broadcaster.constructor, [runner]);
  runner.manager = db.createEntityManager(runner);
  return runner;
}

export const joinedRunners: WeakMap<QueryRunner, JoinedRunner> = new WeakMap();

/** What is behind each runner that the app gets. It takes a connection only for what does not join. */
export class JoinedRunner {
  readonly runner: QueryRunner;
  readonly #db: DataSource;
  readonly #join: Joiner<QueryRunner>;
  readonly #plain: QueryRunner;
  /** What the runner is the handle of, if anything. */
  readonly #base: OwnTransaction<QueryRunner> | undefined;
  /** The transactions that the app has begun on it. */
  readonly #started: OwnTransaction<QueryRunner>[] = [];
  /** True once it has been in a transaction of ours. Subscribers may then use it after its release. */
  #hasJoined = false;
  #holdsConnection: boolean;
  /** `'unasked'` for a query builder's own runner, until someone asks whether it is in a transaction. */
  #ofBuilder: 'no' | 'unasked' | 'asked' = 'no';

  constructor(db: DataSource, join: Joiner<QueryRunner>, mode: string, base?: OwnTransaction<QueryRunner>) {
    this.#db = db;
    this.#join = join;
    this.#base = base;
    this.#holdsConnection = base === undefined;
    this.#plain = db.driver.createQueryRunner(mode);
    this.runner = Object.assign(runnerLike(db, this.#plain), {
      connect: () => this.#connect(),
      release: () => this.#release(),
      query: (sql: string, ...rest: unknown[]) => this.#query(sql, rest),
      stream: (...args: unknown[]) => this.#stream(args),
      startTransaction: (level: unknown) => this.#start(level),
      commitTransaction: () => this.#end('commit'),
      rollbackTransaction: () => this.#end('rollback'),
    });
    Object.defineProperty(this.runner, 'isTransactionActive', { get: () => this.#isActive, set: ignore });
    Object.assign(this.#plain, { broadcaster: this.runner.broadcaster, manager: this.runner.manager });
    joinedRunners.set(this.runner, this);
  }

  get own(): OwnTransaction<QueryRunner> | undefined {
    return this.#started.at(-1) ?? this.#base;
  }

  /** True if a transaction that is begun on it is TypeORM's own. */
  get isDirect(): boolean {
    return this.#plain.isTransactionActive || (this.#holdsConnection && !this.own && this.#join.isDirect());
  }

  /** As `isDirect`, for a transaction that is about to begin. */
  letsThrough(): boolean {
    return this.isDirect && (this.#plain.isTransactionActive || this.#join.letsThrough());
  }

  /**
   * Only a query builder's own runner tells of the request's transaction, which is what its locks and its subscribers
   * ask. On any other, `save()` and the app would skip the transaction that they count on to roll back.
   */
  markAsBuilders(): void {
    this.#ofBuilder = 'unasked';
  }

  get #isActive(): boolean {
    const { own } = this;
    if (own) return own.isOpen;
    if (this.#plain.isTransactionActive) return true;
    if (this.#ofBuilder === 'no' || !this.#join.wouldJoin()) return false;
    // Whoever was told of a transaction may wait to hear of its end.
    if (this.#ofBuilder === 'unasked') this.#announceAfter(undefined);
    this.#ofBuilder = 'asked';
    this.#hasJoined = true;
    return true;
  }

  /** Tells subscribers what becomes of `own` in the end, which may be long after the app's own commit. */
  async announceEnd(own: OwnTransaction<QueryRunner>, verb: 'commit' | 'rollback'): Promise<void> {
    await this.runner.broadcaster.broadcast(
      verb === 'commit' ? 'BeforeTransactionCommit' : 'BeforeTransactionRollback',
    );
    this.#announceAfter(own);
  }

  #announceAfter(own: OwnTransaction<QueryRunner> | undefined): void {
    const { runner } = this;
    const { data } = runner;
    for (const [fate, event] of [
      ['kept', 'Commit'],
      ['undone', 'Rollback'],
    ] as const) {
      if (!this.#db.subscribers.some((subscriber) => subscriber[`afterTransaction${event}`])) continue;
      const tell = (): unknown =>
        Object.assign(runner, { data }).broadcaster.broadcast(`AfterTransaction${event}`);
      this.#join.database.onEnd([fate], tell, own);
    }
  }

  async #connect(): Promise<unknown> {
    const join = this.#join;
    const direct = (): Promise<unknown> => this.#plain.connect();
    if (this.isDirect || join.database.oneConnection) return await direct();
    // Where each query is a transaction of its own, there is no connection to keep.
    return join.wouldJoin(this.own)
      ? await join.query({
          own: this.#ownForQuery,
          sql: () => ({ isRead: true }),
          run: (raw) => raw.connect(),
          direct,
        })
      : undefined;
  }

  /** A subscriber may query on it once its transaction is over. */
  get #ownForQuery(): OwnTransaction<QueryRunner> | undefined {
    const { own } = this;
    return own?.isEndedByApp && currentScope().role === 'receiver' ? undefined : own;
  }

  async #query(sql: string, rest: unknown[]): Promise<unknown> {
    // The logger and the subscribers are given the runner that sends the query.
    const { data, broadcaster, manager } = this.runner;
    // TypeORM refuses a released runner. But a subscriber hears of the real commit only after the release.
    const isRefused = this.#plain.isReleased && currentScope().role !== 'receiver';
    if (this.#plain.isTransactionActive || isRefused)
      return await Object.assign(this.#plain, { data }).query(sql, ...rest);
    const { isDirect } = this;
    const direct = async (): Promise<unknown> => {
      if (isDirect) return await Object.assign(this.#plain, { data }).query(sql, ...rest);
      const one = Object.assign(runnerLike(this.#db, this.#db.driver.createQueryRunner('master')), { data });
      return await one.query(sql, ...rest).finally(() => one.release());
    };
    const run = (raw: QueryRunner): Promise<unknown> =>
      Object.assign(Object.create(raw) as QueryRunner, { data, broadcaster, manager }).query(sql, ...rest);
    if (!isDirect && !this.own) this.#join.warnOfSessionState(sql);
    return await this.#join.query({
      own: this.#ownForQuery,
      sql: () => ({ text: sql, values: rest[0] }),
      run,
      direct,
    });
  }

  async #stream(args: unknown[]): Promise<Readable> {
    const reader = this.isDirect
      ? undefined
      : await this.#join.forStream(() => ({ text: args[0], values: args[1] }), this.#ownForQuery);
    if (!reader) return await this.#join.database.secondWait('A stream', () => this.#plain.stream(...args));
    const end = (): Promise<void> => reader.commit().catch(ignore);
    try {
      return (await reader.raw.stream(...args)).once('close', end).once('end', end);
    } catch (error) {
      await end();
      throw error;
    }
  }

  async #start(level: unknown): Promise<void> {
    if (this.letsThrough()) return await this.#plain.startTransaction(level);
    await this.runner.broadcaster.broadcast('BeforeTransactionStart');
    this.#started.push(await this.#join.manual({ own: this.own, hasMode: Boolean(level), options: level }));
    this.#hasJoined = true;
    await this.runner.broadcaster.broadcast('AfterTransactionStart');
  }

  async #end(verb: 'commit' | 'rollback'): Promise<void> {
    const { own } = this;
    // With nothing open, this throws TypeORM's own error.
    if (!own) return await this.#plain[`${verb}Transaction`]();
    await this.announceEnd(own, verb);
    this.#started.pop();
    await own[verb]();
  }

  async #release(): Promise<void> {
    for (const own of this.#started.splice(0).reverse()) {
      if (own.isOpen && own.kind === 'manual') own.transaction.markRollbackOnly(leftOpen());
      await own.rollback();
    }
    if (this.#hasJoined) this.#holdsConnection = false;
    else if (!this.#base) this.runner.isReleased = true;
    await this.#plain.release();
  }
}
