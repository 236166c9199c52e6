import { parse } from 'node:querystring';
import { types } from 'node:util';
import type { Request } from 'express';
import {
  type BoardEvent,
  contextOf,
  gotRequestException,
  messageFlashed,
  requestAborted,
  requestFinished,
  type Signal,
  type TemplatePayload,
  templateRendered,
} from '../index.js';
import { LIFECYCLE, levelOf, type Story } from '../story/story.js';
import { describeError, errorText } from '../text/printable.js';
import { looksSecret, preview, shorten } from './preview.js';
import type { EventSummary, RequestSummary } from './protocol.js';

const MAX_EVENTS = 100;
/** The end of a long story is kept too. */
const LAST_EVENTS = 10;
const MAX_LISTED = 10;
const EXPRESS_LOCALS = ['settings', '_locals', 'cache', 'getFlashedMessages', 'g'];

/** A thrown value that is no error has keys to hide. */
function textOfError(error: unknown): string {
  return types.isNativeError(error) ? errorText(describeError(error)) : preview(error);
}

function detailOf({ signal, payload }: BoardEvent): string {
  if (!LIFECYCLE.has(signal)) return payload === undefined ? '' : preview(payload);
  const { status, template, category, exception } = Object(payload) as Partial<TemplatePayload> &
    Record<string, unknown>;
  if (signal === gotRequestException) return shorten(textOfError(exception).replace(/\n.*/s, ''), 200);
  return shorten(String((signal === requestFinished ? status : (template?.name ?? category)) ?? ''), 200);
}

function summarizeEvent(story: Story, event: BoardEvent): EventSummary {
  const { signal } = event;
  const isTrouble = signal === gotRequestException || signal === requestAborted;
  return {
    name: shorten(signal.name ?? '', 200),
    offsetMs: story.offsetOf(event),
    kind: isTrouble ? 'error' : LIFECYCLE.has(signal) ? 'lifecycle' : 'app',
    detail: detailOf(event),
  };
}

function previewLocals(locals: Record<string, unknown>): string {
  const properties = Object.getOwnPropertyDescriptors(locals);
  for (const key of EXPRESS_LOCALS) delete properties[key];
  return preview(Object.create(null, properties));
}

/** Bounded text about one request. */
export function summarize(story: Story, req: Request, number: number): RequestSummary {
  const { id, method, path, route, status, outcome, durationMs, events } = story;
  const payloadsOf = <Payload, Sender>(signal: Signal<Payload, Sender>): Payload[] =>
    events
      .flatMap((event) => (event.signal === signal ? [event.payload as Payload] : []))
      .slice(0, MAX_LISTED);
  const eventsOmitted = Math.max(0, events.length - MAX_EVENTS);
  // `context.error` adds a 4xx, which is no exception.
  const errors = new Set([
    ...payloadsOf(gotRequestException).map((one) => one.exception),
    contextOf(req).error,
  ]);
  errors.delete(undefined);
  const [, query] = /\?([^#]*)/.exec(req.originalUrl) ?? [];
  const hasSecretParameter = route?.match(/[:*]\w+/g)?.some(looksSecret);
  return {
    number,
    id: shorten(id, 200),
    endedAt: Date.now(),
    method,
    path: shorten((hasSecretParameter && route) || path, 500),
    query: query ? preview(parse(query)) : '',
    route,
    status,
    outcome,
    level: levelOf(story),
    durationMs,
    events: events
      .toSpliced(MAX_EVENTS - LAST_EVENTS, eventsOmitted)
      .map((event) => summarizeEvent(story, event)),
    eventsOmitted,
    templates: payloadsOf(templateRendered).map(({ template, context }) => ({
      name: shorten(template.name, 200),
      locals: previewLocals(context),
    })),
    flashes: payloadsOf(messageFlashed).map(({ category, message }) => ({
      category: shorten(category, 200),
      message: typeof message === 'string' ? shorten(message, 500) : preview(message),
    })),
    errors: Array.from(errors, (error) => shorten(textOfError(error), 4000)),
  };
}
