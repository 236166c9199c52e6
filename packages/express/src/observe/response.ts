import type { EventEmitter } from 'node:events';
import type { Http2Stream } from 'node:http2';
import type { Socket } from 'node:net';
import { setImmediate } from 'node:timers';
import type { Response } from 'express';
import { warnOfRefusal } from '../app/warnings.js';
import { isValidHead } from '../request/valid-head.js';
import { watchForSigns } from './abandoned.js';
import { forgetRecent, type ObservedRequest } from './observed.js';
import { wrapMethod } from './patching.js';
import { ObservedSocket } from './socket.js';

/** The close code of a WebSocket whose connection dropped with no closing handshake. */
const ABNORMAL_CLOSURE = 1006;

/**
 * Tells a request's state how its response ends. The request's own `close` event is no use for that, as
 * it also follows a body that was read; and a queued pipelined response gets none.
 */
export function observeResponse(request: ObservedRequest): void {
  const { req, res, state } = request;
  const { socket } = req;
  watchHead(request, socket);
  // All of this can happen before a late middleware is reached, or while an opening receiver is awaited.
  if (res.headersSent && !state.isHeld) {
    state.headLeaving(res.statusCode);
    state.headLeft(res.statusCode);
    if (res.writableFinished) {
      process.nextTick(finish, request, res.statusCode);
      return;
    }
  }
  if (isDead(socket)) {
    lose(request, false);
    return;
  }

  const { httpVersionMajor, upgrade } = req as { httpVersionMajor: number; upgrade?: boolean };
  const stream: Http2Stream | undefined = httpVersionMajor === 2 ? Reflect.get(res, 'stream') : undefined;
  const ws: EventEmitter | undefined = upgrade ? Reflect.get(req, 'ws') : undefined;
  if (stream) watchStream(request, stream);
  else if (typeof ws?.once === 'function') watchWebSocket(request, ws);
  else watchSocket(request, socket);
}

/** A socket that is closing, though its `close` event may be still to come. */
function isDead(socket: Socket | undefined): boolean {
  return socket?.destroyed === true || socket?.writableEnded === true;
}

function watchSocket(request: ObservedRequest, socket: Socket | undefined): void {
  const { res } = request;
  const observed = ObservedSocket.of(socket, loseWithSocket);
  observed?.add(request);
  res.on('finish', () => {
    observed?.remove(request);
    // Node also emits `finish` when the last write failed.
    if (socket?.destroyed || socket?.errored) lose(request, false);
    else finish(request, res.statusCode);
  });
  // An adapter has no real socket to watch. It may emit `close` from a `finish` listener that is ahead of ours.
  if (!observed) res.on('close', () => process.nextTick(lose, request, false));
}

function loseWithSocket(request: ObservedRequest): void {
  lose(request, request.res.destroyed);
}

/** HTTP/2 emits `finish` however a stream ends, and its `req.socket` is destroyed by then. */
function watchStream(request: ObservedRequest, stream: Http2Stream): void {
  const { res, context } = request;
  // A closed stream stands in for its socket, and would have no address for `req.ip`.
  Reflect.set(stream, 'remoteAddress', request.req.socket.remoteAddress);
  let isDestroyedByApp = false;
  wrapMethod(context.app, res, 'destroy', (destroy) => {
    isDestroyedByApp = true;
    return destroy();
  });
  stream.prependOnceListener('close', () => {
    if (stream.aborted || stream.rstCode || !res.headersSent) lose(request, isDestroyedByApp);
    else finish(request, res.statusCode);
  });
}

/** express-ws has answered 101 already, and gives the app a response that is never sent. */
function watchWebSocket(request: ObservedRequest, ws: EventEmitter): void {
  const { state } = request;
  const onClose = (code: number): void => {
    state.held?.runUnheld();
    state.headLeaving(101);
    state.headLeft(101);
    if (code === ABNORMAL_CLOSURE) lose(request, false);
    else finish(request, 101);
  };
  // Later, so that the app's own listeners still have their resources.
  ws.once('close', (code) => setImmediate(onClose, code));
}

function watchHead({ res, state, context }: ObservedRequest, socket: Socket | undefined): void {
  const original = res.writeHead;
  // Not `wrapMethod`, as every request comes this way.
  function writeHead(this: Response, ...args: unknown[]): unknown {
    if (res.headersSent || isDead(socket) || !isValidHead(args)) return Reflect.apply(original, this, args);
    const status = (args[0] as number) | 0;
    if (res.statusCode !== status) res.statusCode = status;
    state.headLeaving(status);
    // A receiver may have sent the head itself.
    if (res.headersSent) return res;
    const result = Reflect.apply(original, this, args);
    state.headLeft(res.statusCode);
    return result;
  }
  try {
    res.writeHead = writeHead as Response['writeHead'];
  } catch (error) {
    warnOfRefusal(context.app, 'request_finished before the head leaves', error);
  }
}

function finish(request: ObservedRequest, status: number): void {
  if (request.state.durationMs === undefined) {
    request.checkUnwatched();
    request.state.responseFinished(status);
  }
  forgetRecent();
}

function lose(request: ObservedRequest, isDestroyedByApp: boolean): void {
  const { state, res } = request;
  if (state.durationMs !== undefined || request.isDelivered) {
    finish(request, res.statusCode);
    return;
  }
  request.checkUnwatched();
  // First, because a listener of the abort may end the response there and then.
  if (state.phase === 'handling') watchForSigns(request, isDestroyedByApp);
  state.connectionLost();
  forgetRecent();
}
