import { AsyncResource } from 'node:async_hooks';
import type { Server } from 'node:http';
import { Socket } from 'node:net';
import { removeFrom } from '../app/lists.js';
import { runIn } from '../context/scope.js';
import type { ObservedRequest } from './observed.js';

type OnLost = (request: ObservedRequest) => void;

const bySocket = new WeakMap<Socket, ObservedSocket>();

/** The requests in flight on one socket. One listener serves them all, however many are pipelined. */
export class ObservedSocket {
  readonly #socket: Socket;
  readonly #requests: ObservedRequest[] = [];
  /** A scope with no context. On Node 24, entering this is much cheaper than `runIn(undefined)`. */
  #outside: AsyncResource | undefined;

  /** Undefined for an adapter's stand-in for a socket. */
  static of(socket: Socket | undefined, onLost: OnLost): ObservedSocket | undefined {
    const known = socket && bySocket.get(socket);
    return known || !(socket instanceof Socket) ? known : new ObservedSocket(socket, onLost);
  }

  private constructor(socket: Socket, onLost: OnLost) {
    this.#socket = socket;
    bySocket.set(socket, this);
    // Node forgets the address at close unless it has been read, and `req.ip` with it.
    void socket.remoteAddress;
    // Ahead of Node's listener, which destroys `req` and `res`: so a destroyed response is the app's own doing.
    socket.prependListener('close', () => {
      this.#outside?.emitDestroy();
      for (const request of this.#requests.splice(0)) onLost(request);
    });
  }

  add(request: ObservedRequest): void {
    this.#requests.push(request);
  }

  /**
   * Call it at `finish`. Node has just set the keep-alive timer in the request's scope, where it would keep
   * the request alive until a full collection. So an idle socket's timer is set again, from outside.
   */
  remove(request: ObservedRequest): void {
    const socket: Socket & { server?: Server } = this.#socket;
    removeFrom(this.#requests, request);
    if (this.#requests.length > 0 || !socket.timeout || socket.destroyed) return;
    // With no keep-alive time-out, the timer is the server's or the app's, and goes on into the next request.
    if (!socket.server?.keepAliveTimeout) return;
    this.#outside ??= runIn(undefined, () => new AsyncResource('SignalboxSocket'));
    this.#outside.runInAsyncScope(socket.setTimeout, socket, socket.timeout);
  }
}
