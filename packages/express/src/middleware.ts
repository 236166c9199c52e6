import { SignalboxError } from '@signalbox/core';
import type { Application, NextFunction, Request, Response } from 'express';
import { isApp } from './check-app.js';
import { runIn } from './context/scope.js';
import { createHost, registerMiddleware } from './hosts.js';
import type { Activity } from './lifecycle/activity.js';
import type { Host } from './lifecycle/dispatch.js';
import { resolveSettings, type SignalsMiddlewareOptions } from './lifecycle/settings.js';
import type { Next } from './observe/internals.js';
import { observeApp, observeRequest } from './observe/observe.js';
import { ObservedRequest, observedOf } from './observe/observed.js';
import { observeResponse } from './observe/response.js';

/** What `signalsMiddleware()` returns. */
export interface SignalsMiddleware {
  (req: Request, res: Response, next: NextFunction): void;
  /**
   * Resolves once no request is in flight, and all receivers and follow-up sends have settled.
   *
   * @example
   * server.close(async () => { await middleware.drain(); database.close(); });
   */
  drain(): Promise<void>;
}

/**
 * Gives an app its lifecycle signals, a request context, flash messages and a Board for each request.
 * Install it first. There is no other set-up.
 *
 * @example
 * app.use(signalsMiddleware());
 * requestTearingDown.connect((app, { route, status }) => console.log(route, status), { sender: app });
 */
export function signalsMiddleware(options?: SignalsMiddlewareOptions): SignalsMiddleware;
export function signalsMiddleware(options?: SignalsMiddlewareOptions, ...rest: unknown[]): SignalsMiddleware {
  if (typeof rest[1] === 'function') {
    const message =
      'signalsMiddleware was installed without being called. Write app.use(signalsMiddleware()).';
    throw new SignalboxError('SIGNALBOX_INVALID_INSTALL', message);
  }
  const settings = resolveSettings(options);
  const hosts = new WeakMap<Application, Host>();
  const activities = new Set<Activity>();

  function hostFor(app: Application): Host {
    if (!isApp(app)) {
      const message =
        'signalsMiddleware() got a request with no req.app. Install it on an Express app, or on its Router.';
      throw new SignalboxError('SIGNALBOX_INVALID_INSTALL', message);
    }
    const host = createHost(app, settings);
    hosts.set(app, host);
    activities.add(host.activity);
    return host;
  }

  function signalbox(req: Request, res: Response, next: NextFunction): void {
    const { app } = req;
    const host = hosts.get(app) ?? hostFor(app);
    observeApp(app);
    const first = observedOf(req);
    if (first) {
      activities.add(first.context.host.activity);
      runIn(first.context, next as Next);
      return;
    }
    const request = new ObservedRequest(host, req, res);
    runIn(request.context, open, request, observeRequest(request, next));
  }

  async function drain(): Promise<void> {
    await Promise.all(Array.from(activities, (activity) => activity.drain()));
  }

  registerMiddleware(drain, hostFor);
  return Object.assign(signalbox, { drain });
}

function open(request: ObservedRequest, next: Next): void {
  const wait = request.open();
  if (wait) wait.then(() => proceed(request, next));
  else proceed(request, next);
}

function proceed(request: ObservedRequest, next: Next): void {
  observeResponse(request);
  next();
}
