import { currentScope } from './scope.js';

/**
 *     open ──a whole answer is held──▶ deciding ──it may leave──▶ promised ──teardown──▶ closed
 *       ▲                                  │
 *       └─────────it is dropped────────────┘
 *
 * An error fails a context that is `open`. Later the app has said "done", and its commit may be made, so
 * only what decides the answer can still fail it. A response that completes is `promised` too.
 */
type Stage = 'open' | 'deciding' | 'promised' | 'closed';

/** Decides whether a context has succeeded. Others tell it what happened. */
export class Outcome {
  #stage: Stage = 'open';
  #hasFailed = false;
  #exception: unknown;
  #firstError: unknown;
  #status: number | undefined;
  #isErrorPage = false;
  #attempt = 0;
  #doubts = 0;
  readonly #needsAnswer: boolean;

  /** A job is doing well until something fails. A request needs an answer first. */
  constructor(needsAnswer: boolean) {
    this.#needsAnswer = needsAnswer;
  }

  get succeeded(): boolean {
    return this.isGood && this.#doubts === 0;
  }

  /** True if it has succeeded, or will have once its transactions are committed. */
  get isGood(): boolean {
    return !this.hasFailed && !this.#isErrorPage && (this.#status !== undefined || !this.#needsAnswer);
  }

  /** True if something has failed, or the answer is 400 or above. */
  get hasFailed(): boolean {
    return this.#hasFailed || (this.#status ?? 0) >= 400;
  }

  /** The status that the app answered with, even if nobody was there to get it. */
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

  /** How many answers have been dropped. */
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

  /** Something failed that the answer depends on, such as a commit. That counts however late it comes. */
  failed(error?: unknown): void {
    if (this.#stage === 'closed') return;
    this.#hasFailed = true;
    this.#firstError ??= error;
  }

  /** The grace or a deadline has passed. */
  timedOut(): void {
    if (this.#stage !== 'promised') this.failed();
  }

  /** `isErrorPage` is true if an error handler answers an error. A later call only corrects the status. */
  answered(status: number, isErrorPage = false): void {
    if (this.#stage === 'closed') return;
    if (this.#status === undefined) this.#isErrorPage = isErrorPage;
    this.#status = status;
  }

  wholeAnswerHeld(): void {
    if (this.#stage === 'open') this.#stage = 'deciding';
  }

  answerReleased(): void {
    if (this.#stage === 'deciding') this.#stage = 'promised';
  }

  answerDropped(error: unknown): void {
    this.failed(error);
    this.#attempt++;
    if (this.#stage === 'closed') return;
    this.#stage = 'open';
    this.#status = undefined;
  }

  responseCompleted(): void {
    if (this.#stage !== 'closed') this.#stage = 'promised';
  }

  /** Nothing is taken for a success until the function that this returns is called: a commit is under way, say. */
  doubt(): () => void {
    this.#doubts++;
    return () => void this.#doubts--;
  }

  /** From here on the verdict stands. */
  close(): void {
    if (this.#doubts > 0) this.failed();
    this.#stage = 'closed';
  }
}
