import { EventEmitter } from 'node:events';
import { types } from 'node:util';
import { withoutQuotedInput } from './quoted-input.js';

const SECRET =
  /pass|pwd|secret|token|key|auth(?!ors?\b)|cookie|session|credential|csrf|signature|jwt|otp|card|cvv/i;
/** These count as whole words alone: `pin` is a secret, and `pinned` is none. */
const SECRET_WORD = /(^|[^a-z])(hash(ed|es)?|salts?|pins?|sig|hmac|digest|nonce|cvc|ssn|totp)($|[^a-z])/;
const URL_SECRET_WORD = /(^|[^a-z])(verifier|assertion)($|[^a-z])/;
/** In a URL these often let their holder in, and as often name a country or a support case. */
const DOUBTFUL_WORD = /(^|[^a-z])(code|ticket|state)($|[^a-z])/;
/** A validator names a field under one of these keys, and gives what was typed under one of those. */
const FIELD_KEYS = ['path', 'param', 'field', 'key', 'name', 'property', 'label', 'instancePath'];
const VALUE_KEY = /value$|^(input|received|actual|data)$/i;
const MAX_DEPTH = 3;
const MAX_ITEMS = 10;

const wordsOf = (key: string): string => key.replace(/([a-z])([A-Z])/g, '$1 $2').toLowerCase();

export function looksSecret(key: string): boolean {
  return SECRET.test(key) || SECRET_WORD.test(wordsOf(key));
}

export function looksSecretInUrl(key: string): boolean {
  return looksSecret(key) || URL_SECRET_WORD.test(wordsOf(key));
}

export function mayBeSecretInUrl(key: string): boolean {
  return looksSecretInUrl(key) || DOUBTFUL_WORD.test(wordsOf(key));
}

function namesSecretField(value: object): boolean {
  return FIELD_KEYS.some((key) => {
    const field: unknown = Object.getOwnPropertyDescriptor(value, key)?.value;
    const parts: unknown[] = Array.isArray(field) ? field.slice(0, MAX_ITEMS) : [field];
    return parts.some((part) => typeof part === 'string' && looksSecret(part.slice(0, 200)));
  });
}

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

/** At most 500 characters about any value. It hides secrets, runs no getter and never throws. */
export function preview(value: unknown, isSecret = looksSecret): string {
  try {
    return shorten(show(value, MAX_DEPTH, isSecret), 500);
  } catch {
    return '[unreadable]';
  }
}

function show(value: unknown, depth: number, isSecret: (key: string) => boolean): string {
  if (typeof value === 'string') return JSON.stringify(shorten(value, 120));
  if (typeof value === 'function') return '[function]';
  if (typeof value !== 'object' || value === null) return String(value);
  if (types.isProxy(value)) return '[Proxy]';
  if (types.isDate(value)) return value.toJSON() ?? 'Invalid Date';
  // Emitters include req and res, whose raw headers have no keys to judge by.
  const opaque = value instanceof EventEmitter || (Symbol.iterator in value && !Array.isArray(value));
  if (opaque || depth === 0) return `[${Object.getPrototypeOf(value)?.constructor?.name ?? 'Object'}]`;
  if (types.isNativeError(value)) return `${value.name}: ${shorten(withoutQuotedInput(value), 120)}`;

  const isList = Array.isArray(value);
  const keys = Object.keys(isList ? value.slice(0, MAX_ITEMS + 1) : value);
  const hidesValue = namesSecretField(value);
  const items = keys.slice(0, MAX_ITEMS).map((key) => {
    const property = Object.getOwnPropertyDescriptor(value, key);
    const shown =
      isSecret(key) || (hidesValue && VALUE_KEY.test(key))
        ? '[hidden]'
        : property?.get
          ? '[getter]'
          : show(property?.value, depth - 1, isSecret);
    return isList ? shown : `${shorten(key, 40)}: ${shown}`;
  });
  if (keys.length > MAX_ITEMS) items.push('…');
  return isList ? `[${items.join(', ')}]` : `{ ${items.join(', ')} }`;
}
