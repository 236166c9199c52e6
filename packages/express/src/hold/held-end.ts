import type { Outermost } from '../context/participant.js';
import { currentScope, enclosuresOf, runInScope, type Scope } from '../context/scope.js';
import { endedDryRun, tryCall, tryEnd } from '../response/dry-run.js';
import type { ReportedRequest } from '../response/reported-request.js';
import type { ResponseCall } from './wrappers.js';

/** The work that is not confirmed yet, and that a successful end of the response would vouch for. */
export function unconfirmedBehind({ settlement }: ReportedRequest): Outermost[] {
  const around = enclosuresOf().map(({ work }) => work.root);
  const all = new Set([...around, ...(settlement.participant?.unconfirmed ?? [])]);
  return [...all].filter((work) => !work.hasEnded);
}

/**
 * The end of a stream, kept back until the transactions behind it are committed. The status has been sent, so
 * a stream that is cut off is the only way left to tell the client of a failure.
 */
export class HeldEnd {
  readonly #request: ReportedRequest;
  readonly #works: readonly Outermost[];
  readonly #calls: { scope: Scope; call: ResponseCall }[] = [];
  #onOver: (() => void) | undefined;

  /** Throws if Node would refuse this `end`. `onOver` is called just before the hold is over. */
  constructor(request: ReportedRequest, end: ResponseCall, works: Outermost[], onOver: () => void) {
    const { inFlight, settings } = request.context.installation;
    tryEnd(end.args);
    this.#request = request;
    this.#works = works;
    this.#calls.push({ scope: currentScope(), call: end });
    // The time-out is for a callback that waits for this end. A commit that is running always gives its reply.
    const cancelTimeout = inFlight.after(settings.databaseTimeoutMs, () => {
      if (!works.every((work) => work.hasEnded || work.isDeciding)) this.release();
    });
    this.#onOver = () => {
      cancelTimeout();
      onOver();
    };
    for (const work of works) {
      work.onEnd((fate) => {
        if (fate !== 'kept' || works.every((one) => one.hasEnded)) this.release();
      });
    }
  }

  /** Keeps a call that follows the end, or throws as Node would. */
  keep(call: ResponseCall): void {
    if (call.method !== 'destroy') tryCall(endedDryRun(), call.method, call.args);
    this.#calls.push({ scope: currentScope(), call });
  }

  /** Ends the stream, or destroys it if a transaction is known to have failed. */
  release(): void {
    if (this.#works.some((work) => work.isDoomed)) this.destroy();
    else if (this.#endHold()) this.#replay();
  }

  destroy(): void {
    if (this.#endHold()) this.#request.res.destroy();
  }

  /** False if it was over already. */
  #endHold(): boolean {
    const onOver = this.#onOver;
    this.#onOver = undefined;
    onOver?.();
    return onOver !== undefined;
  }

  #replay(): void {
    try {
      for (const { scope, call } of this.#calls.splice(0)) runInScope(scope, () => call.make(call.args));
    } catch (error) {
      // A middleware has thrown, and the handler is no longer there to catch it.
      this.#request.routeError(error || new Error('Nothing was thrown'));
    }
  }
}
