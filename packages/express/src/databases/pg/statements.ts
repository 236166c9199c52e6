// Finds the statements that begin or end a transaction in the SQL that an app sends.

export interface Statement {
  readonly text: string;
  /** Undefined for an ordinary statement. */
  readonly control: 'BEGIN' | 'COMMIT' | 'ROLLBACK' | 'PREPARE' | undefined;
  /** True for a BEGIN that names an isolation level or an access mode. */
  readonly hasMode: boolean;
}

const MAY_CONTROL = /\b(begin|start|commit|end|rollback|abort|prepare)\b/i;
/** A comment, a string, a quoted name, the start of a dollar quote, a word, or punctuation that matters. */
const TOKEN =
  /--[^\n\r]*|\/\*|e'[^'\\]*(?:(?:\\.|'')[^'\\]*)*'|'[^']*'|"[^"]*"|\$(?:[\p{L}_][\p{L}\w]*)?\$|([\p{L}_][\p{L}\w$]*)|[();]/gisu;
const NOISE = ['work', 'transaction'];

function controlOf([verb, ...rest]: readonly string[]): Statement['control'] {
  if (verb === 'begin' || verb === 'start') return 'BEGIN';
  if (rest.includes('to') || rest[0] === 'prepared') return undefined;
  if (verb === 'commit' || verb === 'end') return 'COMMIT';
  if (verb === 'rollback' || verb === 'abort') return 'ROLLBACK';
  return verb === 'prepare' && rest.join() === 'transaction' ? 'PREPARE' : undefined;
}

/** Where a block comment or a dollar quote ends that was opened just before `from`. Block comments nest. */
function endOf(opener: string, sql: string, from: number): number {
  if (opener !== '/*')
    return sql.includes(opener, from) ? sql.indexOf(opener, from) + opener.length : sql.length;
  const marks = /\/\*|\*\//g;
  marks.lastIndex = from;
  for (let depth = 1; depth > 0; ) {
    const mark = marks.exec(sql);
    if (!mark) return sql.length;
    depth += mark[0] === '/*' ? 1 : -1;
  }
  return marks.lastIndex;
}

function split(sql: string): Statement[] {
  const statements: Statement[] = [];
  const tokens = new RegExp(TOKEN);
  /** Above zero in brackets, and in a function's BEGIN ATOMIC … END, where a semicolon ends nothing. */
  let [brackets, blocks, start] = [0, 0, 0];
  let words: string[] = [];
  const endStatement = (end: number): void => {
    const control = controlOf(words);
    const hasMode = control === 'BEGIN' && words.slice(1).some((word) => !NOISE.includes(word));
    if (words.length > 0) statements.push({ text: sql.slice(start, end), control, hasMode });
    [start, words] = [end + 1, []];
  };
  for (let match = tokens.exec(sql); match; match = tokens.exec(sql)) {
    const [token] = match;
    const word = match[1]?.toLowerCase();
    if (token === '/*' || token.startsWith('$')) tokens.lastIndex = endOf(token, sql, tokens.lastIndex);
    else if (token === '(' || token === ')') brackets += token === '(' ? 1 : -1;
    else if (token === ';' && brackets + blocks === 0) endStatement(match.index);
    else if ((word === 'atomic' && words.at(-1) === 'begin') || (word === 'case' && blocks > 0)) blocks++;
    else if (word === 'end' && blocks > 0) blocks--;
    if (word) words.push(word);
  }
  endStatement(sql.length);
  return statements;
}

/** The SQL in the first argument of `query()`: a string, a config, a cursor or a query stream. */
export function textOf(first: unknown): string | undefined {
  const text = typeof first === 'string' ? first : (Object(first).text ?? Object(first).cursor?.text);
  return typeof text === 'string' ? text : undefined;
}

/** The statements of a `query()`, but only if one of them begins or ends a transaction. */
export function controllingStatements(first: unknown): Statement[] | undefined {
  const sql = textOf(first);
  const statements = sql !== undefined && MAY_CONTROL.test(sql) ? split(sql) : undefined;
  return statements?.some(({ control }) => control) ? statements : undefined;
}

/** Runs statements in turn until one fails, and resolves as pg does: with one result, or with an array for a script. */
export async function runScript(
  statements: readonly Statement[],
  run: (statement: Statement) => Promise<unknown>,
): Promise<unknown> {
  const results: unknown[] = [];
  for (const statement of statements) results.push(await run(statement));
  return results.length === 1 ? results[0] : results;
}

/** The first argument of `query()` for one statement of a script, with the script's row mode and type parsers. */
export function configFor(first: unknown, { text }: Statement): object {
  return { text, rowMode: Object(first).rowMode, types: Object(first).types };
}

/** What pg would resolve with, for a statement that was not sent. */
export function resultOf({ control }: Statement): object {
  return { command: control, rowCount: null, oid: null, rows: [], fields: [] };
}
