// better-sqlite3, libsql and `node:sqlite`, which have the same synchronous methods.
import { hiddenField } from '../../util/hidden-field.js';
import { startSql } from '../query.js';
import type { Finish } from '../start.js';
import { type Method, type Undo, wrap } from './hooks.js';

/** The class that opens a database: `Database`, or `DatabaseSync`. */
export type SqliteClass = new (path: string) => { prepare(sql: string): unknown; close(): unknown };

/** A libsql statement does not know its own SQL. */
const texts = /* @__PURE__ */ hiddenField<string>();
let unknownStatements = 0;
/** True during a call, as one method may use another. */
let isInCall = false;

function sqlOf(statement: object): string {
  const known = texts.get(statement) ?? Object(statement).source ?? Object(statement).sourceSQL;
  if (typeof known === 'string') return known;
  // Each gets a text of its own, or they would pass for repeats of one query.
  const text = `statement_${++unknownStatements}, prepared before watchOperations()`;
  texts.set(statement, text);
  return text;
}

/** The operation lasts until the rows have been read, or the loop is left. */
function watchRows(rows: Iterator<unknown>, finish: Finish): void {
  for (const key of ['next', 'return'] as const) {
    const step = rows[key] ?? (() => ({ done: true, value: undefined }));
    const value: Method = function (...args) {
      try {
        const result = Reflect.apply(step, this, args);
        if (result.done) finish();
        return result;
      } catch (error) {
        finish(error);
        throw error;
      }
    };
    if (!Reflect.defineProperty(rows, key, { value, configurable: true, writable: true })) finish();
  }
}

function wrapCall(key: string, method: Method, isOn: () => boolean): Method {
  return function (...args) {
    const finish = isOn() && !isInCall && startSql(key === 'exec' ? args[0] : sqlOf(this), 'sqlite');
    if (!finish) return method.apply(this, args);
    try {
      isInCall = true;
      const result = method.apply(this, args);
      if (key === 'iterate') watchRows(result as Iterator<unknown>, finish);
      else finish();
      return result;
    } catch (error) {
      finish(error);
      throw error;
    } finally {
      isInCall = false;
    }
  };
}

function wrapPrepare(prepare: Method, isOn: () => boolean): Method {
  return function (...args) {
    try {
      const statement = prepare.apply(this, args);
      texts.set(statement as object, String(args[0]));
      return statement;
    } catch (error) {
      // A missing table or a syntax error shows here, and the statement never runs.
      if (isOn()) startSql(args[0], 'sqlite')?.(error);
      throw error;
    }
  };
}

export function watchSqlite(Database: SqliteClass): Undo[] {
  // The statements' prototype is wrapped, so that those prepared at start-up are seen too. Only a statement leads to it.
  const sample = new Database(':memory:');
  const statements: object = Object.getPrototypeOf(sample.prepare('select 1'));
  sample.close();
  const calls = ['run', 'get', 'all', 'iterate'].filter((key) => key in statements);
  return [
    wrap(Database.prototype, 'prepare', wrapPrepare),
    wrap(Database.prototype, 'exec', (exec, isOn) => wrapCall('exec', exec, isOn)),
    ...calls.map((key) => wrap(statements, key, (method, isOn) => wrapCall(key, method, isOn))),
  ];
}
