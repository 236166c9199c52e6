import type { Matcher } from '../internals.js';

// Routers 2.0 to 2.2 keep neither a mount's path nor its regular expression, only a function that matches.

/** A private-use character: no declared path has it. */
const MARKER = '\ue000';
/** Only the declared text comes before a value's own place. Any more tries would be the client's doing. */
const MAX_TRIES = 100;

/**
 * Recovers a pattern from text that it matched. A parameter's value may also occur in the fixed text,
 * so each place is put to the test: only the parameter's own place accepts the marker.
 */
export function probe(matchers: readonly Matcher[], matched: string): string | undefined {
  // With the escapes gone, each value is a plain slice of the text.
  let text = matched.replace(/%[\da-f]{2}/gi, '_');
  const matcher = matchers.find((candidate) => candidate(text));
  const match = matcher?.(text);
  if (!matcher || !match || matcher.name === 'regexpMatcher') return undefined;

  const labels: string[] = [];
  for (const [name, parts] of Object.entries(match.params)) {
    const value = [parts].flat().join('/');
    const marked = markValue(matcher, text, name, value);
    if (marked === undefined) return undefined;
    text = marked;
    labels.push(`${Array.isArray(parts) ? '*' : ':'}${name}`);
  }
  // The fixed text is in the client's case, which must not multiply the routes.
  if (matcher(text.toLowerCase())) text = text.toLowerCase();
  return text.replaceAll(MARKER, () => labels.shift() ?? '');
}

function markValue(matcher: Matcher, text: string, name: string, value: string): string | undefined {
  let at = text.lastIndexOf(MARKER);
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    at = text.indexOf(value, at + 1);
    if (at < 0) break;
    const marked = text.slice(0, at) + MARKER + text.slice(at + value.length);
    const match = matcher(marked);
    if (match && match.path === marked && String(match.params[name]) === MARKER) return marked;
  }
  return undefined;
}
