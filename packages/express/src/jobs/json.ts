import { isPlainObject } from '@signalbox/core/internal';
import { SignalboxError } from '../index.js';
import { printable } from '../util/printable.js';

/** Far below the depth at which `JSON.stringify` overflows the stack. */
const MAX_DEPTH = 100;

/**
 * Returns a copy that is certain to come back from JSON unchanged, or throws with the path of the first
 * value that would not. A copy, since the job is written later, and the sender may change its own.
 */
export function copyAsJson(payload: unknown, signalName: string, maxBytes: number): unknown {
  const ancestors: unknown[] = [];
  let bytes = 0;

  function refuse(
    path: string,
    cause: string,
    remedy = 'Send plain data, or pass serialize and deserialize.',
  ): never {
    throw new SignalboxError(
      'SIGNALBOX_INVALID_PAYLOAD',
      printable(`Cannot queue ${signalName}: ${path} ${cause}. ${remedy}`),
    );
  }

  /** Comes before any work that grows with a value's size. */
  function checkRoom(path: string, leastBytes: number): void {
    if (bytes + leastBytes > maxBytes)
      refuse(path, `takes it past ${maxBytes} bytes`, 'Send an id instead, or raise maxBytes.');
  }

  function count(path: string, json: string): void {
    bytes += Buffer.byteLength(json);
    checkRoom(path, 0);
  }

  function copy(value: unknown, path: string): unknown {
    if (typeof value === 'string' || Array.isArray(value)) checkRoom(path, value.length);
    if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) {
      count(path, JSON.stringify(value));
      return value;
    }
    const isList = Array.isArray(value);
    if (!isList && !isPlainObject(value)) return refuse(path, `is ${kindOf(value)}`);
    if (ancestors.includes(value)) refuse(path, 'is circular');
    if (ancestors.length >= MAX_DEPTH) refuse(path, `is over ${MAX_DEPTH} levels deep`);
    const keys = Object.keys(value);
    checkRoom(path, keys.length);
    if (isList && (keys.length !== value.length || keys.some((key, index) => key !== String(index)))) {
      refuse(path, 'is an array with holes or named properties');
    }
    if (
      Object.getOwnPropertySymbols(value).some((key) =>
        Object.prototype.propertyIsEnumerable.call(value, key),
      )
    ) {
      refuse(path, 'has a symbol as a key');
    }

    ancestors.push(value);
    count(path, '[]');
    const entries = keys.map((key, index): [string, unknown] => {
      checkRoom(path, isList ? 0 : key.length);
      const inner = isList ? `${path}[${key}]` : `${path}.${key}`;
      count(inner, (index > 0 ? ',' : '') + (isList ? '' : `${JSON.stringify(key)}:`));
      return [key, copy(Reflect.get(value, key), inner)];
    });
    ancestors.pop();
    return isList ? entries.map(([, item]) => item) : Object.fromEntries(entries);
  }

  return payload === undefined ? undefined : copy(payload, 'payload');
}

function kindOf(value: unknown): string {
  if (value === undefined || typeof value === 'number') return String(value);
  return typeof value === 'object' ? `an instance of ${value?.constructor?.name}` : `a ${typeof value}`;
}
