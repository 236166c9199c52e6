import { type AnySignal, type Signal, SignalboxError } from '@signalbox/core';
import { idOfSignal, type PayloadArgument } from '@signalbox/core/internal';
import { inSequence, runSteps, type Wait } from '../util/steps.js';
import { MAX_EVENTS } from './board.js';
import { sendInSequence } from './dispatch.js';
import type { ContextHandle } from './handle.js';
import { Job } from './job.js';
import type { Lifecycle } from './lifecycle.js';
import { currentContext, currentScope, enclosuresOf } from './scope.js';

/** Stops a receiver that ends each context with a follow-up, and so with another context. */
const MAX_FOLLOW_UP_DEPTH = 32;

interface Send {
  readonly signal: AnySignal;
  readonly sender: unknown;
  readonly payload: unknown;
  /** False until the provisional work that it was queued in has been kept. */
  isDue: boolean;
}

/** Kept off the Board, so that a manual flip or clear loses none. A queue is taken out when it is sent. */
const queued = new WeakMap<Lifecycle, Send[]>();

/**
 * Records an event on the Board now, and sends it after the flip if the request succeeded: no exception,
 * and a response below 400. The sends run in order, awaited and isolated, in one fresh app context.
 * If the database work that it was queued in is undone, the event is dropped.
 *
 * @example
 * sendOnSuccess(orderPlaced, app, { id: order.id });
 */
export function sendOnSuccess<Payload, Sender, Result>(
  signal: Signal<Payload, Sender, Result>,
  sender: NoInfer<Sender>,
  ...payload: PayloadArgument<NoInfer<Payload>>
): void;
export function sendOnSuccess(signal: AnySignal, sender: unknown, payload?: unknown): void {
  const context = currentContext() as ContextHandle;
  idOfSignal(signal);
  if ((context.job?.depth ?? 0) >= MAX_FOLLOW_UP_DEPTH) {
    const message = `${signal.name} would extend a chain of ${MAX_FOLLOW_UP_DEPTH} follow-up sends. Find the receiver that calls sendOnSuccess() every time.`;
    throw new SignalboxError('SIGNALBOX_FOLLOW_UP_LOOP', message);
  }
  const send = { signal, sender, payload, isDue: false };
  const lifecycle = context?.lifecycle;
  const sends = lifecycle && !lifecycle.isFlipped ? queueOf(lifecycle) : undefined;
  if (sends) {
    if (sends.length >= MAX_EVENTS) {
      const message = `No room for ${signal.name}: a context holds ${MAX_EVENTS} follow-up sends. Send one for the whole batch.`;
      throw new SignalboxError('SIGNALBOX_BOARD_FULL', message);
    }
    lifecycle?.board.emitIf(() => send.isDue && context.succeeded, signal, sender, payload);
    sends.push(send);
  }
  onceKept(lifecycle, () => {
    send.isDue = true;
    const isQueued = lifecycle && sends && queued.has(lifecycle);
    if (!isQueued && context.succeeded) followUp(context, [send]);
  });
}

/** Runs `fn` once all the provisional work around this code has been kept: at once, later or never. */
function onceKept(lifecycle: Lifecycle | undefined, fn: () => void): void {
  // After the response, the request's success stands for that of its work.
  const isInRequest = lifecycle?.canHoldResponse && !currentScope().isOutside;
  const ofRequest = (isInRequest && lifecycle.settlement.participant?.open) || [];
  const open = [...new Set(enclosuresOf().map(({ work }) => work)), ...ofRequest];
  let left = open.length;
  if (left === 0) fn();
  for (const work of open) work.onEnd((fate) => fate === 'kept' && --left === 0 && fn());
}

function queueOf(lifecycle: Lifecycle): Send[] {
  const known = queued.get(lifecycle);
  if (known) return known;
  const sends: Send[] = [];
  queued.set(lifecycle, sends);
  lifecycle.afterSuccess(() => {
    queued.delete(lifecycle);
    return followUp(
      lifecycle.context,
      sends.filter((send) => send.isDue),
    );
  });
  return sends;
}

/** Runs the sends in one fresh app context. */
function followUp(
  { installation, requestId, annotations, job: cause }: ContextHandle,
  sends: readonly Send[],
): Wait {
  if (sends.length === 0) return undefined;
  const job = new Job(installation, { requestId, depth: (cause?.depth ?? 0) + 1 }, 'sendOnSuccess()');
  const { context } = job;
  Object.defineProperties(context.annotations, Object.getOwnPropertyDescriptors(annotations));
  job.joinDrain();
  return context.runAs('receiver', () =>
    runSteps([
      () => job.open(),
      () =>
        inSequence(sends, ({ signal, sender, payload }) => sendInSequence(context, signal, sender, payload)),
      () => job.settle(false, (error) => context.reportException(error)),
      () => job.close(),
    ]),
  );
}
