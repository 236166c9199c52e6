import type { Lifecycle } from '../context/lifecycle.js';
import { currentScope } from '../context/scope.js';
import { isAboutSavepoint, isControl, statementsOf } from '../sql/statements.js';
import type { Dialect } from '../sql/tokens.js';
import { withoutValues } from '../sql/without-values.js';
import { memoize } from '../util/memoize.js';
import { appFrame } from './source.js';
import { type Description, type Finish, startOperation, wanted, watchedIn } from './start.js';
import { REPEATS, Totals } from './totals.js';

/** What libraries ask on a new connection. Counted as the app's, it would make a test depend on the pool's state. */
const CONNECTION_SET_UP =
  /^\s*((set|pragma)\b|select version\(\)|show server_version|with ranges as \( ?select pg_range\.|select [\w., ]*\btyparray\b)/i;

function describerFor(dialect: Dialect): (sql: string) => Description {
  const kindOf = memoize((text) => {
    const statements = statementsOf(text, dialect);
    const others = statements.filter(
      (one) => !isControl(one) && !isAboutSavepoint(one) && !/^\s*set transaction\b/i.test(one.text),
    );
    if (others.length === 0) return statements.length > 0 ? 'transaction' : 'db';
    return others.every((one) => CONNECTION_SET_UP.test(one.text)) ? 'connection' : 'db';
  });
  return memoize((sql) => {
    const text = withoutValues(sql, dialect);
    return { kind: kindOf(text), text };
  });
}

const DESCRIBERS = {
  postgres: /* @__PURE__ */ describerFor('postgres'),
  mysql: /* @__PURE__ */ describerFor('mysql'),
  sqlite: /* @__PURE__ */ describerFor('sqlite'),
};

/** A query of the app's. Call it while the app's frames are on the stack. */
export function appQuery(lifecycle: Lifecycle, text: string): Description {
  const repeats = Totals.of(lifecycle).repeatsOf(text);
  const needsSource = ++repeats.asked === REPEATS || wanted.details > 0;
  const source = needsSource ? (appFrame() ?? lifecycle.describe().runningHandler ?? 'unknown') : undefined;
  repeats.source = source ?? repeats.source;
  return { kind: 'db', text, repeats, source: repeats.source };
}

/** Undefined if the statement is ignored. */
export function describeSql(sql: unknown, dialect: Dialect): Description | undefined {
  const scope = currentScope();
  const lifecycle = watchedIn(scope);
  if (!lifecycle) return undefined;
  const description = DESCRIBERS[dialect](typeof sql === 'string' ? sql : '');
  if (scope.operations === 'internal') return { kind: 'transaction', text: description.text };
  return description.kind === 'db' ? appQuery(lifecycle, description.text) : description;
}

export function startSql(sql: unknown, dialect: Dialect): Finish | undefined {
  const description = describeSql(sql, dialect);
  return description && startOperation(description);
}

export const CONNECTION_WAIT: Description = { kind: 'connection', text: 'wait for a connection' };
