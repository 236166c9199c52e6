import { warn } from '../app/warnings.js';
import { maybeContext, scopeIn } from '../context/scope.js';
import type { Answer } from '../context/settlement.js';
import { interceptClosing } from './closing.js';
import { DroppedAnswer } from './dropped-answer.js';
import type { ResponseListener } from './events.js';
import { HeldAnswer, whenOver } from './held-answer.js';
import { type Call, Interception, type Interceptor, type MaskedKey } from './interception.js';
import { isRefusedByHttp2 } from './rehearsal.js';
import { Writers } from './writers.js';

/** The first of these is the answer. */
const ANSWERING = ['writeHead', 'flushHeaders', 'write', 'end'];
/** These must keep their place among the held calls. `flush` is compression's. */
const FOLLOWING = ['flush', 'cork', 'uncork', 'addTrailers', 'destroy'];
const SETTING = ['setHeader', 'setHeaders', 'appendHeader', 'removeHeader'];
/** Whoever changes these is giving a second answer. */
const FRAMING = /^(content-length|transfer-encoding)$/i;

/** What flash messages do at the gate. */
export interface FlashStep {
  /** Makes a call that may cause the session to be saved. */
  save(method: string, call: () => unknown): unknown;
  answerDropped(): void;
}

/**
 * The outermost wrapper of `res`, which is put in only for a request that needs it. Each call goes through
 * these steps:
 *
 * 1. Discard it, if it belongs to an answer that was dropped.
 * 2. Validate it and hold it, until the context's settlement releases or drops the answer.
 * 3. Put flash messages into the session.
 * 4. Make the call.
 * 5. Note an answer to a client that has gone.
 */
export class Gate implements Interceptor {
  readonly #request: ResponseListener;
  readonly #interception: Interception;
  #held: HeldAnswer | undefined;
  #dropped: DroppedAnswer | undefined;
  #flash: FlashStep | undefined;
  #afterDisconnect: ((call: Call) => void) | undefined;
  /** Undefined until an answer is expected. */
  #writers: Writers | undefined;
  /** Calls of `next` that wait for the held answer. */
  readonly #onward: { go(): void; isError: boolean }[] = [];
  #startSettlement: (() => unknown) | undefined;
  #stopPostponingClose: (() => void) | undefined;
  /** Above zero inside step 4, where Node and middleware call further methods of `res`. */
  #depth = 0;
  #showsTruth = false;

  constructor(request: ResponseListener) {
    this.#request = request;
    this.#interception = new Interception(request.context.app, request.res, this);
  }

  /** True while `res.headersSent` only pretends. */
  get isHolding(): boolean {
    return this.#held !== undefined;
  }

  /** True if the running code was started for an answer that has been dropped since. */
  get isCalledForDroppedAnswer(): boolean {
    return this.#dropped?.caller === 'its writer';
  }

  /** The next answer will be held, if the settlement still needs that. */
  expectAnswer(): void {
    this.#writers ??= new Writers(this.#request.res);
    this.#interception.refresh();
  }

  addFlashStep(step: FlashStep): void {
    this.#flash = step;
  }

