import { check, FUNCTION, isThenable } from '@signalbox/core/internal';
import type { Request } from 'express';
import { isolate } from '../context/dispatch.js';
import { type ContextHandle, currentHandle } from '../context/handle.js';
import { inUse } from '../context/in-use.js';
import type { Lifecycle } from '../context/lifecycle.js';
import type { Fate } from '../context/participant.js';
import { currentScope, runIn, type Scope } from '../context/scope.js';
import { requestStarted } from '../signals.js';
import { ignore } from '../util/deferred.js';
import { hiddenField } from '../util/hidden-field.js';
import { CALL, currentCalls } from './call.js';
import { callbackFor } from './callbacks.js';
import { transactionsIfAny, transactionsOf } from './context-transactions.js';
import { DiscardedWrites } from './discarded.js';
import { misused, transactionFailed, warnNotJoined, warnOfLateQuery } from './errors.js';
import type { CallFunction, Library, Use } from './library.js';
import { OneConnection, SandboxQueue } from './one-connection.js';
import type { OwnTransaction } from './own-transaction.js';
import { type Place, placeOf } from './placement.js';
import { ABORTED, inSavepoint, type Work } from './savepoint.js';
import { watchSecondWait } from './second-connection.js';
import { SharedTransaction } from './shared.js';
import { Transaction, type TransactionOptions } from './transaction.js';

/** Work, and how to run it wherever it belongs. */
export interface Dispatch {
  /** Asked again after each wait. `lost` is for a handle whose transaction was rolled back under it. */
  place(): Place | { is: 'lost' };
  /** In a transaction that is not its own. */
  joined: Work;
  /** With none to join. */
  alone(): unknown;
}

/** What a database knows of one request or job. */
interface Notes {
  isAtomic?: boolean;
  /** True if a write has run with no transaction, and so is committed. */
  hasWrittenDirectly?: boolean;
  discarded?: DiscardedWrites | undefined;
}

const READ_METHODS = ['GET', 'HEAD', 'OPTIONS'];

/** What is behind one `tx`. It runs each piece of work in the transaction that `placeOf` chooses. */
export class Database {
  readonly library: Library;
  /** Set if two transactions cannot be open at once. */
  readonly oneConnection: OneConnection | undefined;
  /** Says in which requests a query begins a transaction. */
  when: (req: Request) => unknown = (req) => !READ_METHODS.includes(req.method);
  #sandbox: SandboxQueue | undefined;
  readonly #notes = hiddenField<Notes>();

  constructor(library: Library) {
    this.library = library;
    inUse.participants = true;
    if (library.adapter?.hasOneConnection)
      this.oneConnection = new OneConnection(
        'On SQLite, or with no pool, everything shares one connection. So inside a transaction, do not await tx.outside(), a job or another request.',
      );
  }

  get sandbox(): SandboxQueue | undefined {
    return this.#sandbox;
  }

  /** The one dispatcher: every query, callback and transaction of the app's that may join comes through here. */
  async dispatch(work: Dispatch, first = work.place()): Promise<unknown> {
    let place = first;
    for (; place.is === 'undecided'; place = work.place()) await place.until;
    if (place.is === 'alone') return await work.alone();
    if (place.is === 'late') warnOfLateQuery(place.context, 'rolled back');
    if (place.is === 'late' || place.is === 'lost') return await this.#discard(work.joined);

    const endTask = place.is === 'shared' ? place.lifecycle.context.beginTask(CALL) : undefined;
    try {
      const shared = place.is === 'shared' ? this.#sharedIn(place.lifecycle) : undefined;
      const transaction = place.is === 'inside' ? place.transaction : !shared?.failure && shared?.transaction;
      const result = transaction ? await work.joined(transaction) : ABORTED;
      return result === ABORTED ? await this.#discard(work.joined) : result;
    } finally {
      endTask?.();
    }
  }

  /** `tx(fn)` and `tx.savepoint(fn)`. `onAlone` is told if it becomes a transaction of its own. */
  call(
    fn: CallFunction,
    { isSavepoint, onAlone }: { isSavepoint?: boolean; onAlone?: () => void } = {},
  ): Promise<unknown> {
    const work: Work = (transaction) => transaction.call(fn);
    const place = (): Place => {
      check(fn, FUNCTION, isSavepoint ? 'The argument of tx.savepoint()' : 'The argument of tx()');
      if (isSavepoint) this.#needSavepoints('tx.savepoint()');
      const found = placeOf(this.library);
      if (found.is !== 'late') return found;
      warnOfLateQuery(found.context, 'refused');
      // Nobody may be awaiting this, and our refusal must not end the process.
      queueMicrotask(() => result.catch(ignore));
      throw transactionFailed('late', found.cause);
    };
    const alone = (): unknown => {
      onAlone?.();
      return this.standAlone(work);
    };
    const joined: Work = isSavepoint ? (transaction) => inSavepoint(transaction, work) : work;
    currentHandle()?.lifecycle?.watchWriters();
    const result: Promise<unknown> = this.dispatch({ place, alone, joined });
    return result;
  }

