import { performance } from 'node:perf_hooks';
import { currentScope, runInScope } from '../context/scope.js';
import { type Deferred, deferred, ignore } from '../util/deferred.js';
import { misused, transactionFailed } from './errors.js';
import { beginStep, type EndStep } from './steps.js';
import { Turns } from './turns.js';

export type Use = (handle: unknown) => Promise<void>;
export type Begin = (use: Use) => unknown;
export type CallFunction = (handle: unknown) => unknown;

/** What the app has told `transactional` of its database library. */
export interface Library {
  readonly begin: Begin;
  readonly check: CallFunction | undefined;
  readonly savepoint: ((handle: unknown, use: Use) => unknown) | undefined;
}

/** One `tx(fn)`. The async scope holds it, so that what `fn` calls can join it. */
export interface Call {
  readonly transaction: Transaction;
  /** The call that it was made in, of any library. */
  readonly outer: Call | undefined;
  isRunning: boolean;
}

/** The calls that the running code is inside, innermost first. */
export function currentCalls(): Call[] {
  const calls: Call[] = [];
  for (let call = currentScope().call as Call | undefined; call; call = call.outer) {
    if (call.isRunning) calls.push(call);
  }
  return calls;
}

/**
 * A transaction is the library's own callback, `use`, kept waiting. It returns to commit, and throws to roll
 * back. A savepoint is the same, begun by the library's savepoint call.
 *
 *                  use is called         commit(), once checked
 *     beginning ───────────────▶ open ───────────────────────▶ committing ──▶ committed
 *         │                       │ │                              │
 *         │                       │ └─rollBack()─▶ rolling back    │ it is refused
 *         │                       │                     │          │
 *         └──the library fails────┴─────────────────────┴──────────┴──▶ rolled back
 *
 * One flag goes with the state: after any failure it is spoiled, and can only be rolled back. We leave
 * `open` only when no call is running.
 */
type State = 'beginning' | 'open' | 'committing' | 'committed' | 'rolling back' | 'rolled back';

const RETRIED =
  'The library called use() a second time, but a request cannot be run again. Turn its retries off, and response a serialization failure with a 409 or a 503.';
const NOT_AWAITED =
  "The function that begins a transaction or a savepoint ended without having called and awaited use(). Return the library's promise, as in (use) => db.transaction(use).";

export interface TransactionOptions {
  /** Default: the library's. */
  readonly begin?: Begin | undefined;
  /** For a savepoint, what encloses it. */
  readonly parent?: Transaction;
  readonly onRollbackOnly?: (error: unknown) => void;
}

export class Transaction {
  readonly library: Library;
  /** Resolves once the library is done with it, whatever the result. */
  readonly ended: Promise<void>;
  readonly #options: TransactionOptions;
  readonly #turns = new Turns();
  readonly #opened = deferred();
  /** What `use` returns. */
  readonly #verdict = deferred();
  readonly #afterCommit: (() => void)[] = [];
  #state: State = 'beginning';
  #spoiled: { error: unknown } | undefined;
  #handle: unknown;
  #running = 0;
  #idle: Deferred | undefined;
  /** What we throw to roll back. Any other rejection means that the library has failed. */
  #rollback: Error | undefined;
  #openedAt: number | undefined;
  #endedAt: number | undefined;
  #endStep: EndStep | undefined;

  constructor(library: Library, options: TransactionOptions = {}) {
    this.library = library;
    this.#options = options;
    this.ended = this.#run(options.begin ?? library.begin);
  }

  get state(): State {
    return this.#state;
  }

  get hasEnded(): boolean {
    return this.#state === 'committed' || this.#state === 'rolled back';
  }

  get isBusy(): boolean {
    return this.#running > 0;
  }

  /** How long it has had its connection. */
  get heldMs(): number {
    return this.#openedAt === undefined ? 0 : (this.#endedAt ?? performance.now()) - this.#openedAt;
  }

