import { preview, shorten } from './preview.js';
import { withoutQuotedInput } from './quoted-input.js';

/** Any thrown value, in words. */
export interface ErrorDescription {
  name: string;
  message: string;
  /** With the stacks of up to three causes, and of an AggregateError's first five members. */
  stack?: string;
  /** A number is written as text. */
  code?: string;
}

const MAX_DEPTH = 3;
const MAX_MEMBERS = 5;
const MAX_TEXT = 10_000;

/** Leaves out an error's other properties, which often hold bodies and credentials. Never throws. */
export function describeError(thrown: unknown, depthLeft = MAX_DEPTH): ErrorDescription {
  try {
    const { name = 'Error', message, stack, code, type } = Object(thrown) as Record<string, unknown>;
    if (typeof message !== 'string') {
      return {
        name: 'Thrown',
        message: typeof thrown === 'string' ? shorten(thrown, MAX_TEXT) : preview(thrown),
      };
    }
    const safe = withoutQuotedInput({ name, message, type });
    const description: ErrorDescription = { name: String(name), message: shorten(safe, MAX_TEXT) };
    if (['string', 'number', 'bigint'].includes(typeof code)) description.code = String(code);

    const inner = depthLeft > 0 ? describeInner(Object(thrown), depthLeft - 1) : [];
    if (typeof stack === 'string' || inner.length > 0) {
      const own = headed(
        typeof stack === 'string' ? stack.replace(message, () => description.message) : '',
        description,
      );
      description.stack = [shorten(own, 2 * MAX_TEXT), ...inner].join('\n');
    }
    return description;
  } catch {
    return { name: 'Thrown', message: 'a value that cannot be read' };
  }
}

/** A stack is made before the message is final, and Sequelize's is another error's. So it may say only "Error". */
function headed(stack: string, { name, message, code }: ErrorDescription): string {
  const framesAt = stack.search(/^ +at /m);
  const heading = framesAt < 0 ? stack : stack.slice(0, framesAt);
  if ([name, message, code ?? ''].every((part) => heading.includes(part))) return stack;
  const own = `${name}${code ? ` [${code}]` : ''}${message && `: ${message}`}`;
  return framesAt < 0 ? own : `${own}\n${stack.slice(framesAt)}`;
}

function describeInner(
  { cause, errors }: { cause?: unknown; errors?: unknown },
  depthLeft: number,
): string[] {
  const members: unknown[] = Array.isArray(errors) ? errors : [];
  const lines = members
    .slice(0, MAX_MEMBERS)
    .map((member) => `Includes: ${errorText(describeError(member, Math.min(depthLeft, 1)))}`);
  if (members.length > MAX_MEMBERS) lines.push(`Includes ${members.length - MAX_MEMBERS} more.`);
  if (cause !== undefined) lines.push(`Caused by: ${errorText(describeError(cause, depthLeft))}`);
  return lines;
}

export function errorText(description: ErrorDescription): string {
  return description.stack ?? headed('', description);
}
