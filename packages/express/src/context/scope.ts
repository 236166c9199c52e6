import { AsyncLocalStorage } from 'node:async_hooks';
import { SignalboxError } from '@signalbox/core';
import { unlessCopies } from '../util/copies.js';
import type { Context } from './context.js';
import type { ContextHandle } from './handle.js';
import { inUse } from './in-use.js';
import type { Enclosure } from './participant.js';

/** What kind of code is running. It is `unknown` where the scope was lost, and we only restored the context. */
export type Role = 'handler' | 'error handler' | 'beforeResponse' | 'receiver' | 'unknown';

/** What the async scope says of the running code. */
export interface Scope {
  readonly context: ContextHandle | undefined;
  readonly role: Role;
  /** Which response the code was started for: 0, and one more each time that a response is discarded. */
  readonly attempt: number;
  /** The enclosure that the code was started in, which may have ended since. */
  readonly enclosure: Enclosure | undefined;
  /** True where what the code does is not to be undone with its request. */
  readonly isOutside: boolean;
  /** `internal` around Signalbox's own statements, and `ignored` in a receiver of operations. */
  readonly operations: 'watched' | 'internal' | 'ignored';
  /** The scope that started this job, or this work outside its request. Kept only while a sandbox, which needs it, is open. */
  readonly parent: Scope | undefined;
}

export const NO_SCOPE: Scope = {
  context: undefined,
  role: 'unknown',
  attempt: 0,
  enclosure: undefined,
  isOutside: false,
  operations: 'watched',
  parent: undefined,
};

export const scopeStorage: AsyncLocalStorage<Scope> = new AsyncLocalStorage();

export function currentScope(): Scope {
  return scopeStorage.getStore() ?? NO_SCOPE;
}

/** The current scope if it is this context's, and otherwise one that says nothing more than the context. */
export function scopeIn(context: ContextHandle | undefined): Scope {
  const scope = currentScope();
  return scope.context === context ? scope : { ...NO_SCOPE, context };
}

/** The running enclosures that the code of a scope is inside, innermost first. */
export function enclosuresOf(scope = currentScope()): Enclosure[] {
  const all: Enclosure[] = [];
  for (let one = scope.enclosure; one; one = one.outer) if (one.isRunning) all.push(one);
  return all;
}

/** The same scope, but apart from the request's provisional work and from any enclosure. */
export function outsideOf(scope: Scope, parent?: Scope): Scope {
  return { ...scope, enclosure: undefined, isOutside: true, parent };
}

/** A fresh scope for a receiver or a callback whose work is not to be undone with its request. */
export function outsideReceiverScope(
  context: ContextHandle | undefined,
  operations: Scope['operations'],
): Scope {
  return { ...NO_SCOPE, context, role: 'receiver', isOutside: true, operations };
}

/** What a scope that is started here keeps as its `parent`. Keeping it always would chain up recurring jobs for good. */
export function parentScope(): Scope | undefined {
  return inUse.sandboxes > 0 ? currentScope() : undefined;
}

export function runInScope<Args extends unknown[], Result>(
  scope: Scope,
  fn: (...args: Args) => Result,
  ...args: Args
): Result {
  return scope === currentScope() ? fn(...args) : scopeStorage.run(scope, fn, ...args);
}

/** Calls `fn` in `context`, whichever scope the caller is in. */
export function runIn<Args extends unknown[], Result>(
  context: ContextHandle | undefined,
  fn: (...args: Args) => Result,
  ...args: Args
): Result {
  return maybeContext() === context ? fn(...args) : scopeStorage.run({ ...NO_SCOPE, context }, fn, ...args);
}

/**
 * The context of the running code, or undefined where there is none.
 *
 * @example
 * logger.info({ requestId: maybeContext()?.id }, 'cache miss');
 */
export function maybeContext(): Context | undefined {
  return currentScope().context;
}

/**
 * The context of the running code. Throws `SIGNALBOX_NO_CONTEXT` where there is none.
 *
 * @example
 * const { g, signal } = currentContext();
 */
export function currentContext(): Context {
  const context = maybeContext();
  if (context) return context;
  throw new SignalboxError(
    'SIGNALBOX_NO_CONTEXT',
    `There is no context here. ${unlessCopies('Put app.use(signalsMiddleware()) before this code, or run it in withAppContext(app, fn).')}`,
  );
}
