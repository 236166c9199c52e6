import { AsyncResource } from 'node:async_hooks';
import { performance } from 'node:perf_hooks';
import { setImmediate } from 'node:timers';
import type { Request, Response } from 'express';
import type { CutRequest } from '../context/in-flight.js';
import { inUse } from '../context/in-use.js';
import type { Installation } from '../context/installation.js';
import { Lifecycle } from '../context/lifecycle.js';
import { currentScope, runIn, runInScope, scopeIn } from '../context/scope.js';
import { ResponseInterceptor } from '../hold/interceptor.js';
import { webSocketOf } from '../response/connection.js';
import { watchForHandlerEnd } from '../response/disconnected.js';
import { ResponseObserver } from '../response/observer.js';
import {
  type AbortedBy,
  requestAborted,
  requestFinished,
  requestStarted,
  requestTearingDown,
} from '../signals.js';
import type { Wait } from '../util/steps.js';
import { RequestErrors } from './errors.js';
import { type Next, Routing } from './routing.js';

/**
 *     opening ────▶ handling ──headers sent──▶ responding ──finish──▶ completed
 *        │              │                          │
 *     deadline     connection lost            connection lost
 *        ▼              ▼                          ▼
 *   force-closed ──▶ abandoned ──handler done──▶ aborted
 *
 * From `completed` and `aborted` the context closes, once its pending tasks are done. An event that has no arrow
 * from the current phase is ignored. That is the whole of "exactly once".
 */
type Phase = 'opening' | 'force-closed' | 'handling' | 'responding' | 'abandoned' | 'completed' | 'aborted';

/** How a request's response has ended, or how it stands. */
export interface Ending {
  /** The status that was sent to the client. */
  readonly status: number | undefined;
  readonly outcome: 'completed' | 'aborted';
  /** Undefined until the response or the connection has ended. */
  readonly durationMs: number | undefined;
  readonly abortedBy: AbortedBy | undefined;
  readonly overdue: string | undefined;
}

/** One request's state machine. The observers tell it what happened; it decides what is sent. */
export class RequestState extends Lifecycle {
  readonly req: Request;
  readonly res: Response;
  readonly routing: Routing;
  readonly observer: ResponseObserver = new ResponseObserver(this);
  /** Other tools' async context, such as a tracer's. A socket's close and a deadline come without it. */
  readonly #arrival = new AsyncResource('SignalboxRequest');
  #phase: Phase = 'opening';
  #interceptor: ResponseInterceptor | undefined;
  #errors: RequestErrors | undefined;
  #status: number | undefined;
  #durationMs: number | undefined;
  #abortedBy: AbortedBy | undefined;
  #overdue: string | undefined;
  #hadOverdueTask = false;
  #isDestroyedByApp = false;
  #isFromErrorHandler = false;

  constructor(installation: Installation, req: Request, res: Response, next: Next) {
    super(installation, undefined);
    this.req = req;
    this.res = res;
    this.routing = new Routing(req, next);
  }

  /** Puts the interceptor in, if it is not there yet. */
  get interceptor(): ResponseInterceptor {
    this.#interceptor ??= new ResponseInterceptor(this);
    return this.#interceptor;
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

  /** True if time ran out on a promise of the app's. A long poll that has only parked `res` has none. */
  get hadOverdueTask(): boolean {
    return this.#hadOverdueTask;
  }

  get isResponseOver(): boolean {
    return this.#durationMs !== undefined;
  }

  /** True while the response is kept back, and `res.headersSent` only pretends. */
  get isHeld(): boolean {
    return this.#interceptor?.isHolding === true;
  }

  /** True if the interceptor has to be asked before a call of `next` is passed on. */
  get mayPostponeNext(): boolean {
    return this.isHeld || this.outcome.attempt > 0;
  }

  get hasResponded(): boolean {
    return this.outcome.status !== undefined;
  }

  get canHoldResponse(): boolean {
    return !this.#hasBegunResponse && !webSocketOf(this.res);
  }

  get #hasBegunResponse(): boolean {
    return this.hasResponded || this.res.headersSent || this.res.writableEnded;
  }

