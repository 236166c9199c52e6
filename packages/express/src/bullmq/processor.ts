import { checkOptions } from '@signalbox/core/internal';
import type { Application } from 'express';
import { checkApp } from '../app/check-app.js';
import { type AnySignal, currentContext, SignalboxError, withAppContext } from '../index.js';
import { printable } from '../text/printable.js';
import { CODEC_RULES, indexByName, isVersion1, type PayloadCodec, replays } from './job.js';

/** The part of a BullMQ `Job` that is used. */
interface Job {
  data: unknown;
  opts?: { removeOnFail?: unknown };
}

/**
 * The processor for a BullMQ `Worker`. It sends each job's signal with `app` as the sender, inside
 * `withAppContext`. A receiver that fails fails the job, and a retry runs all of them again.
 *
 * @example
 * new Worker('signals', signalProcessor(app, [orderPlaced]), { connection });
 */
export function signalProcessor(
  app: Application,
  signals: readonly AnySignal[],
  options?: PayloadCodec,
): (job: Job) => Promise<void> {
  checkApp(app);
  checkOptions(options, CODEC_RULES, 'signalProcessor()');
  const byName = indexByName(signals);
  const { deserialize } = options ?? {};

  return async (job) => {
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
    const send = (): Promise<unknown> => {
      replays.set(currentContext(), { signal, payload });
      return signal.sendAsync(app, payload);
    };
    await withAppContext(app, send, { requestId: data.requestId ?? undefined });
  };
}

/** Fails a job that no retry can help, and keeps it in Redis for a worker that can read it. */
function refuse(job: Job, problem: string): never {
  if (job.opts) job.opts.removeOnFail = false;
  const error = new SignalboxError('SIGNALBOX_UNREADABLE_JOB', printable(`${problem}, then retry the job.`));
  // BullMQ goes by this name, so it need not be imported.
  error.name = 'UnrecoverableError';
  throw error;
}
