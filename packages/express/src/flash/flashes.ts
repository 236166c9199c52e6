import type { FlashStep } from '../hold/interceptor.js';
import type { RequestState } from '../request/request-state.js';
import { messageFlashed } from '../signals.js';
import { failOpen, warn } from '../util/warnings.js';
import { takeConnectFlashMessages } from './connect-flash.js';
import { isIronSession, thatFit } from './cookie.js';
import { endAfterSave, saveBeforeResponse } from './saving.js';
import { type FlashMessage, readMessages, type Session, sessionOf, writeMessages } from './session-format.js';

const MAX_UNREAD = 100;

/**
 * One request's view of the unread messages. Those of earlier requests belong to their session, and go
 * with it. Those of this request follow it into a new one.
 */
export class Flashes implements FlashStep {
  readonly #request: RequestState;
  /** Flashed in this request, and unread. */
  #own: FlashMessage[] = [];
  /** The messages of earlier requests that this one has read. */
  #taken: FlashMessage[] = [];
  /** What `getFlashedMessages` found on its first call. */
  #shown: FlashMessage[] | undefined;
  /** The session that was seen last, even if it has gone since. */
  #session: Session | undefined;
  #hasChanged = false;
  #hasFlashed = false;

  constructor(request: RequestState) {
    this.#request = request;
    request.interceptor.addFlashStep(this);
  }

