import { type ErrorCode, SignalboxError } from '@signalbox/core';

const warned = new WeakMap<object, Set<ErrorCode>>();

/** Warns once for each app and code, so that a mistake on a busy route cannot flood the log. */
export function warn(app: object, code: ErrorCode, message: string): void {
  const codes = warned.get(app) ?? new Set();
  if (codes.has(code)) return;
  warned.set(app, codes.add(code));
  process.emitWarning(Object.assign(new SignalboxError(code, message), { name: 'SignalboxWarning' }));
}
