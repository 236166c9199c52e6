import { validateHeaderName, validateHeaderValue } from 'node:http';
import type { Socket } from 'node:net';
import type { RequestState } from '../request/request-state.js';
import { wrapMethod } from './patching.js';

/** The requests in flight on each socket. One listener serves them all, however many are pipelined. */
const inFlight = new WeakMap<Socket, RequestState[]>();

/**
 * Tells a lifecycle how its response ends. The request's own `close` event is no use for that, as it
 * also follows a body that was read; and a queued pipelined response gets none.
 */
export function observeResponse(request: RequestState): void {
  const { res } = request;
  const { socket } = request.req;
  // All of this can happen before a late middleware is reached, or while an opening receiver is awaited.
  if (res.headersSent) {
    request.headLeaving(res.statusCode);
    request.headLeft(res.statusCode);
  }
  if (res.headersSent && res.writableFinished) {
    process.nextTick(() => request.responseFinished(res.statusCode));
    return;
  }
  if (isDead(socket)) {
    loseConnection(request, false);
    return;
  }

  const requests = watchSocket(socket);
  requests?.push(request);
  const forget = (): void => {
    const index = requests?.indexOf(request) ?? -1;
    if (index >= 0) requests?.splice(index, 1);
  };
  res.on('finish', () => {
    forget();
    // Node also emits `finish` when the last write failed.
    if (socket?.destroyed || socket?.errored) loseConnection(request, false);
    else request.responseFinished(res.statusCode);
  });
  res.on('close', () => {
    forget();
    loseConnection(request, false);
  });
  watchHead(request);
}

/** A socket that is closing, though its `close` event may be still to come. */
function isDead(socket: Socket | undefined): boolean {
  return socket?.destroyed === true || socket?.writableEnded === true;
}

function watchSocket(socket: Socket | undefined): RequestState[] | undefined {
  // Serverless adapters supply a plain object.
  if (typeof socket?.prependListener !== 'function') return undefined;
  const known = inFlight.get(socket);
  if (known) return known;
  const requests: RequestState[] = [];
  inFlight.set(socket, requests);
  // Ahead of Node's listener, which destroys `req` and `res`: so a destroyed response is the app's own doing.
  socket.prependListener('close', () => {
    for (const request of requests.splice(0)) loseConnection(request, request.res.destroyed);
  });
  return requests;
}

function watchHead(request: RequestState): void {
  const { res } = request;
  wrapMethod(res, 'writeHead', (writeHead, args) => {
    if (res.headersSent || isDead(request.req.socket) || !isValidHead(args)) return writeHead();
    const status = (args[0] as number) | 0;
    if (res.statusCode !== status) res.statusCode = status;
    request.headLeaving(status);
    // A receiver may have sent the head itself.
    if (res.headersSent) return res;
    const result = writeHead();
    request.headLeft(res.statusCode);
    return result;
  });
}

/** False if Node will refuse this head. The status is then not settled: an error handler will choose it. */
function isValidHead(args: unknown[]): boolean {
  const status = args[0] as number;
  if (!(status >= 100 && status < 1000)) return false;
  if (args.length === 1) return true;
  try {
    for (const part of args.slice(1)) {
      if (typeof part === 'string') validateHeaderValue('statusMessage', part);
      else for (const [name, value] of headerPairs(part)) validateHeader(name, value);
    }
    return true;
  } catch {
    return false;
  }
}

function headerPairs(headers: unknown): unknown[][] {
  if (!Array.isArray(headers)) return Object.entries(headers ?? {});
  if (Array.isArray(headers[0])) return headers;
  return headers.flatMap((name, index) => (index % 2 === 0 ? [[name, headers[index + 1]]] : []));
}

function validateHeader(name: unknown, value: unknown): void {
  validateHeaderName(name as string);
  validateHeaderValue(name as string, value as string);
}

function loseConnection(request: RequestState, destroyedByApp: boolean): void {
  // First, because a listener of the abort may end the response there and then.
  if (request.isHandling) awaitHandler(request, destroyedByApp);
  request.connectionLost();
}

/** A dead response emits no `finish`, so the handler's end is seen only by wrapping. Live requests never pay for it. */
function awaitHandler(request: RequestState, destroyedByApp: boolean): void {
  const { res } = request;
  // Later, as `finish` would be: the code that follows `res.end()` still has its resources.
  const ended = (answer?: number): unknown => setImmediate(() => request.handlerEnded(answer));
  // The handler may have answered a socket that was already dead.
  if (res.headersSent || res.writableEnded) ended(res.statusCode);
  else if (destroyedByApp) ended();
  wrapMethod(res, 'end', (end) => {
    const result = end();
    ended(res.statusCode);
    return result;
  });
  wrapMethod(res, 'destroy', (destroy) => {
    ended();
    return destroy();
  });
  // For a handler that took its `end` before the abort.
  res.once('prefinish', () => ended(res.statusCode));
}