  add(category: string, message: string): void {
    const { req, res, context, isHeld, interceptor } = this.#request;
    const entry = { category, message };
    if (!interceptor.isCalledForDiscardedResponse) {
      const unread = [...this.#load(), entry];
      this.#own.push(entry);
      this.#store(unread);
    }
    if ((res.headersSent && !isHeld) || context.ended) warnOfLateFlash(context.app);
    else if (!this.#hasFlashed) context.onTeardown(() => this.#warnIfStranded());
    this.#hasFlashed = true;
    context.announce(messageFlashed, { req, res, message, category });
  }

  count(category: string): number {
    return this.#load().filter((entry) => entry.category === category).length;
  }

  /** Removes and returns the unread messages that pass the test. */
  take(wanted: (entry: FlashMessage) => boolean): FlashMessage[] {
    const unread = this.#load();
    const taken = unread.filter(wanted);
    this.#taken.push(...taken.filter((entry) => !this.#own.includes(entry)));
    if (taken.length > 0) this.#store(unread.filter((entry) => !wanted(entry)));
    return taken;
  }

  /** As `take`, but always from the messages that the first call found. Later ones wait for the next request. */
  show(categories: readonly string[] | undefined): FlashMessage[] {
    this.#shown ??= this.#load();
    const shown = this.#shown.filter(({ category }) => categories?.includes(category) ?? true);
    this.take((entry) => shown.includes(entry));
    return shown.map(({ category, message }) => ({ category, message }));
  }

  /** Notices a session that has appeared or been replaced. Returns the current one. */
  sync(): Session | undefined {
    const session = sessionOf(this.#request.req);
    const previous = this.#session;
    if (!session || session === previous) return session;
    this.#session = session;
    if (!previous && isIronSession(session)) saveBeforeResponse(this.#request, () => this.#prepare());
    // After `session.reload()` the store knows nothing of what this request has changed.
    const isReloaded = previous !== undefined && session.id !== undefined && session.id === previous.id;
    if (!isReloaded) this.#taken = [];
    if (this.#hasChanged) this.#store(this.#unreadIn(isReloaded ? previous : session));
    return session;
  }

  /** A session middleware saves in its own wrappers of `writeHead` and `end`. */
  save(method: string, call: () => unknown): unknown {
    const session = this.#prepare();
    return session && method === 'end' ? endAfterSave(this.#request, session, call) : call();
  }

  /** What was flashed for that response is untrue, and what it showed has not been seen. */
  responseDiscarded(): void {
    if (this.#own.length > 0) this.#store(this.#load().filter((entry) => !this.#own.includes(entry)));
    if (this.#taken.length > 0) this.#putBack();
    this.#shown = undefined;
    if (this.#session && isIronSession(this.#session))
      saveBeforeResponse(this.#request, () => this.#prepare());
  }

  #putBack(): void {
    this.#store([...this.#taken.splice(0), ...this.#unreadIn(this.#session)]);
  }

  #unreadIn(session: Session | undefined): FlashMessage[] {
    const earlier = session ? readMessages(session).filter((entry) => !this.#own.includes(entry)) : [];
    return [...earlier, ...this.#own];
  }

  #load(): FlashMessage[] {
    const { req, context } = this.#request;
    const session = this.sync();
    // Another library's `req.flash` owns `session.flash`.
    if (session?.flash && context.installation.settings.requestFlash && !Object.hasOwn(req, 'flash')) {
      failOpen(context.app, "connect-flash's messages", () => {
        const inherited = takeConnectFlashMessages(session);
        if (inherited.length > 0) this.#store([...inherited, ...this.#unreadIn(session)]);
      });
    }
    return this.#unreadIn(session);
  }

  #store(unread: readonly FlashMessage[]): void {
    const { req, context } = this.#request;
    if (unread.length > MAX_UNREAD) {
      const message = `A session has over ${MAX_UNREAD} unread flash messages, so the oldest were dropped. Show them with getFlashedMessages().`;
      warn(context.app, 'SIGNALBOX_FLASH_OVERFLOW', message);
    }
    const kept = unread.slice(-MAX_UNREAD);
    this.#own = this.#own.filter((entry) => kept.includes(entry));
    this.#hasChanged = true;
    const session = sessionOf(req);
    if (!session) return;
    // The app saves an iron-session whenever it likes, and one that is too large throws.
    if (isIronSession(session)) this.#fit(session, kept);
    else failOpen(context.app, 'keeping flash messages', () => writeMessages(session, kept));
  }

  /** The last word before the session is saved. */
  #prepare(): Session | undefined {
    const session = this.sync();
    // The response to HEAD has no body, so what its page showed waits for the GET.
    if (this.#request.req.method === 'HEAD' && this.#taken.length > 0) this.#putBack();
    if (session) this.#fit(session, this.#unreadIn(session));
    return this.#hasChanged ? session : undefined;
  }

  #fit(session: Session, unread: readonly FlashMessage[]): void {
    const { req, context } = this.#request;
    failOpen(context.app, 'keeping flash messages', () => {
      const kept = thatFit(req, session, unread);
      const dropped = unread.filter((entry) => !kept.includes(entry));
      if (this.#hasChanged || dropped.length > 0) writeMessages(session, kept);
      if (dropped.length === 0) return;
      const categories = [...new Set(dropped.map((entry) => entry.category))].join(', ').slice(0, 200);
      const message = `${dropped.length} of ${unread.length} unread flash messages (${categories}) were dropped, to keep the session's cookie within 4,096 bytes. Flash less, or keep sessions in a store.`;
      warn(context.app, 'SIGNALBOX_FLASH_OVERFLOW', message);
    });
  }

  #warnIfStranded(): void {
    const { req, context } = this.#request;
    if (this.#own.length === 0 || (this.#session && sessionOf(req))) return;
    const wasDestroyed = this.#session || 'sessionStore' in req || 'sessionOptions' in req;
    const cause = wasDestroyed
      ? 'its session has been destroyed. To log out and keep a message, use session.regenerate(), or with cookie-session req.session = {}.'
      : 'there is no session to keep it in. Add express-session or cookie-session before the route, and check that its store is connected.';
    warn(context.app, 'SIGNALBOX_FLASH_LOST', `A flash message was not read, and ${cause}`);
  }
}

const byRequest = new WeakMap<RequestState, Flashes>();

export function flashesOf(request: RequestState): Flashes {
  const flashes = byRequest.get(request) ?? new Flashes(request);
  byRequest.set(request, flashes);
  return flashes;
}

/** Call it between handlers, any of which may have set a session up or replaced it. */
export function followSession(request: RequestState): void {
  byRequest.get(request)?.sync();
}

export function warnOfLateFlash(app: object): void {
  const message =
    'A message was flashed after the response had begun, so the session may not keep it. Flash first, then respond.';
  warn(app, 'SIGNALBOX_LATE_FLASH', message);
}
