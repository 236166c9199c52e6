import type { Installation } from '../app/installation.js';
import type { ContextHandle } from '../context/handle.js';
import type { Layer } from './internals.js';
import type { ObservedRequest } from './observed.js';

/** What a feature that is built on the observers adds to Express. */
export interface Extension {
  /** Properties of `req`. Assigning a value that one `replaces` leaves ours in place. */
  readonly properties: Record<string, RequestProperty>;
  /** Locals of each view, unless the app has its own of that name. */
  readonly locals: Record<string, (context: ContextHandle) => unknown>;
  /** Called once for each app, with the handlers that it has by its first request. */
  onApp(installation: Installation, layers: readonly Layer[]): void;
  onRequest(request: ObservedRequest): void;
  /** Called once express-session or cookie-session has run, and again at each route. */
  onSession(request: ObservedRequest): void;
}

export interface RequestProperty {
  valueFor(request: ObservedRequest): unknown;
  replaces?(value: unknown, request: ObservedRequest): boolean;
}

export const extensions: Extension[] = [];
