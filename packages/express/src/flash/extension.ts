import { failOpen, warn } from '../app/warnings.js';
import type { Extension } from '../observe/extensions.js';
import type { ObservedRequest } from '../observe/observed.js';
import { isConnectFlash } from './connect-flash.js';
import { hasMessagesInCookie } from './cookie.js';
import { messagesForView } from './flash.js';
import { flashesOf } from './flashes.js';
import { requestFlash } from './request-flash.js';

/** A middleware that opens with this never runs beside us. connect-flash's own test has a second term. */
const STANDS_ASIDE = /^[^{]*\{\s*if\s*\(\s*\w+\.flash\s*\)\s*\{?\s*(return\s+\w+\(\)|\w+\(\);?\s*return)/;

const providesFlash = ({ context }: ObservedRequest): boolean => context.installation.settings.requestFlash;

/** Puts flash messages on `req` and into views. */
export const flashExtension: Extension = {
  properties: {
    flash: {
      valueFor: (request) => (providesFlash(request) ? requestFlash : undefined),
      replaces: (value, request) => providesFlash(request) && isConnectFlash(value),
    },
  },
  locals: { getFlashedMessages: messagesForView },

  onApp({ app, settings }, layers) {
    const skipped = settings.requestFlash && layers.find(({ handle }) => STANDS_ASIDE.test(codeOf(handle)));
    if (!skipped) return;
    const message = `The middleware ${skipped.name} stands aside when req.flash exists, and Signalbox provides one. Pass requestFlash: false to signalsMiddleware(), or remove that middleware.`;
    warn(app, 'SIGNALBOX_FLASH_CONFLICT', message);
  },

  onRequest(request) {
    const { req, context } = request;
    if (Object.hasOwn(req, 'flash') && providesFlash(request) && isConnectFlash(req.flash)) {
      // The prototype's property then shows through.
      failOpen(context.app, 'signals for req.flash', () => delete (req as { flash?: unknown }).flash);
    }
  },

  onSession(request) {
    // The route may add to a cookie that unread messages have nearly filled.
    if (hasMessagesInCookie(request.req)) flashesOf(request).sync();
  },
};

/** A handler's source without its comments, if it mentions `flash` at all. */
function codeOf(handler: object): string {
  const source = typeof handler === 'function' ? Function.prototype.toString.call(handler) : '';
  return source.includes('.flash') ? source.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, '') : '';
}
