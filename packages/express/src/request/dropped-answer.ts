import type { Readable } from 'node:stream';
import { setImmediate } from 'node:timers';
import type { Response } from 'express';

/** The headers that describe an answer. Others, such as those of CORS, hold for an error page too. */
const OWN_HEADER =
  /^(content-(length|type|encoding|language|range|disposition|location)|transfer-encoding|accept-ranges|etag|last-modified|location|expires)$/;

/** Leaves the response as an error handler expects to find it. */
export function clearAnswer(res: Response, sources: readonly Readable[]): void {
  for (const name of res.getHeaderNames()) {
    if (OWN_HEADER.test(name)) res.removeHeader(name);
  }
  if (!String(res.getHeader('cache-control')).includes('no-store')) res.removeHeader('cache-control');
  res.statusCode = 500;
  if (res.req.httpVersionMajor !== 2) res.statusMessage = '';
  for (const source of sources) {
    source.unpipe?.(res);
    // Not at once: `pipeline` would take the response down with it.
    if (source !== res.req) whenOver(res, () => source.destroy?.());
  }
}

const overs = new WeakMap<Response, Promise<unknown>>();

/** Calls `fn` in a turn of its own, once the response has finished or its connection has gone. */
export function whenOver(res: Response, fn: () => void): void {
  const over =
    overs.get(res) ??
    new Promise((resolve) => {
      if (res.destroyed || res.writableFinished || res.req.socket?.destroyed) resolve(undefined);
      else res.once('finish', resolve).once('close', resolve);
    });
  overs.set(res, over);
  over.then(() => setImmediate(fn));
}

/** Tells a writer to go on. compression moves `drain` listeners to its own stream, which `on` then returns. */
export function emitDrain(res: Response): void {
  const probe = (): void => {};
  const emitter = res.on('drain', probe) ?? res;
  emitter.removeListener('drain', probe).emit('drain');
}
