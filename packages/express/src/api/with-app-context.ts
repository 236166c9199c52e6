import { check, checkOptions, FUNCTION, STRING } from '@signalbox/core/internal';
import type { Application } from 'express';
import { checkApp } from '../app/check-app.js';
import { Lifecycle } from '../context/lifecycle.js';
import { runIn } from '../context/scope.js';
import { observeViews } from '../observe/views.js';
import { installationOf } from './find-installation.js';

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
  const installation = installationOf(app);
  const lifecycle = new Lifecycle(installation, undefined, { requestId: options?.requestId, depth: 0 });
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
      installation.inFlight.begin();
      await lifecycle.close();
    }
  });
}
