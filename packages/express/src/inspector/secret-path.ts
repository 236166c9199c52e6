// A token in a path must be hidden even if the request never reaches its route, as a 404 or a 429 does not.
import { type DeclaredPath, lineageOf, matchedText, type Router, routerOf } from '../express/internals.js';
import { mountPattern } from '../express/route/patterns.js';
import type { RequestSummary } from '../request/summary.js';
import { looksSecretInUrl } from '../util/preview.js';

const PARAMETER = /[:*]"?(\w+)/g;
/** For paths that no declaration explains, as a sub-app's routes cannot be listed. */
const BEFORE_A_SECRET = /reset|verif|confirm|invit|activat|unsubscribe|magic|token|secret/i;
const OPAQUE = /^[^.]{20,}$|^.{40,}$/;
const MAX_DEPTH = 10;

/** For each secret segment of a path, by its index, what to show in its place. */
type Masks = Map<number, string>;

const segmentsOf = (path: string): string[] => path.replace(/[{}]/g, '').split('/').slice(1);

function maskByPattern(pattern: string, segments: string[], offset: number, masks: Masks): void {
  for (const [index, declared] of segmentsOf(pattern).entries()) {
    const at = offset + index;
    const names = Array.from(declared.matchAll(PARAMETER), ([, name]) => name ?? '');
    if (names.some(looksSecretInUrl)) {
      const last = declared.startsWith('*') ? segments.length - 1 : at;
      for (let each = at; each <= last; each++) masks.set(each, declared);
    } else if (names.length === 0 && declared.toLowerCase() !== segments[at]?.toLowerCase()) {
      return;
    }
  }
}

function maskByRouter(
  router: Router | undefined,
  segments: string[],
  offset: number,
  masks: Masks,
  depth = 0,
): void {
  // A malformed escape would make the matching throw.
  const rest = `/${segments.slice(offset).join('/').replaceAll('%', '_')}`;
  for (const layer of depth < MAX_DEPTH ? (router?.stack ?? []) : []) {
    if (layer.route) {
      for (const path of ([layer.route.path] as unknown[]).flat(MAX_DEPTH) as DeclaredPath[]) {
        if (typeof path === 'string') maskByPattern(path, segments, offset, masks);
      }
      continue;
    }
    // On a copy, because older routers keep a match on the layer, where a request in flight may still need it.
    const text = matchedText(Object.create(layer), rest);
    if (text === undefined) continue;
    maskByPattern(mountPattern(layer, text), segments, offset, masks);
    maskByRouter(routerOf(layer.handle), segments, offset + segmentsOf(text).length, masks, depth + 1);
  }
}

/** The path to show, and the parts that were taken out of it. */
export function hideInPath(
  app: object,
  { path, route }: RequestSummary,
): { shown: string; secrets: string[] } {
  const segments = path.split('/').slice(1);
  const masks: Masks = new Map();
  if (route !== undefined) maskByPattern(route, segments, 0, masks);
  // A route of fixed text alone explains all of the path.
  if (route === undefined || /[:*(]/.test(route))
    maskByRouter(routerOf(lineageOf(app)[0] ?? app), segments, 0, masks);
  if (route === undefined || /[*(]/.test(route)) {
    for (const [index, segment] of segments.entries()) {
      const isSuspect = OPAQUE.test(segment) || BEFORE_A_SECRET.test(segments[index - 1] ?? '');
      if (segment && isSuspect && !masks.has(index)) masks.set(index, '[hidden]');
    }
  }
  const hasSecretParameter = route?.match(PARAMETER)?.some(looksSecretInUrl);
  const masked = ['', ...segments.map((segment, index) => masks.get(index) ?? segment)].join('/');
  return {
    shown: (hasSecretParameter && route) || (masks.size > 0 ? masked : path),
    secrets: segments.filter((segment, index) => segment.length > 3 && masks.has(index)),
  };
}
