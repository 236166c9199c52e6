// How flash messages get into an app: `req.flash`, and the points at which a session may have appeared.
import type { Request } from 'express';
import type { Installation } from '../context/installation.js';
import type { RequestState } from '../request/request-state.js';
import { failOpen, warn } from '../util/warnings.js';
import { isConnectFlash } from './connect-flash.js';
import { hasMessagesInCookie } from './cookie.js';
import { flashesOf } from './flashes.js';
import { requestFlash } from './request-flash.js';

/** A middleware that opens with this never runs beside us. connect-flash's own test has a second term. */
const STANDS_ASIDE = /^[^{]*\{\s*if\s*\(\s*\w+\.flash\s*\)\s*\{?\s*(return\s+\w+\(\)|\w+\(\);?\s*return)/;

export function flashMethodOf({ context }: RequestState): Request['flash'] | undefined {
  return context.installation.settings.requestFlash ? requestFlash : undefined;
}

/** True if assigning `value` to `req.flash` should leave ours in place. */
export function keepsFlashMethod(request: RequestState, value: unknown): boolean {
  return flashMethodOf(request) !== undefined && isConnectFlash(value);
}

/** For a connect-flash that ran before the middleware. */
export function replaceConnectFlash(request: RequestState): void {
  const { req, context } = request;
  if (!Object.hasOwn(req, 'flash') || !keepsFlashMethod(request, req.flash)) return;
  // The prototype's property then shows through.
  failOpen(context.app, 'signals for req.flash', () => delete (req as { flash?: unknown }).flash);
}

/** The route may add to a cookie that unread messages have nearly filled. */
export function watchSessionCookie(request: RequestState): void {
  if (hasMessagesInCookie(request.req)) flashesOf(request).sync();
}

export function warnOfFlashConflict(
  { app, settings }: Installation,
  layers: readonly { name: string; handle: object }[],
): void {
  const skipped = settings.requestFlash && layers.find(({ handle }) => STANDS_ASIDE.test(codeOf(handle)));
  if (!skipped) return;
  const message = `The middleware ${skipped.name} stands aside when req.flash exists, and Signalbox provides one. Pass requestFlash: false to signalsMiddleware(), or remove that middleware.`;
  warn(app, 'SIGNALBOX_FLASH_CONFLICT', message);
}

/** A handler's source without its comments, if it mentions `flash` at all. */
function codeOf(handler: object): string {
  const source = typeof handler === 'function' ? Function.prototype.toString.call(handler) : '';
  return source.includes('.flash') ? source.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, '') : '';
}
