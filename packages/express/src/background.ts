import type { Application } from 'express';
import { isApp } from './check-app.js';
import { maybeContext } from './context/scope.js';
import { hostOf } from './hosts.js';
import type { ContextState } from './lifecycle/context-state.js';
import { reportFailure, type Site, watch } from './lifecycle/dispatch.js';
import type { ReceiverErrorInfo } from './signals.js';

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
  const site: Site = (maybeContext() as ContextState | undefined) ?? {
    host: hostOf(isApp(app) ? (app as Application) : NO_APP),
    req: undefined,
  };
  watch(site.host, work, (cause) => reportFailure(site, signal, receiver, explain(cause)));
}
