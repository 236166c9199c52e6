import { performance } from 'node:perf_hooks';
import { clearImmediate, setImmediate } from 'node:timers';
import { type AnySignal, Signal } from '@signalbox/core';
import type { Request, Response } from 'express';
import { appcontextPopped, appcontextPushed, appcontextTearingDown, boardFlipped } from '../signals.js';
import { inSequence, type Wait } from '../util/steps.js';
import { warn } from '../util/warnings.js';
import type { Activity, WaitingFor } from './activity.js';
import { ContextBoard } from './board.js';
import { isolate, sendAtOnce, sendInSequence } from './dispatch.js';
import { type Cleanup, ContextHandle, type JobCause, type ResponseCallback } from './handle.js';
import type { CutRequest, ForceClosable } from './in-flight.js';
import { inUse } from './in-use.js';
import type { Installation } from './installation.js';
import { OutcomeTracker } from './outcome.js';
import { currentScope, NO_SCOPE, runIn, runInScope } from './scope.js';
import { Settlement } from './settlement.js';
import { PendingTasks } from './tasks.js';

/**
 *     open ──▶ overdue ──▶ cleaning up ──▶ cleaned up ──▶ flipped
 *       └──no task is left───▲
 */
type Stage = 'open' | 'overdue' | 'cleaning up' | 'cleaned up' | 'flipped';

type Step = (self: Lifecycle) => Wait;

/** Never sent. It tells `onReceiverError` when an `onShutdown` callback failed. */
const SHUTDOWN = new Signal({ name: 'shutdown' });

