import { performance } from 'node:perf_hooks';
import { currentCalls, currentScope, outsideOf, runInScope, type Scope } from '../context/scope.js';
import { type Deferred, deferred, ignore } from '../util/deferred.js';
import type { Wait } from '../util/steps.js';
import { misused, transactionFailed } from './errors.js';
import type { CallFunction, Library, Use } from './library.js';
import { beginStep, type EndStep } from './steps.js';
import { Turns } from './turns.js';

/** A `tx()` callback or a query that is running. The async scope holds it, so that what it starts can join it. */
export interface Call {
  readonly transaction: Transaction;
  /** `'library'` is the function that the app gave to its library's own `transaction()`. */
  readonly kind: 'call' | 'query' | 'library' | 'onBegin' | 'check';
  /** The one that it was started in, of any library. */
  readonly outer: Call | undefined;
  isRunning: boolean;
}

/** It is `'unknown'` after a commit that failed, as that may have been made and only its reply lost. */
export type Result = 'committed' | 'rolled back' | 'unknown';

/**
 * A transaction is the library's own callback, `use`, kept waiting. It returns to commit, and throws to roll
 * back. A savepoint is the same, begun by the library's savepoint call.
 *
 *                  use is called         commit(), once checked
 *     beginning ───────────────▶ open ───────────────────────▶ committing ──▶ committed
 *         │                       │ │                              └─it fails──▶ unknown
 *         │                       │ └─rollBack()─▶ rolling back
 *         │                       │                     │
 *         └──the library fails────┴─────────────────────┴──▶ rolled back
 *
 * One flag goes with the state: after any failure it is rollback-only. It leaves `open` only when nothing is
 * running in it.
 */
type State = 'beginning' | 'open' | 'committing' | 'rolling back' | Result;

const RETRIED =
  'The library called use() a second time, but a request cannot be run again. Turn its retries off, and respond to a serialization failure with a 409 or a 503.';
const NOT_AWAITED =
  "The function that begins a transaction or a savepoint ended without having called and awaited use(). Return the library's promise, as in (use) => db.transaction(use).";

export interface TransactionOptions {
  readonly begin: (use: Use, transaction: Transaction) => unknown;
  /** For a savepoint, what encloses it. */
  readonly parent?: Transaction;
  /** A sandbox only holds other transactions, so it runs no `onBegin`. */
  readonly isSandbox?: boolean;
  readonly isInSandbox?: boolean;
  /** Given for the transaction that a request or a job shares. */
  readonly onRollbackOnly?: (error: unknown) => void;
}

export class Transaction {
  readonly library: Library;
  readonly options: TransactionOptions;
  /** The scope that it was begun in. */
  readonly scope: Scope = currentScope();
  /** Resolves once the library is done with it, whatever the result. */
  readonly ended: Promise<void>;
  readonly turns: Turns = new Turns();
  /** The savepoint that has its turn in this one. */
  savepoint: Transaction | undefined;
  /** True if a query from outside this savepoint has run in it, and would be lost with it. */
  hasGuest = false;
  /** True if the app has sent a COMMIT of its own, so that a rollback no longer undoes everything. */
  wasCommittedByApp = false;
  /** The error of a query, until the database has been asked whether the transaction has survived it. */
  failedQuery: { error: unknown } | undefined;
  /** True if it has not. */
  isAborted = false;
  /** Resolves once it is open and `onBegin` is done, or either has failed. */
  #ready: Deferred | undefined = deferred();
  /** What `use` returns. */
  readonly #decision = deferred();
  readonly #endListeners: ((result: Result) => void)[] = [];
  /** What gives up each transaction that the app has opened in this one, to end by hand. */
  #manual: Map<() => void, 'at a rollback' | 'at teardown'> | undefined;
  #state: State = 'beginning';
  #failure: { error: unknown } | undefined;
  #hasOnBeginFailed = false;
  #handle: unknown;
  #running = 0;
  #idle: Deferred | undefined;
  /** What we throw to roll back. Any other rejection means that the library has failed. */
  #rollback: Error | undefined;
  #openedAt: number | undefined;
  #endedAt: number | undefined;
  #endStep: EndStep | undefined;

  constructor(library: Library, options: TransactionOptions) {
    this.library = library;
    this.options = options;
    this.ended = this.#run();
  }

  get state(): State {
    return this.#state;
  }

  get root(): Transaction {
    return this.options.parent?.root ?? this;
  }

  /** The savepoint in which a statement on this connection would run now, or else this transaction. */
  get innermost(): Transaction {
    return this.savepoint?.state === 'open' ? this.savepoint.innermost : this;
  }

  get hasEnded(): boolean {
    return this.#endedAt !== undefined;
  }

  get isBusy(): boolean {
    return this.#running > 0;
  }

  get isRollbackOnly(): boolean {
    return this.#failure !== undefined || this.#rollback !== undefined;
  }

