// The one primitive that adapters are built on. It holds the rules by which an app's existing queries join.
import { AsyncLocalStorage } from 'node:async_hooks';
import { check, isThenable } from '@signalbox/core/internal';
import type { Request } from 'express';
import { isolate, NO_APP } from '../context/dispatch.js';
import { type ContextHandle, currentHandle } from '../context/handle.js';
import { currentCalls } from '../context/scope.js';
import { requestStarted } from '../signals.js';
import { deferred, ignore } from '../util/deferred.js';
import { warn } from '../util/warnings.js';
import type { Database } from './database.js';
import { misused, warnOfLateQuery } from './errors.js';
import type { CallFunction } from './library.js';
import { Member } from './member.js';
import { type Place, placeOf } from './placement.js';
import { ABORTED, runQuery } from './query.js';
import { inSavepoint, type Work } from './savepoint.js';
import type { Transaction } from './transaction.js';

/** What the app has asked for with its library's own `transaction()`. */
export interface Wanted<Raw> {
  /** The handle that it was called on, if any. */
  readonly member?: Member<Raw> | undefined;
  /** True if it names an isolation level or another mode. */
  readonly hasMode?: boolean;
  /** The library's own options, for where it becomes a transaction of its own. */
  readonly options?: unknown;
  /** True if `member` was begun for this alone, so that it needs no savepoint. */
  readonly isWhole?: boolean;
}

const READ_METHODS = ['GET', 'HEAD', 'OPTIONS'];
const MODE_REFUSED =
  "A transaction asked for an isolation level or a mode, but it would join one that is already open or is the request's, and so would not get it. Leave this request out with the `when` option, wrap this transaction in tx.outside(), or set the level in onBegin.";

/** True inside a query that has the only connection, whose hooks must not wait for that. */
const hasConnection = /* @__PURE__ */ new AsyncLocalStorage<{ isRunning: boolean }>();

export class Joiner<Raw> {
  readonly database: Database;
  /** Says which requests are atomic. */
  when: (req: Request) => unknown = (req) => !READ_METHODS.includes(req.method);
  readonly #answers = new WeakMap<ContextHandle, boolean>();
  readonly #keepsAbortedOpen: boolean;

  /** `keepsAbortedOpen` is true for PostgreSQL, where the app can mend a failure with `ROLLBACK TO SAVEPOINT`. */
  constructor(database: Database, keepsAbortedOpen: boolean) {
    this.database = database;
    this.#keepsAbortedOpen = keepsAbortedOpen;
  }

  /** True if what the app does here should go straight to the library, as if we were not there. */
  isDirect(member?: Member<Raw>): boolean {
    return !this.wouldJoin(member) && !this.#needsOwnTransaction && !this.database.oneConnection;
  }

  /** True if a query would join a transaction here, or begin the request's. */
  wouldJoin(member?: Member<Raw>): boolean {
    return this.#placeOf(member).is !== 'alone';
  }

  /** One query. `run` makes it in a transaction, and `direct` as the library would have. */
  query<Result>(
    run: (raw: Raw) => Result,
    direct: () => Result,
    member?: Member<Raw>,
  ): Result | Promise<Awaited<Result>> {
    const place = this.#placeOf(member);
    if (place.is === 'alone' && !this.#needsOwnTransaction) return this.#direct(direct) as Result;
    const result =
      place.is === 'undecided'
        ? place.until.then(() => this.query(run, direct, member))
        : this.#query(place, run as CallFunction, member?.state === 'open' && this.#keepsAbortedOpen);
    return result as Promise<Awaited<Result>>;
  }

  /** The library's own `transaction(fn)`: a savepoint, or where there is nothing to join, a transaction. */
  async transaction<Result>(
    fn: (member: Member<Raw>) => Result,
    wanted: Wanted<Raw> = {},
  ): Promise<Awaited<Result>> {
    const work: Work = (transaction) => transaction.call(() => fn(new Member(transaction)), 'library');
    currentHandle()?.lifecycle?.watchWriters();
    const joined: Work = wanted.isWhole ? work : (transaction) => inSavepoint(transaction, work, true);
    const result = await this.#begin(wanted, work, joined);
    return result as Awaited<Result>;
  }

  /** A transaction that the app ends by hand. It simply joins, and counts as running until it is ended. */
  byHand(wanted: Wanted<Raw> = {}): Promise<Member<Raw>> {
    return this.#byHand((work) => this.#begin(wanted, work, work), wanted.member?.state !== 'open');
  }

  /**
   * What a stream runs in, which the adapter commits at its end. Undefined means a connection of the library's
   * choice: on the request's, a query from the loop that reads the stream would wait for the stream.
   */
  async forStream(member?: Member<Raw>): Promise<Member<Raw> | undefined> {
    if (member?.state === 'open' || this.database.oneConnection) return await this.byHand({ member });
    this.warnIfBypassing('A stream', 'To read it in the transaction, open it on the handle inside tx(fn).');
    if (!this.database.library.onBegin || this.database.hasSandbox) return undefined;
    return await this.#byHand((work) => this.database.standAlone(work), true);
  }

  /** As `forStream`, for a library whose streams are iterators. `open` gets no handle if it cannot join. */
  async *iterate<Row>(
    open: (raw?: Raw) => AsyncIterable<Row> | Iterable<Row>,
    member?: Member<Raw>,
  ): AsyncIterable<Row> {
    const reader = await this.forStream(member);
    try {
      yield* open(reader?.raw);
    } finally {
      await reader?.commit();
    }
  }

  /** Warns that `what` runs outside the transaction, if there is one to join. */
  warnIfBypassing(what: string, remedy: string): void {
    const isInQuery = currentCalls()[0]?.kind === 'query';
    if (!isInQuery && (this.wouldJoin() || this.database.hasSandbox))
      this.warn(
        `${what} cannot join the transaction. It does not see its writes, and is not rolled back with it.`,
        remedy,
      );
  }

  warn(problem: string, remedy: string): void {
    warn(currentHandle()?.app ?? NO_APP, 'SIGNALBOX_NOT_JOINED', `${problem} ${remedy}`, problem);
  }

  get #needsOwnTransaction(): boolean {
    return this.database.library.onBegin !== undefined || this.database.hasSandbox;
  }

