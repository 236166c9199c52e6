import type { Application, Request, Response } from 'express';
import type { Installation } from '../context/installation.js';
import { warnOfFlashConflict } from '../flash/install.js';
import { lineageOf, type Next, routerOf, routersIn } from './internals.js';
import { observeNext } from './next.js';
import type { ObservedRequest } from './observed.js';
import { guardParams } from './params.js';
import { observePrototypes } from './prototypes.js';
import { requestObserved } from './recorder.js';
import { observeRouter } from './router.js';
import { hideStandIns } from './stand-in.js';
import { observeViews } from './views.js';

/** For each prototype of `req` that has been met, its app. */
const met = new WeakMap<object, Application>();

/** Wraps the copy of Express that this app was made from. Express itself is never imported. */
export function observeApp(installation: Installation, req: Request, res: Response): void {
  const { app } = installation;
  const prototype = Object.getPrototypeOf(req);
  if (met.get(prototype) === app) {
    // For `app.param` callbacks that were added since.
    const root = routerOf(app);
    if (root) guardParams(app, root);
    return;
  }
  met.set(prototype, app);
  observePrototypes(app, req, res);
  const routers = lineageOf(app).flatMap((owner) => [...routersIn(owner)]);
  for (const router of routers) observeRouter(app, router);
  if (routers[0]?.stack[0]?.rawPath !== undefined) hideStandIns(app);
  observeViews(app);
  warnOfFlashConflict(
    installation,
    routers.flatMap((router) => router.stack),
  );
}

/** Returns the `next` for the middleware to go on with. */
export function observeRequest(request: ObservedRequest, next: Next): Next {
  const { req, context } = request;
  requestObserved.notify(context.app, req);
  // Installed on a single route, the middleware finds that route matched, and gets its `next`, not the router's.
  if (req.next && req.next !== next) {
    if (req.route) context.routeEntered(request.routes.name(req.route));
    observeNext(request, req.next);
  }
  return observeNext(request, next);
}
