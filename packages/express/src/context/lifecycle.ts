import { clearImmediate, setImmediate } from 'node:timers';
import type { AnySignal } from '@signalbox/core';
import type { Request, Response } from 'express';
import { sendInTurn } from '../app/dispatch.js';
import type { CutRequest, Cuttable } from '../app/in-flight.js';
import type { Installation } from '../app/installation.js';
import { runSteps, type Step, type Wait } from '../app/steps.js';
import { warn } from '../app/warnings.js';
import {
  appcontextPopped,
  appcontextPushed,
  appcontextTearingDown,
  boardFlipped,
  type ContextPayload,
  requestStarted,
  requestTearingDown,
  type TeardownPayload,
} from '../signals.js';
import { ContextBoard } from './board.js';
import { type Backing, type Cleanup, ContextHandle, type JobCause, type ResponseCallback } from './handle.js';
import { runIn } from './scope.js';
import { Work } from './work.js';

/** What a context is for: a request, or a job. */
export interface Owner {
  readonly req: Request | undefined;
  readonly res: Response | undefined;
  /** False while a request has no answer below 400. */
  readonly isAnsweredWell: boolean;
  /** The handler that was entered last. */
  readonly handler: string | undefined;
  /** False if it is too late. */
  addResponseCallback(fn: ResponseCallback): boolean;
  /** False if there is nobody to tell but `onReceiverError`. */
  report(error: unknown): boolean;
  /** The grace or a drain's deadline has passed, and the context must close now. */
  giveUp(): CutRequest | undefined;
  /** The payload of `request_tearing_down`, which a job does not send. */
  describeEnd(): TeardownPayload | undefined;
}

const reqAndRes = ({ req, res }: Lifecycle): ContextPayload => ({ req, res });

/** A step that records and sends a signal that fires once a context, unless there is no payload for it. */
function sending(
  signal: AnySignal,
  payloadOf: (lifecycle: Lifecycle) => object | undefined,
): Step<Lifecycle> {
  return (lifecycle) => {
    const { board, context } = lifecycle;
    const payload = payloadOf(lifecycle);
    if (!payload) return undefined;
    board.recordOnce(signal, payload);
    return sendInTurn(context, signal, context.app, payload);
  };
}

/** The life of a context: its opening, the wait for its work, and its closing. */
export class Lifecycle implements Backing, Cuttable {
  readonly req: Request | undefined;
  readonly res: Response | undefined;
  readonly context: ContextHandle;
  readonly board: ContextBoard;
  readonly work = new Work();
  controller: AbortController | undefined;
  error: unknown;
  exception: unknown;
  /** Kept apart from `exception`, as a context can fail with none. */
  failed = false;
  /** Runs last, if the context succeeded. */
  onSuccess: (() => Wait) | undefined;
  slot = -1;
  order = 0;
  readonly #owner: Owner;
  #stage: 'open' | 'overdue' | 'cleaning up' | 'cleaned up' = 'open';
  #cleanups: Cleanup[] | undefined;
  #cancelGrace: (() => void) | undefined;

  constructor(installation: Installation, owner: Owner, job?: JobCause) {
    this.#owner = owner;
    this.req = owner.req;
    this.res = owner.res;
    this.context = new ContextHandle(this, installation, job);
    this.board = new ContextBoard(installation.app);
  }