  /** True while the app has a transaction open in this one that it will end by hand. */
  get hasManual(): boolean {
    return (this.#manual?.size ?? 0) > 0;
  }

  /** How long it has had its connection. */
  get heldMs(): number {
    return this.#openedAt === undefined ? 0 : (this.#endedAt ?? performance.now()) - this.#openedAt;
  }

  /** The library's own handle. Throws unless it can be used. */
  get handle(): unknown {
    if (this.#state === 'open' && !this.#hasOnBeginFailed) return this.#handle;
    throw this.#failure?.error ?? transactionFailed('commit', undefined);
  }

  /** Tells `listener` what became of the writes in the end. A savepoint that is released leaves that to its parent. */
  onEnd(listener: (result: Result) => void): void {
    const { parent } = this.options;
    if (!this.hasEnded) this.#endListeners.push(listener);
    else if (parent && this.#state === 'committed') parent.onEnd(listener);
    else listener(this.#state as Result);
  }

  /** Resolves when nothing is running in it. */
  async idle(): Promise<void> {
    while (this.#running > 0) {
      this.#idle ??= deferred();
      await this.#idle.promise;
    }
  }

  /** Keeps it from ending until the function that this returns is called, once. */
  keepOpen(): () => void {
    this.#running++;
    return () => {
      if (--this.#running > 0) return;
      this.#idle?.resolve();
      this.#idle = undefined;
    };
  }

  /** As `keepOpen`, for a transaction that the app ends by hand. The app may never do so, hence `giveUp`. */
  keepOpenForManual(giveUp: 'at a rollback' | 'at teardown'): () => void {
    const leave = this.keepOpen();
    const end = (): void => {
      if (this.#manual?.delete(end)) leave();
    };
    this.#manual ??= new Map();
    this.#manual.set(end, giveUp);
    return end;
  }

  /** Stops waiting for the app to end its own transactions. */
  giveUpManual(moment: 'at a rollback' | 'at teardown'): void {
    this.savepoint?.giveUpManual(moment);
    for (const [end, giveUp] of this.#manual ?? []) {
      if (moment !== 'at teardown' && giveUp !== moment) continue;
      end();
      this.markRollbackOnly(
        misused('The app began a transaction by hand, and never committed or rolled it back.'),
      );
    }
  }

  /** Waits for the connection and for `onBegin`, unless it is `onBegin` that asks. */
  whenReady(): Wait {
    if (!this.#ready) return undefined;
    const isOnBegin = currentCalls().some((call) => call.transaction === this && call.kind === 'onBegin');
    return isOnBegin ? undefined : this.#ready.promise;
  }

  /** Runs `fn` with the handle. If it fails, the transaction is rollback-only. */
  async call(fn: CallFunction, kind: Exclude<Call['kind'], 'query'> = 'call'): Promise<unknown> {
    const call: Call = { transaction: this, kind, outer: currentCalls()[0], isRunning: true };
    const leave = this.keepOpen();
    let endStep: EndStep | undefined;
    try {
      const ready = kind === 'onBegin' ? undefined : this.whenReady();
      if (ready) await ready;
      // The library's own `transaction(fn)` gets a handle whose queries each take their turn.
      const turn = kind === 'library' ? undefined : this.turns.beginCall(call);
      if (turn) await turn;
      let { handle } = this;
      const { handleFor } = this.library;
      if (handleFor && (kind === 'call' || kind === 'onBegin')) handle = await handleFor(this);
      endStep = beginStep(kind === 'library' ? 'call' : kind);
      // Resolved inside, as a query builder runs only then.
      return await runInScope({ ...currentScope(), call }, () => Promise.resolve(fn(handle)));
    } catch (error) {
      endStep?.({ error });
      this.markRollbackOnly(error);
      throw error;
    } finally {
      endStep?.();
      call.isRunning = false;
      this.turns.endCall(call);
      leave();
    }
  }

  /** The whole life of a transaction that is for one thing: `work`, and then the commit or the rollback. */
  async complete(work: (transaction: Transaction) => Promise<unknown>): Promise<unknown> {
    try {
      const result = await work(this);
      await this.check();
      await this.commit();
      return result;
    } catch (error) {
      this.markRollbackOnly(error);
      await this.rollBack('its callback failed');
      throw error;
    }
  }

  /** After a failed query, asks the database whether the transaction is still alive. */
  async probe(): Promise<void> {
    const { failedQuery } = this;
    if (!failedQuery) return;
    this.failedQuery = undefined;
    try {
      await this.library.probe?.(this.handle);
    } catch {
      this.isAborted = true;
      this.markRollbackOnly(failedQuery.error);
    }
  }

  /** Waits for what is running, and rejects if it cannot be committed. */
  async check(): Promise<void> {
    if (this.isBusy) await this.idle();
    if (this.failedQuery && !this.#failure) await this.call(() => this.probe(), 'check');
    // If the library has ended it, its own error says more than ours.
    if (this.#failure && this.hasEnded && !this.#rollback) throw this.#failure.error;
    if (this.#failure) throw transactionFailed('commit', this.#failure.error);
    const { check } = this.library;
    if (check) await this.call(check, 'check');
  }

  /** Call it after `check()`. Rejects with the library's own error. */
  async commit(): Promise<void> {
    if (this.isBusy) await this.idle().then(() => this.check());
    if (this.#state === 'open' && !this.#failure) {
      this.#state = 'committing';
      if (!this.options.parent) this.#endStep = beginStep('commit');
      this.#decision.resolve();
    }
    await (this.#state === 'open' ? this.rollBack('it was rollback-only') : this.ended);
    if (this.#failure) throw this.#failure.error;
  }

  /** Rolls back as soon as nothing is running, unless it is ending already. Resolves at its end, and never rejects. */
  async rollBack(reason: string): Promise<void> {
    this.giveUpManual('at a rollback');
    await this.idle();
    if (this.#state === 'open') {
      this.#state = 'rolling back';
      this.#endStep = beginStep('rollback', reason);
      this.#rollback = new Error(`Signalbox rolled this back: ${reason}.`);
      this.#decision.reject(this.#rollback);
    }
    await this.ended;
  }

  markRollbackOnly(error: unknown): void {
    if (this.#failure) return;
    this.#failure = { error };
    this.options.onRollbackOnly?.(error);
  }

  /** Closes its connection, if the library can. A commit that is running is left alone. */
  interrupt(isForced: boolean): void {
    if (this.#state === 'open' || this.#state === 'rolling back')
      this.library.interrupt?.(this.#handle, isForced);
  }

  /** Runs the app's `onBegin`, which a savepoint does not need. */
  runOnBegin(): Promise<unknown> | undefined {
    const { onBegin } = this.library;
    if (!onBegin || this.options.parent || this.options.isSandbox) return undefined;
    return this.call(onBegin, 'onBegin').catch(() => {
      this.#hasOnBeginFailed = true;
    });
  }

  async #run(): Promise<void> {
    const { begin, parent } = this.options;
    const endWait = parent ? undefined : beginStep('wait for a connection');
    let endHold: EndStep | undefined;
    const open = (): void => {
      endWait?.();
      endHold = beginStep(parent ? 'savepoint' : 'transaction');
      const onBegin = this.runOnBegin();
      if (onBegin) onBegin.then(() => this.#markReady());
      else this.#markReady();
    };
    const use: Use = (handle) => {
      if (this.#state !== 'beginning') {
        this.markRollbackOnly(misused(RETRIED));
        return Promise.reject(this.#failure?.error);
      }
      this.#state = 'open';
      this.#handle = handle;
      this.#openedAt = performance.now();
      // The library may call this from another request's scope.
      runInScope(this.scope, open);
      return this.#decision.promise;
    };

    let failure: { error: unknown } | undefined;
    try {
      // Outside, or a query from the library's own after-commit hook would wait for that very commit.
      await runInScope(outsideOf(this.scope), async () => begin(use, this));
      if (this.#state === 'beginning' || this.#state === 'open') {
        const error = misused(NOT_AWAITED);
        this.#decision.promise.catch(ignore);
        this.idle().then(() => this.#decision.reject(error));
        throw error;
      }
    } catch (error) {
      if (!this.#rollback || error !== this.#rollback) failure = { error };
    }
    // If the library has given up, `use` is left waiting: its connection may be another request's by now.
    for (const end of [endWait, this.#endStep, endHold]) end?.(failure);
    this.#end(failure);
  }

  #end(failure: { error: unknown } | undefined): void {
    const { parent } = this.options;
    const wasCommitting = this.#state === 'committing';
    const isCommitted = wasCommitting && !failure && !this.#failure;
    const mayBeKept = !parent && (wasCommitting || this.wasCommittedByApp);
    const wasRollingBack = this.#state === 'rolling back';
    const result = isCommitted ? 'committed' : mayBeKept ? 'unknown' : 'rolled back';
    const wasRefused = failure && !this.wasCommittedByApp && this.library.isRefusal?.(failure.error);
    this.#state = wasRefused ? 'rolled back' : result;
    this.#endedAt = performance.now();
    if (failure && !wasRollingBack) this.markRollbackOnly(failure.error);
    if (parent && failure) {
      // Nobody knows what such a savepoint has left behind.
      parent.failedQuery ??= failure;
      parent.markRollbackOnly(failure.error);
    }
    if (parent && !isCommitted && this.hasGuest) parent.markRollbackOnly(this.#failure?.error);
    this.#markReady();
    for (const listener of this.#endListeners.splice(0)) {
      if (parent && (isCommitted || failure)) parent.onEnd(listener);
      else listener(result);
    }
  }

  #markReady(): void {
    this.#ready?.resolve();
    this.#ready = undefined;
  }
}
