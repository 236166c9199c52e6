import type { Response } from 'express';
import { wrapMethod } from '../observe/patching.js';
import type { Session } from './session-format.js';

/**
 * Calls `prepare` before a session middleware commits, which it does in its own wrappers of `writeHead`
 * and `end`. `prepare` returns the session if its messages have changed.
 */
export function guardCommit(res: Response, prepare: () => Session | undefined): void {
  wrapMethod(res.app, res, 'writeHead', (writeHead) => {
    prepare();
    return writeHead();
  });
  wrapMethod(res.app, res, 'end', (end) => {
    const session = prepare();
    const restore = session && holdDuringSave(res, session);
    try {
      return end();
    } finally {
      restore?.();
    }
  });
}

/**
 * express-session sends the head while its store is still saving, and a browser follows a redirect on
 * the head. Corking holds those bytes back, with no second save and no change to what the app sees.
 */
function holdDuringSave(res: Response, session: Session): (() => void) | undefined {
  const { save } = session;
  if (typeof save !== 'function' || !Object.isExtensible(session)) return undefined;
  const own = Object.getOwnPropertyDescriptor(session, 'save');
  const corkedSave: Session['save'] = (done) => {
    res.cork();
    try {
      return save.call(session, (...args) => {
        res.uncork();
        return done?.(...args);
      });
    } catch (error) {
      res.uncork();
      throw error;
    }
  };
  Object.defineProperty(session, 'save', { configurable: true, writable: true, value: corkedSave });
  return () => {
    if (own) Object.defineProperty(session, 'save', own);
    else delete session.save;
  };
}
