// To learn whether Node would refuse a call, we make it on a response that has no socket.
import { type IncomingMessage, ServerResponse } from 'node:http';
import type { Response } from 'express';
import { ignore } from '../app/deferred.js';

/** What decides how Node writes a head. A call that it refuses may still have changed these. */
const STATE = ['_contentLength', '_hasBody', '_removedContLen', '_removedTE', 'strictContentLength'];

/** HTTP/2 has no status message, and warns whoever asks for it. */
export function statusMessageOf(res: Response): string {
  return res.req.httpVersionMajor === 2 ? '' : res.statusMessage;
}

export function setStatus(res: Response, status: number, message: string): void {
  res.statusCode = status;
  if (res.req.httpVersionMajor !== 2) res.statusMessage = message;
}

function copyState(from: object, to: object): void {
  for (const key of STATE) {
    if (key in from && key in to) Reflect.set(to, key, Reflect.get(from, key));
  }
}

/** A response in the state that `res` is in, which has sent no head. */
export function rehearsalOf(res: Response): ServerResponse {
  const { method, httpVersionMajor, httpVersionMinor, headers, socket } = res.req;
  const version = httpVersionMajor === 1 ? { httpVersionMajor, httpVersionMinor } : {};
  const { rejectNonStandardBodyWrites } = Object(Object(socket).server);
  const rehearsal: ServerResponse = Reflect.construct(ServerResponse, [
    { method, headers, ...version } as IncomingMessage,
    { rejectNonStandardBodyWrites },
  ]);
  rehearsal.statusCode = res.statusCode;
  rehearsal.statusMessage = statusMessageOf(res);
  for (const [name, value] of Object.entries(res.getHeaders())) {
    if (value !== undefined) rehearsal.setHeader(name, value);
  }
  copyState(res, rehearsal);
  return rehearsal.on('error', ignore);
}

/** Makes a call without its callback, and throws what Node throws. */
export function rehearse(rehearsal: ServerResponse, method: string, args: readonly unknown[]): void {
  const [chunk, encoding] = args;
  // Node leaves this check to the socket.
  if (
    (method === 'write' || method === 'end') &&
    chunk &&
    typeof chunk === 'string' &&
    typeof encoding === 'string'
  )
    Buffer.from(' ', encoding as BufferEncoding);
  const given = args.map((arg, index) =>
    typeof arg === 'function' && (index > 0 || method === 'end') ? ignore : arg,
  );
  Reflect.get(rehearsal, method)?.apply(rehearsal, given);
}

/** Leaves `res` as Node would have, had it refused the call there. */
export function copyRefusal(rehearsal: ServerResponse, res: Response): void {
  if (res.req.httpVersionMajor === 2) return;
  setStatus(res, rehearsal.statusCode, rehearsal.statusMessage);
  for (const [name, value] of newHeaders(rehearsal, res)) res.setHeader(name, value);
  copyState(rehearsal, res);
}

function newHeaders(rehearsal: ServerResponse, res: Response): [string, string | number | string[]][] {
  const names: string[] = Reflect.get(rehearsal, 'getRawHeaderNames').call(rehearsal);
  return names.flatMap((name) => {
    const value = rehearsal.getHeader(name);
    return value === undefined || value === res.getHeader(name) ? [] : [[name, value]];
  });
}

/** False if Node will refuse this head. The status is then not settled: an error handler will choose it. */
export function acceptsHead(res: Response, args: readonly unknown[]): boolean {
  const status = args[0] as number;
  // Nearly every head is this plain, and rehearsing them all would add a tenth to a request's cost.
  if (
    args.length === 1 &&
    status >= 100 &&
    status < 1000 &&
    !statusMessageOf(res) &&
    !res.getHeader('trailer')
  )
    return true;
  try {
    rehearse(rehearsalOf(res), 'writeHead', args);
    return true;
  } catch {
    return false;
  }
}
