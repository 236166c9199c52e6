import type { Application } from 'express';
import { installationOf } from '../api/find-installation.js';
import { isApp } from '../app/check-app.js';
import { type Caller, reportFailure, watch } from '../app/dispatch.js';
import type { ContextHandle } from '../context/handle.js';
import { maybeContext } from '../context/scope.js';
import type { ReceiverErrorInfo } from '../signals.js';

/** Stands in where there is no app, so that failures go to stderr. */
const NO_APP = {} as Application;

/**
 * Supervises work that a receiver starts but must not make its sender wait for: it joins the drain, and
 * its failure or time-out is reported. `app` counts only outside a context, and only if it is an app.
 */
export function runInBackground(
  work: Promise<unknown>,
  { signal, receiver, app }: Omit<ReceiverErrorInfo, 'req'> & { app: unknown },
  explain: (cause: unknown) => unknown,
): void {
  const caller: Caller = (maybeContext() as ContextHandle | undefined) ?? {
    installation: installationOf(isApp(app) ? (app as Application) : NO_APP),
    req: undefined,
  };
  watch(caller.installation, work, (cause) => reportFailure(caller, signal, receiver, explain(cause)));
}
