import type { Application } from 'express';
import { activityOf } from './lifecycle/activity.js';
import type { Host } from './lifecycle/dispatch.js';
import { resolveSettings, type Settings } from './lifecycle/settings.js';
import { routersIn } from './observe/internals.js';

/** Keyed by a middleware's `drain`, which wrappers such as express-async-errors copy over. */
const middlewares = new WeakMap<object, (app: Application) => Host>();
const hosts = new WeakMap<Application, Host>();

export function registerMiddleware(drain: object, hostFor: (app: Application) => Host): void {
  middlewares.set(drain, hostFor);
}

/** Pairs an app with a middleware's settings. Work outside requests goes by the app's first pairing. */
export function createHost(app: Application, settings: Settings): Host {
  const host = { app, settings, activity: activityOf(app) };
  if (!hosts.has(app)) hosts.set(app, host);
  return host;
}

/** The host for work outside a request. A worker's app never gets one, so its middleware is looked up. */
export function hostOf(app: Application): Host {
  const known = hosts.get(app);
  if (known) return known;
  for (const router of routersIn(app)) {
    for (const layer of router.stack) {
      const hostFor = middlewares.get(Reflect.get(layer.handle, 'drain'));
      if (hostFor) return hostFor(app);
    }
  }
  // Not remembered: the middleware may still be installed.
  return { app, settings: resolveSettings(), activity: activityOf(app) };
}