  /** Runs `work` in a transaction of its own. `options` are the library's. */
  standAlone(work: Work, options?: unknown): Promise<unknown> {
    const endTask = currentHandle()?.beginTask(CALL, true);
    return this.#begin({}, options).complete(work).finally(endTask);
  }

  /** `tx.commit()` and `tx.rollback()`. */
  async end(verb: 'commit' | 'rollback'): Promise<void> {
    let place = placeOf(this.library);
    if (place.is === 'inside') {
      throw misused(
        `tx.${verb}() was called inside a tx() callback or a transaction(fn), which is still using the transaction. Call it after that call has been awaited.`,
      );
    }
    for (; place.is === 'undecided'; place = placeOf(this.library)) await place.until;
    const transactions = transactionsIfAny(currentHandle()?.lifecycle);
    const shared = transactions?.find(this.library);
    if (place.is === 'late' && verb === 'commit' && shared?.isOpen)
      throw transactionFailed('commit', place.cause);
    if (place.is !== 'shared' || !shared) return;
    if (verb === 'commit' && shared.hasManual)
      throw misused(
        'tx.commit() was called while a manual transaction of yours is open. End that one first.',
      );
    if (!shared.isOpen) return shared.decideWithoutTransaction(verb === 'commit' ? 'kept' : 'undone');
    if (verb === 'rollback') {
      const notes = this.#notesOf(place.lifecycle.context);
      notes.discarded?.end();
      notes.discarded = undefined;
      await shared.giveUp();
    } else if (transactions?.mustStayWhole && !shared.failure) {
      warnNotJoined(
        'tx.commit() in a claimed job is put off until the job ends, or a job that failed later would never run again.',
        'To keep a write though the job fails, use tx.outside().',
      );
    } else await SharedTransaction.commit([shared], place.lifecycle);
  }

  /** Runs `fn` if the writes of the running code, or those of `own`, come to one of the `wanted` fates. */
  onEnd(wanted: readonly Fate[], fn: () => unknown, own?: OwnTransaction | Transaction): void {
    const place = placeOf(this.library);
    const listener = callbackFor(wanted, fn, own ?? (place.is === 'inside' ? place.transaction.root : fn));
    if (own) own.onEnd(listener);
    else this.#listen(place, listener);
  }

  /** True if queries begin a transaction in this context. */
  readonly isAtomic = (context: ContextHandle): boolean => {
    if (context.job) return true;
    const notes = this.#notesOf(context);
    // A request that is long gone and never queried has no first half for a query to be the second of.
    const req = notes.isAtomic === undefined && context.req;
    if (!req) return notes.isAtomic ?? false;
    const { when } = this;
    let isAtomic = true;
    isolate(context, requestStarted, when, () => {
      const result = when(req);
      check(result, [(value) => !isThenable(value), 'true or false'], 'The result of when()');
      isAtomic = Boolean(result);
    });
    notes.isAtomic = isAtomic;
    return isAtomic;
  };

  /** Returns what to call when a write that runs with no transaction has succeeded, if that is news. */
  directWriteNoter(): (() => void) | undefined {
    const { context, isOutside } = currentScope();
    if (!context || isOutside || this.isAtomic(context)) return undefined;
    const notes = this.#notesOf(context);
    if (notes.hasWrittenDirectly) return undefined;
    return () => {
      notes.hasWrittenDirectly = true;
      transactionsIfAny(context.lifecycle)?.find(this.library)?.decideWithoutTransaction('kept');
    };
  }

