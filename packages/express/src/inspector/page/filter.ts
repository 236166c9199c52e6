import type { InspectedRequest } from '../protocol.js';
import { remarksOn } from './labels.js';

function wordsOf(request: InspectedRequest): string {
  const { method, path, route, status, outcome, abortedBy, holder, transaction, bars } = request;
  const names = bars.filter(({ kind }) => kind === 'handler' || kind === 'operation').map(({ name }) => name);
  return [method, path, route, status, outcome, abortedBy && 'aborted', holder?.name, transaction?.outcome]
    .concat(remarksOn(request), names)
    .filter(Boolean)
    .join(' ')
    .toLowerCase();
}

/** A request matches if it has every word that was typed, in any order, or if its id was typed. */
export function matches(request: InspectedRequest, typed: string): boolean {
  const wanted = typed.toLowerCase().split(/\s+/).filter(Boolean);
  if (wanted.length === 0 || typed.trim() === request.id) return true;
  const words = wordsOf(request);
  return wanted.every((word) => words.includes(word));
}
