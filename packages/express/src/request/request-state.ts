import type { AnySignal } from '@signalbox/core';
import type { Request, Response } from 'express';
import { isolate, sendAtOnce } from '../app/dispatch.js';
import type { Installation } from '../app/installation.js';
import { runSteps, type Step, type Wait } from '../app/steps.js';
import type { ContextHandle } from '../context/handle.js';
import { Lifecycle, type Owner } from '../context/lifecycle.js';
import { runIn } from '../context/scope.js';
import {
  gotRequestException,
  requestAborted,
  requestFinished,
  requestStarted,
  requestTearingDown,
  type TeardownPayload,
} from '../signals.js';

/**
 *     handling ──head──▶ responding ──finish──▶ completed
 *        │                   │
 *   connection lost     connection lost
 *        ▼                   ▼
 *     abandoned ──handler ends, or grace──▶ aborted
 *
 * An event that has no arrow from the current phase is ignored. That is the whole of "exactly once".
 */
type Phase = 'handling' | 'responding' | 'abandoned' | 'completed' | 'aborted';

/** One request's state machine. The observers tell it what happened; it decides what is sent. */
export class RequestState implements Owner {
  readonly lifecycle: Lifecycle;
  readonly context: ContextHandle;
  readonly req: Request;
  readonly res: Response;
  #phase: Phase = 'handling';
  /** The status that left for the client. */
  #status: number | undefined;
  /** The status that the handler answered with, even if nobody was there to get it. */
  #answer: number | undefined;
  #errors: Set<unknown> | undefined;
  #cancelGrace: (() => void) | undefined;
  readonly #startedAt = performance.now();
  #durationMs = 0;

  constructor(installation: Installation, req: Request, res: Response) {
    this.req = req;
    this.res = res;
    this.lifecycle = new Lifecycle(installation, this);
    this.context = this.lifecycle.context;
  }

  static readonly #OPENING: readonly Step<RequestState>[] = [
    (self) => self.lifecycle.push(),
    (self) => self.lifecycle.send(requestStarted, { req: self.req, res: self.res }),
  ];

  /** True until the head leaves or the connection is lost. */
  get isHandling(): boolean {
    return this.#phase === 'handling';
  }

  /** Call it in this lifecycle's scope, and report no event before it is done. */
  open(): Wait {
    this.context.installation.inFlight.begin();
    return runSteps(this, RequestState.#OPENING);
  }

  errorRouted(error: unknown): void {
    this.lifecycle.error = error;
    this.#errors ??= new Set();
    if (this.#errors.has(error)) return;
    this.#errors.add(error);

    const { req, res, context } = this;
    const { isException } = context.installation.settings;
    // If the option fails, the error is reported rather than lost.
    let counts = true;
    runIn(context, isolate, context, gotRequestException, isException, () => {
      counts = isException(error, req);
      return counts;
    });
    if (!counts) return;
    this.lifecycle.exception = error;
    this.lifecycle.failed = true;
    context.announce(gotRequestException, { req, res, exception: error });
  }

  headLeaving(status: number): void {
    if (this.#phase !== 'handling') return;
    this.#phase = 'responding';
    this.#announce(requestFinished, { req: this.req, res: this.res, status });
  }

  headLeft(status: number): void {
    if (this.#phase === 'responding') this.#status = this.#answer = status;
  }

  responseFinished(status: number): void {
    // An adapter may finish a response without writing a head.
    this.headLeaving(status);
    if (this.#status === undefined) this.headLeft(status);
    if (this.#phase === 'responding') this.#end('completed');
  }

  connectionLost(): void {
    const was = this.#phase;
    if (was !== 'handling' && was !== 'responding') return;
    this.#phase = 'abandoned';
    const { context } = this;
    runIn(context, () => context.abort());
    this.#announce(requestAborted, { req: this.req, res: this.res });
    if (was === 'responding') this.#end('aborted');
    else
      this.#cancelGrace = context.installation.inFlight.after(
        context.installation.settings.abortGraceMs,
        () => this.handlerEnded(),
      );
  }

  /** The handler of an abandoned request is done with it, with a status if it answered. */
  handlerEnded(answer?: number): void {
    if (this.#phase !== 'abandoned') return;
    this.#cancelGrace?.();
    this.#answer = answer;
    this.#end('aborted');
  }

  tearDown(): Wait {
    const payload: TeardownPayload = {
      req: this.req,
      res: this.res,
      exception: this.lifecycle.exception,
      outcome: this.#phase === 'completed' ? 'completed' : 'aborted',
      status: this.#status,
      route: this.context.route,
      durationMs: this.#durationMs,
    };
    return this.lifecycle.send(requestTearingDown, payload);
  }

  get isAnsweredWell(): boolean {
    return this.#answer !== undefined && this.#answer < 400;
  }

  #announce(signal: AnySignal, payload: object): void {
    this.lifecycle.recordOnce(signal, payload);
    runIn(this.context, sendAtOnce, this.context, signal, this.context.app, payload);
  }

  #end(phase: 'completed' | 'aborted'): void {
    this.#phase = phase;
    this.#durationMs = performance.now() - this.#startedAt;
    this.lifecycle.close();
  }
}
