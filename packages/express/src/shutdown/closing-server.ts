import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2Session } from 'node:http2';
import { type Server, Socket } from 'node:net';
import { performance } from 'node:perf_hooks';
import type { CutRequest } from '../context/in-flight.js';
import { stateOf } from '../request/registry.js';
import { lastResponseOn } from '../response/connection.js';
import { closingRoles, connectionsOf, trackConnection } from '../response/servers.js';
import { ignore } from '../util/deferred.js';

/** How long an idle connection gets to send a last request. Closing it at once would reset one that is on its way. */
const IDLE_MS = 250;

/** Node takes the parser off a socket that is upgraded, and gives none to one that carries HTTP/2 or TLS. */
type HttpSocket = Socket & { parser?: object | null; _httpMessage?: ServerResponse | null };

/** Makes an inherited method do nothing, until the function that this returns is called. */
function disable(target: object, method: string): () => void {
  Object.defineProperty(target, method, { value: ignore, configurable: true });
  return () => void Reflect.deleteProperty(target, method);
}

/** A server that has stopped listening, and whose clients are being told to disconnect. */
export class ClosingServer {
  readonly #server: Server;
  readonly #beganAt = performance.now();
  readonly #lastResponses = new Map<Socket, { res: ServerResponse; wasKeptAlive: boolean }>();
  readonly #idle = new WeakMap<Socket, { since: number; bytesRead: number }>();
  readonly #lastRequestAt = new WeakMap<Http2Session, number>();
  #hasNoConnections = false;

  constructor(server: Server) {
    this.#server = server;
    for (const connection of connectionsOf(server)) {
      if (connection instanceof Socket)
        this.#makeLast(connection, lastResponseOn(connection) ?? (connection as HttpSocket)._httpMessage);
    }
    server.prependListener('request', this.#onRequest).once('close', this.#onClose);
    // Node's `close` would destroy each connection whose `end` has been called, even with megabytes still to send.
    // On Node 24 it would also send each HTTP/2 session its GOAWAY at once.
    const sessions = [...connectionsOf(server)].filter((connection) => !(connection instanceof Socket));
    const undo = [
      disable(server, 'closeIdleConnections'),
      ...sessions.map((session) => disable(session, 'close')),
    ];
    try {
      server.close();
    } finally {
      for (const restore of undo) restore();
    }
  }

  /** Closes the connections that have been idle for long enough. True once none is left to wait for. */
  sweep(): boolean {
    const now = performance.now();
    let isDone = this.#hasNoConnections || now - this.#beganAt >= IDLE_MS;
    for (const connection of connectionsOf(this.#server)) {
      if (connection.destroyed) continue;
      if (connection instanceof Socket) {
        if ((connection as HttpSocket).parser && !this.#closeIfIdle(connection, now)) isDone = false;
      } else {
        if (now - (this.#lastRequestAt.get(connection) ?? this.#beganAt) >= IDLE_MS) connection.close();
        isDone = false;
      }
    }
    return isDone;
  }

  /** Destroys what is left, but for upgraded sockets. Returns the unfinished requests that the middleware never saw. */
  finish(): CutRequest[] {
    const server: Server & { closeAllConnections?(): void } = this.#server;
    const connections = [...connectionsOf(server)].filter((connection) => !connection.destroyed);
    const ageMs = performance.now() - this.#beganAt;
    const unseen = connections
      .flatMap((connection) => (connection as HttpSocket)._httpMessage?.req ?? [])
      .filter((req) => !stateOf(req))
      .map(({ method = '' }) => ({ id: '', method, route: undefined, handler: undefined, ageMs }));
    server.off('request', this.#onRequest).off('close', this.#onClose);
    server.closeAllConnections?.();
    for (const connection of connections) if (!this.#isUpgraded(connection)) connection.destroy();
    return unseen;
  }

  /** Such a socket is its owner's to close. */
  #isUpgraded(connection: HttpSocket | Http2Session): boolean {
    if (!(connection instanceof Socket)) return false;
    const isInHandshake = 'addContext' in this.#server && !('encrypted' in connection);
    return !connection.parser && connection.bytesWritten > 0 && !isInHandshake;
  }

  readonly #onRequest = (req: IncomingMessage, res: ServerResponse): void => {
    if (req.httpVersionMajor !== 2) {
      trackConnection(this.#server, req.socket);
      this.#makeLast(req.socket, res);
      return;
    }
    // Node refuses every new stream from its first GOAWAY on. So that waits for the requests that were on their way.
    const { session } = Reflect.get(req, 'stream');
    const now = performance.now();
    trackConnection(this.#server, session);
    this.#lastRequestAt.set(session, now);
    if (now - this.#beganAt >= IDLE_MS) session.close();
  };

  readonly #onClose = (): void => {
    this.#hasNoConnections = true;
  };

  #makeLast(socket: Socket, res: ServerResponse | null | undefined): void {
    if (!res) return;
    const earlier = this.#lastResponses.get(socket);
    // Node's own field, as `headersSent` is also true of a response that is held.
    const hasSentHeaders = (one: ServerResponse): boolean => Boolean(Reflect.get(one, '_header'));
    if (earlier && hasSentHeaders(earlier.res) && Reflect.get(earlier.res, '_last')) {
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
