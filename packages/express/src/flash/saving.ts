// Getting flash messages into a session at the moment that its middleware saves it.
import type { Response } from 'express';
import type { RequestState } from '../request/request-state.js';
import { describeError } from '../util/describe-error.js';
import { failOpen, warn } from '../util/warnings.js';
import { isIronSession } from './cookie.js';
import type { Session } from './session-format.js';

/** Calls `res.end` for a session whose messages have changed. */
export function endAfterSave(
  { req, res, context }: RequestState,
  session: Session,
  end: () => unknown,
): unknown {
  if (!('sessionStore' in req)) return end();
  let restore: (() => void) | undefined;
  failOpen(context.app, 'holding a redirect until its flash message is saved', () => {
    restore = corkDuringSave(res, session);
  });
  try {
    return end();
  } finally {
    restore?.();
  }
}

/**
 * express-session sends the headers while its store is still saving, and a browser follows a redirect on
 * the headers. Corking holds those bytes back, with no second save and no change to what the app sees.
 */
function corkDuringSave(res: Response, session: Session): (() => void) | undefined {
  const { save } = session;
  if (typeof save !== 'function') return undefined;
  const own = Object.getOwnPropertyDescriptor(session, 'save');
  const corkedSave: Session['save'] = (done) => {
    res.cork?.();
    try {
      return save.call(session, (...args) => {
        res.uncork?.();
        return done?.(...args);
      });
    } catch (error) {
      res.uncork?.();
      throw error;
    }
  };
  Object.defineProperty(session, 'save', { configurable: true, writable: true, value: corkedSave });
  return () => {
    if (own) Reflect.defineProperty(session, 'save', own);
    else Reflect.deleteProperty(session, 'save');
  };
}

/** iron-session saves only when it is told to, and only before the headers. `prepare` gives a session that needs saving. */
export function saveBeforeResponse(request: RequestState, prepare: () => Session | undefined): void {
  const { res, context, interceptor, settlement } = request;
  if (!request.holdResponse()) return;
  settlement.addCallback(async function saveFlashMessages() {
    const session = prepare();
    if (!session || !isIronSession(session)) return;
    try {
      await interceptor.unmasked(() => session.save?.());
      dropReplacedCookie(res);
    } catch (error) {
      warn(
        context.app,
        'SIGNALBOX_FLASH_LOST',
        `The session could not save its flash messages: ${describeError(error).message}`,
      );
    }
  });
}

/** The app may have saved too, and two copies of a large cookie overflow a proxy's buffer. */
function dropReplacedCookie(res: Response): void {
  const cookies = [res.getHeader('set-cookie') ?? []].flat().map(String);
  const last = cookies.pop();
  const prefix = last?.slice(0, last.indexOf('=') + 1);
  if (last && prefix)
    res.setHeader('set-cookie', [...cookies.filter((one) => !one.startsWith(prefix)), last]);
}
