import { type ErrorCode, SignalboxError } from './errors.js';

/** A test of a value, and the words for what passes it. */
export type Rule = readonly [accepts: (value: unknown) => boolean, expected: string];

export const ANYTHING: Rule = [() => true, ''];
export const BOOLEAN: Rule = [(value) => typeof value === 'boolean', 'true or false'];
export const STRING: Rule = [(value) => typeof value === 'string', 'a string'];
export const FUNCTION: Rule = [(value) => typeof value === 'function', 'a function'];
export const LIST: Rule = [Array.isArray, 'an array'];
export const COUNT: Rule = [
  (value) => Number.isInteger(value) && (value as number) > 0,
  'a positive integer',
];
export const ABORT_SIGNAL: Rule = [
  (value) => typeof (value as AbortSignal | null)?.aborted === 'boolean',
  'an AbortSignal',
];

export function isObject(value: unknown): value is object {
  return typeof value === 'function' || (typeof value === 'object' && value !== null);
}

/** True for a literal or a null-prototype object, from any realm. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return isObject(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof (value as PromiseLike<unknown>).then === 'function';
}

/** True for a promise of any realm or library. A query builder is not one: its `then` would run it. */
export function isPromise(value: unknown): value is Promise<unknown> {
  return isThenable(value) && typeof Object(value.constructor).resolve === 'function';
}

function describe(value: unknown): string {
  if (isObject(value)) return typeof value === 'function' ? 'a function' : 'an object';
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}

export function check(
  value: unknown,
  [accepts, expected]: Rule,
  what: string,
  code: ErrorCode = 'SIGNALBOX_INVALID_ARGUMENT',
): void {
  if (!accepts(value)) throw new SignalboxError(code, `${what} must be ${expected}, not ${describe(value)}.`);
}

export function checkReceiver(receiver: unknown): void {
  check(receiver, FUNCTION, 'A receiver', 'SIGNALBOX_INVALID_RECEIVER');
}

/** Refuses anything but a plain object of known, valid options. An undefined option is an absent one. */
export function checkOptions(options: unknown, rules: Record<string, Rule>, call: string): void {
  if (options === undefined) return;
  if (!isPlainObject(options)) refuse(`${call} takes plain options, not ${describe(options)}`, rules);
  for (const key of Object.keys(options)) {
    const rule = Object.hasOwn(rules, key) ? rules[key] : undefined;
    if (!rule) refuse(`${call} has no option ${describe(key)}`, rules);
    const [accepts] = rule;
    const value = options[key];
    // Tested here first, so that the message is built only for a failure.
    if (value !== undefined && !accepts(value)) {
      check(value, rule, `The ${key} option of ${call}`, 'SIGNALBOX_INVALID_OPTIONS');
    }
  }
}

function refuse(cause: string, rules: Record<string, Rule>): never {
  const hint = rules.sender === ANYTHING ? ' To filter by sender, pass { sender: app }.' : '';
  throw new SignalboxError(
    'SIGNALBOX_INVALID_OPTIONS',
    `${cause}. Its options: ${Object.keys(rules).join(', ')}.${hint}`,
  );
}
