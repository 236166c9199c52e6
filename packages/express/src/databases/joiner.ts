// What adapters are built on: it turns a library's queries, transactions and streams into work for the dispatcher.
import { AsyncLocalStorage } from 'node:async_hooks';
import { NO_APP } from '../context/dispatch.js';
import { currentHandle } from '../context/handle.js';
import { currentScope } from '../context/scope.js';
import { READERS, type Statement } from '../sql/statements.js';
import { currentCalls, timeoutHere } from '../transaction/call.js';
import type { Database, Dispatch } from '../transaction/database.js';
import { misused, usedTooLate, warnNotJoined } from '../transaction/errors.js';
import type { Adapter } from '../transaction/library.js';
import { beginManual, beginWhole, levelOf } from '../transaction/manual.js';
import { OwnTransaction } from '../transaction/own-transaction.js';
import { placeOf, placeOfRead } from '../transaction/placement.js';
import { type Query, runQuery } from '../transaction/query.js';
import { ABORTED, inOwnSavepoint, type Work } from '../transaction/savepoint.js';
import { sharingOf } from '../transaction/sharing.js';
import type { Transaction } from '../transaction/transaction.js';
import { ignore } from '../util/deferred.js';
import { resolvesWithin } from '../util/time.js';
import { warn } from '../util/warnings.js';
import { addCallersFrames } from './stack.js';

/** What a query will send. */
export interface Sql {
  readonly text?: unknown;
  readonly values?: unknown;
  /** For a call that has no text. */
  readonly isRead?: boolean;
  readonly isAtomic?: boolean;
}

export interface AppQuery<Raw, Result> {
  /** The handle that it was made on, if any. */
  readonly own?: OwnTransaction<Raw> | undefined;
  /** Called only if the result matters. */
  sql(): Sql;
  /** Makes it in a transaction. */
  run(raw: Raw, transaction: Transaction): Result;
  /** Makes it as the library would have. */
  direct(): Result;
}

/** What the app has asked for with its library's own `transaction()`. */
export interface Wanted<Raw> {
  /** The handle that it was called on, if any. */
  readonly own?: OwnTransaction<Raw> | undefined;
  /** True if it names an isolation level or another mode. */
  readonly hasMode?: boolean;
  /** The library's own options, for where it becomes a transaction of its own. */
  readonly options?: unknown;
}

type Place = ReturnType<Dispatch['place']>;

const MODE_REFUSED =
  "A transaction asked for an isolation level or a mode, but it would join one that is already open or is the request's, and so would not get it. Leave this request out with the `when` option, wrap this transaction in tx.outside(), or set the level in onBegin.";
const BEHIND_STREAM =
  'A query is waiting for a stream that is still being read. In a sandbox they share one connection, so read the stream to its end first, or test this without the sandbox.';

/** True inside a query that has the only connection, whose hooks must not wait for that. */
const hasConnection = /* @__PURE__ */ new AsyncLocalStorage<{ isRunning: boolean }>();

export class Joiner<Raw> {
  readonly database: Database;
  readonly adapter: Adapter;

  constructor(database: Database) {
    this.database = database;
    this.adapter = database.library.adapter as Adapter;
  }

  /** True if a query would join a transaction here, or begin the request's. */
  wouldJoin(own?: OwnTransaction<Raw>): boolean {
    return own?.isOpen === true || placeOf(this.database.library, this.database.isAtomic).is !== 'alone';
  }

  /** True if what the app does here should go straight to the library, as if we were not there. */
  isDirect(own?: OwnTransaction<Raw>): boolean {
    return !own && !this.wouldJoin() && !this.#needsOwnTransaction && !this.database.oneConnection;
  }

  /** As `isDirect`, for a transaction or a client whose queries we will not see. They are taken to write. */
  letsThrough(own?: OwnTransaction<Raw>): boolean {
    const isDirect = this.isDirect(own);
    if (isDirect) this.database.directWriteNoter()?.();
    return isDirect;
  }

  statementsOf(text: unknown): readonly Statement[] {
    return typeof text === 'string' ? READERS[this.adapter.dialect](text) : [];
  }

