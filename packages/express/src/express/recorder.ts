import { Signal } from '@signalbox/core';
import type { Application, Request } from 'express';
import type { Layer, Next } from './internals.js';

/** A middleware, route handler, error handler or `param` callback. */
export interface Handler {
  readonly name: string;
  readonly fn: (...args: unknown[]) => unknown;
  /** Undefined for a `param` callback. */
  readonly layer: Layer | undefined;
  readonly role: 'handler' | 'error handler';
  readonly isInRoute: boolean;
  /** True on Express 5, which awaits what a handler returns. */
  readonly isAwaited: boolean;
}

/** What an inspector puts on a request, to follow its handlers. `handlerCount` tells one call from another. */
export interface HandlerRecorder {
  /** Returns what makes the call. `next` will be one of its arguments. */
  wrap(handlerCount: number, handler: Handler, next: Next): Handler['fn'];
  settled(handlerCount: number, rejection: unknown): void;
  routed(error: unknown): void;
}

/** Sent with each `req`, before any other signal: the moment to put a recorder on it. */
export const requestObserved: Signal<Request, Application> = new Signal();
