import { watchSessionCookie } from '../flash/install.js';
import type { Route } from './internals.js';
import type { ObservedRequest } from './observed.js';
import { observeSessionStore } from './session-store.js';
import { observeViews } from './views.js';

/** Names the route, and takes in what the middleware before it has set up. */
export function enterRoute(request: ObservedRequest, route: Route): void {
  const { req, res, context, routes } = request;
  const { methods } = route;
  // Express takes a HEAD request through routes of any method, and runs nothing there.
  if (req.method === 'HEAD' && !(methods.head || methods.get || methods._all)) return;
  const name = routes.name(route);
  // A middleware may send the headers, and leave the body to a route.
  if (!request.hasResponded || (context.route === undefined && !res.writableEnded))
    context.routeEntered(name);
  // For `app.render` in a sub-app with a View class of its own.
  if (routes.isNested) observeViews(req.app);
  // Not `req.session`, whose mere reading can set a cookie.
  const { sessionStore, sessionOptions } = req as { sessionStore?: unknown; sessionOptions?: unknown };
  if (sessionStore || sessionOptions) meetSession(request);
}

export function meetSession(request: ObservedRequest): void {
  observeSessionStore(request);
  watchSessionCookie(request);
}
