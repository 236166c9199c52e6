import { styleText } from 'node:util';
import { errorText } from '../util/describe-error.js';
import { printable, printableBlock } from '../util/printable.js';
import { toJson } from './json.js';
import type { RequestLine } from './line.js';

type Fields = Required<RequestLine & { handler: string; requestId: string }>;
type Formats = { [Key in keyof Fields]?: (value: NonNullable<Fields[Key]>) => string | string[] };

const COLOURS = { info: 'green', warn: 'yellow', error: 'red' } as const;

const ms = (value: number): string => `${value.toFixed(value < 10 ? 1 : 0)} ms`;

const DETAILS: Formats = {
  abortedBy: (by) => `aborted by: ${by}`,
  overdue: (name) => `overdue: ${name}`,
  handler: (name) => `in: ${name}`,
  transaction: ({ outcome, heldMs, reason }) =>
    `transaction: ${outcome}, held ${heldMs.toFixed(1)} ms${reason ? ` (${reason})` : ''}`,
  templates: (names) => `views: ${names.join(', ')}`,
  events: (events) =>
    `events: ${events.map(({ name, offsetMs, dropped }) => `${name} ${dropped ? '(dropped)' : `+${offsetMs.toFixed(1)} ms`}`).join(', ')}`,
  annotations: toJson,
};
const AT_THE_END: Formats = {
  id: String,
  requestId: (id) => `for request ${id}`,
  bytes: (bytes) => (bytes ? `${bytes} bytes` : []),
  timings: (timings) =>
    Object.entries(timings).map(([kind, total]) => `${kind} ${total.count} in ${ms(total.ms)}`),
};
const BELOW: Formats = {
  repeated: (queries) =>
    queries.map(
      ({ text, count, ms: total, source }) =>
        `repeated ${count} times in ${ms(total)}, at ${source}: ${text}`,
    ),
  waitingFor: (operations) =>
    operations.map(({ kind, text, ms: age }) => `waiting ${ms(age)} for ${kind}: ${text}`),
  failed: ({ kind, text, code }) => `${kind.concat(' failed')}${code ? ` with ${code}` : ''}: ${text}`,
  error: errorText,
  // The timings say enough.
  slowest: ({ ms: longest }) => ms(longest) && [],
};

/** One line for people, and below it what needs attention. */
export function forTerminal(level: keyof typeof COLOURS, line: object, message: string): string {
  const { method, path, route, mount, status, outcome, durationMs, job, ...rest } = line as Fields & {
    job?: string;
  };
  const fields: Record<string, unknown> = rest;
  /** Takes the fields that it can show. The app's `fields` may have put a value of its own under one of our names. */
  const take = (formats: Formats): string[] =>
    Object.entries(formats).flatMap(([key, format]) => {
      try {
        const shown = fields[key] === undefined ? [] : format(fields[key] as never);
        delete fields[key];
        return shown;
      } catch {
        return [];
      }
    });
  const [details, atTheEnd, below] = [take(DETAILS), take(AT_THE_END), take(BELOW)];
  if (method !== undefined && job !== undefined) fields.job = job;
  const others = Object.keys(fields).length > 0 && toJson(fields);
  const pattern = (route ?? mount) !== path && (route ?? mount);
  const first = [
    styleText('dim', new Date().toTimeString().slice(0, 8)),
    styleText(COLOURS[level], level.toUpperCase().padEnd(5)),
    typeof durationMs === 'number' ? `${message} ${durationMs.toFixed(1)} ms ` : message,
    styleText('dim', printable([pattern, ...details, others, ...atTheEnd].filter(Boolean).join('  '))),
  ];
  return [first.join(' '), ...below.map(printableBlock)].join('\n');
}
