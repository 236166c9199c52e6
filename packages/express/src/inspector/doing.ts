// What a request is doing right now.
import { Totals } from '../operations/totals.js';
import type { RequestState } from '../request/request-state.js';
import { shorten } from '../util/preview.js';
import { isConnectionWait } from './operations.js';
import type { InspectedRequest, RunningHandler } from './protocol.js';
import type { Timeline } from './timeline.js';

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

export function connectionOf(state: RequestState, timeline: Timeline): InspectedRequest['connection'] {
  const { running = [], clientsHeld = 0 } = state.activity ? Totals.of(state) : {};
  const waits = timeline.isInStep('wait for a connection') || running.some(isConnectionWait);
  const holds =
    clientsHeld > 0 ||
    timeline.isInStep('transaction') ||
    timeline.operations.openTransactions > 0 ||
    running.some(({ kind }) => kind === 'db');
  if (holds) return waits ? 'holds a connection, and waits for another' : 'holds a connection';
  return waits ? 'waits for a connection' : undefined;
}
