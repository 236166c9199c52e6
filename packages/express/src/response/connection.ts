// How a response ends, on each kind of connection. The request's own `close` event is no use for that, as it
// also follows a body that was read; and a queued pipelined response gets none.
import { AsyncResource } from 'node:async_hooks';
import type { EventEmitter } from 'node:events';
import type { Server } from 'node:http';
import type { Http2Session, ServerHttp2Stream } from 'node:http2';
import { Socket } from 'node:net';
import type { Response } from 'express';
import { runIn } from '../context/scope.js';
import type { AbortedBy } from '../signals.js';
import { List } from '../util/list.js';
import { causeOfError, clientErrors, isDead, watchCauses, watchClientErrors } from './abort-cause.js';
import { trackConnection } from './servers.js';

export interface EndListener {
  finish(): void;
  /** `first` is set if an event came before anything that the app did. Otherwise the cause is probably `guess`. */
  lose(guess: AbortedBy, first?: AbortedBy): void;
}

/** Calls one method of `listener` when the response is over, and perhaps the other after that. */
export function watchConnection(app: object, res: Response, listener: EndListener): void {
  const { socket } = res.req;
  const stream = streamOf(res);
  if (isDead(socket)) listener.lose(stream || socket.readableEnded ? 'client' : causeOfError(socket.errored));
  else if (stream) watchStream(res, stream, listener);
  else if (socket instanceof Socket)
    (sockets.get(socket) ?? new WatchedSocket(app, socket)).add(res, listener);
  else watchAdapter(res, listener);
}

const sockets = new WeakMap<Socket, WatchedSocket>();

export function lastResponseOn(socket: Socket): Response | undefined {
  return sockets.get(socket)?.lastResponse;
}

/** The responses in flight on one socket. One set of listeners serves them all, however many are pipelined. */
class WatchedSocket {
  readonly #socket: Socket;
  readonly #responses = new List<{ res: Response; listener: EndListener }>();
  readonly #firstCause: () => AbortedBy | undefined;
  /** A scope with no context. */
  #outside: AsyncResource | undefined;

  constructor(app: object, socket: Socket) {
    this.#socket = socket;
    this.#firstCause = watchCauses(socket, { end: 'client', timeout: 'timeout' });
    sockets.set(socket, this);
    const server = Reflect.get(socket, 'server');
    trackConnection(server, socket);
    watchClientErrors(app, server);
    // Node forgets the address at close unless it has been read, and `req.ip` with it.
    void socket.remoteAddress;
    // Ahead of Node's listener, which destroys `req` and `res`.
    socket.prependListener('close', () => {
      this.#outside?.emitDestroy();
      for (const { listener } of this.#responses.items) this.#lose(listener);
    });
  }

  get lastResponse(): Response | undefined {
    return this.#responses.last?.res;
  }

  add(res: Response, listener: EndListener): void {
    const remove = this.#responses.add({ res, listener });
    res.on('finish', () => {
      remove();
      this.#resetTimerFromOutside();
      // Node also emits `finish` when the last write failed.
      if (this.#socket.destroyed || this.#socket.errored) this.#lose(listener);
      else listener.finish();
    });
  }

  /**
   * Node has just set the keep-alive timer in the request's scope, where it would keep the request alive until
   * a full collection. With 500 idle sockets that adds a quarter to its cost. So the timer is set again.
   */
  #resetTimerFromOutside(): void {
    const socket: Socket & { server?: Server } = this.#socket;
    if (this.#responses.last || !socket.timeout || socket.destroyed) return;
    // With no keep-alive time-out, the timer is the server's or the app's, and goes on into the next request.
    if (!socket.server?.keepAliveTimeout) return;
    this.#outside ??= runIn(undefined, () => new AsyncResource('SignalboxSocket'));
    this.#outside.runInAsyncScope(socket.setTimeout, socket, socket.timeout);
  }

  #lose(listener: EndListener): void {
    listener.lose(causeOfError(this.#socket.errored), this.#firstCause() ?? clientErrors.get(this.#socket));
  }
}

/** An adapter has no real socket to watch. It may emit `close` from a `finish` listener that is ahead of ours. */
function watchAdapter(res: Response, listener: EndListener): void {
  res.on('finish', () => (res.req.socket?.destroyed ? listener.lose('client') : listener.finish()));
  res.on('close', () => process.nextTick(() => listener.lose('client')));
}

const sessions = new WeakMap<Http2Session, () => AbortedBy | undefined>();

/** HTTP/2 emits `finish` however a stream ends, and its `req.socket` is destroyed by then. */
function watchStream(res: Response, stream: ServerHttp2Stream, listener: EndListener): void {
  const session = stream.session as Http2Session;
  const sessionCause = sessions.get(session) ?? watchCauses(session, { timeout: 'timeout' });
  sessions.set(session, sessionCause);
  trackConnection(Reflect.get(session, 'server'), session);
  const streamCause = watchCauses(stream, { aborted: 'client', timeout: 'timeout' });
  // A closed stream stands in for its socket, and would have no address for `req.ip`.
  Reflect.set(stream, 'remoteAddress', res.req.socket.remoteAddress);
  stream.prependOnceListener('close', () => {
    if (!stream.aborted && !stream.rstCode && stream.headersSent) return listener.finish();
    const guess = stream.rstCode && !stream.errored ? 'client' : causeOfError(stream.errored);
    listener.lose(guess, sessionCause() ?? streamCause());
  });
}

/** Undefined unless the response is on HTTP/2. */
export function streamOf(res: Response): ServerHttp2Stream | undefined {
  return res.req.httpVersionMajor === 2 ? Reflect.get(res, 'stream') : undefined;
}

/** express-ws has responded 101 already, and gives the app a response that is never sent. */
export function webSocketOf(res: Response): EventEmitter | undefined {
  const req = res.req as { upgrade?: boolean; ws?: EventEmitter };
  return req.upgrade && typeof req.ws?.once === 'function' ? req.ws : undefined;
}
