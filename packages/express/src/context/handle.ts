import { randomUUID } from 'node:crypto';
import { performance } from 'node:perf_hooks';
import { type AnySignal, type Board, SignalboxError } from '@signalbox/core';
import {
  BOOLEAN,
  check,
  checkOptions,
  FUNCTION,
  isPlainObject,
  isThenable,
  type Rule,
} from '@signalbox/core/internal';
import type { Application, Request, Response } from 'express';
import {
  appcontextTearingDown,
  gotRequestException,
  requestStarted,
  requestTearingDown,
} from '../signals.js';
import type { Wait } from '../util/steps.js';
import type { Timings } from './activity.js';
import { ContextBoard } from './board.js';
import type { Context, Globals, PendingResponse, ReportExceptionOptions } from './context.js';
import { isolate, reportFailure, sendAtOnce, sendInSequence } from './dispatch.js';
import type { Installation } from './installation.js';
import type { Lifecycle } from './lifecycle.js';
import { currentScope, type Role, runIn, runInScope, type Scope } from './scope.js';
import { beginLateTask } from './tasks.js';
import { type Verdict, verdictOf } from './verdict.js';

export type Cleanup = (exception: unknown) => unknown;
export type ResponseCallback = (response: PendingResponse) => unknown;

/** What led to a context that is not a request's. */
export interface JobCause {
  readonly requestId: string | undefined;
  /** How many follow-up sends led here. */
  readonly depth: number;
  /** True if a receiver of operations started it, which would otherwise hear of its own work without end. */
  readonly isUnwatched: boolean;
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
  #lifecycle: Lifecycle | WeakRef<Lifecycle>;
  /** What is still known once the lifecycle has been collected. */
  #last: { verdict: Verdict; wasAborted: boolean; tornDownAt: number } | undefined;
  #id: string | undefined;
  #g: Globals | undefined;
  #annotations: Record<string, unknown> | undefined;

  constructor(lifecycle: Lifecycle, installation: Installation, job: JobCause | undefined) {
    this.#lifecycle = lifecycle;
    this.installation = installation;
    this.job = job;
  }

  /** Undefined once it has been released and collected. */
  get lifecycle(): Lifecycle | undefined {
    return this.#lifecycle instanceof WeakRef ? this.#lifecycle.deref() : this.#lifecycle;
  }

  get isReleased(): boolean {
    return this.#last !== undefined;
  }

  get verdict(): Verdict {
    return this.#last?.verdict ?? verdictOf(this.#lifecycle as Lifecycle);
  }

  /** Zero until then. */
  get msSinceTeardown(): number {
    return this.#last ? performance.now() - this.#last.tornDownAt : 0;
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
    return (this.#last?.verdict ?? this.lifecycle?.outcome)?.succeeded === true;
  }

  get board(): Board {
    return this.lifecycle?.board ?? new ContextBoard(this.app, true);
  }

  get g(): Globals {
    this.#g ??= {};
    return this.#g;
  }

  get annotations(): Record<string, unknown> {
    this.#annotations ??= {};
    return this.#annotations;
  }

  get timings(): Timings {
    return this.lifecycle?.activity?.timings ?? {};
  }

  get id(): string {
    return this.#id ?? this.#makeId();
  }

  get requestId(): string | undefined {
    return this.job ? this.job.requestId : this.id;
  }

  get signal(): AbortSignal {
    return (
      this.lifecycle?.signal ?? (this.#last?.wasAborted ? AbortSignal.abort() : new AbortController().signal)
    );
  }

  onTeardown(fn: Cleanup): void {
    check(fn, FUNCTION, 'The argument of onTeardown()');
    if (!this.lifecycle?.addCleanup(fn)) this.runAs('receiver', () => this.cleanUp(fn));
  }

  onShutdown(fn: () => unknown): void {
    check(fn, FUNCTION, 'The argument of onShutdown()');
    this.lifecycle?.addShutdownCallback(fn);
  }

  waitUntil(promise: PromiseLike<unknown>): void {
    check(promise, PROMISE, 'The argument of waitUntil()');
    this.addTask(promise, 'waitUntil()', (error) =>
      this.reportException(error ?? new Error('Rejected promise')),
    );
  }

  reportException(error: unknown, options?: ReportExceptionOptions): void {
    check(error, THROWN, 'The argument of reportException()');
    // As a callback of `forEach` or of a library, it gets further arguments that are not meant for it.
    const given = isPlainObject(options) || typeof options === 'boolean' ? options : undefined;
    checkOptions(given, { handled: BOOLEAN }, 'reportException()');
    if (this.lifecycle?.report(error, given?.handled === true)) return;
    // Receivers of `got_request_exception` are promised a request, and there is none.
    runIn(this, () => reportFailure(this, gotRequestException, this.reportException, error));
  }

  beforeResponse(fn: ResponseCallback): void {
    check(fn, FUNCTION, 'The argument of beforeResponse()');
    if (this.lifecycle?.addResponseCallback(fn)) return;
    const message =
      'beforeResponse() was called after the response had begun, or the job had ended. Call it earlier, or use onTeardown().';
    throw new SignalboxError('SIGNALBOX_RESPONSE_BEGUN', message);
  }

  /** Calls `fn` in a scope of its own, which is inside no enclosure. */
  runAs<Result>(role: Role, fn: () => Result, parent?: Scope): Result {
    const attempt = this.lifecycle?.outcome.attempt ?? 0;
    return runInScope(
      { context: this, role, attempt, enclosure: undefined, isOutside: false, operations: 'watched', parent },
      fn,
    );
  }

  /** Delays teardown or, if that is past, the drain. Returns what ends the task. */
  beginTask(name: string, isIndependent = false): () => void {
    return this.lifecycle?.beginTask(name, isIndependent) ?? beginLateTask(this.installation);
  }

  addTask(promise: PromiseLike<unknown>, name: string, onRejection: (error: unknown) => void): void {
    const end = this.beginTask(name);
    Promise.resolve(promise).then(end, (error) => {
      onRejection(error);
      end();
    });
  }

  cleanUp(fn: Cleanup): Wait {
    const signal = this.job ? appcontextTearingDown : requestTearingDown;
    return isolate(this, signal, fn, () => fn(this.lifecycle?.outcome.exception));
  }

  /** Records and sends a signal that a context can have any number of. Once the Board is full, it only sends. */
  send(signal: AnySignal, payload: object): Wait {
    this.lifecycle?.board.recordRepeated(signal, payload);
    return runIn(this, () => sendInSequence(this, signal, this.app, payload));
  }

  /** As `send`, for a signal whose receivers are not awaited. */
  announce(signal: AnySignal, payload: object): void {
    this.lifecycle?.board.recordRepeated(signal, payload);
    runIn(this, () => sendAtOnce(this, signal, this.app, payload));
  }

  routeEntered(route: string): void {
    this.route = route;
  }

  mountEntered(mount: string | undefined): void {
    this.mount = mount;
  }

  markEnded(): undefined {
    this.ended = true;
  }

  release(lifecycle: Lifecycle, wasAborted: boolean): void {
    this.#last = { verdict: verdictOf(lifecycle), wasAborted, tornDownAt: performance.now() };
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

/** `maybeContext()`, with the members that are not public. */
export function currentHandle(): ContextHandle | undefined {
  return currentScope().context;
}
