// Express 4 keeps no mount path, only the regular expression that path-to-regexp 0.1 made of it.

/** An escape, a character class, or a character that gives a regular expression its structure. */
const SYNTAX = /\\.|\[(?:\\.|[^\]\\])*\]|\((?!\?[:=!]|\?<[=!])|\(\?|[)|]/g;
const FROM_STRING = /^\^(.*)\\\/\?\(\?=\\\/\|\$\)$/;
const DEFAULT_CAPTURE = /\(\[\^[\\/.]+\]\+\?\)|\(\(\?:\(\?!.*?\)\.\)\+\?\)/.source;
const CUSTOM_CAPTURE = /\((?:\(\.\*\)|[^)])*\)/.source;
const STAR = /\(\(\?:\[.*?\]\.\+\?\)\?\)/.source;
const PARAMETER = new RegExp(
  String.raw`\(\?:((?:\\[./])*)(?:${DEFAULT_CAPTURE}|(${CUSTOM_CAPTURE}))(${STAR})?\)`,
  'g',
);

/** One declared path of a mount. */
export interface Alternative {
  readonly regexp: RegExp;
  readonly pattern: string;
}

function countCaptures(source: string): number {
  return (source.match(SYNTAX) ?? []).filter((token) => token === '(').length;
}

/** Splits at each `|` outside a group. */
function splitAlternatives(source: string): string[] {
  const parts: string[] = [];
  let depth = 0;
  let start = 0;
  for (const { 0: token, index } of source.matchAll(SYNTAX)) {
    if (token.startsWith('(')) depth++;
    else if (token === ')') depth--;
    else if (token === '|' && depth === 0) {
      parts.push(source.slice(start, index));
      start = index + 1;
    }
  }
  return [...parts, source.slice(start)];
}

function toPattern(body: string, keys: readonly { name: string | number }[]): string {
  const nameParameter = (whole: string, prefix: string, custom = '', star = '', offset = 0): string => {
    const name = keys[countCaptures(body.slice(0, offset))]?.name;
    return typeof name === 'string' ? `${prefix}:${name}${custom}${star && '*'}` : whole;
  };
  return body
    .replace(PARAMETER, nameParameter)
    .replaceAll('(.*)', '*')
    .replaceAll('\\/(?:', '\\/(')
    .replace(/\\([./])/g, '$1');
}

/** The paths that an Express 4 mount was declared with. A declared regular expression stays one. */
export function decompile(regexp: RegExp, keys: readonly { name: string | number }[]): Alternative[] {
  // Before Express 4.20 an array of paths was wrapped in a group.
  const unwrapped = /^\(\?:(\^.*\(\?=\\\/\|\$\).*)\)$/.exec(regexp.source)?.[1] ?? regexp.source;
  const sources = splitAlternatives(unwrapped);
  if (!sources.some((source) => FROM_STRING.test(source))) return [{ regexp, pattern: String(regexp) }];
  return sources.map((source, index) => {
    const body = FROM_STRING.exec(source)?.[1];
    const ownKeys = keys.slice(countCaptures(sources.slice(0, index).join('|')));
    return {
      regexp: new RegExp(source, regexp.flags),
      pattern: body === undefined ? `/${source}/` : toPattern(body, ownKeys),
    };
  });
}
