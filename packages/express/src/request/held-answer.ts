import type { Readable } from 'node:stream';
import type { Response } from 'express';
import { failOpen, warn } from '../app/warnings.js';
import type { ResponseCallback } from '../context/handle.js';
import type { Lifecycle } from '../context/lifecycle.js';
import { runResponseCallbacks } from '../context/response-callbacks.js';
import { isInAnswerScope, maybeContext, runIn, runInAnswerScope } from '../context/scope.js';
import { clearAnswer, emitDrain, whenOver } from './dropped-answer.js';
import { wrapOutermost } from './outermost.js';
import { isValidHead } from './valid-head.js';

/**
 *     armed ──first answer──▶ holding ──callbacks done──▶ released
 *                                └──────a callback fails──▶ dropped ──an error handler ends it──▶ replaced
 */
type Stage = 'armed' | 'holding' | 'released' | 'dropped' | 'replaced';

/** `flush` is compression's. */
const ANSWERING = ['writeHead', 'flushHeaders', 'write', 'end', 'flush'] as const;
type Answering = (typeof ANSWERING)[number];

interface HeldCall {
  readonly method: Answering;
  readonly args: unknown[];
  readonly make: () => unknown;
}

/** Keeps a request's answer back while its `beforeResponse` callbacks run. */
export class HeldAnswer {
  readonly callbacks: ResponseCallback[] = [];
  stage: Stage = 'armed';
  readonly #lifecycle: Lifecycle;
  readonly #res: Response;
  readonly #route: (error: unknown) => void;
  readonly #calls: HeldCall[] = [];
  readonly #sources: Readable[] = [];
  /** The status that the callbacks are told. */
  #status = 0;
  #hasEnded = false;
  #startCallbacks: (() => void) | undefined;
  #hasNewHeaders = false;
  readonly #afterwards: (() => void)[] = [];

