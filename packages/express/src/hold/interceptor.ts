import type { FinalResponse } from '../context/participant.js';
import { currentScope, maybeContext, scopeIn } from '../context/scope.js';
import { isRefusedByHttp2 } from '../response/dry-run.js';
import type { ReportedRequest } from '../response/reported-request.js';
import { splitCallback } from '../util/callback.js';
import { warn } from '../util/warnings.js';
import { interceptClosing } from './closing.js';
import { DiscardedResponse } from './discarded-response.js';
import { HeldEnd, unconfirmedBehind } from './held-end.js';
import { HeldResponse, whenOver } from './held-response.js';
import { type MaskedKey, type ResponseCall, ResponseWrappers } from './wrappers.js';
import { Writers } from './writers.js';

/** The first of these is the response. */
const RESPONDING = ['writeHead', 'flushHeaders', 'write', 'end'];
/** These must keep their place among the held calls. `flush` is compression's. */
const FOLLOWING = ['flush', 'cork', 'uncork', 'addTrailers', 'destroy'];
const SETTING = ['setHeader', 'setHeaders', 'appendHeader', 'removeHeader'];
/** Whoever changes these is giving a second response. */
const FRAMING = /^(content-length|transfer-encoding)$/i;

/** What flash messages do at the interceptor. */
export interface FlashStep {
  /** Makes a call that may cause the session to be saved. */
  save(method: string, call: () => unknown): unknown;
  responseDiscarded(): void;
}

/**
 * The outermost wrapper of `res`, which is put in only for a request that needs it. Each call goes through
 * these steps:
 *
 * 1. Discard it, if it belongs to a response that was discarded.
 * 2. Validate it and hold it, until the context's settlement releases or discards the response. The end of a
 *    stream is held until the commit behind it.
 * 3. Put flash messages into the session.
 * 4. Make the call.
 * 5. Note a response to a client that has disconnected.
 */
export class ResponseInterceptor {
  readonly #request: ReportedRequest;
  readonly #wrappers: ResponseWrappers;
  #held: HeldResponse | undefined;
  #heldEnd: HeldEnd | undefined;
  #discarded: DiscardedResponse | undefined;
  #flash: FlashStep | undefined;
  #afterDisconnect: ((call: ResponseCall) => void) | undefined;
  /** Undefined until a response is expected. */
  #writers: Writers | undefined;
  /** Calls of `next` that wait for the held response. */
  readonly #onward: { go(): void; isError: boolean }[] = [];
  #startSettlement: (() => unknown) | undefined;
  #stopPostponingClose: (() => void) | undefined;
  /** Above zero inside step 4, where Node and middleware call further methods of `res`. */
  #depth = 0;
  #showsTruth = false;

  constructor(request: ReportedRequest) {
    this.#request = request;
    this.#wrappers = new ResponseWrappers(request.context.app, request.res, this);
  }

  /** True while `res.headersSent` only pretends. */
  get isHolding(): boolean {
    return this.#held !== undefined;
  }

  /** True if the running code was started for a response that has been discarded since. */
  get isCalledForDiscardedResponse(): boolean {
    return this.#discarded?.caller === 'its writer';
  }

  /** The next response will be held, if the settlement still needs that. */
  expectResponse(): void {
    this.#writers ??= new Writers(this.#request.res);
    this.#wrappers.refresh();
  }

  addFlashStep(step: FlashStep): void {
    this.#flash = step;
  }

  addDisconnectStep(step: (call: ResponseCall) => void): void {
    this.#afterDisconnect = step;
  }

  /** Calls `fn` with `res.headersSent` as it really is. */
  unmasked<Result>(fn: () => Result): Result {
    this.#showsTruth = true;
    try {
      return fn();
    } finally {
      this.#showsTruth = false;
    }
  }

