import { performance } from 'node:perf_hooks';
import { type BoardEvent, beforeRenderTemplate, type TemplatePayload, templateRendered } from '../index.js';
import type { RequestState } from '../request/request-state.js';
import { shorten } from '../util/preview.js';
import { toMicroseconds } from '../util/time.js';
import { firstLineOf } from './events.js';
import type { Bar, RunningHandler } from './protocol.js';
import type { Timeline } from './timeline.js';

const MAX_RENDERS = 20;
/** A handler's promise often settles just after its response has finished. That is not running on. */
const GRACE_MS = 2;

/** A bar for each handler, slow receiver, render and step of a transaction, in the order of their starts. */
export function barsOf(
  { startedAt, ending: { durationMs } }: RequestState,
  timeline: Timeline,
  events: readonly BoardEvent[],
): Bar[] {
  const now = performance.now();
  const responseEnd = durationMs === undefined ? now : startedAt + durationMs;
  const offset = (time: number): number => toMicroseconds(time - startedAt);

  const spans = timeline.spans.map(({ kind, name, where, start, end, settledAt = 0, error }): Bar => {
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
  });

  const templateOf = (event: BoardEvent): TemplatePayload['template'] =>
    (event.payload as TemplatePayload).template;
  const renders = events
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
  return [...spans, ...renders].sort((a, b) => a.startMs - b.startMs);
}

/** The handler that keeps a request in flight, or that had it when its client gave up, and what it is doing. */
export function runningHandlerOf(state: RequestState, { last, busy }: Timeline): RunningHandler | undefined {
  const isOver = state.isResponseOver;
  const span = isOver && state.hasResponded ? busy : last?.end === undefined ? last : busy;
  if (!span) return undefined;
  let doing = 'has neither responded nor called next()';
  if (state.isHeld) doing = 'has responded, and waits for beforeResponse or the commit';
  else if (state.hasResponded)
    doing = isOver ? 'runs on after the response' : 'has begun the response, and not ended it';
  return { name: shorten(span.name, 100), where: shorten(span.where, 200), doing };
}
