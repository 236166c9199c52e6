import { types } from 'node:util';

/** Also true for an error of another realm. Under Jest, all of Node's own errors are such. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || types.isNativeError(value);
}
