import { describeError } from '../util/describe-error.js';
import { isError } from '../util/is-error.js';

/** JSON that a cycle, a BigInt or an error cannot defeat. */
export function toJson(root: unknown): string {
  const ancestors: unknown[] = [];
  return JSON.stringify(root, function (this: unknown, _key, value: unknown): unknown {
    if (typeof value === 'bigint') return String(value);
    if (typeof value !== 'object' || value === null) return value;
    ancestors.length = ancestors.indexOf(this) + 1;
    if (ancestors.includes(value)) return '[Circular]';
    const shown = isError(value) ? describeError(value) : value;
    ancestors.push(shown);
    return shown;
  });
}
