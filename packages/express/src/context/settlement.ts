import { hooks, isThenable } from '@signalbox/core/internal';
import { deferred } from '../app/deferred.js';
import { withTimeout } from '../app/dispatch.js';
import type { ContextHandle, ResponseCallback } from './handle.js';
import type { Outcome } from './outcome.js';

/** A request's answer, or the end of a job's function. */
export interface Answer {
  /** Undefined in a job. */
  readonly status: number | undefined;
}

/** What must succeed before a context's answer may leave: its `beforeResponse` callbacks. */
export class Settlement {
  readonly #context: ContextHandle;
  readonly #outcome: Outcome;
  readonly #callbacks: ResponseCallback[] = [];
  #running: Promise<void> | undefined;

  constructor(context: ContextHandle, outcome: Outcome) {
    this.#context = context;
    this.#outcome = outcome;
  }

  /** True if an answer has to be held. */
  get isNeeded(): boolean {
    return this.#callbacks.length > 0;
  }

  /** While an answer is held: resolves once it has been released or dropped. */
  get running(): Promise<void> | undefined {
    return this.#running;
  }

  addCallback(fn: ResponseCallback): void {
    this.#callbacks.push(fn);
  }

  /**
   * The answer has come. Returns what starts the callbacks, and may be called again. At their end `decide` is
   * told the first failure, if there was one, which is the caller's to route.
   */
  prepare(answer: Answer, decide: (failure: unknown) => void): () => Promise<void> {
    const context = this.#context;
    const endWork = context.beginWork('beforeResponse()');
    const decided = deferred();
    this.#running = decided.promise;
    const run = async (): Promise<void> => {
      const [failure, ...later] = await this.#runCallbacks(answer);
      for (const error of later) context.runAs('beforeResponse', () => context.reportException(error));
      this.#running = undefined;
      decided.resolve();
      try {
        decide(failure);
      } finally {
        endWork();
      }
    };
    let hasStarted = false;
    return () => {
      if (hasStarted) return decided.promise;
      hasStarted = true;
      return run();
    };
  }

  /** Last added first. All run, and after a failure they are told of it. */
  async #runCallbacks({ status }: Answer): Promise<unknown[]> {
    const context = this.#context;
    const failures: unknown[] = [];
    for (const callback of this.#callbacks.splice(0).reverse()) {
      const response = { res: context.res, status, succeeded: this.#outcome.succeeded };
      const call = (): unknown => context.runAs('beforeResponse', () => callback(response));
      try {
        const result = hooks.tracer ? hooks.tracer.call({ name: 'beforeResponse' }, callback, call) : call();
        if (isThenable(result)) await withTimeout(context.installation, result);
      } catch (error) {
        this.#outcome.failed(error);
        failures.push(error || new Error('Rejected promise'));
      }
    }
    return failures;
  }
}
