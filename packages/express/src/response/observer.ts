import { setImmediate } from 'node:timers';
import type { Response } from 'express';
import type { AbortedBy } from '../signals.js';
import { splitCallback } from '../util/callback.js';
import { patch } from '../util/patching.js';
import { failOpen } from '../util/warnings.js';
import { isDead } from './abort-cause.js';
import { type EndListener, watchConnection, webSocketOf } from './connection.js';
import { acceptsHead } from './dry-run.js';
import type { ReportedRequest } from './reported-request.js';
import { closingRoles } from './servers.js';

type Method = (this: Response, ...args: unknown[]) => unknown;
type Make = (args: unknown[]) => unknown;

/** The close code of a WebSocket whose connection dropped with no closing handshake. */
const ABNORMAL_CLOSURE = 1006;

/**
 * The innermost wrapper of `res`. It only watches, beneath the session's cookie and compression, and tells
 * the request what happens to its response and its connection.
 */
export class ResponseObserver implements EndListener {
  readonly #request: ReportedRequest;
  #bytes = 0;
  /** True once every byte of a Content-Length has been sent. A client that closes then has not aborted. */
  #isDelivered = false;
  #isDestroyedByApp = false;

  constructor(request: ReportedRequest) {
    this.#request = request;
  }

  /** Wraps what Express's responses inherit, which is beneath whatever a middleware assigns to one of them. */
  static install(
    app: object,
    prototype: object,
    observerOf: (res: Response) => ResponseObserver | undefined,
  ): void {
    const wrap = (
      key: string,
      watch: (observer: ResponseObserver, make: Make, args: unknown[]) => unknown,
    ): void =>
      patch(
        app,
        prototype,
        key,
        (original: Method): Method =>
          function (...args) {
            const observer = observerOf(this);
            return observer
              ? watch(observer, (given) => original.apply(this, given), args)
              : original.apply(this, args);
          },
      );
    wrap('write', (observer, make, args) => observer.#write(make, args));
    wrap('end', (observer, make, args) => observer.#end(make, args));
    wrap('destroy', (observer, make, args) => observer.#destroy(make, args));
  }

  /** How much of the body has been handed to the connection. */
  get bytes(): number {
    return this.#bytes;
  }

  /** Begins to watch, and catches up on what happened before a late middleware, or during an opening receiver. */
  start(isHeld: boolean): void {
    const request = this.#request;
    const { res } = request;
    this.#watchHead();
    if (res.headersSent && !isHeld) {
      this.#headersWereSent(res.statusCode);
      if (res.writableFinished) {
        process.nextTick(() => this.finish());
        return;
      }
    }
    const ws = webSocketOf(res);
    if (!ws || isDead(res.req.socket)) {
      watchConnection(request.context.app, res, this);
      return;
    }
    // Later, so that the app's own listeners still have their resources.
    ws.once('close', (code) => setImmediate(() => this.#endWebSocket(code)));
  }

  finish(): void {
    const { res } = this.#request;
    // An adapter's own `end` passes us by, and so does a copy that was taken before the process's first request.
    if (this.#bytes === 0) this.#count(Number(res.getHeader?.('content-length')) || 0);
    this.#request.responseFinished(res.statusCode);
  }

  lose(guess: AbortedBy, first?: AbortedBy): void {
    if (this.#isDelivered) this.finish();
    else this.#request.connectionLost(first ?? (this.#isDestroyedByApp ? 'app' : guess));
  }

  #headersWereSent(status: number): void {
    this.#request.sendingHeaders(status);
    this.#request.headersSent(status);
  }

  #endWebSocket(code: number): void {
    this.#headersWereSent(101);
    if (code === ABNORMAL_CLOSURE) this.lose('client');
    else this.#request.responseFinished(101);
  }

  /** On `res` itself, so that a receiver's headers are there for middleware that was installed before ours. */
  #watchHead(): void {
    const { res, context } = this.#request;
    const original = res.writeHead;
    const watch = (make: () => unknown, args: unknown[]): unknown => this.#writeHead(make, args);
    // Declared first: V8 puts a function literal that is assigned to a property in the old generation,
    // where it would keep the whole request alive until a full collection.
    function writeHead(this: Response, ...args: unknown[]): unknown {
      return watch(() => Reflect.apply(original, this, args), args);
    }
    failOpen(context.app, 'request_finished before the headers are sent', () => {
      res.writeHead = writeHead as Response['writeHead'];
    });
  }

  #writeHead(make: () => unknown, args: unknown[]): unknown {
    const request = this.#request;
    const { req, res } = request;
    if (res.headersSent) return make();
    const status = (args[0] as number) | 0;
    if (!acceptsHead(res, args)) {
      const result = make();
      // A middleware beneath us has mended the arguments.
      if (res.headersSent && !isDead(req.socket)) this.#headersWereSent(res.statusCode);
      return result;
    }
    if (isDead(req.socket)) {
      request.responded(status);
      return make();
    }
    if (res.statusCode !== status) res.statusCode = status;
    // The app's own header would overrule Node's.
    if (closingRoles.get(res) === 'last') res.setHeader('Connection', 'close');
    request.sendingHeaders(status);
    // A receiver may have sent the headers itself.
    if (res.headersSent) return res;
    const result = make();
    request.headersSent(res.statusCode);
    return result;
  }

  #write(make: Make, args: unknown[]): unknown {
    const { res } = this.#request;
    const size = this.#sizeOf(args);
    // Headers that were given to `writeHead` alone are not kept, but for their length.
    const declared = res.getHeader('content-length') ?? Reflect.get(res, '_contentLength') ?? Number.NaN;
    const isLast = this.#bytes + size === Number(declared);
    const result = make(isLast ? this.#noticingDelivery(args) : args);
    this.#count(size);
    return result;
  }

  #noticingDelivery(args: unknown[]): unknown[] {
    const { before, callback } = splitCallback(args);
    const noteDelivery = (...results: unknown[]): void => {
      const { socket } = this.#request.req;
      this.#isDelivered = !results[0] && !socket?.destroyed && !socket?.errored;
      callback?.(...results);
    };
    return [...before, noteDelivery];
  }

  #end(make: Make, args: unknown[]): unknown {
    const [size, before] = [this.#sizeOf(args), this.#bytes];
    const result = make(args);
    // On HTTP/2, `end` passes its chunk to `write`.
    if (this.#bytes === before) this.#count(size);
    return result;
  }

  #sizeOf([chunk, encoding]: unknown[]): number {
    const { req, res } = this.#request;
    const isChunk = typeof chunk === 'string' || ArrayBuffer.isView(chunk);
    if (!isChunk || res.writableEnded || isDead(req.socket)) return 0;
    return Buffer.byteLength(
      chunk as string,
      typeof encoding === 'string' ? (encoding as BufferEncoding) : 'utf8',
    );
  }

  #count(size: number): void {
    const { req, res } = this.#request;
    if (req.method !== 'HEAD' && res.statusCode !== 204 && res.statusCode !== 304) this.#bytes += size;
  }

  #destroy(make: Make, args: unknown[]): unknown {
    const request = this.#request;
    if (!isDead(request.req.socket)) {
      this.#isDestroyedByApp = true;
      if (!request.res.writableEnded && !this.#isDelivered) request.destroyedByApp(args[0]);
    }
    return make(args);
  }
}
