import type { Extension } from '../observe/extensions.js';
import { isConnectFlash, requestFlash } from './connect-flash.js';
import { messagesForView } from './flash.js';
import { followSession } from './flashes.js';

/** Puts flash messages on `req` and into views. */
export const flashExtension: Extension = {
  properties: { flash: { valueFor: () => requestFlash, replaces: isConnectFlash } },
  locals: { getFlashedMessages: messagesForView },
  onRequest({ req }) {
    if (Object.hasOwn(req, 'flash') && isConnectFlash(req.flash)) req.flash = requestFlash;
  },
  onRoute: followSession,
};
