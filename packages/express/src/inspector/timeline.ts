import { performance } from 'node:perf_hooks';
import type { AnySignal, BoardEvent } from '@signalbox/core';
import { isPromise, type Tracer } from '@signalbox/core/internal';
import { maybeContext } from '../context/scope.js';
import { trace } from '../context/tracing.js';
import { isRoutedError, type Next } from '../express/internals.js';
import { type ObservedRequest, observedOf } from '../express/observed.js';
import type { Handler, HandlerRecorder } from '../express/recorder.js';
import { operationFinished, operationStarted } from '../operations/signals.js';
import { type EndStep, recordSteps, type StepName } from '../operations/steps.js';
import { LIFECYCLE } from '../request/summary.js';
import { detailOf } from './events.js';
import { followOperations, OperationGroups } from './operations.js';

const MAX_SPANS = 100;
const MAX_SENDS = 100;
/** A receiver that is quicker than this gets no bar. */
const SLOW_MS = 1;

/** One call of a handler or of a slow receiver, or a step of a transaction. Times are those of `performance.now()`. */
export interface Span {
  readonly kind: 'handler' | 'receiver' | 'transaction';
  readonly name: string;
  /** A handler's mount or route, and its place in its stack. A receiver's signal. A rollback's reason. */
  where: string;
  readonly start: number;
  /** When it passed on, failed or, for a receiver, was done. */
  end?: number;
  /** Set if it returned a promise; infinite until that has settled. */
  settledAt?: number;
  error?: unknown;
}

/** A send, with its payload described as it was then. */
export interface Send extends BoardEvent {
  readonly detail: string;
}

const originalNexts = new WeakMap<Next, Next>();

/** What one request's handlers and receivers did, and when. */
export class Timeline implements HandlerRecorder {
  readonly spans: Span[] = [];
  readonly sends: Send[] = [];
  readonly operations = new OperationGroups();
  spansOmitted = 0;
  sendsOmitted = 0;
  /** The handler that was entered last, even past the bound. */
  last: Span | undefined;
  readonly #request: ObservedRequest;
  readonly #unsettled = new Map<number, Span>();
  readonly #blamed = new Set<unknown>();
  /** The steps of transactions that have not ended, even past the bound. */
  readonly #openSteps = new Set<Span>();
  #isStopped = false;

  constructor(request: ObservedRequest) {
    this.#request = request;
    if (recording++ === 0) stops = [trace(tracer), followOperations(currentOperations)];
    recordSteps(request.context, (name) => this.#beginStep(name));
  }

  /** The newest handler whose promise has not settled. */
  get busy(): Span | undefined {
    return [...this.#unsettled.values()].at(-1);
  }

  isInStep(name: StepName): boolean {
    return [...this.#openSteps].some((span) => span.name === name);
  }

  stop(): void {
    if (this.#isStopped) return;
    this.#isStopped = true;
    recordSteps(this.#request.context, undefined);
    if (--recording === 0) for (const stop of stops) stop();
  }

  wrap(handlerCount: number, handler: Handler, next: Next): Handler['fn'] {
    return (...args) => this.#call(handlerCount, handler, next, args);
  }

  #call(handlerCount: number, handler: Handler, next: Next, args: unknown[]): unknown {
    const span: Span = {
      kind: 'handler',
      name: handler.name,
      where: this.#whereIs(handler),
      start: performance.now(),
    };
    this.add(span);
    this.last = span;
    const ownNext: Next = (error) => {
      this.#end(span, error);
      return next(error);
    };
    // So that `req.next === next` holds wherever it would with no inspector.
    const { req } = this.#request;
    if ((originalNexts.get(req.next as Next) ?? req.next) === next) Reflect.set(req, 'next', ownNext);
    originalNexts.set(ownNext, next);
    try {
      const result: unknown = Reflect.apply(handler.fn, undefined, args.with(args.indexOf(next), ownNext));
      if (isPromise(result)) {
        span.settledAt = Number.POSITIVE_INFINITY;
        this.#unsettled.set(handlerCount, span);
      }
      return result;
    } catch (error) {
      this.#end(span, error);
      throw error;
    }
  }

  settled(handlerCount: number, rejection: unknown): void {
    const span = this.#unsettled.get(handlerCount);
    this.#unsettled.delete(handlerCount);
    if (!span) return;
    span.settledAt = performance.now();
    if (rejection) this.#end(span, rejection);
  }

  /** An error that came by no handler's own `next`, as a render's does, is that of the one that holds the request. */
  routed(error: unknown): void {
    if (this.last && this.last.end === undefined && !this.#blamed.has(error)) this.#end(this.last, error);
    this.#blamed.add(error);
  }

  add(span: Span): void {
    if (this.spans.length < MAX_SPANS) this.spans.push(span);
    else this.spansOmitted++;
  }

  addSend(event: BoardEvent): void {
    if (this.sends.length < MAX_SENDS) this.sends.push({ ...event, detail: detailOf(event) });
    else if (!LIFECYCLE.has(event.signal)) this.sendsOmitted++;
  }

  #beginStep(name: StepName): EndStep {
    const span: Span = { kind: 'transaction', name, where: '', start: performance.now() };
    this.add(span);
    this.#openSteps.add(span);
    return (result = '') => {
      if (this.#openSteps.delete(span)) Object.assign(span, { end: performance.now(), where: result });
    };
  }

  #end(span: Span, error: unknown): void {
    span.end ??= performance.now();
    if (!isRoutedError(error) || this.#blamed.has(error)) return;
    this.#blamed.add(error);
    span.error = error;
  }

  #whereIs(handler: Handler): string {
    const { layer, isInRoute } = handler;
    const { routes, context } = this.#request;
    if (!layer) return `param callback in ${routes.routerMount ?? '/'}`;
    const stack = (isInRoute ? routes.route?.stack : routes.router?.stack) ?? [];
    const where = isInRoute ? `route ${context.route}` : `on ${routes.mountOf(handler) ?? '/'}`;
    return stack.includes(layer) ? `${where}, ${stack.indexOf(layer) + 1} of ${stack.length}` : where;
  }
}

/** Sends and operations are followed only while this is above zero. */
let recording = 0;
let stops: (() => void)[] = [];

function currentTimeline(): Timeline | undefined {
  const recorder = observedOf(maybeContext()?.req)?.recorder;
  return recorder instanceof Timeline ? recorder : undefined;
}

const currentOperations = (): OperationGroups | undefined => currentTimeline()?.operations;

const tracer: Tracer = {
  sent(source, sender, payload) {
    const signal = source as AnySignal;
    if (!signal.name || signal === operationStarted || signal === operationFinished) return;
    currentTimeline()?.addSend({ signal, sender, payload, time: performance.now() });
  },

  call(signal, receiver, call) {
    const timeline = currentTimeline();
    if (!timeline || receiver.name === 'recordForInspector') return call();
    const start = performance.now();
    const done = (): void => {
      const end = performance.now();
      const where = (signal as AnySignal).name ?? 'a signal';
      if (end - start >= SLOW_MS)
        timeline.add({ kind: 'receiver', name: receiver.name || '<anonymous>', where, start, end });
    };
    let result: unknown;
    try {
      result = call();
      return result;
    } finally {
      // In a context some caller of ours handles every receiver's promise, so this changes nothing.
      if (isPromise(result)) result.then(done, done);
      else done();
    }
  },
};