/** The life of a context: its opening, the wait for its pending tasks, and its closing. A request and a job each extend it. */
export abstract class Lifecycle implements ForceClosable {
  static readonly #OPENING: readonly Step[] = [
    (self) => self.sendOnce(appcontextPushed, { req: self.req, res: self.res }),
    (self) => self.sendStarted(),
  ];
  static readonly #CLOSING: readonly Step[] = [
    (self) => self.#beginClosing(),
    (self) => self.#runCleanups(),
    (self) => self.sendTearingDown(),
    (self) =>
      self.sendOnce(appcontextTearingDown, {
        req: self.req,
        res: self.res,
        exception: self.outcome.exception,
      }),
    (self) => self.context.markEnded(),
    (self) => self.sendOnce(appcontextPopped, { req: self.req, res: self.res }),
    (self) => self.#flip(),
    (self) => (self.outcome.succeeded ? self.#afterSuccess?.() : undefined),
    (self) => self.#release(),
  ];

  abstract readonly req: Request | undefined;
  abstract readonly res: Response | undefined;
  readonly context: ContextHandle;
  readonly board: ContextBoard;
  readonly outcome: OutcomeTracker;
  readonly settlement: Settlement;
  readonly tasks = new PendingTasks();
  readonly startedAt: number = performance.now();
  /** Undefined until its first operation. */
  activity: Activity | undefined;
  /** The operations that were running when it was aborted, or its time ran out. */
  waitingFor: WaitingFor[] | undefined;
  readonly #cleanups: Cleanup[] = [];
  #stage: Stage = 'open';
  #controller: AbortController | undefined;
  #isAborted = false;
  #wasForceClosed = false;
  #afterSuccess: (() => Wait) | undefined;
  #removeClosable: (() => void) | undefined;
  #cancelGrace: (() => void) | undefined;

  constructor(installation: Installation, job: JobCause | undefined) {
    this.context = new ContextHandle(this, installation, job);
    this.board = new ContextBoard(installation.app);
    this.outcome = new OutcomeTracker(!job);
    this.settlement = new Settlement(this.context, this.outcome);
  }

  /** The last error that was routed or reported. */
  abstract readonly error: unknown;
  /** False if there is nobody to tell but `onReceiverError`. */
  abstract report(error: unknown, isHandled: boolean): boolean;
  /** False once the response has begun, and for one that is not ours to hold. */
  abstract readonly canHoldResponse: boolean;
  /** Sees to it that the settlement runs at the response. False if that has begun already. */
  abstract holdResponse(): boolean;
  /** The grace period or a deadline has passed, and the context must close now. `task` names what is still pending. */
  protected abstract giveUp(task: string | undefined): CutRequest | undefined;
  /** For a warning: what the context is for, and the handler that was entered last. */
  abstract describe(): { subject: string; runningHandler: string | undefined };
  /** A request sends a signal of its own at each of these two points. */
  protected abstract sendStarted(): Wait;
  protected abstract sendTearingDown(): Wait;

  get isClosing(): boolean {
    return this.#stage !== 'open' && this.#stage !== 'overdue';
  }

  get isFlipped(): boolean {
    return this.#stage === 'flipped';
  }

  /** True if it did not end by itself: time ran out. */
  get wasStopped(): boolean {
    return this.#wasForceClosed;
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#isAborted) this.#controller.abort();
    return this.#controller.signal;
  }

  /** Makes the drain wait, until the end of `close()`. */
  joinDrain(): void {
    const { inFlight } = this.context.installation;
    inFlight.begin();
    if (this.req) this.#removeClosable = inFlight.addClosable(this);
  }

  /** Sends the opening signals. Call it in this context's scope. */
  open(): Wait {
    return inSequence(Lifecycle.#OPENING, (step) => step(this));
  }

  addCleanup(fn: Cleanup): boolean {
    if (this.#stage === 'cleaned up' || this.#stage === 'flipped') return false;
    this.#cleanups.push(fn);
    return true;
  }

  addResponseCallback(fn: ResponseCallback): boolean {
    if (this.isClosing || this.outcome.attempt > 0 || !this.holdResponse()) return false;
    this.settlement.addCallback(fn);
    return true;
  }

  addShutdownCallback(fn: () => unknown): void {
    if (this.isClosing) return;
    const { context } = this;
    const { inFlight } = context.installation;
    const run = (): void => {
      remove();
      if (this.isClosing) return;
      const endTask = this.tasks.begin(fn.name || 'onShutdown()');
      Promise.resolve(context.runAs('receiver', () => isolate(context, SHUTDOWN, fn, fn))).then(endTask);
    };
    const remove = inFlight.onShutdown(run);
    this.#cleanups.push(remove);
    if (inFlight.isShuttingDown) run();
  }

  /** Sets the last step, which runs only if the context has succeeded. */
  afterSuccess(step: () => Wait): void {
    this.#afterSuccess = step;
  }

  beginTask(name: string, isIndependent = false): (() => void) | undefined {
    return this.isClosing ? undefined : this.tasks.begin(name, isIndependent);
  }

  /** Waits for the pending tasks, if there are any, and then runs every closing step. Call it once. */
  close(): Wait {
    if (this.#mustWait()) return this.#closeAfterTasks();
    const run = (): Wait => inSequence(Lifecycle.#CLOSING, (step) => step(this));
    return this.#needsReceiverScope ? this.context.runAs('receiver', run) : run();
  }

  forceClose(): CutRequest | undefined {
    if (this.#stage !== 'open') return undefined;
    this.#stage = 'overdue';
    this.#wasForceClosed = true;
    if (this.settlement.running) this.outcome.failed();
    else this.outcome.timedOut();
    const waiting = this.noteWaitingFor();
    const request = this.giveUp(this.tasks.name);
    this.abort();
    this.settlement.participant?.interrupt();
    this.tasks.wake();
    return request && { ...request, ...waiting };
  }

  /** Call it before `context.signal` aborts, which may cancel the operations. */
  protected noteWaitingFor(): { waitingFor: WaitingFor[] } | undefined {
    const waitingFor = this.activity?.waitingFor;
    if (!waitingFor?.length) return undefined;
    this.waitingFor = waitingFor;
    return { waitingFor };
  }

  /** An enclosure is beginning, which may write to the response and wait for its end. */
  watchWriters(): void {}

  /** The last moment at which an error can still count. */
  protected beforeClosing(): void {}

  /** The context is over. */
  protected beforeRelease(): void {}

  /** Starts the clock that bounds the wait for pending tasks, unless it runs already. */
  protected startGracePeriod(): void {
    const { inFlight, settings } = this.context.installation;
    this.#cancelGrace ??= inFlight.after(settings.abortGraceMs, () => this.#endGracePeriod());
  }

  /** Aborts `context.signal`. */
  abort(): void {
    this.#isAborted = true;
    runIn(this.context, () => this.#controller?.abort());
  }

  /** Records and sends a signal that fires once a context. */
  protected sendOnce(signal: AnySignal, payload: object): Wait {
    this.board.recordOnce(signal, payload);
    return sendInSequence(this.context, signal, this.context.app, payload);
  }

  /** As `sendOnce`, from any scope, for a signal whose receivers are not awaited. */
  protected announceOnce(signal: AnySignal, payload: object, isOutside = false): void {
    const { context } = this;
    this.board.recordOnce(signal, payload);
    const scope =
      isOutside || this.#needsReceiverScope
        ? ({ ...NO_SCOPE, context, role: 'receiver', attempt: this.outcome.attempt, isOutside } as const)
        : currentScope();
    runInScope(scope, sendAtOnce, context, signal, context.app, payload);
  }

  /** A receiver's scope differs from a handler's only for participants and failures. Entering one is costly on Node 24. */
  get #needsReceiverScope(): boolean {
    const { context, role } = currentScope();
    return context !== this.context || role !== 'handler' || inUse.participants || this.outcome.hasFailed;
  }

  #mustWait(): boolean {
    if (this.#stage !== 'open') return false;
    // No response can come now. The undoing, and the callbacks that follow it, are tasks themselves.
    if (!this.tasks.mayRespond) this.settlement.participant?.abandon();
    return this.tasks.isPending;
  }

  async #closeAfterTasks(): Promise<void> {
    // A deadline ends a job's wait for its tasks, but not its receivers, which have their own time-out.
    this.#removeClosable ??= this.context.installation.inFlight.addClosable(this);
    // A turn of the event loop later, because a handler's promise often settles just after its response has finished.
    const stillBusy = setImmediate(() => {
      this.startGracePeriod();
      if (this.outcome.hasFailed) this.abort();
    });
    do await this.tasks.changed();
    while (this.#mustWait());
    clearImmediate(stillBusy);
    return this.close();
  }

  #endGracePeriod(): void {
    const { app, installation } = this.context;
    const { subject, runningHandler = 'its handler' } = this.describe();
    const message = `${subject} was torn down after waiting ${installation.settings.abortGraceMs} ms for ${this.tasks.name ?? runningHandler}. Make it stop when context.signal aborts and end the response, or raise abortGraceMs.`;
    warn(app, 'SIGNALBOX_WORK_OVERDUE', message);
    this.forceClose();
  }

  #beginClosing(): Wait {
    this.beforeClosing();
    this.#stage = 'cleaning up';
    this.#cancelGrace?.();
    this.#removeClosable?.();
    const undoing = this.settlement.participant?.abandon();
    this.outcome.close();
    return undoing;
  }

  #runCleanups(): Wait {
    // One at a time off the end, so that a callback can add another.
    for (let fn = this.#cleanups.pop(); fn; fn = this.#cleanups.pop()) {
      const wait = this.context.cleanUp(fn);
      if (wait) return wait.then(() => this.#runCleanups());
    }
    this.#stage = 'cleaned up';
    return undefined;
  }

  #flip(): Wait {
    const { req, res, board, context, outcome } = this;
    board.close();
    this.#stage = 'flipped';
    return sendInSequence(context, boardFlipped, context.app, {
      req,
      res,
      board,
      succeeded: outcome.succeeded,
    });
  }

  #release(): undefined {
    this.#afterSuccess = undefined;
    this.beforeRelease();
    this.context.release(this, this.#isAborted);
    this.context.installation.inFlight.end();
  }
}
