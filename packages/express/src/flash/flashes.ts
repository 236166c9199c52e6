import { warn } from '../app/warnings.js';
import type { ObservedRequest } from '../observe/observed.js';
import { messageFlashed } from '../signals.js';
import { guardCommit } from './commit.js';
import {
  type FlashMessage,
  readMessages,
  type Session,
  sessionOf,
  takeConnectFlashMessages,
  writeMessages,
} from './session-format.js';

const MAX_UNREAD = 100;

/** One request's view of the unread messages. It outlasts any one session object, so they survive a new one. */
export class Flashes {
  readonly #request: ObservedRequest;
  #unread: FlashMessage[] = [];
  /** What `getFlashedMessages` found on its first call. */
  #shown: FlashMessage[] | undefined;
  /** The session that was seen last, even if it has gone since. */
  #session: Session | undefined;
  #changed = false;
  #hasFlashed = false;

  constructor(request: ObservedRequest) {
    this.#request = request;
    request.beforeLayer = this.sync.bind(this);
  }

  add(category: string, message: string): void {
    const { req, res, context } = this.#request;
    const unread = [...this.#load(), { category, message }];
    if (unread.length > MAX_UNREAD) {
      warn(
        context.app,
        'SIGNALBOX_FLASH_OVERFLOW',
        `A session has over ${MAX_UNREAD} unread flash messages, so the oldest were dropped. Show them with getFlashedMessages().`,
      );
    }
    this.#store(unread.slice(-MAX_UNREAD));
    if (res.headersSent || context.ended) warnOfLateFlash(context.app);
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
    if (!previous) {
      this.#unread = [...readMessages(session), ...this.#unread];
      // Only now, so that our wrappers are outside those of the session middleware.
      guardCommit(this.#request.res, () => (this.sync() && this.#changed ? this.#session : undefined));
    } else if (!this.#changed && session.id !== undefined && session.id === previous.id) {
      // `session.reload()`: the store knows better than we do.
      this.#unread = readMessages(session);
    } else {
      this.#changed ||= this.#unread.length > 0;
    }
    if (this.#changed) writeMessages(session, this.#unread);
    return session;
  }

  #load(): FlashMessage[] {
    const session = this.sync();
    const inherited = session ? takeConnectFlashMessages(session) : [];
    if (inherited.length > 0) this.#store([...inherited, ...this.#unread]);
    return this.#unread;
  }

  #store(unread: FlashMessage[]): void {
    const session = sessionOf(this.#request.req);
    this.#unread = unread;
    this.#changed = true;
    if (session) writeMessages(session, unread);
  }

  #warnIfStranded(): void {
    if (this.#unread.length === 0 || (this.#session && sessionOf(this.#request.req))) return;
    warn(
      this.#request.context.app,
      'SIGNALBOX_FLASH_LOST',
      'A flash message was not read, and there is no session to keep it in. Add express-session or cookie-session before the route.',
    );
  }
}

const byRequest = new WeakMap<ObservedRequest, Flashes>();

export function flashesOf(request: ObservedRequest): Flashes {
  const flashes = byRequest.get(request) ?? new Flashes(request);
  byRequest.set(request, flashes);
  return flashes;
}

/** Takes charge of messages from earlier requests before a route can regenerate the session that holds them. */
export function followSession(request: ObservedRequest): void {
  // express-session alone: merely reading cookie-session's `req.session` can set a cookie.
  const session = 'sessionStore' in request.req ? sessionOf(request.req) : undefined;
  if (session && readMessages(session).length > 0) flashesOf(request).sync();
}

export function warnOfLateFlash(app: object): void {
  warn(
    app,
    'SIGNALBOX_LATE_FLASH',
    'A message was flashed after the response had begun, so the session may not keep it. Flash first, then answer.',
  );
}
