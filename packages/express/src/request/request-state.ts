import { performance } from 'node:perf_hooks';
import { setImmediate } from 'node:timers';
import type { Request, Response } from 'express';
import type { CutRequest } from '../app/in-flight.js';
import type { Installation } from '../app/installation.js';
import type { Wait } from '../app/steps.js';
import { Lifecycle } from '../context/lifecycle.js';
import { runIn, scopeIn } from '../context/scope.js';
import { webSocketOf } from '../response/connection.js';
import { watchForSigns } from '../response/disconnected.js';
import type { ResponseListener } from '../response/events.js';
import { Gate } from '../response/gate.js';
import { Tap } from '../response/tap.js';
import {
  type AbortedBy,
  requestAborted,
  requestFinished,
  requestStarted,
  requestTearingDown,
} from '../signals.js';
import { Database } from '../transaction/database.js';
import { RequestErrors } from './errors.js';
import { type Next, Routing } from './routing.js';

/**
 *     opening ──▶ handling ──head──▶ responding ──finish──▶ completed
 *        │           │                   │
 *     deadline   connection lost     connection lost
 *        ▼           ▼                   ▼
 *       cut ───▶ abandoned ──a sign──▶ aborted
 *
 * From `completed` and `aborted` the context closes, once its work is done. An event that has no arrow
 * from the current phase is ignored. That is the whole of "exactly once".
 */
type Phase = 'opening' | 'cut' | 'handling' | 'responding' | 'abandoned' | 'completed' | 'aborted';

/** How a request's response has ended, or how it stands. */
export interface Ending {
  /** The status that left for the client. */
  readonly status: number | undefined;
  readonly outcome: 'completed' | 'aborted';
  /** Undefined until the response or the connection has ended. */
  readonly durationMs: number | undefined;
  readonly abortedBy: AbortedBy | undefined;
  readonly overdue: string | undefined;
}

/** One request's state machine. The observers tell it what happened; it decides what is sent. */
export class RequestState extends Lifecycle implements ResponseListener {
  readonly req: Request;
  readonly res: Response;
  readonly startedAt = performance.now();
  readonly routing: Routing;
  readonly tap: Tap = new Tap(this);
  #phase: Phase = 'opening';
  #gate: Gate | undefined;
  #errors: RequestErrors | undefined;
  #status: number | undefined;
  #durationMs: number | undefined;
  #abortedBy: AbortedBy | undefined;
  #overdue: string | undefined;
  #isBrokenOff = false;
  #isAnsweredByErrorHandler = false;

  constructor(installation: Installation, req: Request, res: Response, next: Next) {
    super(installation, undefined);
    this.req = req;
    this.res = res;
    this.routing = new Routing(req, next);
  }

  /** Puts the gate in, if it is not there yet. */
  get gate(): Gate {
    this.#gate ??= new Gate(this);
    return this.#gate;
  }

  get errors(): RequestErrors {
    this.#errors ??= new RequestErrors(this);
    return this.#errors;
  }

  get error(): unknown {
    return this.#errors?.last;
  }

  get ending(): Ending {
    return {
      status: this.#status,
      outcome: this.#phase === 'completed' ? 'completed' : 'aborted',
      durationMs: this.#durationMs,
      abortedBy: this.#abortedBy,
      overdue: this.#overdue,
    };
  }

  get isResponseOver(): boolean {
    return this.#durationMs !== undefined;
  }

  /** True while the answer is kept back, and `res.headersSent` only pretends. */
  get isHeld(): boolean {
    return this.#gate?.isHolding === true;
  }

  /** True if the gate has to be asked before a call of `next` is passed on. */
  get mayPostponeNext(): boolean {
    return this.isHeld || this.outcome.attempt > 0;
  }

  get hasAnswered(): boolean {
    return this.outcome.status !== undefined;
  }

  get canHoldAnswer(): boolean {
    return !this.#hasBegunAnswer && !webSocketOf(this.res);
  }

