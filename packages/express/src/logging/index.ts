import { checkOptions, FUNCTION, isObject, LIST, type Rule } from '@signalbox/core/internal';
import type { Application, Request, Response } from 'express';
import { APP } from '../context/check-app.js';
import { type AnySignal, Board, boardFlipped, type Subscription } from '../index.js';
import { stateOf } from '../request/registry.js';
import { levelOf, summarizeRequest } from '../request/summary.js';
import { consoleLogger, type RequestLogger } from './console-logger.js';
import { addEvents, buildLine, messageOf, type RequestLine } from './line.js';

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
   * skip: (_req, _res, { level }) => level === 'info' // log only failures
   */
  skip?:
    | ((
        req: Request,
        res: Response,
        line: { level: keyof RequestLogger } & Pick<RequestLine, 'outcome' | 'status'>,
      ) => boolean)
    | undefined;
  /** More fields for the line. This is the only way in for queries, headers, bodies and payloads. */
  fields?: ((req: Request, res: Response) => object | undefined) | undefined;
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
    function logRequest(_app, { req, res, board }): void {
      const state = stateOf(req);
      if (!req || !res || !state) return;
      const summary = summarizeRequest(state);
      const level = levelOf(summary);
      const write = (more?: object): void => {
        const line = buildLine(summary, req);
        addEvents(line, summary, board, events);
        logger[level](more ? { ...line, ...more } : line, messageOf(line));
      };
      try {
        if (!skip?.(req, res, { level, outcome: summary.outcome, status: summary.status }))
          write(fields?.(req, res));
      } catch (error) {
        // A faulty option is reported, but does not cost the line.
        write();
        throw error;
      }
    },
    { sender },
  );
}
