import {
  ABORT_SIGNAL,
  BOOLEAN,
  check,
  checkOptions,
  FUNCTION,
  isThenable,
  receiversOf,
} from '@signalbox/core/internal';
import type { Application } from 'express';
import { checkApp } from '../context/check-app.js';
import { reportFailure } from '../context/dispatch.js';
import { type ContextHandle, currentHandle } from '../context/handle.js';
import { delayFrom } from '../context/settings.js';
import { type AnySignal, currentContext, SignalboxError, withAppContext } from '../index.js';
import { transactionsIfAny } from '../transaction/context-transactions.js';
import { printable } from '../util/printable.js';
import { CODEC_RULES, indexByName, isVersion1, type PayloadCodec, replays } from './job.js';

/** The options of `signalProcessor()`. */
export interface ProcessorOptions extends PayloadCodec {
  /** Fails a job whose receivers take longer than this. Default: they are reported, and waited for. */
  timeoutMs?: number | undefined;
  /**
   * Runs first, in the job's transaction, and `false` skips the job. Insert the job's id into a table here, and a
   * job that is delivered twice writes once. A `tx.commit()` in a claimed job waits for the job's end. Default: none.
   */
  claim?(job: Job & { id: string }): boolean | PromiseLike<boolean>;
}

/** The part of a queue's job that is used. */
interface Job {
  data: unknown;
  opts?: { removeOnFail?: unknown };
}

/**
 * The processor for a BullMQ `Worker`, or for the worker of an outbox. It sends each job's signal with `app` as the sender, inside
 * `withAppContext`. A receiver that fails fails the job, and a retry runs all of them again.
 *
 * @example
 * new Worker('signals', signalProcessor(app, [orderPlaced]), { connection });
 */
export function signalProcessor(
  app: Application,
  signals: readonly AnySignal[],
  options?: ProcessorOptions,
): (job: Job, token?: unknown, cancelled?: unknown) => Promise<void> {
  checkApp(app);
  checkOptions(options, { ...CODEC_RULES, timeoutMs: delayFrom(1), claim: FUNCTION }, 'signalProcessor()');
  const byName = indexByName(signals);
  const { deserialize, timeoutMs, claim } = options ?? {};

  async function isClaimed(job: Job): Promise<boolean> {
    const result = await claim?.(job as Job & { id: string });
    // A row count of 0, or a forgotten `return`, must not pass for true or false.
    check(result, BOOLEAN, 'The result of claim()');
    const transactions = transactionsIfAny(currentHandle()?.lifecycle);
    if (transactions) transactions.mustStayWhole = true;
    return result === true;
  }

  // BullMQ passes its cancellation signal only to a function that takes three arguments. pg-boss puts one on the job.
  return async (job, _token, cancelled) => {
    const { data } = job;
    if (!isVersion1(data)) {
      const version = JSON.stringify(Object(data).version);
      return refuse(
        job,
        `The job's version is ${version}, and this worker reads version 1. Upgrade the worker`,
      );
    }
    const signal = byName.get(data.signal);
    if (!signal)
      return refuse(
        job,
        `The signal ${JSON.stringify(data.signal)} is unknown. Pass it to signalProcessor()`,
      );
    if (data.serialized && !deserialize) {
      return refuse(
        job,
        `The payload of ${signal.name} was serialized. Pass deserialize to signalProcessor()`,
      );
    }

    const payload = data.serialized ? deserialize?.(data.payload, signal) : data.payload;
    const requestId = data.requestId ?? undefined;
    let timer: NodeJS.Timeout | undefined;
    const timeUp = new Promise<never>((_, reject) => {
      const message = `The receivers of ${signal.name} took over ${timeoutMs} ms, so the job has failed. Make them settle sooner, or raise timeoutMs.`;
      if (timeoutMs)
        timer = setTimeout(
          () => reject(new SignalboxError('SIGNALBOX_RECEIVER_TIMEOUT', message)),
          timeoutMs,
        );
    });
    const cancellation = [cancelled, Object(job).signal].find(ABORT_SIGNAL[0]);
    const work = async (): Promise<void> => {
      if (!claim || (await Promise.race([isClaimed(job), timeUp]))) await send(signal, payload, timeUp);
    };
    const run = (): Promise<void> => untilCancelled(cancellation, work).finally(() => clearTimeout(timer));
    // The job fails at once, though its context may still wait for the receiver.
    await Promise.race([withAppContext(app, run, { requestId, name: data.signal }), timeUp]);
  };
}

/** Aborts `context.signal` if the queue cancels the job. The job then fails, as a receiver may have stopped half-way. */
async function untilCancelled(
  cancellation: AbortSignal | undefined,
  work: () => Promise<void>,
): Promise<void> {
  const { lifecycle } = currentContext() as ContextHandle;
  const abort = (): void => lifecycle?.abort();
  cancellation?.addEventListener('abort', abort);
  try {
    if (!cancellation?.aborted) await work();
  } finally {
    cancellation?.removeEventListener('abort', abort);
  }
  if (cancellation?.aborted) throw new Error('The job was cancelled.', { cause: cancellation.reason });
}

/** As `sendAsync`, but a receiver that hangs is reported. */
async function send(signal: AnySignal, payload: unknown, timeUp: Promise<never>): Promise<void> {
  const context = currentContext() as ContextHandle;
  const { inFlight, settings } = context.installation;
  replays.set(context, { signal, payload });
  for (const [place, receiver] of receiversOf(signal, context.app, payload)) {
    const result = place.call(receiver, context.app, payload);
    if (!isThenable(result)) continue;
    const stopWatching = inFlight.after(settings.receiverTimeoutMs, () => {
      const message = `A receiver has held its worker for ${settings.receiverTimeoutMs} ms. To fail such jobs, pass timeoutMs to signalProcessor().`;
      reportFailure(context, signal, receiver, new SignalboxError('SIGNALBOX_RECEIVER_TIMEOUT', message));
    });
    const running = Promise.resolve(result);
    // Its rejection is the job's, or comes when the job has failed already.
    context.addTask(running, receiver.name || 'a receiver', () => {});
    await Promise.race([running, timeUp]).finally(stopWatching);
  }
}

/** Fails a job that no retry can help, and keeps it in Redis for a worker that can read it, unless other failures trim it away. */
function refuse(job: Job, problem: string): never {
  if (job.opts) Reflect.set(job.opts, 'removeOnFail', false);
  const error = new SignalboxError('SIGNALBOX_UNREADABLE_JOB', printable(`${problem}, then retry the job.`));
  // BullMQ goes by this name, so it need not be imported.
  error.name = 'UnrecoverableError';
  throw error;
}
