import type { Request } from 'express';

export type Next = (error?: unknown) => unknown;

/** Where Express's routing of one request stands. */
export class Routing {
  /** Counts handler calls and their `next()` calls. Unchanged means that no other handler has run. */
  handlerCount = 0;
  /** The handler that was entered last. */
  handlerName: string | undefined;
  /** The error that travels through the routers now, if any. */
  error: unknown;
  /** True from the call of an error handler until it passes on. */
  isInErrorHandler = false;
  /** The `next` of the handler that holds the request, until it has passed on. */
  #next: Next | undefined;
  readonly #req: Request;
  /** The middleware's own `next`. */
  readonly #firstNext: Next;

  constructor(req: Request, firstNext: Next) {
    this.#req = req;
    this.#firstNext = firstNext;
  }

  /** Goes on from the point that the routing has reached. */
  get next(): Next {
    return this.#next ?? this.#req.next ?? this.#firstNext;
  }

  handlerEntered(name: string, next: Next, isErrorHandler: boolean): void {
    this.handlerCount++;
    this.handlerName = name;
    this.#next = next;
    this.isInErrorHandler = isErrorHandler;
  }

  passedOn(): void {
    this.handlerCount++;
    this.#next = undefined;
    this.isInErrorHandler = false;
  }

  /** With no error, the routing is back to ordinary handlers. */
  errorRaised(error: unknown): void {
    this.error = error;
  }
}
