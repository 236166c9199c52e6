import { type Dialect, type Token, tokensOf } from './tokens.js';

const MAX_LENGTH = 2000;
/** How much of a statement is read. A long list becomes one `?`, so this is far more than is shown. */
const MAX_READ = 64_000;

const CONSTANT = /^(true|false|null)$/i;
const BEFORE_KEYWORD_CONSTANT = /\b(is|not) $/i;
const SIGN = /([(,=<>] ?|\b(?:select|and|or|between|then|else|by|limit) )[+-]$/i;
const CAST = /::\w+/y;
const BEFORE_SETTING_VALUE = /^(=|to|role|authorization)$/i;
/** SQLite takes a name in double quotes for a string if no column has it. This is where strings stand. */
const BEFORE_SQLITE_STRING =
  /([=<>|]|\b(like|glob|between|when|then|else)|\b(in|values) ?\(|\? and|\?,|\?\), ?\() ?$/i;

/** A setting of the server decides whether a backslash escapes a quote, and so where such a string ends. */
function hasDoubtfulEnd({ kind, text }: Token, before: string, dialect: Dialect): boolean {
  if (kind !== 'string' || dialect === 'sqlite' || !text.includes('\\')) return false;
  if (dialect === 'postgres' && (/^[e$]/i.test(text) || /\bescape $/i.test(before.slice(-8)))) return false;
  const quote = /['"]/.exec(text)?.[0] ?? "'";
  const afterEscapes = text.replaceAll('\\\\', '_').split(`\\${quote}`).slice(1);
  // No string ends just before a letter, so the quote in `O\'Brien` is surely escaped.
  return afterEscapes.some((rest) => dialect === 'postgres' || !/^\w/.test(rest));
}

/** Takes the last item off a list, if it only repeats the one before it. */
function withoutRepeat(text: string, itemStart: number): string {
  const listEnd = text.lastIndexOf(',', itemStart);
  const isInList = listEnd >= 0 && text.slice(listEnd + 1, itemStart).trim() === '';
  return isInList && text.endsWith(text.slice(itemStart), listEnd) ? text.slice(0, listEnd) : text;
}

/**
 * The SQL with `?` for each literal and placeholder, one `?` for a list, and no comments. It ends in `…` where it
 * is too long, or where a value could not be told from SQL.
 */
export function withoutValues(whole: string, dialect: Dialect): string {
  const sql = whole.slice(0, MAX_READ);
  const isCut = sql.length < whole.length;
  const openBrackets: number[] = [];
  let text = '';
  let readUpTo = 0;
  /** `SET` and `PRAGMA` take a value with no quotes. */
  let inSetting: 'no' | 'name' | 'value' = 'no';

  function isValue({ kind, text: word, end }: Token): boolean {
    if (kind !== 'word' && kind !== 'name') return kind !== 'mark';
    if (inSetting === 'value') return true;
    if (kind === 'word') return CONSTANT.test(word) && !BEFORE_KEYWORD_CONSTANT.test(text.slice(-6));
    const mayBeString = dialect === 'sqlite' && word[0] === '"' && sql[end] !== '.';
    return mayBeString && BEFORE_SQLITE_STRING.test(text.slice(-12));
  }

  for (const token of tokensOf(sql, dialect)) {
    if (token.start < readUpTo) continue;
    if (text.length > MAX_LENGTH || (isCut && token.end === sql.length)) break;
    if (token.start > readUpTo && text !== '') text += ' ';
    readUpTo = token.end;
    if (hasDoubtfulEnd(token, text, dialect)) return `${text}?`.slice(0, MAX_LENGTH - 1).concat('…');
    if (isValue(token)) {
      if (token.kind === 'number' && SIGN.test(text.slice(-12))) text = text.slice(0, -1);
      CAST.lastIndex = token.end;
      const cast = CAST.exec(sql)?.[0] ?? '';
      readUpTo += cast.length;
      text = withoutRepeat(`${text}?${cast}`, text.length);
      continue;
    }
    if (token.text === ';') inSetting = 'no';
    else if (/^(set|pragma)$/i.test(token.text) && /^$|; ?$/.test(text.slice(-2))) inSetting = 'name';
    else if (inSetting === 'name' && BEFORE_SETTING_VALUE.test(token.text)) inSetting = 'value';
    if (token.text === '(') openBrackets.push(text.length);
    text += token.text;
    if (token.text === ')') text = withoutRepeat(text, openBrackets.pop() ?? 0);
  }
  return isCut || text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH - 1)}…` : text;
}
