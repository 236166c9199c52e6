import { check, checkOptions, FUNCTION, STRING } from '@signalbox/core/internal';
import type { Application } from 'express';
import { checkApp } from './context/check-app.js';
import { Job } from './context/job.js';
import { parentScope } from './context/scope.js';
import { installationOf } from './express/find-installation.js';
import { observeViews } from './express/views.js';

/** The options of `withAppContext()`. */
export interface WithAppContextOptions {
  /** The request that this work is for; it becomes `context.requestId`. Default: none. */
  requestId?: string | undefined;
  /** What the log and a shutdown's report call this job. Default: the name of `fn`. */
  name?: string | undefined;
}

/**
 * Runs a job, a script or a test in a context of its own: pushed, `fn`, its pending tasks, tearing down, popped,
 * flipped. Once all of that is over, the promise settles as `fn` did, unless a `beforeResponse` callback or the commit failed.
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
  checkOptions(options, { requestId: STRING, name: STRING }, 'withAppContext()');
  observeViews(app);
  const job = new Job(
    installationOf(app),
    { requestId: options?.requestId, depth: 0 },
    options?.name || fn.name || '<anonymous>',
  );
  return await job.context.runAs('handler', () => run(job, fn), parentScope());
}

async function run<Result>(job: Job, fn: () => Result): Promise<Awaited<Result>> {
  let ending: { result: Awaited<Result> } | { error: unknown };
  const fail = (error: unknown): { error: unknown } => {
    job.outcome.errorRaised(error);
    return { error };
  };
  try {
    const opening = job.open();
    if (opening) await opening;
    ending = { result: await fn() };
  } catch (error) {
    ending = fail(error);
  }

  // Only now, so that `fn` itself can await a drain.
  job.joinDrain();
  const settling = job.settle('error' in ending, (error) => {
    if ('error' in ending) job.context.reportException(error, { handled: true });
    else ending = fail(error);
  });
  if (settling) await settling;
  await job.close();
  if ('error' in ending) throw ending.error;
  return ending.result;
}
