import { SignalboxError } from '@signalbox/core';
import { isObject } from '@signalbox/core/internal';
import type { Request } from 'express';
import type { Context } from '../context/context.js';
import { unlessCopies } from '../util/copies.js';
import { stateOf } from './registry.js';

/**
 * A request's context, with no need of the async scope. Throws `SIGNALBOX_NO_CONTEXT` if the request has
 * not reached the middleware.
 *
 * @example
 * morgan.token('id', (req) => contextOf(req).id);
 */
export function contextOf(req: Request): Context {
  const request = isObject(req) ? stateOf(req) : undefined;
  if (request) return request.context;
  const message = `This request has no context. ${unlessCopies('Put app.use(signalsMiddleware()) before the code that asks for it.')}`;
  throw new SignalboxError('SIGNALBOX_NO_CONTEXT', message);
}
