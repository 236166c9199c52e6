import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { statementsOf } from '../src/sql/statements.js';
import { withoutValues } from '../src/sql/without-values.js';

const DIALECTS = ['postgres', 'mysql', 'sqlite'];
const RUNS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 400) };

describe('the text with no values', () => {
  test.each([
    ['postgres', 'select * from "items"\n  where id = $1 -- why', 'select * from "items" where id = ?'],
    ['postgres', "select E'a\\'b', $x$ ' $x$ /* a /* b */ c */ from t1", 'select ? from t1'],
    [
      'postgres',
      'select 1 from t where a in ($1::uuid, $2::uuid, $3::uuid)',
      'select ? from t where a in (?::uuid)',
    ],
    [
      'postgres',
      "insert into t (a, b) values (1, 'x'), (-2.5e-3, null), (3, true) returning a",
      'insert into t (a, b) values (?) returning a',
    ],
    ['postgres', 'insert into t values (default, $1), (default, $2)', 'insert into t values (default, ?)'],
    [
      'postgres',
      'select a - 1 from t where b is not null and c = any(array[1,2])',
      'select a - ? from t where b is not null and c = any(array[?])',
    ],
    ['postgres', 'SET app.tenant TO acme; update t set a = b', 'SET app.tenant TO ?; update t set a = b'],
    ['postgres', 'set local role "acme"', 'set local role ?'],
    ['postgres', "select a like $1 escape '\\' from t", 'select a like ? escape ? from t'],
    ['postgres', "select 'it\\'s private' from t", 'select ?…'],
    [
      'mysql',
      'select `a` from t where b = "x\\"y" and c = \'O\\\'Brien\' # why',
      'select `a` from t where b = ? and c = ?',
    ],
    ['mysql', "select 0xFF, x'AB', _utf8mb4'a', :name, 5--3", 'select ?--?'],
    ['mysql', "select 'C:\\', 'private'", 'select ?…'],
    [
      'sqlite',
      'select [a b], "c" from t where "t"."d" = "u"."d" and e = "private" and f in ("a", "b")',
      'select [a b], "c" from t where "t"."d" = "u"."d" and e = ? and f in (?)',
    ],
    ['sqlite', "select ?1, :a, @b, $c, 'C:\\' from t", 'select ? from t'],
    ['sqlite', 'pragma key = hunter2', 'pragma key = ?'],
  ])('%s: %s', (dialect, sql, expected) => {
    expect(withoutValues(sql, dialect)).toBe(expected);
  });

  const hostile = fc
    .array(
      fc.constantFrom("'", '"', '\\', '`', '$$', '$a$', '--', '/*', '*/', '#', '\n', ';', ' ', ')', 'SECRET'),
    )
    .map((parts) => `SECRET${parts.join('')}SECRET`);
  const doubled = (text) => `'${text.replaceAll("'", "''")}'`;
  const slashed = (text, quote) => quote + text.replace(/['"\\]/g, '\\$&') + quote;
  const comment = (text) => `/* ${text.replace(/[*/]/g, '')} */ 777`;
  const lineComment = (text) => `-- ${text.replaceAll('\n', '')}\n777`;
  const LITERALS = {
    // The third is for a server with standard_conforming_strings off.
    postgres: [
      doubled,
      (text) => `E${slashed(text, "'")}`,
      (text) => slashed(text, "'"),
      (text) => `$q$${text}$q$`,
      comment,
      lineComment,
    ],
    // The last is for NO_BACKSLASH_ESCAPES.
    mysql: [(text) => slashed(text, "'"), (text) => slashed(text, '"'), comment, lineComment, doubled],
    sqlite: [doubled, (text) => `"${text.replaceAll('"', '""')}"`, comment, lineComment],
  };

  test.each(DIALECTS)('no value gets through on %s, wherever the text is cut', (dialect) => {
    const literal = fc
      .tuple(fc.constantFrom(...LITERALS[dialect]), hostile)
      .map(([write, text]) => write(text));
    const property = fc.property(
      fc.array(literal, { minLength: 1, maxLength: 4 }),
      fc.nat(),
      (literals, at) => {
        const sql = `select * from t where ${literals.map((one) => `a = ${one}`).join(' or ')}`;
        const cut = at % sql.length;
        // The padding moves the reader's own limit to the same place.
        for (const text of [sql, sql.slice(0, cut), ' '.repeat(64_000 - cut) + sql])
          expect(withoutValues(text, dialect)).not.toMatch(/[SCRT7]/);
      },
    );
    fc.assert(property, RUNS);
  });

  test.each(DIALECTS)('on %s it takes any text, and gives 2,000 characters at most', (dialect) => {
    const noise = fc
      .array(fc.oneof(hostile, fc.string(), fc.constantFrom('begin ', 'end ', '(', ',', 'set ')))
      .map((parts) => parts.join(''));
    const property = fc.property(noise, fc.integer({ min: 1, max: 60 }), (text, times) => {
      expect(withoutValues(text.repeat(times), dialect).length).toBeLessThanOrEqual(2000);
      expect(statementsOf(text, dialect).every((statement) => text.includes(statement.text))).toBe(true);
    });
    fc.assert(property, RUNS);
  });

  test('only the start of a huge statement is read', () => {
    const values = '(1, 2), '.repeat(1_250_000);
    expect(withoutValues(`insert into t values ${values}(3, 4) returning id`, 'postgres')).toMatch(
      /^insert into t values \(\?\)[, (?]*…$/,
    );
    expect(withoutValues(`select '${'a'.repeat(10_000_000)}' from t`, 'mysql')).toBe('select…');
  });
});

describe('what a statement does', () => {
  test.each([
    ['postgres', "BEGIN; insert into t values ('commit; rollback'); /* end; */ END", 'begin,other,commit'],
    [
      'postgres',
      'start transaction; savepoint a; rollback to a; release a; abort',
      'begin,savepoint,rollback to,release,rollback',
    ],
    [
      'postgres',
      "prepare transaction 'a'; commit prepared 'a'; prepare q as select 1",
      'two-phase,other,session',
    ],
    [
      'postgres',
      'do $$ begin commit; end $$; create function f() begin atomic select case when a then 1 end; end; commit',
      'other,other,commit',
    ],
    [
      'postgres',
      "listen a; set a = 1; set local a = 1; select pg_advisory_lock(1); select 'get_lock(a)'",
      'session,session,other,session,read',
    ],
    [
      'postgres',
      'select count(*) from t where a in (select b from u); with x as (select 1) select * from x',
      'read,read',
    ],
    [
      'postgres',
      'select * from t for update; select * into u from t; with x as (delete from t) select 1',
      'other,other,other',
    ],
    [
      'postgres',
      'select nextval(1); select app.count(1); select "count"(1); explain analyze select 1',
      'other,other,other,other',
    ],
    [
      'mysql',
      'select @a := 1; select * from t lock in share mode; select next value for s',
      'other,other,other',
    ],
    [
      'mysql',
      'create procedure p() begin if a then commit; end if; begin select 1; end; end; commit',
      'implicit commit,commit',
    ],
    ['mysql', 'begin not atomic select 1; end; start slave', 'may commit,other'],
    [
      'mysql',
      'call p(); lock tables t write; set @@autocommit = 1; optimize local table t; analyze select 1',
      'may commit,commit,commit,implicit commit,other',
    ],
    [
      'sqlite',
      'create trigger a after insert on t begin select case when 1 then 2 end; end; begin immediate',
      'other,begin',
    ],
  ])('%s: %s', (dialect, sql, effects) => {
    expect(
      statementsOf(sql, dialect)
        .map(({ effect }) => effect)
        .join(),
    ).toBe(effects);
  });
});

test.each([
  ['SET LOCAL "app".Tenant = 1', ['app.tenant']],
  ["select set_config($2, $1, true), set_config('a.b', '', false)", [{ bound: 1 }]],
  ["update t set local = 'set local a = 1'", []],
  [
    "do $x$ begin if a then set local role b; end if; perform set_config('a.b', 'c', true); end $x$",
    ['role', 'a.b'],
  ],
  ["do language plpgsql 'begin perform set_config(''a.b'', ''c'', true); end'", ['a.b']],
  ["do $$ begin execute format('set local role %I', a); end $$", [undefined]],
  ["do $$ begin raise notice 'set local role a'; end $$", []],
])('what is set until the end of the transaction: %s', (sql, names) => {
  expect(statementsOf(sql, 'postgres')[0].localSettings).toEqual(names);
});
