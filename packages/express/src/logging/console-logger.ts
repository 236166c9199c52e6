import { print } from '../util/print.js';
import { printable } from '../util/printable.js';
import { toJson } from './json.js';
import type { RequestLine } from './line.js';
import { forTerminal } from './terminal.js';

/** What `logRequests` needs of a logger. pino is one as it is. */
export type RequestLogger<Line = RequestLine> = Record<
  'info' | 'warn' | 'error',
  (line: Line, message: string) => unknown
>;

export type Level = keyof RequestLogger;

const writer = (level: Level) => (line: object, message: string) =>
  print(
    'stdout',
    process.stdout.isTTY
      ? forTerminal(level, line, message)
      : printable(toJson({ level, time: new Date().toISOString(), ...line, msg: message })),
  );

export const consoleLogger: RequestLogger<object> = {
  info: writer('info'),
  warn: writer('warn'),
  error: writer('error'),
};
