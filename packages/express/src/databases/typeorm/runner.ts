// TypeORM's queries join at its query runners.
import type { Readable } from 'node:stream';
import type { Joiner } from '../../transaction/joiner.js';
import type { Member } from '../../transaction/member.js';
import { ignore } from '../../util/deferred.js';
import { warnOfSessionState } from '../session-state.js';

export interface Manager {
  readonly queryRunner?: QueryRunner;
  transaction(...args: unknown[]): Promise<unknown>;
}

export interface QueryRunner {
  manager: Manager;
  broadcaster: { broadcast(event: string, ...args: unknown[]): Promise<void> };
  data: object;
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
  readonly #base: Member<QueryRunner> | undefined;
  /** The transactions that the app has begun on it by hand. */
  readonly #started: Member<QueryRunner>[] = [];
  /** True once it has been in a transaction of ours. Subscribers may then use it after its release. */
  #hasJoined = false;
  #holdsConnection: boolean;

  constructor(db: DataSource, join: Joiner<QueryRunner>, mode: string, base?: Member<QueryRunner>) {
    this.#db = db;
    this.#join = join;
    this.#base = base;
    this.#holdsConnection = base === undefined;
    this.#plain = db.driver.createQueryRunner(mode);
    this.runner = Object.assign(runnerLike(db, this.#plain), {
      isTransactionActive: base !== undefined,
      connect: () => this.#connect(),
      release: () => this.#release(),
      query: (sql: string, ...rest: unknown[]) => this.#query(sql, rest),
      stream: (...args: unknown[]) => this.#stream(args),
      startTransaction: (level: unknown) => this.#start(level).finally(() => this.#updateState()),
      commitTransaction: () => this.#end('commit').finally(() => this.#updateState()),
      rollbackTransaction: () => this.#end('rollback').finally(() => this.#updateState()),
    });
    Object.assign(this.#plain, { broadcaster: this.runner.broadcaster, manager: this.runner.manager });
    joinedRunners.set(this.runner, this);
  }

  get member(): Member<QueryRunner> | undefined {
    return this.#started.at(-1) ?? this.#base;
  }

  /** True if a transaction that is begun on it is TypeORM's own. */
  get isDirect(): boolean {
    return (
      this.#plain.isTransactionActive || (this.#holdsConnection && !this.member && this.#join.isDirect())
    );
  }

  /** Tells subscribers what becomes of `member` in the end, which may be long after the app's own commit. */
  async announceEnd(member: Member<QueryRunner>, verb: 'commit' | 'rollback'): Promise<void> {
    const { runner } = this;
    const { data } = runner;
    await runner.broadcaster.broadcast(
      verb === 'commit' ? 'BeforeTransactionCommit' : 'BeforeTransactionRollback',
    );
    for (const [result, event] of [
      ['committed', 'Commit'],
      ['rolled back', 'Rollback'],
    ] as const) {
      if (!this.#db.subscribers.some((subscriber) => subscriber[`afterTransaction${event}`])) continue;
      const tell = (): unknown =>
        Object.assign(runner, { data }).broadcaster.broadcast(`AfterTransaction${event}`);
      this.#join.database.onEnd(result, tell, member.transaction);
    }
  }

  async #connect(): Promise<unknown> {
    const join = this.#join;
    const direct = (): Promise<unknown> => this.#plain.connect();
    if (this.isDirect || join.database.oneConnection) return await direct();
    // Where each query is a transaction of its own, there is no connection to keep.
    return join.wouldJoin(this.member)
      ? await join.query((raw) => raw.connect(), direct, this.member)
      : undefined;
  }

  async #query(sql: string, rest: unknown[]): Promise<unknown> {
    if (this.isDirect) return await this.#plain.query(sql, ...rest);
    const direct = async (): Promise<unknown> => {
      const one = runnerLike(this.#db, this.#db.driver.createQueryRunner('master'));
      return await one.query(sql, ...rest).finally(() => one.release());
    };
    if (!this.member) warnOfSessionState(this.#join, sql);
    return await this.#join.query((raw) => raw.query(sql, ...rest), direct, this.member);
  }

  async #stream(args: unknown[]): Promise<Readable> {
    const reader = this.isDirect ? undefined : await this.#join.forStream(this.member);
    if (!reader) return await this.#plain.stream(...args);
    const end = (): Promise<void> => reader.commit().catch(ignore);
    try {
      return (await reader.raw.stream(...args)).once('close', end).once('end', end);
    } catch (error) {
      await end();
      throw error;
    }
  }

  async #start(level: unknown): Promise<void> {
    if (this.isDirect) return await this.#plain.startTransaction(level);
    await this.runner.broadcaster.broadcast('BeforeTransactionStart');
    this.#started.push(
      await this.#join.byHand({ member: this.member, hasMode: Boolean(level), options: level }),
    );
    this.#hasJoined = true;
    this.#updateState();
    await this.runner.broadcaster.broadcast('AfterTransactionStart');
  }

  async #end(verb: 'commit' | 'rollback'): Promise<void> {
    const { member } = this;
    // With nothing open, this throws TypeORM's own error.
    if (!member) return await this.#plain[`${verb}Transaction`]();
    await this.announceEnd(member, verb);
    this.#started.pop();
    await member[verb]();
  }

  async #release(): Promise<void> {
    for (const member of this.#started.splice(0).reverse()) await member.rollback();
    if (this.#hasJoined) this.#holdsConnection = false;
    else if (!this.#base) this.runner.isReleased = true;
    await this.#plain.release();
  }

  #updateState(): void {
    this.runner.isTransactionActive = this.member !== undefined || this.#plain.isTransactionActive;
  }
}