  addDisconnectStep(step: (call: Call) => void): void {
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
    if (this.isCalledForDroppedAnswer) return true;
    if (this.#held) this.#onward.push({ go, isError });
    return this.isHolding;
  }

  /** A head is leaving. If it has not passed this gate, warn, and run the settlement anyway. */
  headLeaving(status: number): void {
    if (!this.#held && !this.#mustHold) return;
    const message =
      'An answer left before its beforeResponse() callbacks or its commit were done. Call res.write and res.end on res itself, not through a copy that was taken earlier.';
    warn(this.#request.context.app, 'SIGNALBOX_RESPONSE_NOT_HELD', message);
    if (this.#held) this.#release(this.#held);
    else this.settleUnheld(status);
  }

  /** Runs the settlement for an answer that is not ours to hold. */
  settleUnheld(status: number): void {
    if (this.#mustHold) this.#settle(status);
  }

  get #mustHold(): boolean {
    const { settlement, outcome, isClosing } = this.#request;
    return outcome.status === undefined && !isClosing && settlement.isNeeded;
  }

  intercept(call: Call): unknown {
    const { method, args } = call;
    if (method === '_implicitHeader') {
      const { res } = this.#request;
      this.headLeaving(res.statusCode);
      return this.unmasked(() => res.headersSent) ? undefined : this.#proceed(call, args);
    }
    const isTaken =
      this.#depth === 0 && ((call.isOutermost && this.#dropped?.take(call)) || this.#hold(call));
    if (!isTaken) return this.#proceed(call, args);
    if (method === 'write') return false;
    return ['writeHead', 'end', 'destroy'].includes(method) ? this.#request.res : undefined;
  }

  /** To the app, an answer that is held or dropped looks like one that was sent. */
  pretend(key: MaskedKey): boolean | undefined {
    if (this.#showsTruth || this.#depth > 0) return undefined;
    const answer = this.isCalledForDroppedAnswer ? this.#dropped : this.#held;
    return answer && (key === 'headersSent' || answer.isWhole);
  }

  /** Step 2. False if the call is not one to hold. */
  #hold(call: Call): boolean {
    const { method, args } = call;
    const { res, context, outcome } = this.#request;
    const held = this.#held;
    const later = (): Call => ({ ...call, make: (given) => this.#proceed(call, given) });
    if (!held) {
      if (!ANSWERING.includes(method) || !this.#mustHold) return false;
      if (isRefusedByHttp2(res, method === 'writeHead' ? args : [])) return false;
      this.#beginHold(later());
    } else if (SETTING.includes(method)) {
      if (scopeIn(context).role === 'beforeResponse' && !FRAMING.test(String(args[0]))) return false;
      held.keep(later());
    } else if (FOLLOWING.includes(method) || ANSWERING.includes(method)) {
      if (method === 'destroy' && !held.isWhole) return false;
      held.keep(later());
    } else {
      return false;
    }
    if (method === 'end') {
      outcome.wholeAnswerHeld();
      this.#stopPostponingClose ??= interceptClosing(context.app, res, (close) => this.#postponeClose(close));
      this.#startSettlement?.();
    }
    return true;
  }

  #beginHold(first: Call): void {
    const { res } = this.#request;
    const held = new HeldAnswer(res, first);
    this.#held = held;
    this.#interception.refresh();
    if (!held.isWhole) res.on('drain', () => this.#dropped?.note('drain was emitted'));
    this.#settle(held.status);
  }

  #settle(status: number): void {
    const request = this.#request;
    request.answered(status);
    const answer: Answer = {
      status,
      claimsSuccess: () => request.claimsSuccess,
      whenAwaited: async () => {
        if (this.#held?.isWhole) await this.#writers?.whenCallWaits(this.#held);
      },
      breakOff: () => request.res.writableEnded || request.res.destroy(),
    };
    this.#startSettlement = request.settlement.prepare(answer, (failure) => this.#decide(failure));
    // A moment's delay lets `writeHead(); end()` be seen as the whole answer that it is.
    if (!this.#held?.isWhole) queueMicrotask(this.#startSettlement);
  }

  #postponeClose(close: () => unknown): boolean {
    // Node closes a connection too, when the client leaves, but never in the request's scope.
    if (!this.#held || !(this.#held.hasJustEnded || maybeContext() === this.#request.context)) return false;
    this.#held.keepClose(close);
    return true;
  }

  /** Steps 3 to 5. */
  #proceed(call: Call, args: unknown[]): unknown {
    const { method } = call;
    const make = (): unknown => call.make(args);
    const isAnswering = ANSWERING.includes(method) || method === '_implicitHeader';
    const savesFlash = this.#flash && (method === 'writeHead' || (method === 'end' && this.#depth === 0));
    if (isAnswering) this.#depth++;
    try {
      const result = savesFlash ? this.#flash?.save(method, make) : make();
      this.#afterDisconnect?.(call);
      return result;
    } finally {
      if (isAnswering) this.#depth--;
    }
  }

  #decide(failure: unknown): void {
    const held = this.#held;
    try {
      if (held && failure === undefined) this.#release(held);
    } catch (error) {
      // A middleware beneath us has thrown, and the handler is no longer there to catch it. Once a byte has
      // left there is no answer to replace, and Express closes the connection.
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

  #release(held: HeldAnswer): void {
    const { res, context, outcome } = this.#request;
    const onward = this.#endHold();
    held.replay();
    outcome.answerReleased();
    for (const { go, isError } of onward) {
      // Express closes the connection for an error that follows the head, so a whole answer leaves first.
      if (isError && held.isWhole) {
        whenOver(res, go);
        whenOver(res, context.beginWork('an error handler'));
      } else {
        go();
      }
    }
  }

  #fail(held: HeldAnswer | undefined, error: unknown): void {
    const request = this.#request;
    this.#endHold();
    if (held) {
      request.outcome.answerDropped(error);
      this.#depth++;
      this.#dropped = new DroppedAnswer(request, held, this.#writers?.takeSources() ?? [], error);
      this.#depth--;
      this.#flash?.answerDropped();
    }
    request.outcome.failed(error);
    request.context.runAs('beforeResponse', () => request.routeError(error));
  }
}
