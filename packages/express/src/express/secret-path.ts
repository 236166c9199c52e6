// A token in a path must be hidden even if the request never reaches its route, as a 429 does not.
import { looksSecretInUrl, mayBeSecretInUrl } from '../util/preview.js';
import { type DeclaredPath, lineageOf, matchedText, type Router, routerOf } from './internals.js';
import { mountPattern } from './route/patterns.js';

const PARAMETER = /(?:[:*]"?|\?<)(\w+)/g;
/** With an optional part, a wildcard or a regular expression, a pattern's segments need not line up with the path's. */
const IRREGULAR = /[?{*(]/;
/** For paths that no declaration explains, as a sub-app's routes cannot be listed. */
const BEFORE_A_SECRET = /reset|verif|confirm|invit|activat|unsubscribe|magic|token|secret/i;
const OPAQUE = /^[^.]{20,}$|^.{40,}$/;
const MAX_DEPTH = 10;

interface RoutedPath {
  readonly path: string;
  readonly route: string | undefined;
  readonly mount: string | undefined;
}

export interface SafePath {
  readonly shown: string;
  /** Takes the path's secrets out of other text. An error's message often quotes them. */
  hide(text: string): string;
}

/** For each secret segment of a path, by its index, what to show in its place. */
type Masks = Map<number, string>;
type IsSecret = (name: string) => boolean;

const segmentsOf = (path: string): string[] => path.replace(/[{}]/g, '').split('/').slice(1);
const namesIn = (pattern: string): string[] =>
  Array.from(pattern.matchAll(PARAMETER), ([, name]) => name ?? '');

/** By declared pattern, so there are no more of them than the apps have routes. */
const secretPatterns = new Map<string, boolean>();

function hasSecretParameter(pattern: string): boolean {
  if (!secretPatterns.has(pattern)) secretPatterns.set(pattern, namesIn(pattern).some(looksSecretInUrl));
  return secretPatterns.get(pattern) === true;
}

/** Masks segments for as far as the pattern fits the path from `offset` on. True if all of it does. */
function mask(
  pattern: string,
  segments: string[],
  offset: number,
  masks: Masks,
  isSecret: IsSecret,
): boolean {
  return segmentsOf(pattern).every((declared, index) => {
    const at = offset + index;
    const names = namesIn(declared);
    if (names.length === 0) return declared === '' || declared.toLowerCase() === segments[at]?.toLowerCase();
    const last = declared.startsWith('*') ? segments.length - 1 : at;
    if (names.some(isSecret)) for (let each = at; each <= last; each++) masks.set(each, declared);
    return true;
  });
}

/** Each route and mount that the path could have come to, with the index of the segment that it begins at. */
function* declarations(
  router: Router | undefined,
  segments: string[],
  offset = 0,
  depth = 0,
): Generator<{ pattern: string; offset: number; isMount: boolean }> {
  // A malformed escape would make the matching throw.
  const rest = `/${segments.slice(offset).join('/').replaceAll('%', '_')}`;
  for (const layer of depth < MAX_DEPTH ? (router?.stack ?? []) : []) {
    if (layer.route) {
      for (const pattern of ([layer.route.path] as unknown[]).flat(MAX_DEPTH) as DeclaredPath[])
        if (typeof pattern === 'string') yield { pattern, offset, isMount: false };
      continue;
    }
    // On a copy, because older routers keep a match on the layer, where a request in flight may still need it.
    const text = matchedText(Object.create(layer), rest);
    if (text === undefined) continue;
    yield { pattern: mountPattern(layer, text), offset, isMount: true };
    yield* declarations(routerOf(layer.handle), segments, offset + segmentsOf(text).length, depth + 1);
  }
}

const topRouterOf = (app: object): Router | undefined => routerOf(lineageOf(app)[0] ?? app);

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

function safePath(path: string, segments: string[], masks: Masks, instead?: string): SafePath {
  if (masks.size === 0) return { shown: instead ?? path, hide: (text) => text };
  const secrets = segments.filter((segment, index) => segment.length > 3 && masks.has(index));
  const spellings = [...secrets, ...secrets.map(decoded)];
  return {
    shown:
      instead ??
      ['', ...segments.map((segment, index) => (segment && masks.get(index)) ?? segment)].join('/'),
    hide: (text) => spellings.reduce((rest, secret) => rest.replaceAll(secret, '[hidden]'), text),
  };
}

/** For the log, where a path is what people search by: hides only what a declaration names as a secret. */
export function hideSecretParameters(app: object, { path, route, mount }: RoutedPath): SafePath {
  const segments = path.split('/').slice(1);
  const masks: Masks = new Map();
  const matched = route ?? mount;
  if (matched !== undefined && hasSecretParameter(matched)) {
    if (!IRREGULAR.test(matched) && mask(matched, segments, 0, masks, looksSecretInUrl))
      return safePath(path, segments, masks);
    const fixed = segmentsOf(matched.toLowerCase());
    for (const [index, segment] of segments.entries())
      if (!fixed.includes(segment.toLowerCase())) masks.set(index, '');
    return safePath(path, segments, masks, matched);
  }
  // A middleware or a catch-all has responded, perhaps in the place of a route.
  if (route === undefined || route.includes('*')) {
    for (const { pattern, offset, isMount } of declarations(topRouterOf(app), segments)) {
      if (!hasSecretParameter(pattern)) continue;
      const own: Masks = new Map();
      const isLongEnough = offset + segmentsOf(pattern).length >= segments.filter(Boolean).length;
      if (
        (isMount || isLongEnough || pattern.includes('*')) &&
        mask(pattern, segments, offset, own, looksSecretInUrl)
      )
        for (const [index, declared] of own) masks.set(index, declared);
    }
  }
  return safePath(path, segments, masks);
}

/** For the inspector, which shows up in screenshots: also hides what only may be a secret. */
export function hidePossibleSecrets(app: object, { path, route }: RoutedPath): SafePath {
  const segments = path.split('/').slice(1);
  const masks: Masks = new Map();
  if (route !== undefined) mask(route, segments, 0, masks, mayBeSecretInUrl);
  // A route of fixed text alone explains all of the path.
  if (route === undefined || /[:*(]/.test(route))
    for (const { pattern, offset } of declarations(topRouterOf(app), segments))
      mask(pattern, segments, offset, masks, mayBeSecretInUrl);
  if (route === undefined || /[*(]/.test(route)) {
    for (const [index, segment] of segments.entries()) {
      const isSuspect = OPAQUE.test(segment) || BEFORE_A_SECRET.test(segments[index - 1] ?? '');
      if (segment && isSuspect && !masks.has(index)) masks.set(index, '[hidden]');
    }
  }
  return safePath(path, segments, masks, namesIn(route ?? '').some(mayBeSecretInUrl) ? route : undefined);
}
