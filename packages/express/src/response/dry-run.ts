// To learn whether Node would refuse a call, we make it on a response that has no socket.
import { type IncomingMessage, ServerResponse } from 'node:http';
import type { Response } from 'express';
import { ignore } from '../util/deferred.js';

/** What decides how Node writes the headers. A call that it refuses may still have changed these. */
const STATE = ['_contentLength', '_hasBody', '_removedContLen', '_removedTE', 'strictContentLength'];

/** HTTP/2 has no status message, and warns whoever asks for it. */
export function statusMessageOf(res: Response): string {
  return res.req.httpVersionMajor === 2 ? '' : res.statusMessage;
}

export function setStatus(res: Response, status: number, message: string): void {
  if (res.statusCode !== status) res.statusCode = status;
  if (res.req.httpVersionMajor !== 2 && res.statusMessage !== message) res.statusMessage = message;
}

function copyState(from: object, to: object): void {
  for (const key of STATE) {
    if (key in from && key in to) Reflect.set(to, key, Reflect.get(from, key));
  }
}

/** A response in the state that `res` is in, which has sent no headers. */
export function dryRunOf(res: Response): ServerResponse {
  const { method, httpVersionMajor, httpVersionMinor, headers, socket } = res.req;
  const version = httpVersionMajor === 1 ? { httpVersionMajor, httpVersionMinor } : {};
  const { rejectNonStandardBodyWrites } = Object(Object(socket).server);
  const dryRun: ServerResponse = Reflect.construct(ServerResponse, [
    { method, headers, ...version } as IncomingMessage,
    { rejectNonStandardBodyWrites },
  ]);
  dryRun.statusCode = res.statusCode;
  dryRun.statusMessage = statusMessageOf(res);
  for (const [name, value] of Object.entries(res.getHeaders())) {
    if (value !== undefined) dryRun.setHeader(name, value);
  }
  copyState(res, dryRun);
  return dryRun.on('error', ignore);
}

/** Makes a call without its callback, and throws what Node throws. */
export function tryCall(dryRun: ServerResponse, method: string, args: readonly unknown[]): void {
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
  Reflect.get(dryRun, method)?.apply(dryRun, given);
}

/** Leaves `res` as Node would have, had it refused the call there. */
export function copyRefusal(dryRun: ServerResponse, res: Response): void {
  if (res.req.httpVersionMajor === 2) return;
  setStatus(res, dryRun.statusCode, dryRun.statusMessage);
  for (const [name, value] of newHeaders(dryRun, res)) res.setHeader(name, value);
  copyState(dryRun, res);
}

function newHeaders(dryRun: ServerResponse, res: Response): [string, string | number | string[]][] {
  const names: string[] = Reflect.get(dryRun, 'getRawHeaderNames').call(dryRun);
  return names.flatMap((name) => {
    const value = dryRun.getHeader(name);
    return value === undefined || value === res.getHeader(name) ? [] : [[name, value]];
  });
}

/** True for headers in which Node has nothing left to check. Nearly all are so plain, and a dry run adds a tenth to a request's cost. */
function isPlainHead(res: Response, status: number): boolean {
  return status >= 100 && status < 1000 && !statusMessageOf(res) && !res.getHeader('trailer');
}

/** True for a call of `end` that needs no dry run, as those of `res.send` mostly do not. */
export function isPlainEnd(res: Response, [chunk, encoding]: readonly unknown[]): boolean {
  const isPlainBody =
    (typeof chunk === 'string' || Buffer.isBuffer(chunk)) && (!encoding || encoding === 'utf8');
  const mayHaveBody =
    res.req.method !== 'HEAD' && res.statusCode >= 200 && res.statusCode !== 204 && res.statusCode !== 304;
  return isPlainBody && mayHaveBody && !res.strictContentLength && isPlainHead(res, res.statusCode);
}

/** HTTP/2 has no dry run, so headers with one of these go straight to Node, which throws. `args` are `writeHead`'s. */
export function isRefusedByHttp2(res: Response, args: readonly unknown[]): boolean {
  if (res.req.httpVersionMajor !== 2) return false;
  const names = [...res.getHeaderNames(), ...Object.keys(Object(args.at(-1)))];
  return names.some((name) =>
    /^(transfer-encoding|keep-alive|upgrade|proxy-connection|http2-settings)$/i.test(name),
  );
}

/** Throws if Node refuses these arguments of `end`. */
export function tryEnd(args: readonly unknown[]): void {
  tryCall(blankDryRun(), 'end', args);
}

function blankDryRun(): ServerResponse {
  return new ServerResponse({ method: 'GET', headers: {} } as IncomingMessage).on('error', ignore);
}

/** Any response that has ended refuses the same calls. */
export function endedDryRun(): ServerResponse {
  return blankDryRun().end();
}

/** False if Node will refuse this status or these headers. The status is then not settled: an error handler will choose it. */
export function acceptsHead(res: Response, args: readonly unknown[]): boolean {
  if (isRefusedByHttp2(res, args)) return false;
  if (args.length === 1 && isPlainHead(res, args[0] as number)) return true;
  try {
    tryCall(dryRunOf(res), 'writeHead', args);
    return true;
  } catch {
    return false;
  }
}
