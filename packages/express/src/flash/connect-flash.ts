import { isPlainObject } from '@signalbox/core/internal';
import type { FlashMessage, Session } from './session-format.js';

const verdicts = new WeakMap<object, boolean>();

/**
 * Its function is replaced by ours, so that signals fire. Any other library's `req.flash` is left alone.
 * Others have its name and its error message, so it is told by its call forms too.
 */
export function isConnectFlash(value: unknown): boolean {
  if (typeof value !== 'function') return false;
  let verdict = verdicts.get(value);
  if (verdict === undefined) {
    const source = Function.prototype.toString.call(value);
    verdict = source.includes('req.flash() requires sessions') && /arguments\.length\s*>\s*2/.test(source);
    verdicts.set(value, verdict);
  }
  return verdict;
}

/** Removes and returns what connect-flash stored. A `session.flash` of any other shape is the app's own. */
export function takeConnectFlashMessages(session: Session): FlashMessage[] {
  const lists = isPlainObject(session.flash) ? Object.entries(session.flash) : [];
  if (!lists.every((entry): entry is [string, string[]] => Array.isArray(entry[1]))) return [];
  const messages = lists.flatMap(([category, list]) => list.map((message) => ({ category, message })));
  if (messages.length > 0) delete session.flash;
  return messages;
}
