// On PostgreSQL `SET LOCAL` lasts until the real transaction ends. The app expects it to end with its own.
import { currentScope, runInScope } from '../context/scope.js';
import type { SettingName } from '../sql/local-settings.js';
import { misused } from './errors.js';
import type { Adapter } from './library.js';
import { internal, type Transaction } from './transaction.js';

const UNKNOWN_NAME =
  'A transaction calls set_config() with a name that cannot be told, so the setting would outlast it and hold for the rest of the request. Give the name as a string or a bound value, or run this transaction in tx.outside().';

/** Hexadecimal, as Knex and Sequelize would take a `?` or a `$1` in the text for a placeholder. */
const literal = (text: unknown): string =>
  typeof text === 'string'
    ? `convert_from(decode('${Buffer.from(text).toString('hex')}', 'hex'), 'UTF8')`
    : 'NULL';

/** Throws if one cannot be told. */
export function resolveNames(names: readonly SettingName[], values: unknown): string[] {
  return names.map((one) => {
    const name: unknown = typeof one === 'object' ? Object(values)[one.bound] : one;
    if (typeof name !== 'string') throw misused(UNKNOWN_NAME);
    return name.toLowerCase();
  });
}

/** The settings that one transaction of the app's has made. They are in force only while its own queries run. */
export class LocalSettings {
  /** The values that are not in force: the request's while these are, and otherwise these. */
  readonly #others = new Map<string, unknown>();

  /** Call it before they are set. */
  async remember(transaction: Transaction, names: readonly string[]): Promise<void> {
    const added = names.filter((name) => !this.#others.has(name));
    if (added.length === 0) return;
    const values = await select(transaction, added.map(read));
    for (const [index, name] of added.entries()) this.#others.set(name, values[index]);
  }

  /** Puts these in force, or the request's back. */
  async swap(transaction: Transaction, direction: 'in' | 'out'): Promise<void> {
    // A role may forbid what was set before it, so they are undone in reverse.
    const others = direction === 'in' ? [...this.#others] : [...this.#others].reverse();
    const sets = others.map(([name, value]) => `set_config(${literal(name)}, ${literal(value)}, true)`);
    const values = await select(transaction, [...others.map(([name]) => read(name)), ...sets]);
    for (const [index, [name]] of others.entries()) this.#others.set(name, values[index]);
  }
}

function read(name: string): string {
  return `current_setting(${literal(name)}, true)`;
}

async function select({ library, handle }: Transaction, expressions: readonly string[]): Promise<unknown[]> {
  const sql = `SELECT ${expressions.map((one, index) => `${one} AS v${index}`).join(', ')}`;
  const [row] = await runInScope(internal(currentScope()), () =>
    (library.adapter as Adapter).select(handle, sql),
  );
  return expressions.map((_, index) => row?.[`v${index}`]);
}