  /** Runs `fn` once this and all that encloses it has been committed. After a rollback it never runs. */
  afterCommit(fn: () => void): void {
    if (this.#state === 'committed') fn();
    else this.#afterCommit.push(fn);
  }

  /** Resolves when no call is running. */
  async idle(): Promise<void> {
    while (this.#running > 0) {
      this.#idle ??= deferred();
      await this.#idle.promise;
    }
  }

  /** Runs `fn` with the handle. If it fails, the transaction is spoiled. */
  async call(fn: CallFunction, step: 'call' | 'check' = 'call'): Promise<unknown> {
    const [outer] = currentCalls();
    const call: Call = { transaction: this, outer, isRunning: true };
    let endStep: EndStep | undefined;
    this.#running++;
    try {
      const turn = this.#turns.beginCall(call);
      if (turn) await turn;
      if (this.#state === 'beginning') await this.#opened.promise;
      const handle = this.#handleIfOpen();
      endStep = beginStep(step);
      // Resolved inside, as a query builder runs only then.
      return await runInScope({ ...currentScope(), call }, () => Promise.resolve(fn(handle)));
    } catch (error) {
      endStep?.({ error });
      this.spoil(error);
      throw error;
    } finally {
      endStep?.();
      call.isRunning = false;
      this.#turns.endCall(call);
      this.#leave();
    }
  }

  savepoint(fn: CallFunction): Promise<unknown> {
    return this.alone((begin) => new Transaction(this.library, { begin, parent: this }).complete(fn));
  }

  /** Waits until nothing else uses the connection, and gives `fn` what begins a savepoint. Its failure spoils nothing. */
  async alone(fn: (begin: Begin) => unknown): Promise<unknown> {
    const around = currentCalls().filter((call) => call.transaction === this);
    this.#running++;
    try {
      await this.#turns.beginSavepoint(around);
      await this.#opened.promise;
      const handle = this.#handleIfOpen();
      return await fn((use) => this.library.savepoint?.(handle, use));
    } finally {
      this.#turns.endSavepoint(around);
      this.#leave();
    }
  }

  /** The whole life of a transaction that has one call: `fn`, and then the commit or the rollback. */
  async complete(fn: CallFunction): Promise<unknown> {
    try {
      const result = await this.call(fn);
      await this.check();
      await this.commit();
      return result;
    } catch (error) {
      await this.rollBack('its call failed');
      throw error;
    }
  }

  /** Waits for the calls, and rejects if it cannot be committed. */
  async check(): Promise<void> {
    if (this.isBusy) await this.idle();
    // If the library has ended it, its own error says more than ours.
    if (this.#spoiled && this.#state === 'rolled back' && !this.#rollback) throw this.#spoiled.error;
    if (this.#spoiled) throw transactionFailed('commit', this.#spoiled.error);
    const { check } = this.library;
    if (check) await this.call(check, 'check');
  }

  /** Call it after `check()`. Rejects with the library's own error. */
  async commit(): Promise<void> {
    if (this.#state === 'open' && !this.#spoiled) {
      this.#state = 'committing';
      if (!this.#options.parent) this.#endStep = beginStep('commit');
      this.#verdict.resolve();
    }
    await (this.#state === 'open' ? this.rollBack('it was spoiled') : this.ended);
    if (this.#spoiled) throw this.#spoiled.error;
  }

  /** Rolls back as soon as no call is running, unless it is ending already. Resolves at its end, and never rejects. */
  async rollBack(reason: string): Promise<void> {
    await this.idle();
    if (this.#state === 'open') {
      this.#state = 'rolling back';
      this.#endStep = beginStep('rollback', reason);
      this.#rollback = new Error(`Signalbox rolled this back: ${reason}.`);
      this.#verdict.reject(this.#rollback);
    }
    await this.ended;
  }

  spoil(error: unknown): void {
    if (this.#spoiled) return;
    this.#spoiled = { error };
    this.#options.onRollbackOnly?.(error);
  }

  async #run(begin: Begin): Promise<void> {
    const { parent } = this.#options;
    // The library may call `use` from another request's scope, so these are made here.
    const scope = currentScope();
    const endWait = parent ? undefined : beginStep('wait for a connection');
    let endHold: EndStep | undefined;
    const use: Use = (handle) => {
      if (this.#state !== 'beginning') {
        this.spoil(misused(RETRIED));
        return Promise.reject(this.#spoiled?.error);
      }
      this.#state = 'open';
      this.#handle = handle;
      this.#openedAt = performance.now();
      endWait?.();
      endHold = runInScope(scope, () => beginStep(parent ? 'savepoint' : 'transaction'));
      this.#opened.resolve();
      return this.#verdict.promise;
    };

    let failure: { error: unknown } | undefined;
    try {
      await begin(use);
      if (this.#state === 'beginning' || this.#state === 'open') {
        const error = misused(NOT_AWAITED);
        this.#verdict.promise.catch(ignore);
        this.idle().then(() => this.#verdict.reject(error));
        throw error;
      }
    } catch (error) {
      if (!this.#rollback || error !== this.#rollback) failure = { error };
    }
    // If the library has given up, `use` is left waiting: its connection may be another request's by now.
    const isCommitted = this.#state === 'committing' && !failure && !this.#spoiled;
    const wasRollingBack = this.#state === 'rolling back';
    this.#state = isCommitted ? 'committed' : 'rolled back';
    this.#endedAt = performance.now();
    if (failure && !wasRollingBack) this.spoil(failure.error);
    // Nobody knows what such a savepoint has left behind.
    if (failure) parent?.spoil(failure.error);
    for (const end of [endWait, this.#endStep, endHold]) end?.(failure);
    this.#opened.resolve();
    for (const fn of this.#afterCommit.splice(0)) {
      if (isCommitted && parent) parent.afterCommit(fn);
      else if (isCommitted) fn();
    }
  }

  #handleIfOpen(): unknown {
    if (this.#state !== 'open') throw this.#spoiled?.error ?? transactionFailed('commit', undefined);
    return this.#handle;
  }

  #leave(): void {
    if (--this.#running > 0) return;
    this.#idle?.resolve();
    this.#idle = undefined;
  }
}
