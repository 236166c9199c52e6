import { performance } from 'node:perf_hooks';
import { isPromise } from '@signalbox/core/internal';
import type { Fate, Outermost } from '../context/participant.js';
import { currentScope, outsideOf, runInScope, type Scope } from '../context/scope.js';
import { beginStep, type EndStep } from '../operations/steps.js';
import { type Deferred, deferred, ignore } from '../util/deferred.js';
import { Lock } from '../util/lock.js';
import type { Wait } from '../util/steps.js';
import { resolvesWithin } from '../util/time.js';
import { type Call, currentCalls, timeoutHere } from './call.js';
import { leftOpen, misused, transactionFailed } from './errors.js';
import type { CallFunction, Library, Use } from './library.js';
import { isRefusal } from './refusal.js';
import { SavepointGate } from './savepoint-gate.js';

/**
 * A transaction is the library's own callback, `use`, kept waiting. It returns to commit, and throws to roll
 * back. A savepoint is the same, begun by the library's savepoint call.
 *
 *                  use is called         commit(), once checked
 *     beginning ───────────────▶ open ───────────────────────▶ committing ──▶ committed
 *         │                       │ │                              └─no reply──▶ unknown
 *         │                       │ └─rollBack()─▶ rolling back
 *         │                       │                     │
 *         └──the library fails────┴─────────────────────┴──▶ rolled back
 *
 * One flag goes with the state: after any failure it is rollback-only. It leaves `open` only when nothing is
 * running in it.
 */
type State = 'beginning' | 'open' | 'committing' | 'rolling back' | 'committed' | 'rolled back' | 'unknown';

/** What keeps a transaction open until the app ends it. A rollback waits for a stream, and not for the other. */
type Holder = 'manual transaction' | 'stream';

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
  /** Given for a transaction that the queries of a request or a job share. */
  readonly onRollbackOnly?: (error: unknown) => void;
}

export class Transaction implements Outermost {
  readonly library: Library;
  readonly options: TransactionOptions;
  /** The scope that it was begun in. */
  readonly scope: Scope = currentScope();
  /** Resolves once the library is done with it, whatever the result. */
  readonly ended: Promise<void>;
  readonly gate: SavepointGate = new SavepointGate();
  /** The queue of its queries. */
  readonly lock: Lock = new Lock();
  /** The savepoint that is open in this one. */
  savepoint: Transaction | undefined;
  /** True if a query from outside this savepoint has run in it, and would be lost with it. */
  hasGuest = false;
  /** True if the app has sent a COMMIT of its own, so that a rollback no longer undoes everything. */
  wasCommittedByApp = false;
  /** The error of a query, until the database has been asked whether the transaction has survived it. */
  failedQuery: { error: unknown } | undefined;
  /** True if it has not. */
  isAborted = false;
  /** Why it was rolled back. */
  reason: string | undefined;
  /** On a root: how many queries are with the database, and when the last one ended. */
  readonly queries = { running: 0, lastAt: 0 };
  /** Runs last before the commit. */
  cleanUp: CallFunction | undefined;
  /** Resolves once it is open and `onBegin` is done, or either has failed. */
  #ready: Deferred | undefined = deferred();
  /** What `use` returns. */
  readonly #decision = deferred();
  readonly #endListeners: ((fate: Fate) => void)[] = [];
  /** By what lets go of each. */
  #holders: Map<() => void, Holder> | undefined;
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

  /** True for a request's or a job's transaction, and for one in a sandbox: more than one piece of work is in it. */
  get isShared(): boolean {
    return this.options.onRollbackOnly !== undefined || this.options.isInSandbox === true;
  }

  get hasEnded(): boolean {
    return this.#endedAt !== undefined;
  }

  get isBusy(): boolean {
    return this.#running > 0;
  }

  /** How many queries and calls are running in it, or waiting to. */
  get load(): number {
    return this.#running;
  }

