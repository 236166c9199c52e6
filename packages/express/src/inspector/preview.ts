import { EventEmitter } from 'node:events';
import { types } from 'node:util';

const SECRET =
  /pass|pwd|secret|token|key|auth(?!ors?\b)|cookie|session|credential|csrf|signature|jwt|otp|card|cvv/i;
const MAX_DEPTH = 3;
const MAX_ITEMS = 10;

export function looksSecret(key: string): boolean {
  return SECRET.test(key);
}

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

/** At most 500 characters about any value. It hides secrets, runs no getter and never throws. */
export function preview(value: unknown): string {
  try {
    return shorten(show(value, MAX_DEPTH), 500);
  } catch {
    return '[unreadable]';
  }
}

function show(value: unknown, depth: number): string {
  if (typeof value === 'string') return JSON.stringify(shorten(value, 120));
  if (typeof value === 'function') return '[function]';
  if (typeof value !== 'object' || value === null) return String(value);
  if (types.isProxy(value)) return '[Proxy]';
  if (types.isDate(value)) return value.toJSON() ?? 'Invalid Date';
  // Emitters include req and res, whose raw headers have no keys to judge by.
  const opaque = value instanceof EventEmitter || (Symbol.iterator in value && !Array.isArray(value));
  if (opaque || depth === 0) return `[${Object.getPrototypeOf(value)?.constructor?.name ?? 'Object'}]`;
  if (types.isNativeError(value)) return `${value.name}: ${shorten(value.message, 120)}`;

  const isList = Array.isArray(value);
  const keys = Object.keys(isList ? value.slice(0, MAX_ITEMS + 1) : value);
  const items = keys.slice(0, MAX_ITEMS).map((key) => {
    const property = Object.getOwnPropertyDescriptor(value, key);
    const shown = looksSecret(key)
      ? '[hidden]'
      : property?.get
        ? '[getter]'
        : show(property?.value, depth - 1);
    return isList ? shown : `${shorten(key, 40)}: ${shown}`;
  });
  if (keys.length > MAX_ITEMS) items.push('…');
  return isList ? `[${items.join(', ')}]` : `{ ${items.join(', ')} }`;
}
