import { type AnySignal, type Signal, SignalboxError } from '@signalbox/core';
import { idOfSignal, type PayloadArgument } from '@signalbox/core/internal';
import { sendInTurn } from '../app/dispatch.js';
import { runSteps, type Step, type Wait } from '../app/steps.js';
import { MAX_EVENTS } from './board.js';
import type { ContextHandle } from './handle.js';
import { JobState } from './job.js';
import type { Lifecycle } from './lifecycle.js';
import { currentContext, runIn } from './scope.js';

/** Stops a receiver that answers each context with a follow-up, and so with another context. */
const MAX_FOLLOW_UP_DEPTH = 32;

/** Kept off the Board, so that a manual flip or clear loses none. */
const queued = new WeakMap<Lifecycle, Step<JobState>[]>();

/**
 * Records an event on the Board now, and sends it after the flip if the request succeeded: no exception,
 * and an answer below 400. The sends run in order, awaited and isolated, in one fresh app context.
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
  const send: Step<JobState> = (job) => sendInTurn(job.lifecycle.context, signal, sender, payload);
  if (context.verdict !== undefined) {
    if (context.verdict) followUp(context, [send]);
    return;
  }

  const sends = queueOf(context.lifecycle as Lifecycle);
  if (sends.length >= MAX_EVENTS) {
    const message = `No room for ${signal.name}: a context holds ${MAX_EVENTS} follow-up sends. Send one for the whole batch.`;
    throw new SignalboxError('SIGNALBOX_BOARD_FULL', message);
  }
  context.board.emit(signal, sender, payload);
  sends.push(send);
}

function queueOf(lifecycle: Lifecycle): Step<JobState>[] {
  const known = queued.get(lifecycle);
  if (known) return known;
  const sends: Step<JobState>[] = [];
  queued.set(lifecycle, sends);
  lifecycle.onSuccess = () => (sends.length > 0 ? followUp(lifecycle.context, sends) : undefined);
  return sends;
}

/** Runs the sends in one fresh app context. */
function followUp({ installation, requestId, job: cause }: ContextHandle, sends: Step<JobState>[]): Wait {
  const job = new JobState(installation, { requestId, depth: (cause?.depth ?? 0) + 1 });
  const { lifecycle } = job;
  const settle = (): Wait =>
    job.settle()?.catch((error) => {
      lifecycle.fail(error);
      lifecycle.context.reportException(error);
    });
  lifecycle.joinDrain();
  return runIn(lifecycle.context, () =>
    runSteps(job, [() => lifecycle.open(), ...sends, settle, () => lifecycle.close()]),
  );
}
