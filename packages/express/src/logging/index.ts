import { checkOptions, FUNCTION, isObject, LIST, type Rule } from '@signalbox/core/internal';
import type { Application } from 'express';
import { APP } from '../context/check-app.js';
import { type AnySignal, Board, boardFlipped, type Subscription } from '../index.js';
import { stateOf } from '../request/registry.js';
import { levelOf, summarizeRequest } from '../request/summary.js';
import { consoleLogger, type RequestLogger } from './console-logger.js';
import { addEvents, buildLine, type RequestLine } from './line.js';
import { type LineOption, writeLine } from './write.js';

export type { RequestLine, RequestLogger };

/** The options of `logRequests()`. */
export interface LogRequestsOptions {
  /** Default: stdout, readable on a terminal and JSON otherwise. */
  logger?: RequestLogger | undefined;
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
  skip?: LineOption<RequestLine, boolean> | undefined;
  /**
   * Fields to add or replace. This is the only way in for query strings, headers, bodies and payloads.
   *
   * @example
   * fields: (req, _res, { status }) => ({ ip: req.ip, httpStatus: status, status: undefined })
   */
  fields?: LineOption<RequestLine, object | undefined> | undefined;
}

const LOGGER: Rule = [
  (value) =>
    isObject(value) &&
    ['info', 'warn', 'error'].every((key) => typeof Reflect.get(value, key) === 'function'),
  'an object with info, warn and error methods',
];
const RULES = { logger: LOGGER, sender: APP, events: LIST, skip: FUNCTION, fields: FUNCTION };

/**
 * Writes one structured line for each request, once it is over: `error` for an exception, a 5xx, an overdue
 * task or an abort that was not the client's, `warn` for a client's abort or a 4xx, otherwise `info`.
 *
 * @example
 * logRequests({ logger: pino(), skip: (req) => req.originalUrl === '/health' });
 */
export function logRequests(options?: LogRequestsOptions): Subscription {
  checkOptions(options, RULES, 'logRequests()');
  const { logger = consoleLogger, sender, events, skip, fields } = options ?? {};
  // Refuse a bad pattern now, not on every request.
  if (events?.length) new Board().connect(...events);

  return boardFlipped.connect(
    function logRequest(app, { req, res, board }): unknown {
      const state = stateOf(req);
      if (!req || !res || !state) return undefined;
      const summary = summarizeRequest(state);
      const line = buildLine(app, summary, req);
      addEvents(line, summary, board, events);
      return writeLine({ logger, skip, fields }, state, levelOf(summary), line);
    },
    { sender },
  );
}
