import { type DeclaredPath, type Layer, matchedText, type Route } from '../internals.js';
import { type Alternative, decompile } from './decompile.js';
import { probe } from './probe.js';

/** Stands for a mount whose declared path cannot be known. Never the request's own text. */
export const UNKNOWN = '/(unknown)';

const memberLayers = new WeakMap<DeclaredPath[], [pattern: string, layer: Layer][]>();
const decompiled = new WeakMap<Layer, Alternative[]>();

/** A mount's closing slash means nothing, and older routers do not keep it. */
function mountText(path: DeclaredPath): string {
  return typeof path === 'string' ? path.replace(/\/+$/, '') : String(path);
}

/** Of an array of paths, the one that matches. Express's own Layer class does the matching. */
function matchingMember(paths: DeclaredPath[], sibling: Layer, end: boolean, path: string): string {
  let members = memberLayers.get(paths);
  if (!members) {
    const flat = (paths as unknown[]).flat(Number.POSITIVE_INFINITY) as DeclaredPath[];
    members = flat.map((member) => [
      end ? String(member) : mountText(member),
      new sibling.constructor(member, { end }, () => {}),
    ]);
    memberLayers.set(paths, members);
  }
  const found = members.find(([, layer]) => {
    const text = matchedText(layer, path);
    return text !== undefined && (end || text === path);
  });
  return found?.[0] ?? UNKNOWN;
}

/** The declared path of the route that has matched `req`. */
export function routePattern({ path, stack: [layer] }: Route, req: { readonly path: string }): string {
  return Array.isArray(path) && layer ? matchingMember(path, layer, true, req.path) : String(path);
}

/** The declared path of a mount that has matched `text`. */
export function mountPattern(layer: Layer, text: string): string {
  const { rawPath, matchers, regexp, keys = [] } = layer;
  if (text === '') return '';
  if (Array.isArray(rawPath)) return matchingMember(rawPath, layer, false, text);
  if (rawPath !== undefined) return mountText(rawPath);
  if (matchers) return probe(matchers, text) ?? UNKNOWN;
  if (!regexp) return UNKNOWN;
  const alternatives = decompiled.get(layer) ?? decompile(regexp, keys);
  decompiled.set(layer, alternatives);
  const found =
    alternatives.length === 1 ? alternatives[0] : alternatives.find((one) => text.search(one.regexp) >= 0);
  return found?.pattern ?? UNKNOWN;
}

/** Joins as a reader would write it: `/users` and `/` make `/users`. */
export function joinPatterns(mount: string, rest: string): string {
  if (mount === '' || rest === '') return mount + rest;
  const head = mount.endsWith('/') ? mount.slice(0, -1) : mount;
  if (rest === '/') return head || rest;
  return rest.startsWith('/') ? head + rest : `${head}/${rest}`;
}
