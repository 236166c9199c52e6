import type { Application, Request, Response } from 'express';
import type { Installation } from '../app/installation.js';
import { extensions } from './extensions.js';
import { lineageOf, type Next, type Router, routerOf, routersIn } from './internals.js';
import { observeNext } from './next.js';
import { markObserved, type ObservedRequest } from './observed.js';
import { guardParams } from './params.js';
import { observePrototypes } from './prototypes.js';
import { requestObserved } from './recorder.js';
import { observeRouter } from './router.js';
import { hideStandIns } from './stand-in.js';
import { observeViews } from './views.js';

/** For each prototype of `req` that has been met, its app and that app's root router. */
const met = new WeakMap<object, { app: Application; root: Router | undefined }>();

/** Wraps the copy of Express that this app was made from. Express itself is never imported. */
export function observeApp(installation: Installation, req: Request, res: Response): void {
  const { app } = installation;
  const prototype = Object.getPrototypeOf(req);
  const known = met.get(prototype);
  if (known?.app === app) {
    // For `app.param` callbacks that were added since.
    if (known.root) guardParams(app, known.root);
    return;
  }
  met.set(prototype, { app, root: routerOf(app) });
  observePrototypes(app, req, res);
  const routers = lineageOf(app).flatMap((owner) => [...routersIn(owner)]);
  for (const router of routers) observeRouter(app, router);
  if (routers[0]?.stack[0]?.rawPath !== undefined) hideStandIns(app);
  observeViews(app);
  const layers = routers.flatMap((router) => router.stack);
  for (const extension of extensions) extension.onApp(installation, layers);
}

/** Makes the wrappers act on this request from now on. Returns the `next` to go on with. */
export function observeRequest(request: ObservedRequest, next: Next): Next {
  const { req, context } = request;
  markObserved(request);
  requestObserved.notify(context.app, req);
  for (const extension of extensions) extension.onRequest(request);
  // Installed on a single route, the middleware finds that route matched, and gets its `next`, not the router's.
  if (req.next && req.next !== next) {
    if (req.route) context.route = request.routes.name(req.route);
    observeNext(request, req.next);
  }
  return observeNext(request, next);
}
