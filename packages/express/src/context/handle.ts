import { randomUUID } from 'node:crypto';
import { type AnySignal, type Board, SignalboxError } from '@signalbox/core';
import { check, FUNCTION, isThenable, type Rule } from '@signalbox/core/internal';
import type { Application, Request, Response } from 'express';
import { isolate, reportFailure, sendAtOnce, sendInTurn } from '../app/dispatch.js';
import type { Installation } from '../app/installation.js';
import type { Wait } from '../app/steps.js';
import {
  appcontextTearingDown,
  gotRequestException,
  requestStarted,
  requestTearingDown,
} from '../signals.js';
import { ContextBoard } from './board.js';
import type { Context, Globals, PendingResponse } from './context.js';
import { runIn } from './scope.js';
import { beginLateWork } from './work.js';

export type Cleanup = (exception: unknown) => unknown;
export type ResponseCallback = (response: PendingResponse) => unknown;

/** What a handle needs of its lifecycle. */
export interface Backing {
  readonly req: Request | undefined;
  readonly res: Response | undefined;
  readonly board: ContextBoard;
  readonly error: unknown;
  readonly exception: unknown;
  readonly succeeded: boolean;
  controller: AbortController | undefined;
  /** Each of these gives nothing if it is too late. */
  addCleanup(fn: Cleanup): boolean;
  addResponseCallback(fn: ResponseCallback): boolean;
  beginWork(name: string): (() => void) | undefined;
  report(error: unknown): boolean;
}

/** What led to a context that is not a request's. */
export interface JobCause {
  readonly requestId: string | undefined;
  /** How many follow-up sends led here. */
  readonly depth: number;
}

const PROMISE: Rule = [isThenable, 'a promise'];
const THROWN: Rule = [(value) => value !== undefined && value !== null, 'an error'];

/**
 * The object that the async scope holds, perhaps for far longer than the request lives. So all that
 * could pin a request, errors with their stacks included, is in the lifecycle, which it lets go of.
 */
export class ContextHandle implements Context {
  readonly installation: Installation;
  /** Undefined in a request. */
  readonly job: JobCause | undefined;
  route: string | undefined;
  mount: string | undefined;
  ended = false;
  /** Whether it succeeded, from the last flip on. */
  verdict: boolean | undefined;
  #lifecycle: Backing | WeakRef<Backing>;
  #id: string | undefined;
  #g: Globals | undefined;
  #aborted = false;

  constructor(lifecycle: Backing, installation: Installation, job: JobCause | undefined) {
    this.#lifecycle = lifecycle;
    this.installation = installation;
    this.job = job;
  }

  /** Undefined once it has been released and collected. */
  get lifecycle(): Backing | undefined {
    return this.#lifecycle instanceof WeakRef ? this.#lifecycle.deref() : this.#lifecycle;
  }

  get isReleased(): boolean {
    return this.#lifecycle instanceof WeakRef;
  }

  get app(): Application {
    return this.installation.app;
  }

  get req(): Request | undefined {
    return this.lifecycle?.req;
  }

  get res(): Response | undefined {
    return this.lifecycle?.res;
  }

  get error(): unknown {
    return this.lifecycle?.error;
  }

  get succeeded(): boolean {
    return this.verdict ?? this.lifecycle?.succeeded ?? false;
  }

  get board(): Board {
    return this.lifecycle?.board ?? new ContextBoard(this.app, true);
  }

  get g(): Globals {
    this.#g ??= {};
    return this.#g;
  }

  get id(): string {
    return this.#id ?? this.#makeId();
  }

  get requestId(): string | undefined {
    return this.job ? this.job.requestId : this.id;
  }

  get signal(): AbortSignal {
    const { lifecycle } = this;
    const controller = lifecycle?.controller ?? new AbortController();
    if (lifecycle) lifecycle.controller = controller;
    if (this.#aborted) controller.abort();
    return controller.signal;
  }

  onTeardown(fn: Cleanup): void {
    check(fn, FUNCTION, 'The argument of onTeardown()');
    if (!this.lifecycle?.addCleanup(fn)) runIn(this, () => this.cleanUp(fn));
  }

  waitUntil(promise: PromiseLike<unknown>): void {
    check(promise, PROMISE, 'The argument of waitUntil()');
    this.addWork(promise, 'waitUntil()', (error) =>
      this.reportException(error ?? new Error('Rejected promise')),
    );
  }

  reportException(error: unknown): void {
    check(error, THROWN, 'The argument of reportException()');
    if (this.lifecycle?.report(error)) return;
    // Receivers of `got_request_exception` are promised a request, and there is none.
    runIn(this, reportFailure, this, gotRequestException, this.reportException, error);
  }

  beforeResponse(fn: ResponseCallback): void {
    check(fn, FUNCTION, 'The argument of beforeResponse()');
    if (this.lifecycle?.addResponseCallback(fn)) return;
    const message =
      'beforeResponse() was called after the answer had begun, or the job had ended. Call it earlier, or use onTeardown().';
    throw new SignalboxError('SIGNALBOX_RESPONSE_BEGUN', message);
  }

  /** Holds teardown or, if that is past, the drain. Returns what ends the work. */
  beginWork(name: string): () => void {
    return this.lifecycle?.beginWork(name) ?? beginLateWork(this.installation);
  }

  addWork(promise: PromiseLike<unknown>, name: string, onRejection: (error: unknown) => void): void {
    const end = this.beginWork(name);
    Promise.resolve(promise).then(end, (error) => {
      onRejection(error);
      end();
    });
  }

  cleanUp(fn: Cleanup): Wait {
    const signal = this.job ? appcontextTearingDown : requestTearingDown;
    return isolate(this, signal, fn, () => fn(this.lifecycle?.exception));
  }

  /** Records and sends a signal that a context can have any number of. Once the Board is full, it only sends. */
  send(signal: AnySignal, payload: object): Wait {
    this.lifecycle?.board.recordRepeated(signal, payload);
    return runIn(this, sendInTurn, this, signal, this.app, payload);
  }

  /** As `send`, for a signal whose receivers are not awaited. */
  announce(signal: AnySignal, payload: object): void {
    this.lifecycle?.board.recordRepeated(signal, payload);
    runIn(this, sendAtOnce, this, signal, this.app, payload);
  }

  abort(): void {
    this.#aborted = true;
    runIn(this, () => this.lifecycle?.controller?.abort());
  }

  release(lifecycle: Backing): void {
    this.#lifecycle = new WeakRef(lifecycle);
  }

  #makeId(): string {
    const { req } = this;
    const { requestId } = this.installation.settings;
    // Set first: the option, or the report of its failure, may itself ask for the id.
    this.#id = randomUUID();
    if (!req) return this.#id;
    isolate(this, requestStarted, requestId, () => {
      const id = requestId(req);
      if (typeof id === 'string' && id !== '') this.#id = id;
      return id;
    });
    return this.#id;
  }
}