  /** Call it while `what` may be waiting for a connection. Returns what ends the watch, if the code holds one already. */
  watchSecondWait(what: string, scope: Scope = currentScope()): (() => void) | undefined {
    const { library } = this;
    const roots = currentCalls(scope).map(({ work }) => work.root);
    const shared = transactionsIfAny(scope.context?.lifecycle)?.find(library);
    if (this.#sandbox || (roots.length === 0 && !shared?.isOpen)) return undefined;
    const held = (): Transaction[] =>
      [...roots, ...(shared?.held ?? [])].filter((one) => one.library === library && one.state === 'open');
    return watchSecondWait(library, held, what);
  }

  /** As `watchSecondWait`, for as long as `wait` takes. */
  async secondWait<Result>(what: string, wait: () => Result): Promise<Awaited<Result>> {
    const stop = this.watchSecondWait(what);
    try {
      return await wait();
    } finally {
      stop?.();
    }
  }

  /** Makes every transaction a savepoint of one, until the function that this resolves with rolls that back. */
  async openSandbox(): Promise<() => Promise<void>> {
    this.#needSavepoints('sandbox()');
    if (this.#sandbox) {
      throw misused(
        'This tx has a sandbox already. Close that one first, and do not run tests that share a tx concurrently.',
      );
    }
    const transaction = runIn(undefined, () => this.#begin({ isSandbox: true }));
    const sandbox = new SandboxQueue(transaction);
    const close = async (): Promise<void> => {
      if (this.#sandbox === sandbox) {
        this.#sandbox = undefined;
        inUse.sandboxes--;
      }
      await sandbox.close();
    };
    this.#sandbox = sandbox;
    inUse.sandboxes++;
    await transaction.call(ignore, 'check').catch((error) => close().then(() => Promise.reject(error)));
    return close;
  }

  /** Runs `work` so that nothing of it is kept. */
  async #discard(work: Work): Promise<unknown> {
    const context = currentHandle();
    const hasFailed =
      transactionsIfAny(context?.lifecycle)?.find(this.library)?.failure ||
      placeOf(this.library).is === 'late';
    const discarded = context && hasFailed ? this.#discardedIn(context) : undefined;
    const transaction = discarded?.transaction(context?.lifecycle?.outcome.firstError) ?? this.#begin({});
    const endTask = context?.beginTask(CALL, true);
    if (transaction.state === 'beginning')
      transaction.whenReady()?.then(this.watchSecondWait('A query after a failed one'));
    try {
      const result = await work(transaction);
      if (result !== ABORTED) return result;
    } finally {
      if (!discarded) await transaction.rollBack('the transaction around it had failed');
      endTask?.();
    }
    return await this.#discard(work);
  }

  #discardedIn(context: ContextHandle): DiscardedWrites {
    const notes = this.#notesOf(context);
    notes.discarded ??= new DiscardedWrites(context, (onRollbackOnly) => this.#begin({ onRollbackOnly }));
    const { lifecycle } = context;
    if (lifecycle?.tasks.mayRespond) {
      const transactions = transactionsOf(lifecycle);
      transactions.discarded = (transactions.discarded ?? new Set()).add(notes.discarded);
    }
    return notes.discarded;
  }

  /** The one place that says what became of writes that were made on no particular handle. */
  #listen(place: Place, listener: (fate: Fate) => void): void {
    const context = currentHandle();
    const shared = transactionsIfAny(context?.lifecycle)?.find(this.library);
    const ranDirectly = context && this.#notes.get(context)?.hasWrittenDirectly && !shared?.isOpen;
    if (place.is === 'inside') place.transaction.onEnd(listener);
    else if (place.is === 'alone' || ranDirectly) listener('kept');
    else if (place.is === 'shared') this.#sharedIn(place.lifecycle).onCurrentOrNextEnd(listener);
    else if (place.is === 'late') listener('undone');
    else {
      const endTask = context?.beginTask('the commit', true);
      place.until.then(() => this.#listen(placeOf(this.library), listener)).then(endTask);
    }
  }

  #notesOf(context: ContextHandle): Notes {
    const notes = this.#notes.get(context) ?? {};
    this.#notes.set(context, notes);
    return notes;
  }

  #sharedIn(lifecycle: Lifecycle): SharedTransaction {
    const transactions = transactionsOf(lifecycle);
    lifecycle.holdResponse();
    return (
      transactions.find(this.library) ??
      transactions.add(this.library, (onRollbackOnly) => this.#begin({ onRollbackOnly }))
    );
  }

  #begin(options: Omit<TransactionOptions, 'begin'>, libraryOptions?: unknown): Transaction {
    const { library, oneConnection } = this;
    const sandbox = this.#sandbox;
    const begin = (use: Use, transaction: Transaction): unknown => {
      if (sandbox) return sandbox.begin(use, transaction);
      const beginNow = (): unknown => library.begin(use, libraryOptions);
      return oneConnection ? oneConnection.use(transaction.scope, beginNow) : beginNow();
    };
    const transaction = new Transaction(library, { ...options, begin, isInSandbox: sandbox !== undefined });
    const { context } = transaction.scope;
    if (context && library.adapter && !sandbox) {
      // Or `pool.end()` would wait for its connection after the shutdown's deadline.
      const forceClose = (): undefined => void transaction.interrupt(true);
      transaction.onEnd(context.installation.inFlight.shutdownTasks.add({ context, forceClose }));
    }
    return transaction;
  }

  #needSavepoints(what: string): void {
    if (this.library.savepoint) return;
    throw misused(
      `${what} needs the savepoint option. Give it to transactional(), as in savepoint: (t, use) => t.transaction(use).`,
    );
  }
}