  query<Result>(appQuery: AppQuery<Raw, Result>): Result | Promise<Awaited<Result>> {
    const { database } = this;
    let query: Query | undefined;
    const read = (): Query => (query ??= this.#read(appQuery));
    const place = (): Place => {
      const found = this.#placeOf(appQuery.own);
      return found.is === 'shared' && read().isRead ? placeOfRead(database.library, found) : found;
    };
    const joined: Work = (transaction) => runQuery(transaction, read());
    const alone = (): unknown => {
      const noteWrite = database.directWriteNoter();
      const result = this.#needsOwnTransaction ? database.standAlone(joined) : this.#direct(appQuery.direct);
      return noteWrite && !read().isRead ? after(result, noteWrite) : result;
    };
    if (appQuery.own && this.#hasEnded(appQuery.own)) return Promise.reject(usedTooLate());
    const first = place();
    if (first.is === 'alone' && !this.#needsOwnTransaction) return alone() as Result;
    const result = database.dispatch({ place, joined, alone }, first);
    return (database.sandbox?.streams ? unlessBehindStream(result) : result).catch(
      addCallersFrames,
    ) as Promise<Awaited<Result>>;
  }

  /** The library's own `transaction(fn)`: a savepoint, or where there is nothing to join, a transaction. */
  async transaction<Result>(
    fn: (own: OwnTransaction<Raw>) => Result,
    wanted: Wanted<Raw> = {},
  ): Promise<Awaited<Result>> {
    const { database } = this;
    const run = fn as (own: OwnTransaction) => unknown;
    currentHandle()?.lifecycle?.watchWriters();
    const result = await database.dispatch({
      place: () => this.#placeOfTransaction(wanted),
      joined: (transaction) => inOwnSavepoint(transaction, wanted.own, run),
      alone: () =>
        after(
          database.standAlone((transaction) => callWhole(transaction, run), wanted.options),
          database.directWriteNoter(),
        ),
    });
    return result as Awaited<Result>;
  }

  /** A transaction that the app ends itself. */
  async manual(wanted: Wanted<Raw> = {}): Promise<OwnTransaction<Raw>> {
    const { database } = this;
    const own = await database.dispatch({
      place: () => this.#placeOfTransaction(wanted),
      joined: (transaction) => beginManual(transaction, wanted.own),
      alone: () =>
        beginWhole('whole', (work) =>
          after(database.standAlone(work, wanted.options), database.directWriteNoter()),
        ),
    });
    return own as OwnTransaction<Raw>;
  }

  /** Runs `fn` as a `transaction(fn)` in the place of a manual one that has done nothing yet. */
  async insteadOf(manual: OwnTransaction<Raw>, fn: (own: OwnTransaction<Raw>) => unknown): Promise<unknown> {
    const run = fn as (own: OwnTransaction) => unknown;
    currentHandle()?.lifecycle?.watchWriters();
    // No savepoint where none is needed: a migration's DDL would end it on MySQL.
    if (manual.kind === 'whole') return await callWhole(manual.transaction, run);
    const joined: Work = (transaction) => inOwnSavepoint(transaction, manual.parent, run);
    return await this.database.dispatch({ place: () => this.#placeOf(manual), joined, alone: ignore });
  }

  /**
   * What a stream runs in, which the adapter commits at its end. Undefined means a connection of the library's
   * choice: on the request's, a query from the loop that reads the stream would wait for the stream.
   */
  async forStream(sql: () => Sql, own?: OwnTransaction<Raw>): Promise<OwnTransaction<Raw> | undefined> {
    const { database } = this;
    const { sandbox } = database;
    if (own && this.#hasEnded(own)) throw usedTooLate();
    const alone = (): Promise<OwnTransaction> => beginWhole('tx', (work) => database.standAlone(work));
    if (!own?.isOpen && !database.oneConnection && !sandbox) {
      const isRead = (): boolean => this.#read({ sql }).isRead;
      if (!this.wouldJoin() && !isRead()) database.directWriteNoter()?.();
      this.warnIfBypassing('A stream', 'To read it in the transaction, open it on the handle inside tx(fn).');
      return (
        database.library.onBegin && ((await database.secondWait('A stream', alone)) as OwnTransaction<Raw>)
      );
    }
    const joined: Work = async (transaction) => {
      const letGo = transaction.keepOpenFor('stream');
      const result = await runQuery(transaction, this.#read({ sql, own, run: ignore })).catch((error) => {
        letGo();
        throw error;
      });
      if (result !== ABORTED) return new OwnTransaction('tx', transaction, undefined, async () => letGo());
      letGo();
      return ABORTED;
    };
    const reader = (await database.dispatch({
      place: () => this.#placeOf(own),
      joined,
      alone,
    })) as OwnTransaction<Raw>;
    if (!sandbox) return reader;
    sandbox.streams++;
    return new OwnTransaction('tx', reader.transaction, undefined, () =>
      reader.commit().finally(() => sandbox.streams--),
    );
  }

  /** As `forStream`, for a library whose streams are iterators. `open` gets no handle if it cannot join. */
  async *iterate<Row>(
    sql: () => Sql,
    open: (raw?: Raw) => AsyncIterable<Row> | Iterable<Row>,
    own?: OwnTransaction<Raw>,
  ): AsyncIterable<Row> {
    const reader = await this.forStream(sql, own);
    const stopWatching = reader ? undefined : this.database.watchSecondWait('A stream');
    // In a sandbox all rows are read first, so that the loop over them can query.
    const readFirst: Row[] | undefined = this.database.sandbox && [];
    try {
      for await (const row of open(reader?.raw)) {
        stopWatching?.();
        if (readFirst) readFirst.push(row);
        else yield row;
      }
    } finally {
      stopWatching?.();
      await reader?.commit();
    }
    yield* readFirst ?? [];
  }

  /** Warns that `what` runs outside the transaction, if there is one to join. */
  warnIfBypassing(what: string, remedy: string): void {
    const isInQuery = currentCalls()[0]?.kind === 'query';
    if (!isInQuery && (this.wouldJoin() || this.database.sandbox))
      warnNotJoined(
        `${what} cannot join the transaction. It does not see its writes, and is not rolled back with it.`,
        remedy,
      );
  }

  /** For a statement on what the app takes to be a connection of its own. */
  warnOfSessionState(text: unknown): void {
    if (this.database.oneConnection || !this.statementsOf(text).some(({ effect }) => effect === 'session'))
      return;
    warnNotJoined(
      'LISTEN, SET, a temporary table or an advisory lock needs a connection of its own, which a request in a transaction does not get.',
      'Take the connection inside tx.outside(), or use SET LOCAL or pg_advisory_xact_lock.',
    );
  }

  get #needsOwnTransaction(): boolean {
    return this.database.library.onBegin !== undefined || this.database.sandbox !== undefined;
  }

  #read({
    sql,
    own,
    run = ignore,
  }: Pick<AppQuery<Raw, unknown>, 'sql'> & Partial<AppQuery<Raw, unknown>>): Query {
    const { text, values, isRead, isAtomic } = sql();
    const statements = this.statementsOf(text);
    const isPlainRead = isRead ?? (statements.length === 1 && statements[0]?.effect === 'read');
    return { own: own?.isOpen ? own : undefined, run, statements, values, isRead: isPlainRead, isAtomic };
  }

  /** True if the library would refuse the handle. One whose transaction we have ended under it is not refused. */
  #hasEnded(own: OwnTransaction<Raw>): boolean {
    return own.kind !== 'tx' && !this.adapter.allowsEndedHandle && own.isEndedByApp;
  }

  #placeOf(own: OwnTransaction<Raw> | undefined): Place {
    if (own?.isOpen) return { is: 'inside', transaction: levelOf(own) };
    const place = placeOf(this.database.library, this.database.isAtomic);
    if (!own?.isRolledBack || place.is === 'late') return place;
    const message =
      'A query was made on the handle of a transaction that had been rolled back, so it was rolled back too. Await each query inside the transaction.';
    warn(currentHandle()?.app ?? NO_APP, 'SIGNALBOX_LATE_QUERY', message);
    return { is: 'lost' };
  }

