import { performance } from 'node:perf_hooks';
import { ignore } from '../util/deferred.js';
import type { Wait } from '../util/steps.js';
import type { JobCause } from './handle.js';
import type { CutRequest } from './in-flight.js';
import type { Installation } from './installation.js';
import { Lifecycle } from './lifecycle.js';
import type { FinalResponse } from './participant.js';
import { currentScope } from './scope.js';

/** A context with no request: that of `withAppContext`, or of follow-up sends. */
export class Job extends Lifecycle {
  readonly req = undefined;
  readonly res = undefined;
  readonly name: string;
  error: unknown;
  readonly #reported = new Set<unknown>();
  #hasReturned = false;
  /** The job that started this one, and may be awaiting it. It is forgotten at the end, so that no chain grows. */
  startedBy: Lifecycle | undefined;
  readonly #removeFromShutdown: () => void;

  constructor(installation: Installation, cause: Omit<JobCause, 'isUnwatched'>, name: string) {
    const { context: startedIn, operations } = currentScope();
    super(installation, {
      ...cause,
      isUnwatched: operations === 'ignored' || startedIn?.job?.isUnwatched === true,
    });
    this.name = name;
    const { context } = this;
    const starter = startedIn?.lifecycle;
    if (starter instanceof Job) this.startedBy = starter;
    let isReported = false;
    // A running function cannot be stopped, only told. So it keeps its resources, and may still succeed.
    const forceClose = (): CutRequest | undefined => {
      if (isReported) return undefined;
      isReported = true;
      const waiting = this.noteWaitingFor();
      this.abort();
      const ageMs = performance.now() - this.startedAt;
      return { id: context.id, method: 'JOB', route: undefined, handler: name, ageMs, ...waiting };
    };
    this.#removeFromShutdown = installation.inFlight.shutdownTasks.add({ context, forceClose });
  }

  /** The job's function has ended, which is its response. If what that waits for fails, `onFailure` is told. */
  settle(hasThrown: boolean, onFailure: (error: unknown) => void): Wait {
    const { outcome, settlement } = this;
    this.#hasReturned = true;
    if (!settlement.isNeeded) return undefined;
    outcome.endHeld();
    const response: FinalResponse = {
      status: undefined,
      claimsSuccess: () => !hasThrown,
      // No enclosure can wait for a job's response.
      whenAwaited: () => new Promise(ignore),
      destroy: ignore,
    };
    const start = settlement.prepare(response, (failure) => {
      if (failure === undefined) return outcome.responseReleased();
      outcome.responseDiscarded(failure);
      onFailure(failure);
    });
    return start();
  }

  get canHoldResponse(): boolean {
    return !this.#hasReturned;
  }

  holdResponse(): boolean {
    return !this.#hasReturned;
  }

  report(error: unknown, isHandled: boolean): boolean {
    const isKnown = this.#reported.has(error);
    this.#reported.add(error);
    this.error = error;
    if (!isHandled) this.outcome.errorRaised(error);
    return isKnown;
  }

  describe(): { subject: string; runningHandler: string } {
    return { subject: 'A job', runningHandler: this.name };
  }

  protected override beforeRelease(): void {
    this.startedBy = undefined;
    this.#removeFromShutdown();
  }

  protected giveUp(): undefined {}
  protected sendStarted(): undefined {}
  protected sendTearingDown(): undefined {}
}
