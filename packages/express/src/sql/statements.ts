// What each statement of an SQL text does, as far as that matters to a transaction.
import { memoize } from '../util/memoize.js';
import { localSettingsOf, type SettingName } from './local-settings.js';
import { isPlainRead } from './plain-read.js';
import { type Dialect, type Token, tokensOf } from './tokens.js';

export type Effect =
  | 'begin'
  | 'commit'
  | 'rollback'
  /** `PREPARE TRANSACTION`, or MySQL's `XA`. */
  | 'two-phase'
  | 'savepoint'
  | 'rollback to'
  | 'release'
  /** It belongs to the connection, and outlasts the transaction: `SET`, `LISTEN`, a temporary table, an advisory lock. */
  | 'session'
  /** MySQL commits before and after it, as with most DDL. */
  | 'implicit commit'
  /** It runs code that may commit: on MySQL, a stored procedure. */
  | 'may commit'
  /** A SELECT that is certain to change nothing and lock nothing. */
  | 'read'
  | 'other';

export interface Statement {
  readonly text: string;
  readonly effect: Effect;
  /** Its first few words and names, in lower case. */
  readonly words: readonly string[];
  /** What it sets until the end of the transaction, on PostgreSQL. */
  readonly localSettings: readonly SettingName[];
}

const MAX_WORDS = 8;
/** A longer statement is judged by its start, unless it may call a function that matters. */
const MAX_TOKENS = 2000;
const MAY_MATTER = /set_config|advisory_|(get|release)_lock/i;
const SESSION_FUNCTION = /^(pg_(try_)?advisory_(un)?lock(_shared|_all)?|get_lock|release_lock)$/i;
const SESSION_STATEMENT =
  /^(listen|unlisten|reset|discard|deallocate|prepare|set(?! (local|transaction|constraints|statement)\b)|create (global |local )?temp(orary)?)\b/;
const COMMITS_ON_MYSQL =
  /^(create|alter|drop(?! temporary)|truncate|rename|grant|revoke|flush|(analyze|optimize|repair|check) (\w+ )?tables?)\b/;
/** These commit too, and a BEGIN after them would undo what they are for. */
const ENDS_ON_MYSQL = /^(lock tables?|set (\w+ )?autocommit)\b/;
const RUNS_CODE_ON_MYSQL = /^(call|execute|begin not atomic)\b/;
const HAS_BODY = /^(create (.* )?(trigger|procedure|function|event)|begin not atomic)\b/;
/** After END, these close a block that no BEGIN or CASE has opened. */
const UNCOUNTED_BLOCK = /^(if|loop|while|repeat|for)$/;

function effectOf(
  words: readonly string[],
  tokens: readonly Token[],
  isWhole: boolean,
  dialect: Dialect,
): Effect {
  const [verb, second] = words;
  const opening = words.join(' ');
  if (/^(begin(?! not atomic)|start transaction)\b/.test(opening)) return 'begin';
  if (verb === 'xa' || opening === 'prepare transaction') return 'two-phase';
  if (verb === 'savepoint' || verb === 'release') return verb;
  if (second === 'prepared') return 'other';
  if (verb === 'commit' || verb === 'end') return 'commit';
  if (verb === 'rollback' || verb === 'abort') return words.includes('to') ? 'rollback to' : 'rollback';
  if (dialect === 'mysql' && ENDS_ON_MYSQL.test(opening)) return 'commit';
  const callsSessionFunction = tokens.some(
    ({ kind, text }, index) =>
      kind === 'word' && tokens[index + 1]?.text === '(' && SESSION_FUNCTION.test(text),
  );
  if (callsSessionFunction || SESSION_STATEMENT.test(opening)) return 'session';
  if (dialect === 'mysql' && COMMITS_ON_MYSQL.test(opening)) return 'implicit commit';
  if (dialect === 'mysql' && RUNS_CODE_ON_MYSQL.test(opening)) return 'may commit';
  return isWhole && isPlainRead(tokens) ? 'read' : 'other';
}

/** Splits a script. A semicolon in brackets, or in the body of a trigger or a function, ends nothing. */
export function statementsOf(sql: string, dialect: Dialect): Statement[] {
  const statements: Statement[] = [];
  let [start, brackets, blocks, count] = [0, 0, 0, 0];
  let words: string[] = [];
  let tokens: Token[] = [];
  let previous = '';
  const maxTokens = MAY_MATTER.test(sql) ? sql.length : MAX_TOKENS;
  const lastSemicolon = sql.trimEnd().slice(0, -1).lastIndexOf(';');
  const endStatement = (end: number): void => {
    if (count > 0) {
      const effect = effectOf(words, tokens, count === tokens.length, dialect);
      const localSettings = dialect === 'postgres' ? localSettingsOf(tokens) : [];
      statements.push({ text: sql.slice(start, end), effect, words, localSettings });
    }
    [start, count, words, tokens, previous] = [end + 1, 0, [], [], ''];
  };

  for (const token of tokensOf(sql, dialect)) {
    const { kind, text } = token;
    if (text === ';' && brackets <= 0 && blocks <= 0) {
      endStatement(token.start);
      continue;
    }
    if (count++ < maxTokens) tokens.push(token);
    else if (token.start > lastSemicolon) break;
    if (text === '(' || text === ')') brackets += text === '(' ? 1 : -1;
    const word = kind === 'word' ? text.toLowerCase() : '';
    if (words.length < MAX_WORDS && (word || kind === 'name'))
      words.push(word || text.slice(1, -1).toLowerCase());
    const opensBody =
      word === 'atomic'
        ? blocks === 0 && (previous === 'begin' || previous === 'not')
        : word === 'begin' && dialect !== 'postgres' && brackets === 0 && HAS_BODY.test(words.join(' '));
    if (opensBody || (blocks > 0 && word === 'case' && previous !== 'end')) blocks++;
    else if (blocks > 0 && word === 'end') blocks--;
    else if (
      previous === 'end' &&
      dialect === 'mysql' &&
      UNCOUNTED_BLOCK.test(word) &&
      HAS_BODY.test(words.join(' '))
    )
      blocks++;
    previous = word;
  }
  endStatement(sql.length);
  return statements;
}

/** True for a statement that begins or ends a transaction. */
export function isControl({ effect }: Statement): boolean {
  return effect === 'begin' || effect === 'commit' || effect === 'rollback' || effect === 'two-phase';
}

export function isAboutSavepoint({ effect }: Statement): boolean {
  return effect === 'savepoint' || effect === 'rollback to' || effect === 'release';
}

/** True for a script that sets something for its own later statements. Sent alone, it is a transaction that ends there. */
export function usesOwnSettings(statements: readonly Statement[]): boolean {
  const sets = ({ localSettings }: Statement): boolean => localSettings.length > 0;
  return statements.some(sets) && !sets(statements.at(-1) as Statement);
}

/** True for a BEGIN that names an isolation level or an access mode. */
export function hasMode({ effect, words }: Statement): boolean {
  return effect === 'begin' && words.some((word) => /^(isolation|read|deferrable|with)$/.test(word));
}

function readerFor(dialect: Dialect): (sql: string) => readonly Statement[] {
  return memoize((sql) => statementsOf(sql, dialect));
}

/** As `statementsOf`, for the texts that an app sends again and again. */
export const READERS: Record<Dialect, (sql: string) => readonly Statement[]> = {
  postgres: /* @__PURE__ */ readerFor('postgres'),
  mysql: /* @__PURE__ */ readerFor('mysql'),
  sqlite: /* @__PURE__ */ readerFor('sqlite'),
};
