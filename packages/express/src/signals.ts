import { type AnySignal, type Board, Signal } from '@signalbox/core';
import { idOfSignal } from '@signalbox/core/internal';
import type { Application, Request, Response } from 'express';

/** What every request signal carries. */
export interface RequestPayload {
  req: Request;
  res: Response;
}

/** What the signals that also fire outside a request carry. There, both are undefined. */
export interface ContextPayload {
  req: Request | undefined;
  res: Response | undefined;
}

/** The payload of `beforeRenderTemplate` and `templateRendered`. */
export interface TemplatePayload extends ContextPayload {
  /** The name that was passed to `render`, and the file that it led to. */
  template: { name: string; path: string };
  /** The merged locals that the view engine gets. */
  context: Record<string, unknown>;
}

/**
 * Who ended a request before its response was complete: the client, one of the server's own time-outs, the
 * app or Express, or the deadline of a shutdown or a drain.
 */
export type AbortedBy = 'client' | 'timeout' | 'app' | 'shutdown';

/** The payload of `requestTearingDown`. */
export interface TeardownPayload extends RequestPayload {
  /** The last error that failed the request, if any. A client's cancellation is one. */
  exception: unknown;
  /** `'aborted'` if the connection closed before the response was complete. */
  outcome: 'completed' | 'aborted';
  /** Undefined if no status and headers were sent. */
  status: number | undefined;
  /** The declared pattern with its mounts. Undefined if no route matched. */
  route: string | undefined;
  /** The declared pattern of the mounts around the handler that responded. Undefined at the root. */
  mount?: string | undefined;
  /** From the request's arrival at the middleware until the response or the connection ended. */
  durationMs: number;
  /** Undefined for a completed request. */
  abortedBy?: AbortedBy | undefined;
  /** The name of the handler or pending task that outlasted the grace period or a deadline, if any did. */
  overdue?: string | undefined;
}

/** Whose failure it was. */
export interface ReceiverErrorInfo {
  /** The signal that was being sent. */
  signal: AnySignal;
  /** The receiver, teardown callback or option that failed. */
  receiver: (...args: never[]) => unknown;
  /** Undefined outside a request. */
  req: Request | undefined;
}

export function lifecycleSignal<Payload>(name: string, doc: string): Signal<Payload, Application> {
  const signal = new Signal<Payload, Application>({ name, doc });
  // Take a place in the boards' index now, so that a full index can never fail a request.
  idOfSignal(signal);
  return signal;
}

/** The context exists: the place to fill `g`. Async receivers are awaited. */
export const appcontextPushed = lifecycleSignal<ContextPayload>('appcontext_pushed', 'The context exists.');

/** The request is about to go to the next middleware. Async receivers are awaited. */
export const requestStarted = lifecycleSignal<RequestPayload>(
  'request_started',
  'The request is about to be handled.',
);

/** A view was found and its locals merged. A change to `context` reaches the page. Async receivers are awaited. */
export const beforeRenderTemplate = lifecycleSignal<TemplatePayload>(
  'before_render_template',
  'A view is about to be rendered.',
);

/** A render succeeded. Async receivers are not awaited. */
export const templateRendered = lifecycleSignal<TemplatePayload>('template_rendered', 'A view was rendered.');

/** A message was flashed. Async receivers are not awaited. */
export const messageFlashed = lifecycleSignal<RequestPayload & { message: string; category: string }>(
  'message_flashed',
  'A message was flashed.',
);

/**
 * An error entered Express's error routing, or was given to `reportException`. Each error fires once.
 * Async receivers are not awaited.
 *
 * @example
 * gotRequestException.connect((app, { exception, req }) => report(exception, req.originalUrl));
 */
export const gotRequestException = lifecycleSignal<RequestPayload & { exception: unknown }>(
  'got_request_exception',
  'An error entered the error routing.',
);

/** The status and headers are about to be sent; a receiver can still set headers. Async receivers are not awaited. */
export const requestFinished = lifecycleSignal<RequestPayload & { status: number }>(
  'request_finished',
  'The status and headers are about to be sent.',
);

/** The connection closed before the response was complete. Async receivers are not awaited. */
export const requestAborted = lifecycleSignal<RequestPayload & { abortedBy?: AbortedBy }>(
  'request_aborted',
  'The connection closed early.',
);

/**
 * The response is over and the request's handlers and pending tasks are done, whatever happened. Async receivers are awaited.
 *
 * @example
 * requestTearingDown.connect((app, { route, status, durationMs }) => log(route, status, durationMs));
 */
export const requestTearingDown = lifecycleSignal<TeardownPayload>(
  'request_tearing_down',
  'The request is over.',
);

/** The context is about to end, in a request or outside one. Async receivers are awaited. */
export const appcontextTearingDown = lifecycleSignal<ContextPayload & { exception: unknown }>(
  'appcontext_tearing_down',
  'The context is about to end.',
);

/** The context has ended: `context.ended` is true. Async receivers are awaited. */
export const appcontextPopped = lifecycleSignal<ContextPayload>(
  'appcontext_popped',
  'The context has ended.',
);

/**
 * Last of all: the context's Board was flipped, and holds its whole history. Async receivers are awaited.
 *
 * @example
 * boardFlipped.connect((app, { board }) => console.log(board.connect('order.*').events()));
 */
export const boardFlipped = lifecycleSignal<ContextPayload & { board: Board; succeeded: boolean }>(
  'board_flipped',
  "The context's Board was flipped.",
);

/**
 * The twelve lifecycle signals by their Flask-style names.
 *
 * @example
 * for (const signal of Object.values(signals)) signal.connect(() => console.log(signal.name));
 */
export const signals = Object.freeze({
  appcontext_pushed: appcontextPushed,
  request_started: requestStarted,
  before_render_template: beforeRenderTemplate,
  template_rendered: templateRendered,
  message_flashed: messageFlashed,
  got_request_exception: gotRequestException,
  request_finished: requestFinished,
  request_aborted: requestAborted,
  request_tearing_down: requestTearingDown,
  appcontext_tearing_down: appcontextTearingDown,
  appcontext_popped: appcontextPopped,
  board_flipped: boardFlipped,
});

/** Sent beside each call of `onReceiverError`. It is no lifecycle signal, and is not recorded on the Board. */
export const receiverFailed = new Signal<ReceiverErrorInfo & { error: unknown }, Application>({
  name: 'receiver_failed',
  doc: 'A receiver threw, rejected or hung.',
});
