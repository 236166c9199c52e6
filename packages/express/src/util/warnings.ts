import { type ErrorCode, SignalboxError } from '@signalbox/core';
import { describeError } from './describe-error.js';
import { printable } from './printable.js';

const warned = new WeakMap<object, Set<string>>();

/** Warns once for each app, code and `topic`, so that a mistake on a busy route cannot flood the log. */
export function warn(app: object, code: ErrorCode, message: string, topic = ''): void {
  const given = warned.get(app) ?? new Set();
  if (given.has(code + topic)) return;
  warned.set(app, given.add(code + topic));
  const warning = Object.assign(new SignalboxError(code, printable(message)), { name: 'SignalboxWarning' });
  try {
    process.emitWarning(warning);
  } catch {
    // Node refuses an Error of another realm, as ours are under Jest.
    process.emitWarning(warning.message, { type: warning.name, code });
  }
}

/** Writes to an object that is not ours. If that is refused, it costs `feature` and nothing else. */
export function failOpen(app: object, feature: string, write: () => unknown): boolean {
  try {
    write();
    return true;
  } catch (error) {
    const message = `Requests go on without ${feature}, because an object refused a change: ${describeError(error).message}. Do not freeze or seal it.`;
    warn(app, 'SIGNALBOX_CANNOT_WRAP', message);
    return false;
  }
}