  /**
   * Takes over a call of `next` that must not be made now. Express's routing only goes forward, so it has to
   * stand still for as long as the error handlers may be needed.
   */
  postponeNext(go: () => void, isError: boolean): boolean {
    if (this.isCalledForDiscardedResponse) return true;
    if (this.#held) this.#onward.push({ go, isError });
    return this.isHolding;
  }

  /** The status and headers are being sent. If they have not passed this interceptor, warn, and run the settlement anyway. */
  sendingHeaders(status: number): void {
    if (!this.#held && !this.#mustHold) return;
    const message =
      'A response was sent before its beforeResponse() callbacks or its commit were done. Call res.write and res.end on res itself, not through a copy that was taken earlier.';
    warn(this.#request.context.app, 'SIGNALBOX_RESPONSE_NOT_HELD', message);
    if (this.#held) this.#release(this.#held);
    else this.settleUnheld(status);
  }

  /** Runs the settlement for a response that is not ours to hold. */
  settleUnheld(status: number): void {
    if (this.#mustHold) this.#settle(status);
  }

  get #mustHold(): boolean {
    const { settlement, outcome, isClosing } = this.#request;
    return outcome.status === undefined && !isClosing && settlement.isNeeded;
  }

  intercept(call: ResponseCall): unknown {
    const { method, args } = call;
    if (method === '_implicitHeader') {
      const { res } = this.#request;
      this.sendingHeaders(res.statusCode);
      return this.unmasked(() => res.headersSent) ? undefined : this.#proceed(call, args);
    }
    const isTaken =
      this.#depth === 0 &&
      ((call.isOutermost && this.#discarded?.take(call)) || this.#hold(call) || this.#holdEnd(call));
    if (!isTaken) return this.#proceed(call, args);
    if (method === 'write') return false;
    return ['writeHead', 'end', 'destroy'].includes(method) ? this.#request.res : undefined;
  }

  /** To the app, a response that is held or discarded looks like one that was sent. */
  pretend(key: MaskedKey): boolean | undefined {
    if (this.#showsTruth || this.#depth > 0) return undefined;
    if (this.#heldEnd) return true;
    const response = this.isCalledForDiscardedResponse ? this.#discarded : this.#held;
    return response && (key === 'headersSent' || response.hasEnded);
  }

  /** Step 2. False if the call is not one to hold. */
  #hold(call: ResponseCall): boolean {
    const { method, args } = call;
    const { res, context, outcome } = this.#request;
    const held = this.#held;
    const later = (): ResponseCall => ({
      ...call,
      make: (given) => this.#holdEnd(call) || this.#proceed(call, given),
    });
    if (!held) {
      if (!RESPONDING.includes(method) || !this.#mustHold) return false;
      if (isRefusedByHttp2(res, method === 'writeHead' ? args : [])) return false;
      this.#beginHold(later());
    } else if (SETTING.includes(method)) {
      if (scopeIn(context).role === 'beforeResponse' && !FRAMING.test(String(args[0]))) return false;
      held.keep(later());
    } else if (FOLLOWING.includes(method) || RESPONDING.includes(method)) {
      if (method === 'destroy' && !held.hasEnded) return false;
      held.keep(later());
    } else {
      return false;
    }
    if (method === 'end') {
      outcome.endHeld();
      this.#stopPostponingClose ??= interceptClosing(context.app, res, (close) => this.#postponeClose(close));
      this.#startSettlement?.();
    }
    return true;
  }

  /** Step 2 for a stream whose start has been sent. False if the call is not one to hold. */
  #holdEnd(call: ResponseCall): boolean {
    const request = this.#request;
    const { method, args } = call;
    const later = (): ResponseCall => ({ ...call, make: (given) => this.#proceed(call, given) });
    if (this.#heldEnd) {
      if (!FOLLOWING.includes(method) && !RESPONDING.includes(method)) return false;
      this.#heldEnd.keep(later());
      return true;
    }
    const writers = this.#writers;
    if (method !== 'end' || !writers || !request.claimsSuccess || request.isResponseOver) return false;
    const works = unconfirmedBehind(request);
    if (works.length === 0 || request.res.writableEnded) return false;
    if (writers.isAwaited([{ callback: splitCallback(args).callback, scope: currentScope() }])) return false;
    const heldEnd = new HeldEnd(request, later(), works, () => {
      this.#heldEnd = undefined;
    });
    this.#heldEnd = heldEnd;
    writers.whenAwaited().then(() => heldEnd.release());
    return true;
  }

  #beginHold(first: ResponseCall): void {
    const { res } = this.#request;
    const held = new HeldResponse(res, first);
    this.#held = held;
    this.#wrappers.refresh();
    if (!held.hasEnded) res.on('drain', () => this.#discarded?.note('drain was emitted'));
    this.#settle(held.status);
  }

  #settle(status: number): void {
    const request = this.#request;
    request.responded(status);
    const response: FinalResponse = {
      status,
      claimsSuccess: () => request.claimsSuccess,
      whenAwaited: async () => {
        if (this.#held?.hasEnded && !this.#writers?.isAwaited(this.#held.calls))
          await this.#writers?.whenAwaited();
      },
      destroy: () => {
        if (this.#heldEnd) this.#heldEnd.destroy();
        else if (!request.res.writableEnded) request.res.destroy();
      },
    };
    this.#startSettlement = request.settlement.prepare(response, (failure) => this.#decide(failure));
    // A moment's delay lets `writeHead(); end()` be seen as the whole response that it is.
    if (!this.#held?.hasEnded) queueMicrotask(this.#startSettlement);
  }

  #postponeClose(close: () => unknown): boolean {
    // Node closes a connection too, when the client disconnects, but never in the request's scope.
    if (!this.#held || !(this.#held.hasJustEnded || maybeContext() === this.#request.context)) return false;
    this.#held.keepClose(close);
    return true;
  }

  /** Steps 3 to 5. */
  #proceed(call: ResponseCall, args: unknown[]): unknown {
    const { method } = call;
    const make = (): unknown => call.make(args);
    const isResponding = RESPONDING.includes(method) || method === '_implicitHeader';
    const savesFlash = this.#flash && (method === 'writeHead' || (method === 'end' && this.#depth === 0));
    if (isResponding) this.#depth++;
    try {
      const result = savesFlash ? this.#flash?.save(method, make) : make();
      this.#afterDisconnect?.(call);
      return result;
    } finally {
      if (isResponding) this.#depth--;
    }
  }

  #decide(failure: unknown): void {
    const held = this.#held;
    try {
      if (held && failure === undefined) this.#release(held);
    } catch (error) {
      // A middleware beneath us has thrown, and the handler is no longer there to catch it. Once a byte has
      // been sent there is no response to replace, and Express closes the connection.
      this.#fail(this.#request.res.headersSent ? undefined : held, error || new Error('Nothing was thrown'));
    }
    if (failure !== undefined) this.#fail(held, failure);
  }

  #endHold(): { go(): void; isError: boolean }[] {
    this.#held = undefined;
    this.#stopPostponingClose?.();
    this.#stopPostponingClose = undefined;
    return this.#onward.splice(0);
  }

  #release(held: HeldResponse): void {
    const { res, context, outcome } = this.#request;
    const onward = this.#endHold();
    held.replay();
    outcome.responseReleased();
    for (const { go, isError } of onward) {
      // Express closes the connection for an error that follows the headers, so a response that is not streamed is sent first.
      if (isError && held.hasEnded) {
        whenOver(res, go);
        whenOver(res, context.beginTask('an error handler'));
      } else {
        go();
      }
    }
  }

  #fail(held: HeldResponse | undefined, error: unknown): void {
    const request = this.#request;
    this.#endHold();
    if (held) {
      request.outcome.responseDiscarded(error);
      this.#depth++;
      this.#discarded = new DiscardedResponse(request, held, this.#writers?.takeSources() ?? [], error);
      this.#depth--;
      this.#flash?.responseDiscarded();
    }
    request.outcome.failed(error);
    request.context.runAs('beforeResponse', () => request.routeError(error));
  }
}
