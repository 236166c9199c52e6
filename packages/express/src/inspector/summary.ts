import { performance } from 'node:perf_hooks';
import { parse } from 'node:querystring';
import { wasDropped } from '../context/board.js';
import { hidePossibleSecrets } from '../express/secret-path.js';
import {
  type BoardEvent,
  gotRequestException,
  messageFlashed,
  operationFinished,
  receiverFailed,
  requestAborted,
  type Signal,
  templateRendered,
} from '../index.js';
import type { RequestState } from '../request/request-state.js';
import { LIFECYCLE, levelOf, type RequestSummary, summarizeRequest } from '../request/summary.js';
import { mayBeSecretInUrl, preview, shorten } from '../util/preview.js';
import { toMicroseconds } from '../util/time.js';
import { connectionOf, runningHandlerOf } from './doing.js';
import { detailOf, textOfError } from './events.js';
import type { EventSummary, InspectedRequest } from './protocol.js';
import type { Send, Timeline } from './timeline.js';
import { barsOf } from './waterfall.js';

const MAX_EVENTS = 100;
/** The end of a long request is kept too. */
const LAST_EVENTS = 10;
const MAX_LISTED = 10;
const OWN_LOCALS = ['settings', '_locals', 'cache', 'getFlashedMessages'];
/** What a browser says, in `Sec-Fetch-Dest`, when it loads a part of a page. */
const PAGE_PART = /^(style|script|image|font|manifest)$/;
const TROUBLE: readonly unknown[] = [gotRequestException, requestAborted, receiverFailed];

/** The Board has the lifecycle and what was emitted, but only from its flip on. The timeline has what was sent. */
export function eventsOf(
  { board }: RequestState,
  { sends }: Timeline,
  isOver: boolean,
): (BoardEvent | Send)[] {
  if (!isOver) return sends;
  const recorded = board
    .connect('*')
    .events()
    .filter(({ signal }) => signal !== operationFinished);
  return [...recorded, ...sends.filter(({ signal }) => !LIFECYCLE.has(signal))].sort(
    (a, b) => a.time - b.time,
  );
}

function summarizeEvent(summary: RequestSummary, event: BoardEvent | Send): EventSummary {
  const { signal } = event;
  const kind = LIFECYCLE.has(signal) ? 'lifecycle' : 'app';
  return {
    name: shorten(signal.name ?? '', 200),
    offsetMs: toMicroseconds(event.time - summary.startedAt),
    kind: TROUBLE.includes(signal) ? 'error' : kind,
    detail: (wasDropped(event) ? '(dropped) ' : '') + ('detail' in event ? event.detail : detailOf(event)),
  };
}

function previewLocals(locals: Record<string, unknown>, g: object): string {
  const properties = Object.getOwnPropertyDescriptors(locals);
  for (const key of OWN_LOCALS) delete properties[key];
  if (properties.g?.value === g) delete properties.g;
  return preview(Object.create(null, properties));
}

/** Bounded text about one request. `number` is undefined while it is in flight. */
export function summarize(
  state: RequestState,
  timeline: Timeline,
  number: number | undefined,
  isBrief = false,
): InspectedRequest {
  const { req, context } = state;
  const summary = summarizeRequest(state);
  const { id, method, route, mount, status, outcome, durationMs } = summary;
  const isOver = number !== undefined;
  const events = isBrief ? [] : eventsOf(state, timeline, isOver);
  const bars = isBrief ? [] : barsOf(state, timeline, events);
  const payloadsOf = <Payload, Sender>(signal: Signal<Payload, Sender>): Payload[] =>
    events
      .flatMap((event) => (event.signal === signal ? [event.payload as Payload] : []))
      .slice(0, MAX_LISTED);
  const eventsOmitted = Math.max(0, events.length - MAX_EVENTS);
  const errors = new Set([
    ...payloadsOf(gotRequestException).map((one) => one.exception),
    summary.ignoredError,
  ]);
  errors.delete(undefined);
  const [, query] = /\?([^#]*)/.exec(req.originalUrl) ?? [];
  const { shown, hide } = hidePossibleSecrets(context.app, summary);
  return {
    key: state.startedAt,
    number,
    id: shorten(id, 200),
    startedAt: Date.now() - (performance.now() - state.startedAt),
    method,
    path: shorten(shown, 500),
    query: query ? preview(parse(query), mayBeSecretInUrl) : '',
    route,
    mount,
    status,
    outcome: isOver ? outcome : 'in flight',
    abortedBy: summary.abortedBy,
    overdue: summary.overdue && shorten(summary.overdue, 100),
    connection: isOver ? undefined : connectionOf(state, timeline),
    waitingFor: (isOver ? state.waitingFor : state.activity?.waitingFor) ?? [],
    timings: context.timings,
    transaction: isOver ? summary.transaction : undefined,
    level: levelOf(isOver || summary.abortedBy ? summary : { ...summary, outcome: 'completed' }),
    durationMs: isOver ? durationMs : toMicroseconds(performance.now() - state.startedAt),
    isStatic:
      PAGE_PART.test(req.headers['sec-fetch-dest'] ?? '') ||
      (route === undefined && (state.routing.handlerName === 'serveStatic' || shown === '/favicon.ico')),
    isBrief,
    holder: runningHandlerOf(state, timeline),
    bars: bars.map((bar) => ({ ...bar, error: bar.error && hide(bar.error) })),
    barsOmitted: timeline.spansOmitted + timeline.operations.omitted,
    events: events
      .toSpliced(MAX_EVENTS - LAST_EVENTS, eventsOmitted)
      .map((event) => summarizeEvent(summary, event))
      .map((event) => ({ ...event, detail: hide(event.detail) })),
    eventsOmitted: eventsOmitted + timeline.sendsOmitted,
    templates: payloadsOf(templateRendered).map(({ template, context: locals }) => ({
      name: shorten(template.name, 200),
      locals: hide(previewLocals(locals, context.g)),
    })),
    flashes: payloadsOf(messageFlashed).map(({ category, message }) => ({
      category: shorten(category, 200),
      message: typeof message === 'string' ? shorten(message, 500) : preview(message),
    })),
    errors: Array.from(errors, (error) => shorten(hide(textOfError(error)), 4000)),
  };
}