  #placeOfTransaction({ own, hasMode }: Wanted<Raw>): Place {
    if (own && this.#hasEnded(own)) throw usedTooLate();
    const place = this.#placeOf(own);
    const joins = place.is === 'inside' || place.is === 'shared';
    if (hasMode && joins && !this.database.sandbox) throw misused(MODE_REFUSED);
    return place;
  }

  #direct(direct: () => unknown): unknown {
    const { oneConnection } = this.database;
    if (!oneConnection || hasConnection.getStore()?.isRunning) return direct();
    const query = { isRunning: true };
    return oneConnection.use(currentScope(), async () => {
      try {
        return await hasConnection.run(query, async () => await direct());
      } finally {
        query.isRunning = false;
      }
    });
  }
}

function callWhole(transaction: Transaction, fn: (own: OwnTransaction) => unknown): Promise<unknown> {
  sharingOf(transaction);
  return new OwnTransaction('callback', transaction).run(fn);
}

async function after(result: unknown, onSuccess: (() => void) | undefined): Promise<unknown> {
  const value = await result;
  onSuccess?.();
  return value;
}

async function unlessBehindStream(result: Promise<unknown>): Promise<unknown> {
  if (!(await resolvesWithin(result.catch(ignore), timeoutHere()))) throw misused(BEHIND_STREAM);
  return await result;
}
