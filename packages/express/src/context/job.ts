import { ignore } from '../app/deferred.js';
import type { Wait } from '../app/steps.js';
import { Lifecycle } from './lifecycle.js';
import type { Answer } from './settlement.js';

/** A context with no request: that of `withAppContext`, or of follow-up sends. */
export class Job extends Lifecycle {
  readonly req = undefined;
  readonly res = undefined;
  error: unknown;
  readonly #reported = new Set<unknown>();
  #hasReturned = false;

  /** The job's function has ended, which is its answer. If what that waits for fails, `onFailure` is told. */
  settle(hasThrown: boolean, onFailure: (error: unknown) => void): Wait {
    const { outcome, settlement } = this;
    this.#hasReturned = true;
    if (!settlement.isNeeded) return undefined;
    outcome.wholeAnswerHeld();
    const answer: Answer = {
      status: undefined,
      claimsSuccess: () => !hasThrown,
      // No call can wait for a job's answer.
      whenAwaited: () => new Promise(ignore),
      breakOff: ignore,
    };
    const start = settlement.prepare(answer, (failure) => {
      if (failure === undefined) return outcome.answerReleased();
      outcome.answerDropped(failure);
      onFailure(failure);
    });
    return start();
  }

  get canHoldAnswer(): boolean {
    return !this.#hasReturned;
  }

  awaitAnswer(): boolean {
    return !this.#hasReturned;
  }

  report(error: unknown, isHandled: boolean): boolean {
    const isKnown = this.#reported.has(error);
    this.#reported.add(error);
    this.error = error;
    if (!isHandled) this.outcome.errorRaised(error);
    return isKnown;
  }

  protected describe(): { subject: string; holder: undefined } {
    return { subject: 'A job', holder: undefined };
  }

  protected giveUp(): undefined {}
  protected sendStarted(): undefined {}
  protected sendTearingDown(): undefined {}
}
