// Finds what PostgreSQL's `SET LOCAL` and `set_config(…, true)` set.
import { type Token, tokensOf } from './tokens.js';

/** A name, or the index or key of the bound value that has it. Undefined if it cannot be told. */
export type SettingName = string | { readonly bound: number | string } | undefined;

const SPECIAL_FORMS = new Map([
  ['time', 'timezone'],
  ['session', 'session_authorization'],
  ['schema', 'search_path'],
  ['names', 'client_encoding'],
  ['xml', 'xmloption'],
]);

const MAY_SET = /set\s+local|set_config/i;

const lower = (token: Token | undefined): string => token?.text.toLowerCase() ?? '';

/** False for `SET LOCAL TRANSACTION`, and for an UPDATE of a column that is named `local`. */
function isSetLocalAt(tokens: readonly Token[], index: number): boolean {
  if (lower(tokens[index]) !== 'set' || lower(tokens[index + 1]) !== 'local') return false;
  return tokens[index + 2]?.kind !== 'mark' && lower(tokens[index + 2]) !== 'transaction';
}

function nameAt(tokens: readonly Token[], start: number): SettingName {
  let end = start + 1;
  while (tokens[end]?.text === '.') end += 2;
  const name = tokens.slice(start, end).map(lower).join('').replaceAll('"', '');
  return SPECIAL_FORMS.get(name) ?? name;
}

/** The first and the last argument of the call whose bracket is at `open`, each as one text. */
function outerArguments(tokens: readonly Token[], open: number): [string, string] {
  const all = [''];
  for (let index = open + 1, depth = 1; index < tokens.length && index < open + 200; index++) {
    const { text } = tokens[index] as Token;
    if (text === '(' || text === ')') depth += text === '(' ? 1 : -1;
    if (depth === 0) break;
    if (text === ',' && depth === 1) all.push('');
    else all[all.length - 1] += text;
  }
  return [all[0] ?? '', all[2] ?? ''];
}

/** The body of a DO block is a string that is run. What it gives to EXECUTE is put together only then. */
function settingsInBlock({ kind, text }: Token): SettingName[] {
  if (kind !== 'string' || !MAY_SET.test(text)) return [];
  const [opening = ''] = /^\$[^$]*\$|^\w?'/.exec(text) ?? [];
  const body = text.slice(opening.length);
  const tokens = [
    ...tokensOf(
      opening.endsWith("'") ? body.slice(0, -1).replaceAll("''", "'") : body.slice(0, -opening.length),
      'postgres',
    ),
  ];
  const isBuiltAtRunTime =
    tokens.some((token) => lower(token) === 'execute') &&
    tokens.some((token) => token.kind === 'string' && MAY_SET.test(token.text));
  return isBuiltAtRunTime ? [undefined] : settingsIn(tokens);
}

export function localSettingsOf(tokens: readonly Token[]): SettingName[] {
  return lower(tokens[0]) === 'do' ? tokens.flatMap(settingsInBlock) : settingsIn(tokens);
}

function settingsIn(tokens: readonly Token[]): SettingName[] {
  const names: SettingName[] = [];
  let questionMarks = 0;
  for (const [index, { text }] of tokens.entries()) {
    if (text === '?') questionMarks++;
    if (isSetLocalAt(tokens, index)) names.push(nameAt(tokens, index + 2));
    if (tokens[index + 1]?.text !== '(' || !/^"?set_config"?$/i.test(text)) continue;
    const [first, isLocal] = outerArguments(tokens, index + 1);
    if (/^false$/i.test(isLocal)) continue;
    const name = first.replace(/::\w+$/, '');
    if (/^'[^']*'$/.test(name)) names.push(name.slice(1, -1));
    else if (/^\$\d+$/.test(name)) names.push({ bound: Number(name.slice(1)) - 1 });
    // Sequelize has these two forms as well.
    else if (name === '?') names.push({ bound: questionMarks });
    else names.push(/^[:$]\w+$/.test(name) ? { bound: name.slice(1) } : undefined);
  }
  return names;
}
