import { performance } from 'node:perf_hooks';
import { type BoardEvent, beforeRenderTemplate, type TemplatePayload, templateRendered } from '../index.js';
import { REPEATS } from '../operations/totals.js';
import type { RequestState } from '../request/request-state.js';
import { shorten } from '../util/preview.js';
import { toMicroseconds } from '../util/time.js';
import { firstLineOf } from './events.js';
import { isConnectionWait, type OperationGroup } from './operations.js';
import type { Bar } from './protocol.js';
import type { Span, Timeline } from './timeline.js';

const MAX_RENDERS = 20;
/** A handler's promise often settles just after its response has finished. That is not running on. */
const GRACE_MS = 2;

/** Times of `performance.now()`, and how to tell one as milliseconds into the request. */
interface Clock {
  readonly now: number;
  readonly responseEnd: number;
  offset(time: number): number;
}

function barOfSpan(span: Span, { now, responseEnd, offset }: Clock): Bar {
  const { kind, name, where, start, end, settledAt = 0, error } = span;
  const busyUntil = Math.min(settledAt, now);
  const heldUntil = end ?? (kind === 'transaction' ? now : Math.max(start, responseEnd));
  return {
    kind,
    name: shorten(name, 100),
    where: shorten(where, 200),
    startMs: offset(start),
    endMs: offset(heldUntil),
    runsOnMs: busyUntil > responseEnd + GRACE_MS ? offset(busyUntil) : undefined,
    error: error === undefined ? undefined : firstLineOf(error),
  };
}

function barOfOperations({ first, runs, notable, count, ms }: OperationGroup, { now, offset }: Clock): Bar {
  const pieces = runs.map(({ startedAt, durationMs = now - startedAt }): [number, number] => [
    offset(startedAt),
    offset(startedAt + durationMs),
  ]);
  return {
    kind: first.kind === 'render' ? 'render' : 'operation',
    name: first.text,
    where: [first.kind, notable?.status, first.source].filter(Boolean).join(', '),
    startMs: offset(first.startedAt),
    endMs: Math.max(...pieces.map(([, end]) => end)),
    runs: { count, ms, pieces, isRepeated: first.kind === 'db' && count >= REPEATS },
    error: notable?.error === undefined ? undefined : firstLineOf(notable.error),
  };
}

/** Without `watchOperations()`, a render is known from its two signals. */
function barsOfRenderSignals(events: readonly BoardEvent[], { responseEnd, offset }: Clock): Bar[] {
  const templateOf = (event: BoardEvent): TemplatePayload['template'] =>
    (event.payload as TemplatePayload).template;
  return events
    .filter((event) => event.signal === beforeRenderTemplate)
    .slice(0, MAX_RENDERS)
    .map((began): Bar => {
      const done = events.find(
        (event) => event.signal === templateRendered && templateOf(event) === templateOf(began),
      );
      return {
        kind: 'render',
        name: shorten(templateOf(began).name, 100),
        where: done ? 'view' : 'view, not finished',
        startMs: offset(began.time),
        endMs: offset(done?.time ?? Math.max(began.time, responseEnd)),
      };
    });
}

/** A bar for each handler, operation, slow receiver and transaction, in the order of their starts. */
export function barsOf(
  { startedAt, ending: { durationMs } }: RequestState,
  timeline: Timeline,
  events: readonly BoardEvent[],
): Bar[] {
  const now = performance.now();
  const clock: Clock = {
    now,
    responseEnd: durationMs === undefined ? now : startedAt + durationMs,
    offset: (time) => toMicroseconds(time - startedAt),
  };
  const groups = timeline.operations.all;
  // What a driver has told is not drawn a second time.
  const hasWaits = groups.some(({ first }) => isConnectionWait(first));
  const hasRenders = groups.some(({ first }) => first.kind === 'render');
  return [
    ...timeline.spans
      .filter(({ name }) => !hasWaits || name !== 'wait for a connection')
      .map((span) => barOfSpan(span, clock)),
    ...groups.map((group) => barOfOperations(group, clock)),
    ...(hasRenders ? [] : barsOfRenderSignals(events, clock)),
  ].sort((a, b) => a.startMs - b.startMs);
}
