import { currentCalls, currentScope, runInScope, type Scope } from '../context/scope.js';
import type { RequestState } from '../request/request-state.js';
import { endedDryRun, tryCall, tryEnd } from '../response/dry-run.js';
import type { Transaction } from '../transaction/transaction.js';
import type { ResponseCall } from './wrappers.js';

/** The transactions whose commits are still to come, and that a successful end of the response would vouch for. */
export function uncommittedBehind({ settlement }: RequestState): Transaction[] {
  const around = currentCalls().map((call) => call.transaction.root);
  const all = new Set([...around, ...(settlement.transactions?.uncommitted ?? [])]);
  return [...all].filter((transaction) => !transaction.hasEnded);
}

/**
 * The end of a stream, kept back until the transactions behind it are committed. The status has been sent, so
 * a stream that is cut off is the only way left to tell the client of a failure.
 */
export class HeldEnd {
  readonly #request: RequestState;
  readonly #transactions: readonly Transaction[];
  readonly #calls: { scope: Scope; call: ResponseCall }[] = [];
  #onOver: (() => void) | undefined;

  /** Throws if Node would refuse this `end`. `onOver` is called just before the hold is over. */
  constructor(request: RequestState, end: ResponseCall, transactions: Transaction[], onOver: () => void) {
    const { inFlight, settings } = request.context.installation;
    tryEnd(end.args);
    this.#request = request;
    this.#transactions = transactions;
    this.#calls.push({ scope: currentScope(), call: end });
    const cancelTimeout = inFlight.after(settings.receiverTimeoutMs, () => this.release());
    this.#onOver = () => {
      cancelTimeout();
      onOver();
    };
    for (const transaction of transactions) {
      transaction.onEnd((result) => {
        if (result !== 'committed' || transactions.every((one) => one.hasEnded)) this.release();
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
    if (this.#transactions.some((transaction) => transaction.isRollbackOnly)) this.destroy();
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
