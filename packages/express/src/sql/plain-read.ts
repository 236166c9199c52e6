import type { Token } from './tokens.js';

const set = (words: string): ReadonlySet<string> => new Set(words.split(' '));

/** `FOR` begins every lock clause but MySQL's `LOCK IN SHARE MODE`, and MariaDB's `NEXT VALUE FOR`. */
const WRITES_OR_LOCKS = set('insert update delete merge into for lock nextval');
const KEYWORDS_BEFORE_BRACKET = set(
  'select from join on using where and or not in exists any all some as by having union intersect except values when then else case between like ilike distinct over filter lateral limit offset row array materialized',
);
const PURE_FUNCTIONS = set(
  'count sum min max avg coalesce nullif ifnull greatest least lower upper length trim concat cast abs round now current_timestamp array_agg string_agg group_concat json_agg jsonb_agg json_array json_object json_arrayagg json_build_array json_build_object jsonb_build_object json_group_array row_to_json to_json to_jsonb row_number varchar char numeric decimal',
);

/** True only if that is certain: a SELECT with no lock, no INTO, no CTE that writes, and no function that might. */
export function isPlainRead(tokens: readonly Token[]): boolean {
  const first = tokens.find(({ text }) => text !== '(');
  if (!/^(select|with)$/i.test(first?.text ?? '')) return false;
  return tokens.every(({ kind, text }, index) => {
    const word = text.toLowerCase();
    // MySQL's `@name := value` sets a variable of the connection.
    if (kind === 'mark') return text !== ':' || tokens[index + 1]?.text !== '=';
    if (kind === 'word' && WRITES_OR_LOCKS.has(word)) return false;
    if (tokens[index + 1]?.text !== '(') return true;
    const isInSchema = tokens[index - 1]?.text === '.';
    return !isInSchema && (KEYWORDS_BEFORE_BRACKET.has(word) || PURE_FUNCTIONS.has(word));
  });
}
