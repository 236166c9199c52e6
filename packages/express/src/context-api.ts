import { type AnySignal, type Signal, SignalboxError } from '@signalbox/core';
import {
  check,
  checkOptions,
  FUNCTION,
  isObject,
  type PayloadArgument,
  STRING,
} from '@signalbox/core/internal';
import type { Application, Request } from 'express';
import { checkApp } from './check-app.js';
import type { Context } from './context/context.js';
import { currentContext, runIn } from './context/scope.js';
import { hostOf } from './hosts.js';
import { activityOf } from './lifecycle/activity.js';
import type { ContextState } from './lifecycle/context-state.js';
import { Lifecycle, sendIfSucceeded } from './lifecycle/lifecycle.js';
import { observedOf } from './observe/observed.js';
import { observeViews } from './observe/views.js';

/** The options of `withAppContext()`. */
export interface WithAppContextOptions {
  /** The request that this work is for; it becomes `context.requestId`. Default: none. */
  requestId?: string | undefined;
}

/**
 * Runs a job, a script or a test in a context of its own: pushed, `fn`, tearing down, popped, flipped.
 * The promise settles as `fn` did, once all of that is over.
 *
 * @example
 * await withAppContext(app, () => sendDigests());
 */
export async function withAppContext<Result>(
  app: Application,
  fn: () => Result,
  options?: WithAppContextOptions,
): Promise<Awaited<Result>> {
  checkApp(app);
  check(fn, FUNCTION, 'fn');
  checkOptions(options, { requestId: STRING }, 'withAppContext()');
  const host = hostOf(app);
  const lifecycle = new Lifecycle(host, { requestId: options?.requestId, depth: 0 });
  observeViews(app);
  return await runIn(lifecycle.context, async (): Promise<Awaited<Result>> => {
    try {
      const wait = lifecycle.push();
      if (wait) await wait;
      return await fn();
    } catch (error) {
      lifecycle.exception = error;
      lifecycle.failed = true;
      throw error;
    } finally {
      // Only the closing joins the drain, so that `fn` itself can await one.
      host.activity.begin();
      await lifecycle.close();
    }
  });
}

/**
 * A request's context, with no need of the async scope. Throws `SIGNALBOX_NO_CONTEXT` if the request has
 * not reached the middleware.
 *
 * @example
 * morgan.token('id', (req) => contextOf(req).id);
 */
export function contextOf(req: Request): Context {
  const request = isObject(req) ? observedOf(req) : undefined;
  if (request) return request.context;
  const message =
    'This request has no context. Put app.use(signalsMiddleware()) before the code that asks for it.';
  throw new SignalboxError('SIGNALBOX_NO_CONTEXT', message);
}

/**
 * Records an event on the Board now, and sends it after the flip if the request succeeded: no exception,
 * and an answer below 400. The sends run in order, awaited and isolated, in one fresh app context.
 *
 * @example
 * sendOnSuccess(orderPlaced, app, { id: order.id });
 */
export function sendOnSuccess<Payload, Sender, Result>(
  signal: Signal<Payload, Sender, Result>,
  sender: NoInfer<Sender>,
  ...payload: PayloadArgument<NoInfer<Payload>>
): void;
export function sendOnSuccess(signal: AnySignal, sender: unknown, payload?: unknown): void {
  sendIfSucceeded(currentContext() as ContextState, signal, sender, payload);
}

/**
 * Resolves once the app has no request in flight, and all receivers and follow-up sends have settled.
 * Awaiting it inside one of those would wait for ever.
 *
 * @example
 * await request(app).get('/');
 * await drain(app);
 */
export async function drain(app: Application): Promise<void> {
  checkApp(app);
  await activityOf(app).drain();
}
