// Splits SQL as its server would, so that words in a string or a comment are never taken for SQL.

export type Dialect = 'postgres' | 'mysql' | 'sqlite';

export interface Token {
  /** A `name` is in quotes, and a `mark` is any other single character. */
  readonly kind: 'word' | 'name' | 'string' | 'number' | 'placeholder' | 'mark';
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const SPACE = /\s+/y;
const REST_OF_LINE = { postgres: /[^\n\r]*/y, mysql: /[^\n]*/y, sqlite: /[^\n]*/y };
const WORD = /[A-Za-z_\x80-\uffff][\w$\x80-\uffff]*/y;
/** With all that clings to it, as in `0xFF`, `1_000` and `1.5e3`. */
const NUMBER = /\.?\d[\w.]*(?:(?<=e)[+-]\d+)?/iy;
const DOLLAR_QUOTE = /\$(?:[A-Za-z_\x80-\uffff][\w\x80-\uffff]*)?\$/y;
const STRING_PREFIX = /^([ebxn]|_\w+)$/i;
const PLACEHOLDER = { postgres: /\$\d+/y, mysql: /\?|:\w+/y, sqlite: /\?\d*|[:@$]\w+/y };
/** MySQL needs a space after `--`, and runs what is in `/*!`. */
const COMMENT = { postgres: /--|\/\*/y, mysql: /#|--(?![!-~])|\/\*(?!M?!)/y, sqlite: /--|\/\*/y };
/** On PostgreSQL a string goes on, with the same escapes, if another follows on the next line. */
const CONTINUED = /[^\S\n\r]*[\n\r]\s*'/y;

/** Where a match that begins at `from` ends, or 0. */
function matchEnd(pattern: RegExp, sql: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(sql) ? pattern.lastIndex : 0;
}

/** What is never closed lasts to the end of the text. */
function endAfter(closer: string, sql: string, from: number): number {
  const index = sql.indexOf(closer, from);
  return index < 0 ? sql.length : index + closer.length;
}

function quoteEnd(sql: string, start: number, hasBackslashEscapes: boolean): number {
  const quote = sql[start];
  for (let index = start + 1; index < sql.length; index++) {
    const character = sql[index];
    if (character === '\\' && hasBackslashEscapes) index++;
    else if (character === quote && sql[++index] !== quote) return index;
  }
  return sql.length;
}

function prefixedStringEnd(sql: string, start: number, prefix: string, dialect: Dialect): number {
  if (dialect !== 'postgres' || prefix.toLowerCase() !== 'e')
    return quoteEnd(sql, start, dialect === 'mysql');
  let end = quoteEnd(sql, start, true);
  for (let next = matchEnd(CONTINUED, sql, end); next; next = matchEnd(CONTINUED, sql, end))
    end = quoteEnd(sql, next - 1, true);
  return end;
}

function commentEnd(sql: string, start: number, dialect: Dialect): number {
  if (sql[start] !== '/') return matchEnd(REST_OF_LINE[dialect], sql, start);
  if (dialect !== 'postgres') return endAfter('*/', sql, start + 2);
  // PostgreSQL's comments nest.
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start + 2;
  for (let depth = 1; depth > 0; ) {
    const mark = marks.exec(sql);
    if (!mark) return sql.length;
    depth += mark[0] === '/*' ? 1 : -1;
  }
  return marks.lastIndex;
}

function tokenAt(sql: string, start: number, dialect: Dialect): Token {
  const upTo = (end: number, kind: Token['kind']): Token => ({
    kind,
    text: sql.slice(start, end),
    start,
    end,
  });
  const wordEnd = matchEnd(WORD, sql, start);
  if (wordEnd) {
    const word = upTo(wordEnd, 'word');
    const isPrefix = sql[wordEnd] === "'" && STRING_PREFIX.test(word.text);
    return isPrefix ? upTo(prefixedStringEnd(sql, wordEnd, word.text, dialect), 'string') : word;
  }
  const first = sql[start];
  if (first === "'" || (first === '"' && dialect === 'mysql'))
    return upTo(quoteEnd(sql, start, dialect === 'mysql'), 'string');
  if (first === '"' || (first === '`' && dialect !== 'postgres'))
    return upTo(quoteEnd(sql, start, false), 'name');
  if (first === '[' && dialect === 'sqlite') return upTo(endAfter(']', sql, start), 'name');
  const tagEnd = dialect === 'postgres' && matchEnd(DOLLAR_QUOTE, sql, start);
  if (tagEnd) return upTo(endAfter(sql.slice(start, tagEnd), sql, tagEnd), 'string');
  const numberEnd = matchEnd(NUMBER, sql, start);
  if (numberEnd) return upTo(numberEnd, 'number');
  const placeholderEnd = matchEnd(PLACEHOLDER[dialect], sql, start);
  return placeholderEnd ? upTo(placeholderEnd, 'placeholder') : upTo(start + 1, 'mark');
}

/** Leaves out spaces and comments. It takes any text, in linear time. */
export function* tokensOf(sql: string, dialect: Dialect): Generator<Token> {
  for (let index = 0; index < sql.length; ) {
    const spaceEnd = matchEnd(SPACE, sql, index);
    if (spaceEnd) index = spaceEnd;
    else if (matchEnd(COMMENT[dialect], sql, index)) index = commentEnd(sql, index, dialect);
    else {
      const token = tokenAt(sql, index, dialect);
      index = token.end;
      yield token;
    }
  }
}
