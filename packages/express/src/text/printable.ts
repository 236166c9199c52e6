import { inspect } from 'node:util';

/** Control characters, line separators, and the marks that reorder text on a screen. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Escapes whatever could start a line or steer a terminal. JSON stays valid, and means the same. */
export function printable(text: string): string {
  // The common case, and several times cheaper than the replacement.
  if (!/[^ -~]/.test(text)) return text;
  return text.replace(
    UNPRINTABLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Indents every line, so that none can pass for a log line of its own. */
export function printableBlock(text: string): string {
  return text
    .split('\n')
    .map((line) => `    ${printable(line)}`)
    .join('\n');
}

/** Any thrown value, in words. */
export interface ErrorDescription {
  name: string;
  message: string;
  /** With the stacks of up to three causes. */
  stack?: string;
  code?: string;
}

/** Leaves out an error's other properties, which often hold bodies and credentials. Never throws. */
export function describeError(thrown: unknown, causesLeft = 3): ErrorDescription {
  try {
    const { name = 'Error', message, stack, code, cause } = Object(thrown) as Record<string, unknown>;
    if (typeof message !== 'string') {
      return { name: 'Thrown', message: typeof thrown === 'string' ? thrown : inspect(thrown, { depth: 0 }) };
    }
    const description: ErrorDescription = { name: String(name), message };
    if (typeof code === 'string') description.code = code;
    if (typeof stack === 'string') {
      const more = cause !== undefined && causesLeft > 0;
      description.stack = more
        ? `${stack}\nCaused by: ${errorText(describeError(cause, causesLeft - 1))}`
        : stack;
    }
    return description;
  } catch {
    return { name: 'Thrown', message: 'a value that cannot be read' };
  }
}

export function errorText({ name, message, stack }: ErrorDescription): string {
  return stack ?? `${name}: ${message}`;
}
