import type { Request, Response } from 'express';
import { isolate } from '../app/dispatch.js';
import type { Lifecycle } from '../context/lifecycle.js';
import { runIn } from '../context/scope.js';
import { gotRequestException } from '../signals.js';
import { isCancellation } from './cancellation.js';

/** What the judgement of an error depends on. */
interface Progress {
  readonly req: Request;
  readonly res: Response;
  readonly lifecycle: Lifecycle;
  /** The status that the app answered with, if it has. */
  readonly answer: number | undefined;
  readonly isConnectionLost: boolean;
  /** True once an error can no longer fail the request. */
  readonly isDecided: boolean;
}

type Kind = 'exception' | 'cancellation' | 'client error' | 'ignored';

const is4xx = (status: unknown): boolean => typeof status === 'number' && status >= 400 && status < 500;

/** Decides which of a request's errors fire `got_request_exception`, and which fail it. */
export class RequestErrors {
  /** The last error that fired, even if it came too late to fail the request. */
  lastException: unknown;
  /** The last error that did not fire, and was no cancellation. */
  lastIgnored: unknown;
  readonly #request: Progress;
  readonly #seen = new Set<unknown>();
  /** An error with a 4xx status. It may be another service's, which only the answer can tell. */
  #doubtful: unknown;

  constructor(request: Progress) {
    this.#request = request;
  }

  add(error: unknown, how: 'routed' | 'reported'): void {
    const { lifecycle, answer, isDecided } = this.#request;
    lifecycle.error = error;
    if (this.#seen.has(error)) return;
    this.#seen.add(error);
    this.#doubtful = undefined;

    const kind = this.#kindOf(error);
    if (kind === 'cancellation') {
      if (isDecided) return;
      lifecycle.failed = true;
      if (!lifecycle.context.installation.settings.isException) lifecycle.exception ??= error;
      return;
    }
    // Routed after a good answer, a 4xx is mostly the app's own "not found", reached by `next()`.
    const isContradicted = answer !== undefined && (answer >= 500 || (how === 'reported' && !is4xx(answer)));
    if (kind === 'exception' || (kind === 'client error' && isContradicted)) {
      this.#fire(error);
      return;
    }
    this.lastIgnored = error;
    if (kind === 'client error') this.#doubtful = error;
  }

  /** The app has answered with a 5xx or broken a good answer off, so a 4xx error was not the client's. */
  blameServer(): void {
    const error = this.#doubtful;
    this.#doubtful = undefined;
    if (error !== undefined) this.#fire(error);
  }

  #kindOf(error: unknown): Kind {
    const { req, res, lifecycle, isConnectionLost } = this.#request;
    const { context, controller } = lifecycle;
    const { isException } = context.installation.settings;
    // If the judging fails, the error is reported rather than lost.
    let kind: Kind = 'exception';
    const judge = (): unknown => {
      const counts = isException?.(error, req);
      if (counts) return counts;
      if (isCancellation(error, { req, res, signal: controller?.signal, isConnectionLost }))
        kind = 'cancellation';
      else if (isException) kind = 'ignored';
      else if (is4xx(Object(error).status) || is4xx(Object(error).statusCode)) kind = 'client error';
      return undefined;
    };
    runIn(context, isolate, context, gotRequestException, isException ?? judge, judge);
    return kind;
  }

  #fire(exception: unknown): void {
    const { req, res, lifecycle, isDecided } = this.#request;
    this.lastException = exception;
    if (!isDecided) lifecycle.fail(exception);
    lifecycle.context.announce(gotRequestException, { req, res, exception });
  }
}
