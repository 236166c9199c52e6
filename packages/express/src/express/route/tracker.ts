import type { Request } from 'express';
import { type Layer, lineageOf, matchedText, type Route, type Router, routerOf } from '../internals.js';
import type { Handler } from '../recorder.js';
import { joinPatterns, mountPattern, routePattern, UNKNOWN } from './patterns.js';

/** Where a router stands: its mounts as they were declared, and as `req.baseUrl` has them. */
interface Mount {
  readonly pattern: string;
  readonly baseUrl: string;
}

/** A router that the request is inside. */
interface Entered extends Mount {
  readonly router: Router;
  readonly outer: Entered | undefined;
}

type IsTarget = (layer: Layer, rest: string) => boolean;

const ROOT: Mount = { pattern: '', baseUrl: '' };

/** Follows one request in and out of routers, to name its route and mount by declarations alone. */
export class RouteTracker {
  /** The layer that was entered last: the mount, when a router starts. */
  #layer: Layer | undefined;
  /** The route that was named last. */
  route: Route | undefined;
  #routeMount = '';
  /** Undefined in the routers that the request was already in when it reached the middleware. */
  #entered: Entered | undefined;
  /** Where those routers stand. Undefined if they may have mounts of their own, which must be searched for. */
  readonly #start: Mount | undefined;
  readonly #req: Request;
  readonly #app: object;

  constructor(req: Request, app: object) {
    const { baseUrl } = req;
    this.#req = req;
    this.#app = app;
    // A mock may bring a `baseUrl` that no mount took off the URL.
    if (!baseUrl) this.#start = ROOT;
    else if (req.url === req.originalUrl) this.#start = { pattern: '', baseUrl };
  }

  get isNested(): boolean {
    return this.#entered !== undefined;
  }

  /** The router that the request is in, as far as it is known. */
  get router(): Router | undefined {
    return this.#entered?.router ?? routerOf(this.#app);
  }

  /** The mounts of that router. */
  get routerMount(): string | undefined {
    return (this.#entered?.pattern ?? this.#routeMount) || undefined;
  }

  enterLayer(layer: Layer): void {
    this.#layer = layer;
  }

  /** Notes that a router starts, and returns what notes its end. */
  enterRouter(router: Router): () => void {
    const layer = this.#layer;
    const outer = this.#entered;
    const pattern = this.#restartedAt(router) ?? this.#patternBelow(layer);
    this.#entered = { pattern, baseUrl: this.#req.baseUrl ?? '', router, outer };
    return () => {
      this.#entered = outer;
      this.#layer = layer;
    };
  }

  /** The full pattern of a route that has just matched. */
  name(route: Route): string {
    this.route = route;
    try {
      this.#routeMount = this.#parentOf((found, rest) => found.route === route && rest === '').pattern;
      return joinPatterns(this.#routeMount, routePattern(route, this.#req));
    } catch {
      // A router of an unforeseen shape costs the name, not the request.
      return UNKNOWN;
    }
  }

  /** The mounts around a handler that has just been entered, with its own. */
  mountOf({ layer, isInRoute }: Handler): string | undefined {
    return (isInRoute ? this.#routeMount : this.#patternBelow(layer)) || undefined;
  }

  #patternBelow(layer: Layer | undefined): string {
    const { baseUrl } = this.#req;
    if (!baseUrl) return '';
    try {
      const parent = this.#parentOf((found, rest) => found === layer && matchedText(found, rest) === rest);
      return joinPatterns(
        parent.pattern,
        layer ? mountPattern(layer, baseUrl.slice(parent.baseUrl.length)) : '',
      );
    } catch {
      return UNKNOWN;
    }
  }

  /** `app.handle(req, res)` starts a router that the request is already in. Its pattern is the old one. */
  #restartedAt(router: Router): string | undefined {
    if (this.#layer && routerOf(this.#layer.handle)?.stack === router.stack) return undefined;
    for (let entered = this.#entered; entered; entered = entered.outer) {
      if (entered.router === router) return entered.pattern;
    }
    let pattern = '';
    for (const app of lineageOf(this.#app)) {
      const { mountpath, parent } = app as { mountpath?: unknown; parent?: object };
      if (parent)
        pattern =
          typeof mountpath === 'string' ? joinPatterns(pattern, mountpath.replace(/\/$/, '')) : UNKNOWN;
      if (routerOf(app) === router) return pattern;
    }
    return undefined;
  }

  /** Mounts that were passed before we watched are found by routing `req.baseUrl` again from the top. */
  #parentOf(isTarget: IsTarget): Mount {
    const known = this.#entered ?? this.#start;
    if (known) return known;
    const { baseUrl } = this.#req;
    if (!baseUrl) return ROOT;
    const [top, ...subApps] = lineageOf(this.#app).map(routerOf);
    return search(top, subApps, ROOT, baseUrl, isTarget) ?? { pattern: UNKNOWN, baseUrl };
  }
}

function search(
  router: Router | undefined,
  subApps: (Router | undefined)[],
  at: Mount,
  rest: string,
  isTarget: IsTarget,
): Mount | undefined {
  for (const layer of router?.stack ?? []) {
    if (isTarget(layer, rest)) return at;
    const isSubApp = layer.name === 'mounted_app';
    const inner = isSubApp ? subApps[0] : routerOf(layer.handle);
    const text = inner && matchedText(layer, rest);
    if (text === undefined) continue;
    const below = {
      pattern: joinPatterns(at.pattern, mountPattern(layer, text)),
      baseUrl: at.baseUrl + text,
    };
    const found = search(inner, subApps.slice(isSubApp ? 1 : 0), below, rest.slice(text.length), isTarget);
    if (found) return found;
  }
  return undefined;
}
