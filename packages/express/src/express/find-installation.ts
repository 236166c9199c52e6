import type { Application } from 'express';
import { inFlightOf } from '../context/in-flight.js';
import type { Installation } from '../context/installation.js';
import { resolveSettings, type Settings } from '../context/settings.js';
import { lineageOf, routersIn } from './internals.js';

/** Keyed by a middleware's `drain`, which wrappers such as express-async-errors copy over. */
const middlewares = new WeakMap<object, (app: Application) => Installation>();
const installations = new WeakMap<Application, Installation>();

export function registerMiddleware(drain: object, installOn: (app: Application) => Installation): void {
  middlewares.set(drain, installOn);
}

/** Pairs an app with a middleware's settings. Jobs go by the app's first pairing. */
export function install(app: Application, settings: Settings): Installation {
  const installation = pair(app, settings);
  if (!installations.has(app)) installations.set(app, installation);
  return installation;
}

/** The installation for a job. A worker's app never gets one, so its middleware is looked up. */
export function installationOf(app: Application): Installation {
  const known = installations.get(app);
  if (known) return known;
  for (const router of routersIn(app)) {
    for (const layer of router.stack) {
      const installOn = middlewares.get(Reflect.get(layer.handle, 'drain'));
      if (installOn) return installOn(app);
    }
  }
  // Not remembered: the middleware may still be installed.
  return pair(app, resolveSettings());
}

/** A drain or a shutdown of an outer app then waits for this one too. */
function pair(app: Application, settings: Settings): Installation {
  const inFlight = inFlightOf(app);
  for (const outer of lineageOf(app).slice(0, -1)) inFlightOf(outer).inner.add(inFlight);
  return { app, settings, inFlight };
}