  constructor(lifecycle: Lifecycle, res: Response, route: (error: unknown) => void) {
    this.#lifecycle = lifecycle;
    this.#res = res;
    this.#route = route;
    failOpen(lifecycle.context.app, 'holding the answer for beforeResponse()', () => this.#install());
  }

  /** True if the app has ended its answer and the callbacks have been told so. They may have committed. */
  get isWhole(): boolean {
    return this.#hasEnded && (this.stage === 'holding' || this.stage === 'released');
  }

  /** Begins to hold, for an answer that is certain to come. */
  hold(): void {
    if (this.stage !== 'armed') return;
    const { context } = this.#lifecycle;
    this.stage = 'holding';
    this.#status = this.#res.statusCode;
    this.#mask();
    const endWork = context.beginWork('beforeResponse()');
    this.#startCallbacks = () => {
      this.#startCallbacks = undefined;
      runIn(context, () => this.#decide().finally(endWork));
    };
    // A moment's delay lets `writeHead(); end()` be seen as the whole answer that it is.
    queueMicrotask(() => this.#startCallbacks?.());
  }

  /** The head is leaving by a way that cannot be held. The callbacks still run. */
  letGo(): void {
    if (this.stage !== 'armed' && this.stage !== 'holding') return;
    const message =
      'An answer left before its beforeResponse() callbacks were done. Call res.write and res.end on res itself, not through a copy that was taken earlier.';
    warn(this.#lifecycle.context.app, 'SIGNALBOX_RESPONSE_NOT_HELD', message);
    this.runUnheld();
  }

  /** Runs the callbacks of an answer that is not ours to hold. */
  runUnheld(): void {
    this.hold();
    if (this.stage === 'holding') this.#release();
  }

  /** Runs `fn` once the held answer, or what replaces it, is over. */
  afterwards(fn: () => void): void {
    this.#afterwards.push(fn);
  }

  /** Calls `fn` with `res.headersSent` as it really is. */
  unmasked<Result>(fn: () => Result): Result {
    this.#unmask();
    try {
      return fn();
    } finally {
      if (this.stage === 'holding') this.#mask();
    }
  }

  #install(): void {
    const res = this.#res;
    // First, so that Node can never be left to send a body whose head we hold.
    wrapOutermost(res, '_implicitHeader', (call) => {
      this.letGo();
      return res.headersSent ? undefined : call();
    });
    for (const method of ANSWERING) {
      wrapOutermost(res, method, (make, args, isOutermost) => {
        if (this.stage === 'armed' || this.stage === 'holding') return this.#keep({ method, args, make });
        return this.stage === 'released' || !isOutermost ? make() : this.#afterDrop({ method, args, make });
      });
    }
    for (const method of ['setHeader', 'appendHeader', 'removeHeader']) {
      wrapOutermost(res, method, (call) => {
        if (this.stage === 'holding' && this.#isFromHandler) throw headersSentError();
        this.#hasNewHeaders = this.stage === 'dropped';
        return call();
      });
    }
    res.on('pipe', (source) => this.stage !== 'released' && this.#sources.push(source));
  }

  get #isFromHandler(): boolean {
    return maybeContext() === this.#lifecycle.context && !isInAnswerScope();
  }

  #keep(call: HeldCall): unknown {
    const { method, args, make } = call;
    const res = this.#res;
    if (method === 'flush' && this.stage === 'armed') return make();
    if (method === 'writeHead') {
      if (this.stage === 'holding') throw headersSentError();
      // Node refuses it, and the answer is still to come.
      if (!isValidHead(args)) return make();
      res.statusCode = Number(args[0]);
    }
    this.hold();
    if (!this.#hasEnded) this.#calls.push(call);
    if (method === 'end') {
      this.#hasEnded = true;
      this.#startCallbacks?.();
    }
    return method === 'write' ? false : res;
  }

  async #decide(): Promise<void> {
    try {
      await runResponseCallbacks(this.#lifecycle, this.callbacks, this.#status);
      if (this.stage === 'holding') this.#release();
    } catch (error) {
      // Once a byte has left there is no answer to replace, and Express closes the connection.
      if (this.stage === 'holding' || !this.#res.headersSent) this.#drop(error);
      this.#lifecycle.failed = true;
      runInAnswerScope(this.#lifecycle.context, () => this.#route(error));
    }
    for (const fn of this.#afterwards.splice(0)) whenOver(this.#res, fn);
  }

  #release(): void {
    this.stage = 'released';
    this.#unmask();
    this.#res.statusCode = this.#status;
    let owesDrain = false;
    for (const { method, make } of this.#calls.splice(0)) {
      const result = make();
      if (method === 'write') owesDrain = result !== false;
    }
    // We told the writer to wait, and nobody else knows.
    if (owesDrain && !this.#hasEnded) emitDrain(this.#res);
  }

  #drop(error: unknown): void {
    this.#unmask();
    this.stage = 'dropped';
    clearAnswer(this.#res, this.#sources.splice(0));
    this.#hasNewHeaders = false;
    for (const call of this.#calls.splice(0)) this.#discard(call, error);
  }

  /** A handler that was streaming does not know that its answer is gone. What it still writes is discarded. */
  #afterDrop(call: HeldCall): unknown {
    const { method, make } = call;
    if (this.#hasEnded) return make();
    const isStale = this.#isFromHandler && !this.#hasNewHeaders && method !== 'writeHead';
    if (this.stage === 'replaced' || isStale) return this.#discard(call, undefined);
    if (method === 'writeHead') this.#hasNewHeaders = true;
    const result = make();
    if (method === 'end') this.stage = 'replaced';
    return result;
  }

  /** Lets the writer run to its end, and not wait for ever. */
  #discard({ method, args }: HeldCall, error: unknown): unknown {
    const res = this.#res;
    const callback = args.at(-1);
    whenOver(res, () => {
      if (typeof callback === 'function') callback(error);
      if (method === 'write' && !this.#lifecycle.isClosing) emitDrain(res);
    });
    return method === 'write' ? false : res;
  }

  /** To the app, a held answer looks like one that was sent. */
  #mask(): void {
    failOpen(this.#lifecycle.context.app, 'res.headersSent for a held answer', () =>
      Object.defineProperties(this.#res, {
        headersSent: { configurable: true, get: () => true },
        writableEnded: { configurable: true, get: () => this.#hasEnded },
      }),
    );
  }

  #unmask(): void {
    Reflect.deleteProperty(this.#res, 'headersSent');
    Reflect.deleteProperty(this.#res, 'writableEnded');
  }
}

/** What Node would have thrown, had the answer left. */
function headersSentError(): Error {
  const error = new Error('Cannot set headers after they are sent to the client');
  return Object.assign(error, { code: 'ERR_HTTP_HEADERS_SENT' });
}