  get isDeciding(): boolean {
    return this.#state === 'committing';
  }

  /** True if it is rollback-only. */
  get isDoomed(): boolean {
    return this.#failure !== undefined || this.#rollback !== undefined;
  }

  /** True while the app has a transaction open in this one that it will end itself, or a stream. */
  get hasManual(): boolean {
    return (this.#holders?.size ?? 0) > 0;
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
  onEnd(listener: (fate: Fate) => void): void {
    const { parent } = this.options;
    if (!this.hasEnded) this.#endListeners.push(listener);
    else if (parent && this.#state === 'committed') parent.onEnd(listener);
    else listener(this.#state === 'committed' ? 'kept' : this.#state === 'unknown' ? 'unknown' : 'undone');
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

  /** As `keepOpen`, for what the app may never end. What this returns is false once it has been called or given up. */
  keepOpenFor(holder: Holder): () => boolean {
    const leave = this.keepOpen();
    const letGo = (): boolean => {
      const wasHeld = this.#holders?.delete(letGo) === true;
      if (wasHeld) leave();
      return wasHeld;
    };
    this.#holders ??= new Map();
    this.#holders.set(letGo, holder);
    return letGo;
  }

  /** Stops waiting for the app to end its manual transactions and, unless `only` says so, its streams. */
  giveUpHolders(only?: Holder): void {
    this.savepoint?.giveUpHolders(only);
    for (const [letGo, holder] of this.#holders ?? []) {
      if (only && holder !== only) continue;
      letGo();
      if (!this.#failure) this.markRollbackOnly(leftOpen());
    }
  }

  /** Waits for the connection and for `onBegin`, unless it is `onBegin` that asks. */
  whenReady(): Wait {
    if (!this.#ready) return undefined;
    const isOnBegin = currentCalls().some((call) => call.work === this && call.kind === 'onBegin');
    return isOnBegin ? undefined : this.#ready.promise;
  }

  /** Runs `fn` with the handle. If it fails, the transaction is rollback-only. */
  async call(fn: CallFunction, kind: Exclude<Call['kind'], 'query'> = 'call'): Promise<unknown> {
    const call: Call = { work: this, kind, outer: currentCalls()[0], isRunning: true };
    const leave = this.keepOpen();
    try {
      const ready = kind === 'onBegin' ? undefined : this.whenReady();
      if (ready) await ready;
      // The library's own `transaction(fn)` gets a handle whose queries each pass the gate.
      const admitted = kind === 'library' ? undefined : this.gate.beginCall(call);
      if (admitted) await admitted;
      let { handle } = this;
      const { adapter } = this.library;
      if (adapter && (kind === 'call' || kind === 'onBegin')) handle = adapter.handleFor(this);
      if (adapter && isPromise(handle)) handle = await handle;
      const scope: Scope = { ...currentScope(), enclosure: call };
      // Resolved inside, as a query builder runs only then.
      return await runInScope(kind === 'check' ? internal(scope) : scope, () => Promise.resolve(fn(handle)));
    } catch (error) {
      this.markRollbackOnly(error);
      throw error;
    } finally {
      call.isRunning = false;
      this.gate.endCall(call);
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
      await runInScope(internal(currentScope()), () => this.library.adapter?.probe(this.handle));
    } catch {
      this.isAborted = true;
      this.markRollbackOnly(failedQuery.error);
    }
  }

  /** Waits for what is running, and rejects if it cannot be committed. */
  async check(): Promise<void> {
    if (this.hasManual && !(await resolvesWithin(this.idle(), timeoutHere())))
      this.giveUpHolders('manual transaction');
    if (this.isBusy) await this.idle();
    if (this.failedQuery && !this.#failure) await this.call(() => this.probe(), 'check');
    // If the library has ended it, its own error says more than ours.
    if (this.#failure && this.hasEnded && !this.#rollback) throw this.#failure.error;
    if (this.#failure) throw transactionFailed('commit', this.#failure.error);
    const { check, adapter } = this.library;
    if (this.cleanUp) await this.call(this.cleanUp, 'check');
    const isKnownSound = this.#state === 'open' && adapter?.isSound?.(this.#handle);
    if (check && !isKnownSound) await this.call(check, 'check');
  }

  /** Call it after `check()`. Rejects with the library's own error. */
  async commit(): Promise<void> {
    if (this.isBusy) await this.idle().then(() => this.check());
    if (this.#state === 'open' && !this.#failure) {
      this.#state = 'committing';
      this.#decision.resolve();
    }
    await (this.#state === 'open' ? this.rollBack('it was rollback-only') : this.ended);
    if (this.#failure) throw this.#failure.error;
  }

  /** Rolls back as soon as nothing is running, unless it is ending already. Resolves at its end, and never rejects. */
  async rollBack(reason: string): Promise<void> {
    this.reason ??= reason;
    this.giveUpHolders('manual transaction');
    await this.idle();
    this.#sendRollback();
    await this.ended;
  }

  /** Rolls back without waiting for the callbacks that are running. Only an adapter can refuse their later queries. */
  async rollBackNow(error: unknown): Promise<void> {
    this.markRollbackOnly(error);
    this.giveUpHolders();
    if (!this.library.adapter) return;
    this.interrupt(false);
    await this.savepoint?.rollBackNow(error);
    this.#sendRollback();
    await this.ended;
  }

  markRollbackOnly(error: unknown): void {
    if (this.#failure) return;
    this.#failure = { error };
    this.options.onRollbackOnly?.(error);
  }

  /** Closes its connection: if a statement is running, or with `isForced` in any case. A commit that is running is left alone. */
  interrupt(isForced: boolean): void {
    if (this.#state !== 'open' && this.#state !== 'rolling back') return;
    this.library.adapter?.interrupt(this.#handle, isForced || this.root.queries.running > 0);
  }

  /** Runs the app's `onBegin`, which a savepoint does not need. */
  runOnBegin(): Promise<unknown> | undefined {
    const { onBegin } = this.library;
    if (!onBegin || this.options.parent || this.options.isSandbox) return undefined;
    return this.call(onBegin, 'onBegin').catch(() => {
      this.#hasOnBeginFailed = true;
    });
  }

  #sendRollback(): void {
    if (this.#state !== 'open') return;
    this.#state = 'rolling back';
    this.#rollback = new Error(`Signalbox rolled this back: ${this.reason}.`);
    this.#decision.reject(this.#rollback);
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
      await runInScope(outsideOf(this.scope), async () => await begin(use, this));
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
    this.#end(failure);
    endWait?.();
    endHold?.(this.reason ? `${this.#state}: ${this.reason}` : this.#state);
  }

  #end(failure: { error: unknown } | undefined): void {
    const { parent } = this.options;
    const wasCommitting = this.#state === 'committing';
    const isCommitted = wasCommitting && !failure && !this.#failure;
    const wasRefused = wasCommitting && this.library.adapter !== undefined && isRefusal(failure?.error);
    const mayBeKept = !parent && ((wasCommitting && !wasRefused) || this.wasCommittedByApp);
    const wasRollingBack = this.#state === 'rolling back';
    this.#state = isCommitted ? 'committed' : mayBeKept ? 'unknown' : 'rolled back';
    if (this.#state !== 'rolled back') this.reason = undefined;
    else if (wasRefused) this.reason = 'the database refused the commit';
    else this.reason ??= 'the database or its connection failed';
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
      if (parent && failure) parent.onEnd(listener);
      else this.onEnd(listener);
    }
  }

  #markReady(): void {
    this.#ready?.resolve();
    this.#ready = undefined;
  }
}

/** What is sent in this scope is a statement of ours, and no query of the app's. */
export function internal(scope: Scope): Scope {
  return scope.operations === 'watched' ? { ...scope, operations: 'internal' } : scope;
}
