import { check, checkOptions, FUNCTION, STRING } from '@signalbox/core/internal';
import type { Application } from 'express';
import { checkApp } from '../app/check-app.js';
import { JobState } from '../context/job.js';
import { runIn } from '../context/scope.js';
import { observeViews } from '../observe/views.js';
import { installationOf } from './find-installation.js';

/** The options of `withAppContext()`. */
export interface WithAppContextOptions {
  /** The request that this work is for; it becomes `context.requestId`. Default: none. */
  requestId?: string | undefined;
}

/**
 * Runs a job, a script or a test in a context of its own: pushed, `fn`, its work, tearing down, popped,
 * flipped. Once all of that is over, the promise settles as `fn` did, unless a `beforeResponse` callback failed.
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
  const job = new JobState(installationOf(app), { requestId: options?.requestId, depth: 0 });
  observeViews(app);
  return await runIn(job.lifecycle.context, () => run(job, fn));
}

async function run<Result>(job: JobState, fn: () => Result): Promise<Awaited<Result>> {
  const { lifecycle } = job;
  let outcome: { result: Awaited<Result> } | { error: unknown };
  try {
    const opening = lifecycle.open();
    if (opening) await opening;
    outcome = { result: await fn() };
  } catch (error) {
    lifecycle.fail(error);
    outcome = { error };
  }

  // Only now, so that `fn` itself can await a drain.
  lifecycle.joinDrain();
  try {
    const callbacks = job.settle();
    if (callbacks) await callbacks;
  } catch (error) {
    if ('error' in outcome) {
      lifecycle.context.reportException(error);
    } else {
      lifecycle.fail(error);
      outcome = { error };
    }
  }
  await lifecycle.close();
  if ('error' in outcome) throw outcome.error;
  return outcome.result;
}
