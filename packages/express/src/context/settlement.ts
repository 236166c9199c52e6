import { hooks, isThenable } from '@signalbox/core/internal';
import { deferred } from '../util/deferred.js';
import { withTimeout } from './dispatch.js';
import type { ContextHandle, ResponseCallback } from './handle.js';
import type { OutcomeTracker } from './outcome.js';
import type { FinalResponse, Participant } from './participant.js';
import { runIn } from './scope.js';

/** What must succeed before a context's response may be sent: its `beforeResponse` callbacks, and then its participant. */
export class Settlement {
  readonly #context: ContextHandle;
  readonly #outcome: OutcomeTracker;
  readonly #callbacks: ResponseCallback[] = [];
  participant: Participant | undefined;
  #running: Promise<void> | undefined;
  #isRunningCallbacks = false;

  constructor(context: ContextHandle, outcome: OutcomeTracker) {
    this.#context = context;
    this.#outcome = outcome;
  }

  /** True if a response has to be held. */
  get isNeeded(): boolean {
    return this.#callbacks.length > 0 || this.participant?.needsResponse === true;
  }

  /** While a response is held: resolves once it has been released or discarded. */
  get running(): Promise<void> | undefined {
    return this.#running;
  }

  get isRunningCallbacks(): boolean {
    return this.#isRunningCallbacks;
  }

  addCallback(fn: ResponseCallback): void {
    this.#callbacks.push(fn);
  }

  /**
   * The response has come. Returns what starts the settlement, and may be called again. At its end `decide` is
   * told the first failure, if there was one, which is the caller's to route.
   */
  prepare(response: FinalResponse, decide: (failure: unknown) => void): () => Promise<void> {
    const context = this.#context;
    const endTask = context.beginTask(
      (this.#callbacks.length === 0 && this.participant?.taskName) || 'beforeResponse()',
    );
    const decided = deferred();
    this.#running = decided.promise;
    const run = async (): Promise<void> => {
      let [failure, ...later] = this.#callbacks.length > 0 ? await this.#runCallbacks(response) : [];
      try {
        // Awaited even if there is none, so that the response is never decided inside the app's own call.
        await runIn(context, () => this.participant?.needsResponse && this.participant.settle(response));
      } catch (error) {
        failure ??= error || new Error('Rejected promise');
      }
      for (const error of later) context.runAs('beforeResponse', () => context.reportException(error));
      this.#running = undefined;
      decided.resolve();
      try {
        decide(failure);
      } finally {
        endTask();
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
  async #runCallbacks({ status }: FinalResponse): Promise<unknown[]> {
    const context = this.#context;
    const failures: unknown[] = [];
    this.#isRunningCallbacks = true;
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
    this.#isRunningCallbacks = false;
    return failures;
  }
}
