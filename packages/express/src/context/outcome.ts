import { currentScope } from './scope.js';

/**
 *     open ──its end is held──▶ deciding ──released──▶ promised ──teardown──▶ closed
 *       ▲                          │
 *       └────────discarded─────────┘
 *
 * An error fails a context that is `open`. Later the app has said "done", and its work may have been kept, so
 * only what decides the response can still fail it. A response that completes is `promised` too.
 */
type Stage = 'open' | 'deciding' | 'promised' | 'closed';

/** Decides whether a context has succeeded. Others tell it what happened. */
export class OutcomeTracker {
  #stage: Stage = 'open';
  #hasFailed = false;
  #exception: unknown;
  #firstError: unknown;
  #status: number | undefined;
  #isErrorPage = false;
  #attempt = 0;
  #unconfirmed = 0;
  readonly #needsResponse: boolean;

  /** A job is doing well until something fails. A request needs a response first. */
  constructor(needsResponse: boolean) {
    this.#needsResponse = needsResponse;
  }

  get succeeded(): boolean {
    return this.isSuccessSoFar && this.#unconfirmed === 0;
  }

  /** True if it has succeeded, or will have once its participant has confirmed that. */
  get isSuccessSoFar(): boolean {
    return !this.hasFailed && !this.#isErrorPage && (this.#status !== undefined || !this.#needsResponse);
  }

  /** True if something has failed, or the response is 400 or above. */
  get hasFailed(): boolean {
    return this.#hasFailed || (this.#status ?? 0) >= 400;
  }

  /** The status that the app responded with, even if nobody was there to get it. */
  get status(): number | undefined {
    return this.#status;
  }

  /** The last error that failed it. A context can fail with none. */
  get exception(): unknown {
    return this.#exception;
  }

  get firstError(): unknown {
    return this.#firstError;
  }

  /** How many responses have been discarded. */
  get attempt(): number {
    return this.#attempt;
  }

  /** An error was raised. `isException` is false for one that fails a context, but is not teardown's `exception`. */
  errorRaised(error: unknown, isException = true): void {
    const isDecider = this.#stage === 'deciding' && currentScope().role === 'beforeResponse';
    if (this.#stage !== 'open' && !isDecider) return;
    this.failed(error);
    if (isException) this.#exception = error;
  }

  /** Something failed that the response depends on, such as its participant. That counts however late it comes. */
  failed(error?: unknown): void {
    if (this.#stage === 'closed') return;
    this.#hasFailed = true;
    this.#firstError ??= error;
  }

  /** The grace period or a deadline has passed. */
  timedOut(): void {
    if (this.#stage !== 'promised') this.failed();
  }

  /** `isErrorPage` is true if an error handler responds to an error. A later call only corrects the status. */
  responded(status: number, isErrorPage = false): void {
    if (this.#stage === 'closed') return;
    if (this.#status === undefined) this.#isErrorPage = isErrorPage;
    this.#status = status;
  }

  endHeld(): void {
    if (this.#stage === 'open') this.#stage = 'deciding';
  }

  responseReleased(): void {
    if (this.#stage === 'deciding') this.#stage = 'promised';
  }

  responseDiscarded(error: unknown): void {
    this.failed(error);
    this.#attempt++;
    if (this.#stage === 'closed') return;
    this.#stage = 'open';
    this.#status = undefined;
  }

  responseCompleted(): void {
    if (this.#stage !== 'closed') this.#stage = 'promised';
  }

  /** Nothing is taken for a success until the function that this returns is called. */
  awaitConfirmation(): () => void {
    this.#unconfirmed++;
    return () => void this.#unconfirmed--;
  }

  /** From here on the verdict stands. */
  close(): void {
    if (this.#unconfirmed > 0) this.failed();
    this.#stage = 'closed';
  }
}
