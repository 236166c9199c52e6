// Sessions that live in their cookie. A browser drops a cookie past 4,096 bytes, and the login with it.
import type { Request } from 'express';
import { type FlashMessage, KEY, type Session } from './session-format.js';

const MAX_COOKIE_BYTES = 4096;
/** For the cookie's attributes, which some browsers count. */
const ATTRIBUTE_BYTES = 200;
/** For iron-session's salts, signature and padding, and a name that it does not tell. */
const SEAL_BYTES = 400;

const cookieSessionName = (req: object): string | undefined => {
  const { sessionOptions } = req as { sessionOptions?: { name?: string } };
  return sessionOptions && (sessionOptions.name ?? 'session');
};

export function isIronSession(session: Session): boolean {
  return typeof session.updateConfig === 'function' && typeof session.save === 'function';
}

/** Looks at the header, because merely reading cookie-session's `req.session` can set a cookie. */
export function hasMessagesInCookie(req: Request): boolean {
  const name = cookieSessionName(req);
  if (!name) return false;
  const pair = req.headers.cookie?.split(/; */).find((one) => one.startsWith(`${name}=`));
  return pair !== undefined && Buffer.from(pair.slice(name.length + 1), 'base64').includes(KEY);
}

/** The newest messages that the session has room for. One that is too long does not push the others out. */
export function thatFit(
  req: Request,
  session: Session,
  messages: readonly FlashMessage[],
): readonly FlashMessage[] {
  const overhead = isIronSession(session) ? SEAL_BYTES : cookieSessionName(req)?.length;
  if (overhead === undefined || messages.length === 0) return messages;
  const bytesOf = (value: unknown): number => Buffer.byteLength(JSON.stringify(value));
  // Base64 makes four bytes of three.
  let room =
    Math.floor((MAX_COOKIE_BYTES - ATTRIBUTE_BYTES - overhead) * 0.75) - bytesOf({ ...session, [KEY]: [] });
  const kept: FlashMessage[] = [];
  for (const message of messages.toReversed()) {
    const bytes = bytesOf(message) + 1;
    if (bytes > room) continue;
    room -= bytes;
    kept.unshift(message);
  }
  return kept;
}
