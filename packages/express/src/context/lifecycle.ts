import { type AnySignal, SignalboxError } from '@signalbox/core';
import { idOfSignal } from '@signalbox/core/internal';
import type { Request, Response } from 'express';
import { sendInTurn } from '../app/dispatch.js';
import type { Installation } from '../app/installation.js';
import { runSteps, type Step, type Wait } from '../app/steps.js';
import { appcontextPopped, appcontextPushed, appcontextTearingDown, boardFlipped } from '../signals.js';
import { ContextBoard, MAX_EVENTS } from './board.js';
import { ContextHandle, type JobCause } from './handle.js';
import { runIn } from './scope.js';

type Cleanup = (exception: unknown) => unknown;

/** Stops a receiver that answers each context with a follow-up, and so with another context. */
const MAX_FOLLOW_UP_DEPTH = 32;

/** The request that a context belongs to. */
export interface Owner {
  readonly req: Request;
  readonly res: Response;
  /** Sends `request_tearing_down`. */
  tearDown(): Wait;
  readonly isAnsweredWell: boolean;
}

/** The life of a context: its opening, its closing, and the follow-up sends that its success earns. */
export class Lifecycle {
  readonly req: Request | undefined;
  readonly res: Response | undefined;
  readonly #owner: Owner | undefined;
  readonly context: ContextHandle;
  readonly board: ContextBoard;
  controller: AbortController | undefined;
  error: unknown;
  exception: unknown;
  /** Kept apart from `exception`, as a job can reject with undefined. */
  failed = false;
  /** `'done'` once they have run. */
  #cleanups: Cleanup[] | 'done' | undefined;
  /** Kept off the Board, so that a manual flip or clear loses none. */
  #followUps: Step<Lifecycle>[] | undefined;

  constructor(installation: Installation, owner: Owner | undefined, job?: JobCause) {
    this.#owner = owner;
    this.req = owner?.req;
    this.res = owner?.res;
    this.context = new ContextHandle(this, installation, job);
    this.board = new ContextBoard(installation.app);
  }

  static readonly #CLOSING: readonly Step<Lifecycle>[] = [
    (self) => self.#runCleanups(),
    (self) => self.#owner?.tearDown(),
    (self) => self.send(appcontextTearingDown, { req: self.req, res: self.res, exception: self.exception }),
    (self) => self.#pop(),
    (self) => self.#flip(),
    (self) => (self.context.verdict && self.#followUps ? followUp(self.context, self.#followUps) : undefined),
    (self) => self.#release(),
  ];

  /** Call it in this lifecycle's scope. */
  push(): Wait {
    return this.send(appcontextPushed, { req: this.req, res: this.res });
  }

  /** Runs every closing step, and then ends the `inFlight.begin()` that the caller made. */
  close(): Wait {
    return runIn(this.context, runSteps<Lifecycle>, this, Lifecycle.#CLOSING);
  }

  /** False if it is too late to wait for teardown. */
  deferCleanup(fn: Cleanup): boolean {
    if (this.#cleanups === 'done') return false;
    this.#cleanups ??= [];
    this.#cleanups.push(fn);
    return true;
  }

  deferFollowUp(signal: AnySignal, sender: unknown, payload: unknown): void {
    this.#followUps ??= [];
    if (this.#followUps.length >= MAX_EVENTS) {
      const message = `No room for ${signal.name}: a context holds ${MAX_EVENTS} follow-up sends. Send one for the whole batch.`;
      throw new SignalboxError('SIGNALBOX_BOARD_FULL', message);
    }
    this.board.emit(signal, sender, payload);
    this.#followUps.push(sendStep(signal, sender, payload));
  }

  /** Records a signal that fires once a context. It goes past the Board's bound, so the story keeps its end. */
  recordOnce(signal: AnySignal, payload: object): void {
    this.board.recordOnce(signal, payload);
  }

  send(signal: AnySignal, payload: object): Wait {
    this.recordOnce(signal, payload);
    return sendInTurn(this.context, signal, this.context.app, payload);
  }

  #runCleanups(): Wait {
    // One at a time off the end, so that a callback can add another.
    while (Array.isArray(this.#cleanups) && this.#cleanups.length > 0) {
      const wait = this.context.cleanUp(this.#cleanups.pop() as Cleanup);
      if (wait) return wait.then(this.#runCleanups.bind(this));
    }
    this.#cleanups = 'done';
    return undefined;
  }

  #pop(): Wait {
    this.context.ended = true;
    return this.send(appcontextPopped, { req: this.req, res: this.res });
  }

  #flip(): Wait {
    const { req, res, board, context } = this;
    const succeeded = !this.failed && (this.#owner?.isAnsweredWell ?? true);
    board.close();
    context.verdict = succeeded;
    return sendInTurn(context, boardFlipped, context.app, { req, res, board, succeeded });
  }

  #release(): undefined {
    this.#followUps = undefined;
    this.context.release(this);
    this.context.installation.inFlight.end();
  }
}

/** Queues a send for after the flip or, if that is past, follows its verdict now. */
export function sendIfSucceeded(
  context: ContextHandle,
  signal: AnySignal,
  sender: unknown,
  payload: unknown,
): void {
  idOfSignal(signal);
  if ((context.job?.depth ?? 0) >= MAX_FOLLOW_UP_DEPTH) {
    const message = `${signal.name} would extend a chain of ${MAX_FOLLOW_UP_DEPTH} follow-up sends. Find the receiver that calls sendOnSuccess() every time.`;
    throw new SignalboxError('SIGNALBOX_FOLLOW_UP_LOOP', message);
  }
  if (context.verdict === undefined)
    (context.lifecycle as Lifecycle | undefined)?.deferFollowUp(signal, sender, payload);
  else if (context.verdict) followUp(context, [sendStep(signal, sender, payload)]);
}

function sendStep(signal: AnySignal, sender: unknown, payload: unknown): Step<Lifecycle> {
  return ({ context }) => sendInTurn(context, signal, sender, payload);
}

/** Runs the sends in one fresh app context. */
function followUp({ installation, requestId, job }: ContextHandle, sends: Step<Lifecycle>[]): Wait {
  const fresh = new Lifecycle(installation, undefined, { requestId, depth: (job?.depth ?? 0) + 1 });
  installation.inFlight.begin();
  return runIn(fresh.context, () => runSteps(fresh, [() => fresh.push(), ...sends, () => fresh.close()]));
}
