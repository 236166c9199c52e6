import type { Request, Response } from 'express';
import {
  type AnySignal,
  type Board,
  type BoardEvent,
  contextOf,
  requestTearingDown,
  signals,
  type TeardownPayload,
} from '../index.js';

/** A finished request, read from its flipped Board. The logger and the inspector both start here. */
export interface Story extends Omit<TeardownPayload, 'req' | 'res'> {
  id: string;
  method: string;
  /** With no query string, and no credentials from an absolute URL. */
  path: string;
  events: BoardEvent[];
  /** Milliseconds from the start of the request. */
  offsetOf(event: BoardEvent): number;
}

export const LIFECYCLE: ReadonlySet<AnySignal> = new Set(Object.values(signals));

const toMicroseconds = (milliseconds: number): number => Math.round(milliseconds * 1000) / 1000;

function pathOf(url: string): string {
  const end = url.search(/[?#]/);
  const target = end < 0 ? url : url.slice(0, end);
  return target.startsWith('/') ? target : target.replace(/^[^/]*\/\/[^/]*/, '');
}

export function readStory(req: Request, res: Response, board: Board): Story {
  const context = contextOf(req);
  const events = board.connect('*').events();
  const teardown = events.findLast((event) => event.signal === requestTearingDown);
  // Missing only if a teardown receiver flipped or cleared the Board.
  const { exception, outcome, status, durationMs } = (teardown?.payload as TeardownPayload | undefined) ?? {
    exception: undefined,
    outcome: context.signal.aborted ? 'aborted' : 'completed',
    status: res.headersSent ? res.statusCode : undefined,
    durationMs: 0,
  };
  const start = Math.min(
    events[0]?.time ?? 0,
    teardown ? teardown.time - durationMs : Number.POSITIVE_INFINITY,
  );
  return {
    id: context.id,
    method: req.method,
    path: pathOf(req.originalUrl),
    route: context.route,
    status,
    outcome,
    durationMs: toMicroseconds(durationMs),
    exception,
    events,
    offsetOf: (event) => toMicroseconds(event.time - start),
  };
}

/** How much attention a request deserves. */
export function levelOf({ exception, status = 0, outcome }: Story): 'info' | 'warn' | 'error' {
  if (exception !== undefined || status >= 500) return 'error';
  return outcome === 'aborted' || status >= 400 ? 'warn' : 'info';
}
