// Finds what PostgreSQL's `SET LOCAL` and `set_config(…, true)` set.
import type { Token } from './tokens.js';

/** A name, or the index or key of the bound value that has it. Undefined if it cannot be told. */
export type SettingName = string | { readonly bound: number | string } | undefined;

const SPECIAL_FORMS = new Map([
  ['time', 'timezone'],
  ['session', 'session_authorization'],
  ['schema', 'search_path'],
  ['names', 'client_encoding'],
  ['xml', 'xmloption'],
]);

const lower = (token: Token | undefined): string => token?.text.toLowerCase() ?? '';

function nameAfterSetLocal(tokens: readonly Token[]): SettingName {
  let end = 3;
  while (tokens[end]?.text === '.') end += 2;
  const name = tokens.slice(2, end).map(lower).join('').replaceAll('"', '');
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

export function localSettingsOf(tokens: readonly Token[]): SettingName[] {
  if (lower(tokens[0]) === 'set' && lower(tokens[1]) === 'local')
    return lower(tokens[2]) === 'transaction' ? [] : [nameAfterSetLocal(tokens)];
  const names: SettingName[] = [];
  let questionMarks = 0;
  for (const [index, { text }] of tokens.entries()) {
    if (text === '?') questionMarks++;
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
