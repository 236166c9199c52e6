// A client that has every byte of a Content-Length may close before the app calls `end`. That is no abort.
import type { Response } from 'express';
import { type ObservedRequest, observedOf } from './observed.js';

type Write = (this: Response, ...args: unknown[]) => unknown;

/** Wraps the prototype's `write`, so that `res.send` pays nothing. */
export function countBytes(write: Write): Write {
  return function (...args) {
    const request = observedOf(this.req);
    const [chunk, encoding] = args;
    if (!request || !(typeof chunk === 'string' || ArrayBuffer.isView(chunk))) return write.apply(this, args);
    // Headers that were given to `writeHead` alone are not kept, but for their length.
    const declared = Number(
      this.getHeader('content-length') ?? Reflect.get(this, '_contentLength') ?? Number.NaN,
    );
    if (Number.isNaN(declared)) return write.apply(this, args);

    request.bytesWritten += Buffer.byteLength(chunk as string, encoding as BufferEncoding);
    if (request.bytesWritten !== declared) return write.apply(this, args);
    const callback = typeof args.at(-1) === 'function' ? args.pop() : undefined;
    return write.call(this, ...args, noteDelivery(request, callback));
  };
}

function noteDelivery(request: ObservedRequest, callback: unknown): (error?: unknown) => void {
  return (...args) => {
    const { socket } = request.req;
    request.isDelivered = !args[0] && !socket?.destroyed && !socket?.errored;
    if (typeof callback === 'function') callback(...args);
  };
}
