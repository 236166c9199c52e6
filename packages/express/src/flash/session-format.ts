import { isObject } from '@signalbox/core/internal';

/** A flashed message. */
export interface FlashMessage {
  category: string;
  message: string;
}

/** What a session middleware puts in `req.session`. */
export interface Session {
  [key: string]: unknown;
  save?: ((done?: (...args: unknown[]) => unknown) => unknown) | undefined;
}

/**
 * A stored format: a list of `{ category, message }`, oldest first. The version is in the key, so a
 * release never touches messages in a format that it does not know.
 */
export const KEY = 'signalbox.flash.v1';

export function sessionOf(req: object): Session | undefined {
  const { session } = req as { session?: unknown };
  return isObject(session) ? (session as Session) : undefined;
}

export function readMessages(session: Session): FlashMessage[] {
  const stored = session[KEY];
  return Array.isArray(stored) ? stored.filter((entry) => typeof entry?.category === 'string') : [];
}

export function writeMessages(session: Session, messages: readonly FlashMessage[]): void {
  if (messages.length > 0) session[KEY] = [...messages];
  else delete session[KEY];
}
