import { SignalboxError } from '@signalbox/core';
import { hooks } from '@signalbox/core/internal';
import type { Application, NextFunction, Request, Response } from 'express';
import { isApp } from './context/check-app.js';
import { type CutRequest, type InFlight, inFlightOf } from './context/in-flight.js';
import type { Installation } from './context/installation.js';
import { adoptReceiverPromise } from './context/receiver-promises.js';
import { runIn } from './context/scope.js';
import { resolveSettings, type SignalsMiddlewareOptions } from './context/settings.js';
import { install, registerMiddleware } from './express/find-installation.js';
import { observeApp, observeRequest } from './express/observe.js';
import { ObservedRequest } from './express/observed.js';
import { replaceConnectFlash } from './flash/install.js';
import { register, stateOf } from './request/registry.js';
import { closingRoles, watchServers } from './response/servers.js';
import { type DrainOptions, drainAll } from './shutdown/drain.js';
import { countCopy } from './util/copies.js';

countCopy();
hooks.adopt = adoptReceiverPromise;

/** What `signalsMiddleware()` returns. */
export interface SignalsMiddleware {
  (req: Request, res: Response, next: NextFunction): void;
  /** As `drain()`, with a deadline. Resolves with the requests that it force-closed. */
  drain(options: DrainOptions): Promise<CutRequest[]>;
  /**
   * Resolves once no request is in flight, and all pending tasks, receivers and follow-up sends have settled.
   *
   * @example
   * afterEach(() => middleware.drain());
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
  watchServers();
  const installations = new WeakMap<Application, Installation>();
  const drained = new Set<InFlight>();

  function installOn(app: Application): Installation {
    if (!isApp(app)) {
      const message =
        'signalsMiddleware() got a request with no req.app. Install it on an Express app, or on its Router.';
      throw new SignalboxError('SIGNALBOX_INVALID_INSTALL', message);
    }
    const installation = install(app, settings);
    installations.set(app, installation);
    drained.add(installation.inFlight);
    return installation;
  }

  function signalbox(req: Request, res: Response, next: NextFunction): void {
    const { app } = req;
    const installation = installations.get(app) ?? installOn(app);
    observeApp(installation, req, res);
    const first = stateOf(req);
    if (first) {
      drained.add(first.context.installation.inFlight);
      runIn(first.context, () => next());
      return;
    }
    if (closingRoles.get(res) === 'too late') return;
    // A shutdown of this server waits for this app, however it is mounted.
    const server = (req.socket as { server?: object } | undefined)?.server;
    if (server) inFlightOf(server).inner.add(installation.inFlight);
    // A test may call the middleware by itself, with mocks that know nothing of each other.
    if (!res.req) res.req = req;
    const request = new ObservedRequest(installation, req, res, next);
    register(request);
    replaceConnectFlash(request);
    const onward = observeRequest(request, next);
    request.context.runAs('handler', () => request.begin(onward));
  }

  function drain(...args: unknown[]): Promise<unknown> {
    return drainAll([...drained], args);
  }

  registerMiddleware(drain, installOn);
  return Object.assign(signalbox, { drain: drain as SignalsMiddleware['drain'] });
}
