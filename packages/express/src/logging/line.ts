import { type AnySignal, type Board, type TemplatePayload, templateRendered } from '../index.js';
import { LIFECYCLE, type Story } from '../story/story.js';
import { describeError, type ErrorDescription, printable } from '../text/printable.js';

/** The fields of one request's log line. */
export interface RequestLine {
  id: string;
  method: string;
  /** With no query string. */
  path: string;
  route: string | undefined;
  /** Undefined if no head was sent. */
  status: number | undefined;
  outcome: 'completed' | 'aborted';
  durationMs: number;
  /** The last exception, if there was one. */
  error?: ErrorDescription;
  /** The first 100 views that were rendered, if any. */
  templates?: string[];
  /** The first 100 of the app's own events, if any. */
  events?: { name: string; offsetMs: number }[];
  /** How many more events there were. */
  eventsOmitted?: number;
}

const MAX_LISTED = 100;

export function buildLine(
  story: Story,
  board: Board,
  patterns?: readonly (string | AnySignal)[],
): RequestLine {
  const { id, method, path, route, status, outcome, durationMs, exception } = story;
  const line: RequestLine = { id, method, path, route, status, outcome, durationMs };
  if (exception !== undefined) line.error = describeError(exception);

  const renders = story.events.filter((event) => event.signal === templateRendered);
  if (renders.length > 0) {
    line.templates = renders
      .slice(0, MAX_LISTED)
      .map((event) => (event.payload as TemplatePayload).template.name);
  }

  if (patterns?.length === 0) return line;
  const candidates = patterns ? board.connect(...patterns).events() : story.events;
  const own = candidates.filter((event) => !LIFECYCLE.has(event.signal));
  if (own.length > 0) {
    line.events = own
      .slice(0, MAX_LISTED)
      .map((event) => ({ name: event.signal.name as string, offsetMs: story.offsetOf(event) }));
  }
  if (own.length > MAX_LISTED) line.eventsOmitted = own.length - MAX_LISTED;
  return line;
}

/** Escaped here, because a logger's pretty-printer shows the message as it is. */
export function messageOf({ method, path, status, outcome }: RequestLine): string {
  return printable(`${method} ${path} ${status ?? '-'}${outcome === 'aborted' ? ' aborted' : ''}`);
}
