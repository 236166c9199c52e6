import type { Request } from 'express';
import { type Layer, lineageOf, matchedText, type Route, type Router, routerOf } from '../internals.js';
import { joinPatterns, mountPattern, routePattern, UNKNOWN } from './patterns.js';

/** Where a router stands: its mounts as they were declared, and as `req.baseUrl` has them. */
interface Mount {
  readonly pattern: string;
  readonly baseUrl: string;
}

type IsTarget = (layer: Layer, rest: string) => boolean;

const ROOT: Mount = { pattern: '', baseUrl: '' };

/** Follows one request in and out of routers, to name its route by declarations alone. */
export class RouteTracker {
  /** The layer that was entered last: the mount, when a router starts. */
  layer: Layer | undefined;
  /** The route that was named last. */
  route: Route | undefined;
  /** Undefined in the routers that the request was already in when it reached the middleware. */
  #mount: Mount | undefined;
  readonly #req: Request;
  /** Set if those routers may have mounts of their own. */
  readonly #installedOn: object | undefined;

  constructor(req: Request, app: object) {
    this.#req = req;
    this.#installedOn = req.baseUrl ? app : undefined;
  }

  get isNested(): boolean {
    return this.#mount !== undefined;
  }

  /** Notes that a router starts, and returns what notes its end. */
  enterRouter(): () => void {
    const { layer } = this;
    const before = this.#mount;
    const baseUrl = this.#req.baseUrl ?? '';
    try {
      const parent =
        before ?? this.#outerMount((found, rest) => found === layer && matchedText(found, rest) === rest);
      const own = layer ? mountPattern(layer, baseUrl.slice(parent.baseUrl.length)) : '';
      this.#mount = baseUrl ? { pattern: joinPatterns(parent.pattern, own), baseUrl } : ROOT;
    } catch {
      this.#mount = { pattern: UNKNOWN, baseUrl };
    }
    return () => {
      this.#mount = before;
      this.layer = layer;
    };
  }

  /** The full pattern of a route that has just matched. */
  name(route: Route): string {
    this.route = route;
    try {
      const mount = this.#mount ?? this.#outerMount((found, rest) => found.route === route && rest === '');
      return joinPatterns(mount.pattern, routePattern(route, this.#req));
    } catch {
      // A router of an unforeseen shape costs the name, not the request.
      return UNKNOWN;
    }
  }

  /** Finds mounts that were passed before we watched, by routing `req.baseUrl` again from the top. */
  #outerMount(isTarget: IsTarget): Mount {
    const { baseUrl } = this.#req;
    if (!this.#installedOn || !baseUrl) return ROOT;
    const [top, ...subApps] = lineageOf(this.#installedOn).map(routerOf);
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
