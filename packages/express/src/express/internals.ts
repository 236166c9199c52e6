import type { Request, Response } from 'express';
import type { Next } from '../request/routing.js';

// The private shapes of Express 4's router and of the `router` package, as far as we read them.
// The private methods that are wrapped, and what else is read, are listed in docs/architecture.md.

export type { Next };
export type DeclaredPath = string | RegExp | DeclaredPath[];
export type ParamCallback = (req: Request, res: Response, next: Next, ...rest: unknown[]) => unknown;

export interface Matcher {
  readonly name: string;
  (path: string): false | { path: string; params: Record<string, string | string[]> };
}

export interface Layer {
  readonly constructor: new (path: DeclaredPath, options: { end: boolean }, fn: () => void) => Layer;
  readonly name: string;
  readonly handle: object;
  readonly route?: Route;
  /** Present on the layers of a route's own handlers, even if undefined. */
  readonly method?: string;
  /** Router 2.3 returns the match. Older ones return true, and leave the matched text in `path`. */
  match(path: string): boolean | { path: string };
  readonly path?: string;
  /** Router 2.3 and later. */
  readonly rawPath?: DeclaredPath;
  /** Express 5. */
  readonly matchers?: Matcher[];
  /** Express 4. */
  readonly regexp?: RegExp;
  readonly keys?: { name: string | number }[];
}

export interface Route {
  readonly path: DeclaredPath;
  readonly stack: Layer[];
  readonly methods: Record<string, boolean>;
}

export interface Router {
  readonly stack: Layer[];
  readonly params: Record<string, ParamCallback[]>;
}

/** True if Express routes this argument of `next` as an error. */
export function isRoutedError(value: unknown): boolean {
  return Boolean(value) && value !== 'route' && value !== 'router';
}

/** The router behind an app or a layer's handler, if there is one. */
export function routerOf(owner: object): Router | undefined {
  const candidate = owner as Partial<Router> & { lazyrouter?: unknown; _router?: Router; router?: Router };
  if (Array.isArray(candidate.stack) && candidate.params) return candidate as Router;
  // On Express 4, reading `app.router` throws.
  const router = candidate.lazyrouter ? candidate._router : candidate.router;
  return Array.isArray(router?.stack) ? router : undefined;
}

/** An app's router and those mounted on it, each once. Sub-apps hide theirs in a closure. */
export function routersIn(app: object): Set<Router> {
  const root = routerOf(app);
  const routers = new Set(root ? [root] : []);
  for (const router of routers) {
    for (const layer of router.stack) {
      const inner = routerOf(layer.handle);
      if (inner) routers.add(inner);
    }
  }
  return routers;
}

/** An app and those that it is mounted on, outermost first. */
export function lineageOf(app: object): object[] {
  const { parent } = app as { parent?: object };
  return parent ? [...lineageOf(parent), app] : [app];
}

/** The start of `path` that a layer matches, without a closing slash. */
export function matchedText(layer: Layer, path: string): string | undefined {
  const match = layer.match(path || '/');
  return match ? (match === true ? layer.path : match.path)?.replace(/\/$/, '') : undefined;
}
