import { STATUS_CODES } from 'node:http';
import { isPlainObject } from '@signalbox/core/internal';
import type { Request } from 'express';
import { wasDropped } from '../context/board.js';
import { hideSecretParameters } from '../express/secret-path.js';
import { type AbortedBy, type AnySignal, type Board, operationFinished, templateRendered } from '../index.js';
import { LIFECYCLE, type RequestSummary, type TransactionSummary } from '../request/summary.js';
import { describeError, type ErrorDescription } from '../util/describe-error.js';
import { printable } from '../util/printable.js';
import { toMicroseconds } from '../util/time.js';
import type { ActivityFields } from './activity.js';

/** The fields of one request's log line. */
export interface RequestLine extends ActivityFields {
  id: string;
  method: string;
  /** With no query string. A parameter whose name looks like a secret is shown by that name. */
  path: string;
  route: string | undefined;
  /** Where there is no route: the mount of the middleware that responded. */
  mount?: string;
  /** Undefined if no status and headers were sent. */
  status: number | undefined;
  outcome: 'completed' | 'aborted';
  durationMs: number;
  /** How much of the body was handed to the connection, after any compression. */
  bytes?: number;
  /** Only if it was aborted. */
  abortedBy?: AbortedBy;
  /** The handler or task that outlasted the grace period or a deadline, if any did. */
  overdue?: string;
  /** What became of the request's transaction, if it had one, and how long that held its connection. */
  transaction?: TransactionSummary;
  /** The last exception. Otherwise the client's error that led to the response, with no stack. */
  error?: ErrorDescription;
  /** The first 100 views that were rendered, if any. */
  templates?: string[];
  /** The first 100 of the app's own events, if any. `dropped` marks one of `sendOnSuccess` or the outbox that was not sent. */
  events?: { name: string; offsetMs: number; dropped?: true }[];
  /** How many more events there were. */
  eventsOmitted?: number;
}

const MAX_LISTED = 100;

export function buildLine(app: object, summary: RequestSummary, req: Request): RequestLine {
  const { id, method, route, mount, status, outcome, durationMs, exception } = summary;
  const { shown: path, hide } = hideSecretParameters(app, summary);
  const refusal = (status ?? 0) >= 400 ? summary.ignoredError : summary.refusal;
  const line: RequestLine = { id, method, path, route, status, outcome, durationMs, bytes: summary.bytes };
  if (route === undefined && mount !== undefined) line.mount = mount;
  if (summary.abortedBy) line.abortedBy = summary.abortedBy;
  if (summary.overdue !== undefined) line.overdue = summary.overdue;
  if (summary.transaction) line.transaction = summary.transaction;
  // Some apps respond by passing the body to `next`, for an error handler to send.
  const isBody = isPlainObject(exception) && (status ?? 0) < 400;
  if (isBody) line.error = { name: 'Thrown', message: 'a plain object' };
  else if (exception !== undefined) line.error = describeError(exception);
  else if (refusal !== undefined) line.error = nameError(refusal, req, status);
  if (line.error) line.error.message = hide(line.error.message);
  if (line.error?.stack) line.error.stack = hide(line.error.stack);
  return line;
}

export function addEvents(
  line: RequestLine,
  summary: RequestSummary,
  board: Board,
  patterns: readonly (string | AnySignal)[] = ['*'],
): void {
  const renders = board.connect(templateRendered).events();
  if (renders.length > 0) {
    line.templates = renders.slice(0, MAX_LISTED).map((event) => event.payload.template.name);
  }

  if (patterns.length === 0) return;
  const candidates = board.connect(...patterns).events();
  const own = candidates.filter(({ signal }) => signal !== operationFinished && !LIFECYCLE.has(signal));
  if (own.length > 0) {
    line.events = own.slice(0, MAX_LISTED).map((event) => ({
      name: event.signal.name as string,
      offsetMs: toMicroseconds(event.time - summary.startedAt),
      ...(wasDropped(event) && { dropped: true }),
    }));
  }
  if (own.length > MAX_LISTED) line.eventsOmitted = own.length - MAX_LISTED;
}

/** Parsers and validators quote what was sent, so with a body the status's own words stand in for the message. */
function nameError(error: unknown, { headers }: Request, sent = 0): ErrorDescription {
  const { name, message, code = Object(error).type } = describeError(error, 0);
  const status = sent >= 400 ? sent : (Object(error).status ?? Object(error).statusCode);
  const hasBody =
    headers['transfer-encoding'] !== undefined ||
    Number(headers['content-length']) > 0 ||
    headers['content-type'] !== undefined;
  const named = { name, message: hasBody ? (STATUS_CODES[status] ?? '') : message };
  return typeof code === 'string' ? { ...named, code } : named;
}

/** Escaped here, because a logger's pretty-printer shows the message as it is. */
export function messageOf(
  { method, status, outcome }: Pick<RequestLine, 'method' | 'path' | 'status'> & { outcome: string },
  path: string,
): string {
  return printable(`${method} ${path} ${status ?? '-'}${outcome === 'completed' ? '' : ` ${outcome}`}`);
}
