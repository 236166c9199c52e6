import { BOOLEAN, checkOptions, FUNCTION, isObject, LIST, type Rule } from '@signalbox/core/internal';
import type { Application } from 'express';
import { APP } from '../context/check-app.js';
import { currentHandle } from '../context/handle.js';
import { Job } from '../context/job.js';
import { delayFrom } from '../context/settings.js';
import { type AnySignal, appcontextPushed, Board, boardFlipped, type Subscription } from '../index.js';
import { stateOf } from '../request/registry.js';
import { levelOf, summarizeRequest } from '../request/summary.js';
import { printable } from '../util/printable.js';
import { combine } from '../util/subscriptions.js';
import { addActivity } from './activity.js';
import { consoleLogger, type RequestLogger } from './console-logger.js';
import { buildJobLine, type JobLine } from './job-line.js';
import { addEvents, buildLine, type RequestLine } from './line.js';
import { type StuckLine, watchForStuck } from './stuck.js';
import { type LineOption, writeLine } from './write.js';

export type { JobLine, RequestLine, RequestLogger, StuckLine };

/** The options of `logRequests()`. */
export interface LogRequestsOptions<Line = RequestLine> {
  /** Default: stdout, readable on a terminal and JSON otherwise. */
  logger?: RequestLogger<Line> | undefined;
  /** Log this app alone. Default: every app that has the middleware. */
  sender?: Application | undefined;
  /** Which of the app's own Board events to list, by pattern or signal. Default: all. */
  events?: readonly (string | AnySignal)[] | undefined;
  /**
   * Return true to write no line for a request.
   *
   * @example
   * skip: (_req, _res, { level, durationMs }) => level === 'info' && durationMs < 500 // keep failed and slow ones
   */
  skip?: LineOption<Exclude<Line, JobLine>, boolean> | undefined;
  /**
   * Fields to add or replace. This is the only way in for query strings, headers, bodies and payloads.
   *
   * @example
   * fields: (req, _res, { status }) => ({ ip: req.ip, httpStatus: status, status: undefined })
   */
  fields?: LineOption<Exclude<Line, JobLine>, object | undefined> | undefined;
  /** Also write a `warn` line for a request that has sent no status after this long. Default: off. */
  stuckAfterMs?: number | undefined;
  /** Also write a line for each `withAppContext` and each queued job. `skip` and `fields` are not asked. Default: false. */
  jobs?: boolean | undefined;
}

type AnyLine = RequestLine | StuckLine | JobLine;

const LOGGER: Rule = [
  (value) =>
    isObject(value) &&
    ['info', 'warn', 'error'].every((key) => typeof Reflect.get(value, key) === 'function'),
  'an object with info, warn and error methods',
];
const RULES = {
  logger: LOGGER,
  sender: APP,
  events: LIST,
  skip: FUNCTION,
  fields: FUNCTION,
  stuckAfterMs: delayFrom(1),
  jobs: BOOLEAN,
};

/** `logRequests()` with `stuckAfterMs` or `jobs`, whose logger also gets those kinds of line. */
export function logRequests(
  options: LogRequestsOptions<AnyLine> &
    ({ stuckAfterMs: number | undefined } | { jobs: boolean | undefined }),
): Subscription;
/**
 * Writes one structured line for each request, once it is over: `error` for an exception, a 5xx, an overdue
 * task or an abort that was not the client's, `warn` for a client's abort or a 4xx, otherwise `info`.
 *
 * @example
 * logRequests({ logger: pino(), skip: (req) => req.originalUrl === '/health' });
 */
export function logRequests(options?: LogRequestsOptions): Subscription;
export function logRequests(options?: LogRequestsOptions<AnyLine> | LogRequestsOptions): Subscription {
  checkOptions(options, RULES, 'logRequests()');
  const {
    logger = consoleLogger,
    sender,
    events,
    skip,
    fields,
    stuckAfterMs,
    jobs,
  } = (options ?? {}) as LogRequestsOptions<AnyLine>;
  const writer = { logger, skip, fields };
  // Refuse a bad pattern now, not on every request.
  if (events?.length) new Board().connect(...events);

  function logJob(): unknown {
    const job = currentHandle()?.lifecycle;
    // The receivers of `sendOnSuccess` are the end of a request, and no job.
    if (!(job instanceof Job) || job.context.job?.depth !== 0) return undefined;
    const line = buildJobLine(job);
    return logger[line.outcome === 'failed' ? 'error' : 'info'](
      line,
      printable(`job ${line.job} ${line.outcome}`),
    );
  }

  const logging = boardFlipped.connect(
    function logRequest(app, { req, board }): unknown {
      const state = stateOf(req);
      if (!req || !state) return jobs && logJob();
      const summary = summarizeRequest(state);
      const line = buildLine(app, summary, req);
      addEvents(line, summary, board, events);
      addActivity(line, state, (line.status ?? 0) >= 500 && summary.exception === undefined);
      return writeLine<RequestLine>(writer, state, levelOf(summary), line);
    },
    { sender },
  );
  if (stuckAfterMs === undefined) return logging;

  let isConnected = true;
  const watching = appcontextPushed.connect(
    function watchForStuckRequest(_, { req }) {
      const state = stateOf(req);
      if (state)
        watchForStuck(
          state,
          stuckAfterMs,
          (line) => isConnected && writeLine<StuckLine>(writer, state, 'warn', line),
        );
    },
    { sender },
  );
  const stopTimers = (): void => {
    isConnected = false;
  };
  return combine([logging, watching, { disconnect: stopTimers }]);
}
