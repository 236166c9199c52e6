import { performance } from 'node:perf_hooks';
import type { AnySignal } from '@signalbox/core';
import type { Request, Response } from 'express';
import { sendAtOnce } from '../app/dispatch.js';
import type { CutRequest } from '../app/in-flight.js';
import type { Installation } from '../app/installation.js';
import type { ContextHandle, ResponseCallback } from '../context/handle.js';
import { Lifecycle, type Owner } from '../context/lifecycle.js';
import { isInAnswerScope, runIn } from '../context/scope.js';
import { requestAborted, requestFinished, type TeardownPayload } from '../signals.js';
import { RequestErrors } from './errors.js';
import { HeldAnswer } from './held-answer.js';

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

export type Next = (error?: unknown) => unknown;

/** One request's state machine. The observers tell it what happened; it decides what is sent. */
export class RequestState implements Owner {
  readonly req: Request;
  readonly res: Response;
  readonly lifecycle: Lifecycle;
  readonly context: ContextHandle;
  readonly startedAt = performance.now();
  /** Undefined until the response or the connection has ended. */
  durationMs: number | undefined;
  /** The status that left for the client. */
  status: number | undefined;
  /** The status that the app answered with, even if nobody was there to get it. */
  answer: number | undefined;
  handler: string | undefined;
  /** The `next` of the handler that holds the request, until it has passed on. */
  next: Next | undefined;
  /** The middleware's own `next`. */
  readonly #firstNext: Next;
  /** Both are made on first use. */
  errors: RequestErrors | undefined;
  held: HeldAnswer | undefined;
  #phase: Phase = 'opening';

  constructor(installation: Installation, req: Request, res: Response, next: Next) {
    this.#firstNext = next;
    this.req = req;
    this.res = res;
    this.lifecycle = new Lifecycle(installation, this);
    this.context = this.lifecycle.context;
  }

  get phase(): Phase {
    return this.#phase;
  }

  get outcome(): TeardownPayload['outcome'] {
    return this.#phase === 'completed' ? 'completed' : 'aborted';
  }

  /** True while `beforeResponse` keeps the answer back, and `res.headersSent` only pretends. */
  get isHeld(): boolean {
    return this.held?.stage === 'holding';
  }

  get hasAnswered(): boolean {
    return this.answer !== undefined || this.#phase === 'responding' || this.isHeld;
  }

  get isAnsweredWell(): boolean {
    return this.answer !== undefined && this.answer < 400;
  }

  get isConnectionLost(): boolean {
    if (this.#phase === 'completed') return false;
    return this.#phase === 'abandoned' || this.#phase === 'aborted' || this.req.socket?.destroyed === true;
  }

  get isDecided(): boolean {
    if (this.#phase === 'completed' || this.lifecycle.isClosing) return true;
    return this.held?.isWhole === true && !isInAnswerScope();
  }

  /** Ends the opening. False if a drain has cut the request meanwhile, so that no handler may run. */
  beginHandling(): boolean {
    const wasCut = this.#phase === 'cut';
    this.#phase = 'handling';
    if (wasCut) this.#cutOff();
    return !wasCut;
  }

  errorRouted(error: unknown): void {
    this.#errors().add(error, 'routed');
  }

  report(error: unknown): boolean {
    this.#errors().add(error, 'reported');
    return true;
  }

  addResponseCallback(fn: ResponseCallback): boolean {
    if (this.hasAnswered || this.res.headersSent || this.res.writableEnded) return false;
    this.held ??= new HeldAnswer(this.lifecycle, this.res, (error) => this.#route(error));
    if (this.held.stage !== 'armed') return false;
    this.held.callbacks.push(fn);
    return true;
  }

  headLeaving(status: number): void {
    if (this.#phase !== 'handling') return;
    this.#phase = 'responding';
    this.held?.letGo();
    if (status >= 500) this.errors?.blameServer();
    this.#announce(requestFinished, { req: this.req, res: this.res, status });
  }

  headLeft(status: number): void {
    if (this.#phase !== 'responding') return;
    this.status = status;
    this.answer = status;
  }

  responseFinished(status: number): void {
    // An adapter may finish a response without writing a head.
    this.headLeaving(status);
    if (this.status === undefined) this.headLeft(status);
    if (this.#phase !== 'responding') return;
    this.durationMs = performance.now() - this.startedAt;
    this.#end('completed');
  }

  connectionLost(): void {
    const was = this.#phase;
    if (was !== 'handling' && was !== 'responding') return;
    this.#phase = 'abandoned';
    this.durationMs = performance.now() - this.startedAt;
    if (this.isAnsweredWell) this.errors?.blameServer();
    this.context.abort();
    this.#announce(requestAborted, { req: this.req, res: this.res });
    if (was === 'responding') this.handlerFinished();
    else this.lifecycle.startGrace();
  }

  /** The app has answered a client that is no longer there. */
  answeredInVain(status: number): void {
    if (this.answer !== undefined || this.lifecycle.isClosing) return;
    this.answer = status;
    if (status >= 500) this.errors?.blameServer();
  }

  /** There is a sign that the handler of an abandoned request is done with it. */
  handlerFinished(): void {
    if (this.#phase === 'abandoned') this.#end('aborted');
  }

  giveUp(): CutRequest {
    const { id, route } = this.context;
    const handler = this.lifecycle.work.name ?? this.handler;
    const ageMs = performance.now() - this.startedAt;
    if (!this.isDecided) this.lifecycle.failed = true;
    // The connection of a completed request may be serving another by now.
    if (this.#phase !== 'completed' && !this.isConnectionLost) this.req.socket?.destroy?.();
    if (this.#phase === 'opening') this.#phase = 'cut';
    else this.#cutOff();
    return { id, method: this.req.method, route, handler, ageMs };
  }

  describeEnd(): TeardownPayload {
    return {
      req: this.req,
      res: this.res,
      exception: this.lifecycle.exception,
      outcome: this.outcome,
      status: this.status,
      route: this.context.route,
      mount: this.context.mount,
      durationMs: this.durationMs ?? 0,
    };
  }

  #errors(): RequestErrors {
    this.errors ??= new RequestErrors(this);
    return this.errors;
  }

  /** Hands an error to Express, at the point that its routing has reached. */
  #route(error: unknown): void {
    this.errorRouted(error);
    (this.next ?? this.req.next ?? this.#firstNext)(error);
  }

  #cutOff(): void {
    this.connectionLost();
    this.handlerFinished();
  }

  #announce(signal: AnySignal, payload: object): void {
    this.lifecycle.board.recordOnce(signal, payload);
    runIn(this.context, sendAtOnce, this.context, signal, this.context.app, payload);
  }

  #end(phase: 'completed' | 'aborted'): void {
    this.#phase = phase;
    this.lifecycle.close();
  }
}
