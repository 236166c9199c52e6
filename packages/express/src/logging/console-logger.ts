import { styleText } from 'node:util';
import { describeError, errorText } from '../util/describe-error.js';
import { isError } from '../util/is-error.js';
import { print } from '../util/print.js';
import { printable, printableBlock } from '../util/printable.js';
import type { RequestLine } from './line.js';

/** What `logRequests` needs of a logger. pino is one as it is. */
export type RequestLogger<Line = RequestLine> = Record<
  'info' | 'warn' | 'error',
  (line: Line, message: string) => unknown
>;

export type Level = keyof RequestLogger;

const COLOURS = { info: 'green', warn: 'yellow', error: 'red' } as const;

/** JSON that a cycle, a BigInt or an error cannot defeat. */
function toJson(root: unknown): string {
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

/** The app's `fields` may have put a value of its own under this name. */
function describeTransaction(transaction: NonNullable<RequestLine['transaction']>): string {
  const { outcome, heldMs } = transaction;
  return typeof heldMs === 'number' ? `${outcome}, held ${heldMs.toFixed(1)} ms` : toJson(transaction);
}

function forTerminal(level: Level, line: RequestLine, message: string): string {
  const { id, method, path, route, mount, status, outcome, durationMs, error, ...more } = line;
  const { bytes, abortedBy, overdue, transaction, templates, events, ...fields } = more;
  const details = [
    (route ?? mount) !== path && (route ?? mount),
    abortedBy && `aborted by: ${abortedBy}`,
    overdue && `overdue: ${overdue}`,
    transaction && `transaction: ${describeTransaction(transaction)}`,
    templates && `views: ${templates.join(', ')}`,
    events &&
      `events: ${events.map(({ name, offsetMs, dropped }) => `${name} ${dropped ? '(dropped)' : `+${offsetMs.toFixed(1)} ms`}`).join(', ')}`,
    Object.keys(fields).length > 0 && toJson(fields),
    id,
    bytes && `${bytes} bytes`,
  ];
  return [
    styleText('dim', new Date().toTimeString().slice(0, 8)),
    styleText(COLOURS[level], level.toUpperCase().padEnd(5)),
    `${message} ${durationMs.toFixed(1)} ms `,
    styleText('dim', printable(details.filter(Boolean).join('  '))) +
      (error ? `\n${printableBlock(errorText(error))}` : ''),
  ].join(' ');
}

const writer = (level: Level) => (line: RequestLine, message: string) =>
  print(
    'stdout',
    process.stdout.isTTY
      ? forTerminal(level, line, message)
      : printable(toJson({ level, time: new Date().toISOString(), ...line, msg: message })),
  );

export const consoleLogger: RequestLogger = {
  info: writer('info'),
  warn: writer('warn'),
  error: writer('error'),
};
