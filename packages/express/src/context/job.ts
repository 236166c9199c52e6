import type { Installation } from '../app/installation.js';
import type { JobCause, ResponseCallback } from './handle.js';
import { Lifecycle, type Owner } from './lifecycle.js';
import { runResponseCallbacks } from './response-callbacks.js';
import { isInAnswerScope } from './scope.js';

/** A context with no request: that of `withAppContext`, or of follow-up sends. */
export class JobState implements Owner {
  readonly req = undefined;
  readonly res = undefined;
  readonly handler = undefined;
  readonly isAnsweredWell = true;
  readonly lifecycle: Lifecycle;
  readonly #callbacks: ResponseCallback[] = [];
  readonly #reported = new Set<unknown>();
  #hasSettled = false;

  constructor(installation: Installation, cause: JobCause) {
    this.lifecycle = new Lifecycle(installation, this, cause);
  }

  /** Runs the `beforeResponse` callbacks. If one fails, so has the job, and the promise rejects. */
  settle(): Promise<void> | undefined {
    this.#hasSettled = true;
    if (this.#callbacks.length === 0) return undefined;
    return runResponseCallbacks(this.lifecycle, this.#callbacks, undefined);
  }

  addResponseCallback(fn: ResponseCallback): boolean {
    if (!this.#hasSettled) this.#callbacks.push(fn);
    return !this.#hasSettled;
  }

  report(error: unknown): boolean {
    if (this.#reported.has(error)) return true;
    this.#reported.add(error);
    this.lifecycle.error = error;
    if (!this.#isDecided) this.lifecycle.fail(error);
    return false;
  }

  giveUp(): undefined {
    if (!this.#isDecided) this.lifecycle.failed = true;
  }

  describeEnd(): undefined {
    return undefined;
  }

  /** True once the callbacks have been told how it went, and may have committed. */
  get #isDecided(): boolean {
    return this.lifecycle.isClosing || (this.#hasSettled && this.#callbacks.length > 0 && !isInAnswerScope());
  }
}
