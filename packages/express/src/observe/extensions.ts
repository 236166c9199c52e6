import type { ContextHandle } from '../context/handle.js';
import type { ObservedRequest } from './observed.js';

/** What a feature that is built on the observers adds to Express. */
export interface Extension {
  /** Properties of `req`. Assigning a value that one `replaces` leaves ours in place. */
  readonly properties: Record<string, RequestProperty>;
  /** Locals of each view, unless the app has its own of that name. */
  readonly locals: Record<string, (context: ContextHandle) => unknown>;
  onRequest(request: ObservedRequest): void;
  onRoute(request: ObservedRequest): void;
}

export interface RequestProperty {
  valueFor(request: ObservedRequest): unknown;
  replaces?(value: unknown, request: ObservedRequest): boolean;
}

export const extensions: Extension[] = [];