  readonly #isAtomic = (context: ContextHandle): boolean => {
    if (context.job) return true;
    const known = this.#answers.get(context);
    const { req } = context;
    // A request that is long gone and never queried has no first half for a query to be the second of.
    if (known !== undefined || !req) return known ?? false;
    const { when } = this;
    let isAtomic = true;
    isolate(context, requestStarted, when, () => {
      const answer = when(req);
      check(answer, [(value) => !isThenable(value), 'true or false'], 'The result of when()');
      isAtomic = Boolean(answer);
    });
    this.#answers.set(context, isAtomic);
    return isAtomic;
  };

  #placeOf(member: Member<Raw> | undefined): Place | { is: 'too late for its handle' } {
    if (!member || member.state === 'committed') return placeOf(this.database.library, this.#isAtomic);
    if (member.state === 'rolled back') return { is: 'too late for its handle' };
    // A handle that is used inside a savepoint of its own transaction belongs to that savepoint.
    const inner = currentCalls().find((call) => isWithin(call.transaction, member.transaction));
    return { is: 'inside', transaction: inner?.transaction ?? member.transaction };
  }

  #direct(direct: () => unknown): unknown {
    const { oneConnection } = this.database;
    if (!oneConnection || hasConnection.getStore()?.isRunning) return direct();
    const query = { isRunning: true };
    return oneConnection.use(async () => {
      try {
        return await hasConnection.run(query, async () => await direct());
      } finally {
        query.isRunning = false;
      }
    });
  }

  async #query(place: Decided, run: CallFunction, isForAppToMend: boolean): Promise<unknown> {
    const first: Work = (transaction) => runQuery(transaction, run, false);
    const result = await this.#runAt(place, first, (transaction) =>
      runQuery(transaction, run, !isForAppToMend),
    );
    // Refusing it would end a process that awaits only some of its queries.
    return result === ABORTED ? await this.database.runAndRollBack(first) : result;
  }

  async #begin({ member, hasMode, options }: Wanted<Raw>, own: Work, joined: Work): Promise<unknown> {
    let place = this.#placeOf(member);
    for (; place.is === 'undecided'; place = this.#placeOf(member)) await place.until;
    const joins = place.is === 'inside' || place.is === 'shared';
    if (hasMode && joins && !this.database.hasSandbox) throw misused(MODE_REFUSED);
    return await this.#runAt(place, own, joined, options);
  }

  /** Runs `joined` in a transaction that is there, or `own` in a new one. */
  #runAt(place: Decided, own: Work, joined: Work, options?: unknown): Promise<unknown> {
    const { database } = this;
    if (place.is === 'inside' || place.is === 'shared') return database.join(place, joined);
    if (place.is === 'alone') return database.standAlone(own, options);
    if (place.is === 'late') warnOfLateQuery(place.context, 'rolled back');
    else {
      const message =
        'A query was made on the handle of a transaction that had been rolled back, so it was rolled back too. Await each query inside the transaction.';
      warn(currentHandle()?.app ?? NO_APP, 'SIGNALBOX_LATE_QUERY', message);
    }
    return database.runAndRollBack(own, options);
  }

  /** One that is nested in another need not be ended, and Sequelize's `findOrCreate` does not end it. */
  #byHand(begin: (work: Work) => Promise<unknown>, mustBeEnded: boolean): Promise<Member<Raw>> {
    return new Promise((resolve, reject) => {
      const over: Promise<unknown> = begin(async (transaction) => {
        const stopHolding = transaction.keepOpenForManual('at teardown');
        const ended = deferred();
        try {
          await transaction.whenReady();
          const member = new Member<Raw>(transaction, (failure) => {
            if (failure) ended.reject(failure);
            else ended.resolve();
            return over;
          });
          // Throws if the transaction could not begin.
          void member.raw;
          resolve(member);
          if (mustBeEnded) await Promise.race([ended.promise, transaction.ended]);
          else ended.promise.catch(ignore);
        } finally {
          stopHolding();
        }
      });
      over.catch(reject);
    });
  }
}

type Decided = Exclude<Place, { is: 'undecided' }> | { is: 'too late for its handle' };

function isWithin(transaction: Transaction | undefined, outer: Transaction): boolean {
  return transaction !== undefined && (transaction === outer || isWithin(transaction.options.parent, outer));
}