  get #hasBegunAnswer(): boolean {
    return this.hasAnswered || this.res.headersSent || this.res.writableEnded;
  }

  get claimsSuccess(): boolean {
    return (
      (this.outcome.status ?? 500) < 400 &&
      !this.#isAnsweredByErrorHandler &&
      !this.#isBrokenOff &&
      !this.isClosing
    );
  }

  get isConnectionLost(): boolean {
    return this.#phase !== 'completed' && (this.isResponseOver || this.req.socket?.destroyed === true);
  }

  get isWriterCutOff(): boolean {
    return this.outcome.attempt > 0 || (this.isConnectionLost && !this.#isBrokenOff);
  }

  /** Sends the opening signals, and then calls `next`, unless a deadline has cut the request meanwhile. */
  begin(next: () => void): void {
    const handle = (): void => {
      const wasCut = this.#phase === 'cut';
      this.#phase = 'handling';
      if (wasCut) {
        this.#cutOff();
        return;
      }
      this.tap.start(this.isHeld);
      next();
    };
    // Ahead of the first call, because `res.end(await tx(fn))` takes its `end` before it makes that call.
    if (Database.isInUse) this.#gate ??= new Gate(this);
    this.joinDrain();
    const opening = this.open();
    if (opening) opening.then(handle);
    else handle();
  }

  awaitAnswer(): boolean {
    if (this.#hasBegunAnswer) return false;
    this.gate.expectAnswer();
    return true;
  }

  report(error: unknown, isHandled: boolean): boolean {
    this.errors.add(error, isHandled ? 'handled' : 'reported');
    return true;
  }

  errorRouted(error: unknown): void {
    this.routing.errorRaised(error);
    this.errors.add(error, 'routed');
    // With a head written, Express gives no further sign: it only closes the socket.
    if (this.res.headersSent) this.handlerFinished();
  }

  routeError(error: unknown): void {
    this.errorRouted(error);
    this.context.runAs('error handler', () => this.routing.next(error));
  }

  answered(status: number): void {
    if (this.hasAnswered || this.isClosing) return;
    const { role } = scopeIn(this.context);
    const isByErrorHandler = role === 'unknown' ? this.routing.isInErrorHandler : role === 'error handler';
    this.#isAnsweredByErrorHandler = isByErrorHandler;
    this.outcome.answered(status, isByErrorHandler && this.errors.isRefusal(this.routing.error));
    if (status >= 500) this.#errors?.reportPending4xx();
  }

  headLeaving(status: number): void {
    if (this.#phase !== 'handling') return;
    this.#phase = 'responding';
    if (this.#gate && webSocketOf(this.res)) this.#gate.settleUnheld(status);
    else this.#gate?.headLeaving(status);
    this.answered(status);
    this.announceOnce(requestFinished, { req: this.req, res: this.res, status });
  }

  headLeft(status: number): void {
    if (this.#phase !== 'responding' || this.#status !== undefined) return;
    this.#status = status;
    this.outcome.answered(status);
  }

  responseFinished(status: number): void {
    // An adapter may finish a response without writing a head.
    this.headLeaving(status);
    this.headLeft(status);
    if (this.#phase !== 'responding') return;
    this.#endResponse();
    this.#phase = 'completed';
    this.outcome.responseCompleted();
    this.close();
  }

  brokenOff(error: unknown): void {
    this.#isBrokenOff = true;
    this.outcome.failed(error);
    if (error) runIn(this.context, () => this.errors.addDestroyError(error));
  }

  connectionLost(by: AbortedBy): void {
    const was = this.#phase;
    if (was !== 'handling' && was !== 'responding') return;
    const { req, res, outcome } = this;
    this.#endResponse();
    this.#phase = 'abandoned';
    this.#abortedBy ??= by;
    if (this.#abortedBy === 'app' && this.hasAnswered && !res.writableEnded) outcome.failed();
    // First, because a listener of the abort may end the response there and then.
    if (was === 'handling') watchForSigns(this, this.gate);
    if (this.#status !== undefined && this.#status < 400) this.#errors?.reportPending4xx();
    this.abort();
    this.announceOnce(requestAborted, { req, res, abortedBy: this.#abortedBy });
    if (was === 'responding') {
      this.#endAbandoned();
      return;
    }
    this.startGrace();
    if (this.#isBrokenOff) this.handlerFinished();
  }

  /** Acts a turn later, as `finish` would, so that the code after `res.end()` still has its resources. */
  handlerFinished(turn?: number): void {
    if (this.#phase !== 'abandoned') return;
    setImmediate(() => (turn === undefined || turn === this.routing.turn) && this.#endAbandoned());
  }

  /** The response or the connection is about to be taken for ended. */
  protected beforeResponseEnds(): void {}

  protected override beforeClosing(): void {
    this.#errors?.reportPendingDestroyError();
  }

  protected describe(): { subject: string; holder: string | undefined } {
    const { route, mount } = this.context;
    return {
      subject: `${this.req.method} ${route ?? mount ?? '(no route)'}`,
      holder: this.routing.handlerName,
    };
  }

  protected giveUp(work: string | undefined): CutRequest {
    const { id, route } = this.context;
    const handler = work ?? this.routing.handlerName;
    const ageMs = performance.now() - this.startedAt;
    this.#overdue = handler;
    // The connection of a completed request may be serving another by now.
    if (this.#phase !== 'completed' && !this.isConnectionLost) {
      this.#abortedBy = 'shutdown';
      runIn(undefined, () => this.req.socket?.destroy?.());
    }
    if (this.#phase === 'opening') this.#phase = 'cut';
    else this.#cutOff();
    return { id, method: this.req.method, route, handler, ageMs };
  }

  protected sendStarted(): Wait {
    return this.sendOnce(requestStarted, { req: this.req, res: this.res });
  }

  protected sendTearingDown(): Wait {
    const { req, res, context, outcome } = this;
    const { route, mount } = context;
    return this.sendOnce(requestTearingDown, {
      req,
      res,
      exception: outcome.exception,
      route,
      mount,
      ...this.ending,
    });
  }

  #endResponse(): void {
    const durationMs = performance.now() - this.startedAt;
    this.beforeResponseEnds();
    this.#durationMs = durationMs;
  }

  #cutOff(): void {
    this.connectionLost('client');
    this.#endAbandoned();
  }

  #endAbandoned(): void {
    if (this.#phase !== 'abandoned') return;
    this.#phase = 'aborted';
    this.close();
  }
}
