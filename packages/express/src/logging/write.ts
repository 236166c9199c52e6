import { isThenable } from '@signalbox/core/internal';
import type { Request, Response } from 'express';
import { withTimeout } from '../context/dispatch.js';
import type { RequestState } from '../request/request-state.js';
import type { Level, RequestLogger } from './console-logger.js';
import { messageOf, type RequestLine } from './line.js';

/** An option that is asked about each request's line. It may be async. */
export type LineOption<Line, Result> = (
  req: Request,
  res: Response,
  line: Line & { level: 'info' | 'warn' | 'error' },
) => Result | PromiseLike<Result>;

interface Writer<Line> {
  readonly logger: RequestLogger<Line>;
  readonly skip: LineOption<Line, boolean> | undefined;
  readonly fields: LineOption<Line, object | undefined> | undefined;
}

/** Passes a request's line through `skip` and `fields` to the logger. Returns a promise only if one of them does. */
export function writeLine<Line extends Parameters<typeof messageOf>[0]>(
  { logger, skip, fields }: Writer<Line>,
  { req, res, context }: RequestState,
  level: Level,
  line: Line,
): unknown {
  const write = (more?: object): unknown => {
    const { path = line.path } = (more ?? {}) as Partial<RequestLine>;
    return logger[level](more ? { ...line, ...more } : line, messageOf(line, path));
  };
  if (!skip && !fields) return write();

  /** A faulty option is reported, but does not cost the line. */
  const writePlainLine = async (error: unknown): Promise<never> => {
    await write();
    throw error;
  };
  function ask<Result>(
    option: LineOption<Line, Result> | undefined,
    use: (result?: Result) => unknown,
  ): unknown {
    const useSafely = (result: unknown): unknown => {
      try {
        return use(result as Result);
      } catch (error) {
        return writePlainLine(error);
      }
    };
    try {
      const result = option?.(req, res, { ...line, level });
      if (!isThenable(result)) return useSafely(result);
      return withTimeout(context.installation, result).then(useSafely, writePlainLine);
    } catch (error) {
      return writePlainLine(error);
    }
  }
  return ask(skip, (isSkipped) => isSkipped || ask<object | undefined>(fields, write));
}