  static readonly #OPENING: readonly Step<Lifecycle>[] = [
    sending(appcontextPushed, reqAndRes),
    sending(requestStarted, (self) => self.req && reqAndRes(self)),
  ];

  static readonly #CLOSING: readonly Step<Lifecycle>[] = [
    (self) => self.#runCleanups(),
    sending(requestTearingDown, (self) => self.#owner.describeEnd()),
    sending(appcontextTearingDown, ({ req, res, exception }) => ({ req, res, exception })),
    (self) => self.#markEnded(),
    sending(appcontextPopped, reqAndRes),
    (self) => self.#flip(),
    (self) => (self.context.verdict ? self.onSuccess?.() : undefined),
    (self) => self.#release(),
  ];

  get succeeded(): boolean {
    return !this.failed && this.#owner.isAnsweredWell;
  }

  get isClosing(): boolean {
    return this.#stage === 'cleaning up' || this.#stage === 'cleaned up';
  }

  /** Makes the drain wait, until the end of `close()`. */
  joinDrain(): void {
    const { inFlight } = this.context.installation;
    inFlight.begin();
    if (this.req) inFlight.addCuttable(this);
  }

  /** Sends the opening signals. Call it in this lifecycle's scope. */
  open(): Wait {
    return runSteps(this, Lifecycle.#OPENING);
  }

  fail(exception: unknown): void {
    this.exception = exception;
    this.failed = true;
  }

  addCleanup(fn: Cleanup): boolean {
    if (this.#stage === 'cleaned up') return false;
    this.#cleanups ??= [];
    this.#cleanups.push(fn);
    return true;
  }

  addResponseCallback(fn: ResponseCallback): boolean {
    return !this.isClosing && this.#owner.addResponseCallback(fn);
  }

  beginWork(name: string): (() => void) | undefined {
    return this.isClosing ? undefined : this.work.begin(name);
  }

  report(error: unknown): boolean {
    return this.#owner.report(error);
  }

  /** Starts the clock that bounds the wait for work, unless it runs already. */
  startGrace(): void {
    const { inFlight, settings } = this.context.installation;
    this.#cancelGrace ??= inFlight.after(settings.abortGraceMs, this.#endGrace.bind(this));
  }

  /** Waits for the work, if there is any, and then runs every closing step. Call it once. */
  close(): Wait {
    if (this.#stage === 'open' && this.work.isPending) return this.#closeAfterWork();
    this.#stage = 'cleaning up';
    this.#cancelGrace?.();
    this.context.installation.inFlight.removeCuttable(this);
    return runIn(this.context, runSteps<Lifecycle>, this, Lifecycle.#CLOSING);
  }

  cut(): CutRequest | undefined {
    if (this.#stage !== 'open') return undefined;
    this.#stage = 'overdue';
    const request = this.#owner.giveUp();
    this.context.abort();
    this.work.wake();
    return request;
  }

  async #closeAfterWork(): Promise<void> {
    // A deadline ends a job's wait for its work, but not its receivers, which have their own time-out.
    if (!this.req) this.context.installation.inFlight.addCuttable(this);
    // A turn later, because a handler's promise often settles just after its response has finished.
    const stillBusy = setImmediate(() => {
      this.startGrace();
      if (!this.succeeded) this.context.abort();
    });
    while (this.#stage === 'open' && this.work.isPending) await this.work.done();
    clearImmediate(stillBusy);
    return this.close();
  }

  #endGrace(): void {
    const { app, route, mount, installation } = this.context;
    const where = this.req ? `${this.req.method} ${route ?? mount ?? '(no route)'}` : 'A job';
    const who = this.work.name ?? this.#owner.handler ?? 'its handler';
    const message = `${where} was torn down after waiting ${installation.settings.abortGraceMs} ms for ${who}. Make it stop when context.signal aborts and end the response, or raise abortGraceMs.`;
    warn(app, 'SIGNALBOX_WORK_OVERDUE', message);
    this.cut();
  }

  #runCleanups(): Wait {
    // One at a time off the end, so that a callback can add another.
    for (let fn = this.#cleanups?.pop(); fn; fn = this.#cleanups?.pop()) {
      const wait = this.context.cleanUp(fn);
      if (wait) return wait.then(this.#runCleanups.bind(this));
    }
    this.#stage = 'cleaned up';
    return undefined;
  }

  #markEnded(): undefined {
    this.context.ended = true;
  }

  #flip(): Wait {
    const { req, res, board, context, succeeded } = this;
    board.close();
    context.verdict = succeeded;
    return sendInTurn(context, boardFlipped, context.app, { req, res, board, succeeded });
  }

  #release(): undefined {
    this.onSuccess = undefined;
    this.context.release(this);
    this.context.installation.inFlight.end();
  }
}