  /** True if an ordinary handler has responded below 400, and that response can still be sent. */
  get claimsSuccess(): boolean {
    return (
      (this.outcome.status ?? 500) < 400 &&
      !this.#isFromErrorHandler &&
      !this.#isDestroyedByApp &&
      !this.isClosing
    );
  }

  override get wasStopped(): boolean {
    return super.wasStopped || this.#abortedBy === 'timeout';
  }

  get isConnectionLost(): boolean {
    return this.#phase !== 'completed' && (this.isResponseOver || this.req.socket?.destroyed === true);
  }

  get isClosedUnderWriter(): boolean {
    return this.outcome.attempt > 0 || (this.isConnectionLost && !this.#isDestroyedByApp);
  }

  /** Sends the opening signals, and then calls `next`, unless a deadline has force-closed the request meanwhile. */
  begin(next: () => void): void {
    const handle = (): void => {
      const wasForceClosed = this.#phase === 'force-closed';
      this.#phase = 'handling';
      if (wasForceClosed) {
        this.#endNow();
        return;
      }
      this.observer.start(this.isHeld);
      next();
    };
    // Ahead of the first query, because `res.end(await tx(fn))` reads `res.end` before it calls `tx`.
    if (inUse.participants) this.#interceptor ??= new ResponseInterceptor(this);
    this.joinDrain();
    const opening = this.open();
    if (opening) opening.then(handle);
    else handle();
  }

  holdResponse(): boolean {
    if (this.#hasBegunResponse) return false;
    this.interceptor.expectResponse();
    return true;
  }

  override watchWriters(): void {
    if (!this.isResponseOver) this.interceptor.expectResponse();
  }

  report(error: unknown, isHandled: boolean): boolean {
    this.errors.add(error, isHandled ? 'handled' : 'reported');
    return true;
  }

  errorRouted(error: unknown): void {
    this.routing.errorRaised(error);
    this.errors.add(error, 'routed');
    // Once the headers are sent, Express calls nothing more: it only closes the socket.
    if (this.res.headersSent) this.handlerFinished();
  }

  /** Hands an error to Express's error handlers. */
  routeError(error: unknown): void {
    this.errorRouted(error);
    this.context.runAs('error handler', () => this.routing.next(error));
  }

  /** The app has responded. The response may be held yet, or have no client left to go to. */
  responded(status: number): void {
    if (this.hasResponded || this.isClosing) return;
    const { role } = scopeIn(this.context);
    const isByErrorHandler = role === 'unknown' ? this.routing.isInErrorHandler : role === 'error handler';
    this.#isFromErrorHandler = isByErrorHandler;
    this.outcome.responded(status, isByErrorHandler && this.errors.isRefusal(this.routing.error));
    if (status >= 500) this.#errors?.reportPending4xx();
  }

  sendingHeaders(status: number): void {
    if (this.#phase !== 'handling') return;
    this.#phase = 'responding';
    if (this.#interceptor && webSocketOf(this.res)) this.#interceptor.settleUnheld(status);
    else this.#interceptor?.sendingHeaders(status);
    this.responded(status);
    this.announceOnce(requestFinished, { req: this.req, res: this.res, status });
  }

  headersSent(status: number): void {
    if (this.#phase !== 'responding' || this.#status !== undefined) return;
    this.#status = status;
    this.outcome.responded(status);
  }

  responseFinished(status: number): void {
    // An adapter may finish a response without calling `writeHead`.
    this.sendingHeaders(status);
    this.headersSent(status);
    if (this.#phase !== 'responding') return;
    this.#endResponse();
    this.#phase = 'completed';
    this.outcome.responseCompleted();
    this.close();
  }

  /** The app has destroyed a response that it had not ended. */
  destroyedByApp(error: unknown): void {
    this.#isDestroyedByApp = true;
    this.outcome.failed(error);
    if (error) runIn(this.context, () => this.errors.addDestroyError(error));
  }

  connectionLost(by: AbortedBy): void {
    this.#asOnArrival(() => this.#abandon(by));
  }

  override forceClose(): CutRequest | undefined {
    return this.#asOnArrival(() => super.forceClose());
  }

  #asOnArrival<Result>(fn: () => Result): Result {
    return this.#arrival.runInAsyncScope(runInScope, undefined, currentScope(), fn) as Result;
  }

  #abandon(by: AbortedBy): void {
    const was = this.#phase;
    if (was !== 'handling' && was !== 'responding') return;
    const { req, res, outcome } = this;
    this.#endResponse();
    this.#phase = 'abandoned';
    this.#abortedBy ??= by;
    this.noteWaitingFor();
    if (this.#abortedBy === 'app' && this.hasResponded && !res.writableEnded) outcome.failed();
    // First, because a listener of the abort may end the response there and then.
    if (was === 'handling') watchForHandlerEnd(this, this.interceptor);
    if (this.#status !== undefined && this.#status < 400) this.#errors?.reportPending4xx();
    this.abort();
    this.announceOnce(requestAborted, { req, res, abortedBy: this.#abortedBy }, true);
    if (was === 'responding') {
      this.#endAbandoned();
      return;
    }
    this.startGracePeriod();
    if (this.#isDestroyedByApp) this.handlerFinished();
  }

  /**
   * The client has disconnected, and the handler now looks done: it has called `res.end()`, say. With `handlerCount`,
   * that holds only until another handler runs. Acts a turn of the event loop later, as `finish` would, so
   * that the code after `res.end()` still has its resources.
   */
  handlerFinished(handlerCount?: number): void {
    if (this.#phase !== 'abandoned') return;
    setImmediate(
      () =>
        (handlerCount === undefined || handlerCount === this.routing.handlerCount) && this.#endAbandoned(),
    );
  }

  /** The response or the connection is about to be taken for ended. */
  protected beforeResponseEnds(): void {}

  protected override beforeClosing(): void {
    this.#errors?.reportPendingDestroyError();
  }

  describe(): { subject: string; runningHandler: string | undefined } {
    const { route, mount } = this.context;
    return {
      subject: `${this.req.method} ${route ?? mount ?? '(no route)'}`,
      runningHandler: this.routing.handlerName,
    };
  }

  protected giveUp(task: string | undefined): CutRequest {
    const { id, route } = this.context;
    const handler = task ?? this.routing.handlerName;
    const ageMs = performance.now() - this.startedAt;
    this.#overdue = handler;
    this.#hadOverdueTask = task !== undefined;
    // The connection of a completed request may be serving another by now.
    if (this.#phase !== 'completed' && !this.isConnectionLost) {
      this.#abortedBy = 'shutdown';
      runIn(undefined, () => this.req.socket?.destroy?.());
    }
    if (this.#phase === 'opening') this.#phase = 'force-closed';
    else this.#endNow();
    return { id, method: this.req.method, route, handler, ageMs };
  }

  protected sendStarted(): Wait {
    return this.sendOnce(requestStarted, { req: this.req, res: this.res });
  }

  protected sendTearingDown(): Wait {
    const { req, res, context, outcome } = this;
    const { route, mount } = context;
    const { status, outcome: how, durationMs, abortedBy, overdue } = this.ending;
    const { exception } = outcome;
    const payload = {
      req,
      res,
      exception,
      route,
      mount,
      status,
      outcome: how,
      durationMs,
      abortedBy,
      overdue,
    };
    return this.sendOnce(requestTearingDown, payload);
  }

  #endResponse(): void {
    const durationMs = performance.now() - this.startedAt;
    this.beforeResponseEnds();
    this.#durationMs = durationMs;
  }

  #endNow(): void {
    this.connectionLost('client');
    this.#endAbandoned();
  }

  #endAbandoned(): void {
    if (this.#phase !== 'abandoned') return;
    this.#phase = 'aborted';
    this.#asOnArrival(() => this.close());
  }
}
