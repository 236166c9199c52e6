import type { ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import { setTimeout } from 'node:timers';
import type { Response } from 'express';
import { scopeIn } from '../context/scope.js';
import { setStatus, tryCall } from '../response/dry-run.js';
import type { ReportedRequest } from '../response/reported-request.js';
import { splitCallback } from '../util/callback.js';
import { emitDrain, type HeldResponse, whenOver } from './held-response.js';
import type { ResponseCall } from './wrappers.js';

/** The headers that describe a response. Others, such as cookies and those of CORS, hold for an error page too. */
const DESCRIBING =
  /^(content-(?!security-policy).*|(repr-)?digest|signature(-input)?|transfer-encoding|trailer|accept-ranges|etag|last-modified|location|refresh|link|preference-applied|clear-site-data|hx-.*|x-inertia(-location)?)$/;
/** The headers that tell a cache or a proxy what to do with it. */
const DIRECTING =
  /^(expires|age|(.+-)?cache-(control|tags?|groups?)|(surrogate|edge)-.*|xkey|x-accel-.*|x-(lighttpd-)?send-?file2?|x-litespeed-.*|x-reproxy-.*|fly-replay)$/;

/** The pause before a writer is told to go on. Without one, an endless writer would spin. */
const PAUSE_MS = 1;

/** Leaves the response as an error handler expects to find it. */
function clearResponse(res: Response): void {
  for (const name of res.getHeaderNames()) {
    const forbidsCaching = name.endsWith('control') && String(res.getHeader(name)).includes('no-store');
    if (DESCRIBING.test(name) || (DIRECTING.test(name) && !forbidsCaching)) res.removeHeader(name);
  }
  // Node would take the removal of these two as an order to send neither.
  for (const key of ['_removedContLen', '_removedTE']) if (key in res) Reflect.set(res, key, false);
  res.addTrailers?.({});
  setStatus(res, 500, '');
}

/**
 * What is left of a response that will not be sent. Its writer does not know, so to that the response still
 * looks begun, while error handlers find it fresh. The async scope tells the two apart.
 */
export class DiscardedResponse {
  readonly #dryRun: ServerResponse;
  readonly #request: ReportedRequest;
  readonly #error: unknown;
  /** The callbacks of the discarded calls that have yet to be called. */
  #waiting: unknown[] | undefined;
  /** What has happened in this very turn of the event loop that says more than the scope does. */
  #clue: 'a header was set' | 'drain was emitted' | undefined;

  constructor(request: ReportedRequest, held: HeldResponse, sources: readonly Readable[], error: unknown) {
    const { req, res } = request;
    // Destroyed, it refuses the same calls, but keeps no bytes.
    this.#dryRun = held.dryRun.destroy();
    this.#request = request;
    this.#error = error;
    held.givenHeaders?.takeBack();
    clearResponse(res);
    for (const source of sources) {
      source.unpipe?.(res);
      // Not at once: `pipeline` would take the response down with it.
      if (source !== req) whenOver(res, () => source.destroy?.());
    }
    for (const { method, callback, make } of held.calls) {
      if (method === 'close' || method === 'destroy') whenOver(res, make);
      else this.#wakeWriterLater(method, callback);
    }
  }

  get hasEnded(): boolean {
    return this.#dryRun.writableEnded;
  }

  /** Who the running code belongs to. */
  get caller(): 'its writer' | 'its replacement' | 'unknown' {
    const { context, outcome } = this.#request;
    const { role, attempt } = scopeIn(context);
    if (role !== 'unknown' && attempt < outcome.attempt) return 'its writer';
    // A writer that waits for `drain` is woken in the scope of whoever caused that.
    if (this.#clue === 'drain was emitted') return 'unknown';
    // The writer has sent its headers, so it sets no header.
    return role !== 'unknown' || this.#clue === 'a header was set' ? 'its replacement' : 'unknown';
  }

  note(clue: 'a header was set' | 'drain was emitted'): void {
    this.#clue = clue;
    queueMicrotask(() => {
      this.#clue = undefined;
    });
  }

  /** Takes a call that must not reach the client. False for any other. */
  take({ method, args }: ResponseCall): boolean {
    const { res } = this.#request;
    const { caller } = this;
    if (caller === 'its replacement' || (method === 'sendFile' && caller === 'its writer')) return false;
    if (caller === 'its writer') {
      if (method !== 'destroy') tryCall(this.#dryRun, method, args);
      if (method === 'destroy' && args[0]) this.#request.context.reportException(args[0]);
    } else if (method !== 'write' && method !== 'end') {
      if (/^(setHeader|writeHead)/.test(method)) this.note('a header was set');
      return false;
    } else if (this.hasEnded) {
      return false;
    } else if (!res.writableEnded) {
      // It may be the error page, or more of the discarded response. Neither can be sent or left out safely.
      res.req.socket?.destroy();
    }
    this.#wakeWriterLater(method, splitCallback(args).callback);
    return true;
  }

  /** Lets the writer run to its end. That is a pending task, so the grace period bounds it. */
  #wakeWriterLater(method: string, callback: unknown): void {
    const request = this.#request;
    if (request.isClosing || (method !== 'write' && typeof callback !== 'function')) return;
    if (this.#waiting) return void this.#waiting.push(callback);
    const waiting = [callback];
    this.#waiting = waiting;
    const endTask = request.context.beginTask('the writer of a discarded response');
    const wake = (): void => {
      this.#waiting = undefined;
      // After the writer's next step, which may begin another task.
      setTimeout(endTask, PAUSE_MS);
      for (const one of waiting) if (typeof one === 'function') one(this.#error);
      if (!this.hasEnded) emitDrain(request.res);
    };
    whenOver(request.res, () => setTimeout(wake, PAUSE_MS));
  }
}
