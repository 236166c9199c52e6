import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2Session } from 'node:http2';
import { type Server, Socket } from 'node:net';
import { performance } from 'node:perf_hooks';
import { lastResponseOn } from '../response/connection.js';
import { closingRoles, connectionsOf, trackConnection } from '../response/servers.js';
import { ignore } from '../util/deferred.js';

/** How long an idle connection gets to send a last request. Closing it at once would reset one that is on its way. */
const IDLE_MS = 250;

/** Node takes the parser off a socket that is upgraded, and gives none to one that carries HTTP/2 or TLS. */
type HttpSocket = Socket & { parser?: object | null; _httpMessage?: ServerResponse | null };

/** A server that has stopped listening, and whose clients are being told to leave. */
export class ClosingServer {
  readonly #server: Server;
  readonly #beganAt = performance.now();
  readonly #lastResponses = new Map<Socket, { res: ServerResponse; wasKeptAlive: boolean }>();
  readonly #idle = new WeakMap<Socket, { since: number; bytesRead: number }>();
  #hasNoConnections = false;

  constructor(server: Server) {
    this.#server = server;
    for (const connection of connectionsOf(server)) {
      if (!(connection instanceof Socket)) connection.close();
      else this.#makeLast(connection, lastResponseOn(connection) ?? (connection as HttpSocket)._httpMessage);
    }
    server
      .prependListener('request', this.#onRequest)
      .on('session', this.#onSession)
      .once('close', this.#onClose);
    // Node's `close` would destroy each connection whose `end` has been called, even with megabytes still to send.
    Object.defineProperty(server, 'closeIdleConnections', { value: ignore, configurable: true });
    try {
      server.close();
    } finally {
      Reflect.deleteProperty(server, 'closeIdleConnections');
    }
  }

  /** Closes the connections that have been idle for long enough. True once none is left to wait for. */
  sweep(): boolean {
    const now = performance.now();
    let isDone = this.#hasNoConnections || now - this.#beganAt >= IDLE_MS;
    for (const connection of connectionsOf(this.#server)) {
      if (connection.destroyed) continue;
      if (!(connection instanceof Socket)) isDone = false;
      else if ((connection as HttpSocket).parser && !this.#closeIfIdle(connection, now)) isDone = false;
    }
    return isDone;
  }

  /** Destroys what is left, but for upgraded sockets, which are their owner's to close. */
  finish(): void {
    const server: Server & { closeAllConnections?(): void } = this.#server;
    server.off('request', this.#onRequest).off('session', this.#onSession).off('close', this.#onClose);
    server.closeAllConnections?.();
    for (const connection of connectionsOf(server)) {
      const isSomeoneElses =
        connection instanceof Socket && !(connection as HttpSocket).parser && connection.bytesWritten > 0;
      if (!isSomeoneElses) connection.destroy();
    }
  }

  readonly #onRequest = (req: IncomingMessage, res: ServerResponse): void => {
    if (req.httpVersionMajor === 2) {
      const { session } = Reflect.get(req, 'stream');
      trackConnection(this.#server, session);
      session.close();
    } else {
      trackConnection(this.#server, req.socket);
      this.#makeLast(req.socket, res);
    }
  };

  readonly #onSession = (session: Http2Session): void => session.close();

  readonly #onClose = (): void => {
    this.#hasNoConnections = true;
  };

  #makeLast(socket: Socket, res: ServerResponse | null | undefined): void {
    if (!res) return;
    const earlier = this.#lastResponses.get(socket);
    // Node's own field, as `headersSent` is also true of a response that is held.
    const hasHead = (one: ServerResponse): boolean => Boolean(Reflect.get(one, '_header'));
    if (earlier && hasHead(earlier.res) && Reflect.get(earlier.res, '_last')) {
      closingRoles.set(res, 'too late');
      return;
    }
    if (earlier) {
      closingRoles.delete(earlier.res);
      earlier.res.shouldKeepAlive = earlier.wasKeptAlive;
    }
    this.#lastResponses.set(socket, { res, wasKeptAlive: res.shouldKeepAlive });
    closingRoles.set(res, 'last');
    res.shouldKeepAlive = false;
  }

  #closeIfIdle(socket: HttpSocket, now: number): boolean {
    const { bytesRead } = socket;
    const idle = this.#idle.get(socket);
    if (socket._httpMessage || socket.writableLength > 0) this.#idle.delete(socket);
    else if (idle?.bytesRead !== bytesRead) this.#idle.set(socket, { since: now, bytesRead });
    else if (now - idle.since >= IDLE_MS) socket.destroy();
    return socket.destroyed;
  }
}
