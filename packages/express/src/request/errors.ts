import { isolate } from '../context/dispatch.js';
import { outsideOf, runIn, runInScope, scopeIn } from '../context/scope.js';
import { gotRequestException } from '../signals.js';
import { isError } from '../util/is-error.js';
import { isCancellation, isClosedStreamError } from './cancellation.js';
import type { RequestState } from './request-state.js';

type Kind = 'exception' | 'cancellation' | 'client error' | 'ignored';
type Source = 'routed' | 'reported' | 'handled';

const is4xx = (status: unknown): boolean => typeof status === 'number' && status >= 400 && status < 500;
const has4xxStatus = (error: unknown): boolean =>
  is4xx(Object(error).status) || is4xx(Object(error).statusCode);

/** Decides which of a request's errors fire `got_request_exception`, and which fail it. */
export class RequestErrors {
  last: unknown;
  /** The last error that fired, even if it failed nothing. */
  lastException: unknown;
  /** The last error that did not fire, and was no cancellation. */
  lastIgnored: unknown;
  /** The last of those that came before the response, and so explains it whatever its status. */
  lastRefusal: unknown;
  readonly #request: RequestState;
  readonly #kinds = new Map<unknown, Kind>();
  readonly #fired = new Set<unknown>();
  /** An error with a 4xx status. It may be another service's, which only the response can tell. */
  #pending4xx: unknown;
  #pendingDestroyError: unknown;

  constructor(request: RequestState) {
    this.#request = request;
  }

  add(error: unknown, source: Source): void {
    const { outcome, context } = this.#request;
    this.last = error;
    if (this.#kinds.has(error)) return;
    const kind = this.#kindOf(error);
    // One that was handled may yet be thrown again, and is judged anew then.
    if (source === 'handled') {
      if (kind === 'exception' || kind === 'client error') this.#announce(error);
      return;
    }
    this.#kinds.set(error, kind);
    this.#pending4xx = undefined;

    if (kind === 'cancellation') {
      outcome.errorRaised(
        error,
        !context.installation.settings.isException && outcome.exception === undefined,
      );
      return;
    }
    // Routed after a successful response, a 4xx is mostly the app's own "not found", reached by `next()`.
    const { status } = outcome;
    const isContradicted =
      status !== undefined && (status >= 500 || (source === 'reported' && !is4xx(status)));
    if (kind === 'exception' || (kind === 'client error' && isContradicted)) {
      this.#fire(error);
      return;
    }
    this.lastIgnored = error;
    if (status === undefined && this.isRefusal(error)) this.lastRefusal = error;
    if (kind === 'client error') this.#pending4xx = error;
  }

  /** True if a response to this is an error page, whatever its status. Some apps pass a plain body to `next`. */
  isRefusal(error: unknown): boolean {
    return isError(error) || has4xxStatus(error) || this.#kinds.get(error) === 'client error';
  }

  /** The app has responded with a 5xx or broken a successful response off, so a 4xx error was not the client's. */
  reportPending4xx(): void {
    const error = this.#pending4xx;
    this.#pending4xx = undefined;
    if (error !== undefined) this.#fire(error);
  }

  /** The app has destroyed the response with this. `pipeline` may give the app another error for the same failure. */
  addDestroyError(error: unknown): void {
    if (isClosedStreamError(error)) this.#pendingDestroyError = error;
    else this.add(error, 'reported');
  }

  /** Call it when no task is pending. If the app has not passed that other error on, this one stands for it. */
  reportPendingDestroyError(): void {
    if (this.#pendingDestroyError && this.lastException === undefined)
      this.add(this.#pendingDestroyError, 'reported');
  }

  #kindOf(error: unknown): Kind {
    const request = this.#request;
    const { req, context } = request;
    const { isException, isClientError } = context.installation.settings;
    // If the judging fails, the error is reported rather than lost.
    let kind: Kind = 'exception';
    const judge = (): unknown => {
      const counts = isException?.(error, req);
      if (counts) return counts;
      if (isCancellation(error, request)) kind = 'cancellation';
      else if (isException) kind = 'ignored';
      else if (has4xxStatus(error) || isClientError(error)) kind = 'client error';
      return undefined;
    };
    runIn(context, () => isolate(context, gotRequestException, isException ?? isClientError, judge));
    return kind;
  }

  #fire(exception: unknown): void {
    this.#request.outcome.errorRaised(exception);
    this.#announce(exception);
  }

  #announce(exception: unknown): void {
    const { req, res, context } = this.#request;
    if (this.#fired.has(exception)) return;
    this.#fired.add(exception);
    this.lastException = exception;
    // What a receiver writes to an error log must outlive the request's rollback.
    runInScope(outsideOf(scopeIn(context)), () =>
      context.announce(gotRequestException, { req, res, exception }),
    );
  }
}
