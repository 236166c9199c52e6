import { ANYTHING, COUNT, check, checkOptions, isObject, type Rule } from '@signalbox/core/internal';
import type { Application } from 'express';
import { APP } from '../app/check-app.js';
import { combine } from '../app/subscriptions.js';
import { type AnySignal, maybeContext, SignalboxError, type Subscription } from '../index.js';
import { describeError } from '../text/printable.js';
import { runInBackground } from './background.js';
import { CODEC_RULES, indexByName, type PayloadCodec, replays, type SignalJob } from './job.js';
import { copyAsJson } from './json.js';

/** The part of a BullMQ `Queue` that is used. */
interface Queue<JobOptions> {
  add(name: string, data: SignalJob, options?: JobOptions): Promise<unknown>;
}

/** The options of `forwardSignals()`. `JobOptions` is BullMQ's, inferred from the queue. */
export interface ForwardOptions<JobOptions = object> extends PayloadCodec {
  /** Passed to `queue.add`: attempts, backoff, a `jobId`. A function gets each job's data. Default: the queue's. */
  jobOptions?: JobOptions | ((job: SignalJob) => JobOptions) | undefined;
  /** Forward this sender's sends alone. Default: all. */
  sender?: unknown;
  /** Whose `onReceiverError` and `drain()` cover a send outside any context. Default: the sender, if it is an app. */
  app?: Application | undefined;
  /** The largest payload, as JSON. Default: 262,144. */
  maxBytes?: number | undefined;
  /** How many adds may wait for Redis; further events are reported, not queued. Default: 1,000. */
  maxPending?: number | undefined;
}

const QUEUE: Rule = [
  (value) => isObject(value) && typeof Reflect.get(value, 'add') === 'function',
  'a BullMQ Queue',
];
const RULES = {
  ...CODEC_RULES,
  jobOptions: [isObject, 'an object or a function'] as const,
  sender: ANYTHING,
  app: APP,
  maxBytes: COUNT,
  maxPending: COUNT,
};

/**
 * Adds a job for each send of these signals. The sender never waits for Redis: an event that could not
 * be queued reaches `onReceiverError` as `SIGNALBOX_NOT_QUEUED`, with its data in `error.job`.
 *
 * @example
 * forwardSignals(new Queue('signals', { connection }), [orderPlaced], { jobOptions: { attempts: 5 } });
 */
export function forwardSignals<JobOptions>(
  queue: Queue<JobOptions>,
  signals: readonly AnySignal[],
  options?: ForwardOptions<NoInfer<JobOptions>>,
): Subscription {
  check(queue, QUEUE, 'The queue');
  checkOptions(options, RULES, 'forwardSignals()');
  const { serialize, jobOptions, sender, app, maxBytes = 262_144, maxPending = 1000 } = options ?? {};
  let pending = 0;

  async function add(job: SignalJob): Promise<void> {
    if (pending >= maxPending)
      throw new Error(`${maxPending} adds are already waiting for Redis (maxPending).`);
    // Counted until Redis answers, not until the time-out: the client holds the command that long.
    pending++;
    try {
      const own =
        typeof jobOptions === 'function' ? (jobOptions as (job: SignalJob) => JobOptions)(job) : jobOptions;
      await queue.add(job.signal, job, own);
    } finally {
      pending--;
    }
  }

  function forwarderOf(name: string, signal: AnySignal): (from: unknown, payload: unknown) => void {
    return function forwardToQueue(from, payload) {
      const context = maybeContext();
      const replay = context && replays.get(context);
      if (replay?.signal === signal && Object.is(replay.payload, payload)) return;

      const data = copyAsJson(serialize ? serialize(payload, signal) : payload, name, maxBytes);
      const job: SignalJob = {
        version: 1,
        signal: name,
        payload: data,
        requestId: context?.requestId ?? null,
      };
      if (serialize) job.serialized = true;
      runInBackground(add(job), { signal, receiver: forwardToQueue, app: app ?? from }, (cause) =>
        notQueued(job, cause),
      );
    };
  }

  return combine(
    Array.from(indexByName(signals), ([name, signal]) =>
      signal.connect(forwarderOf(name, signal), { sender }),
    ),
  );
}

function notQueued(job: SignalJob, cause: unknown): SignalboxError {
  const message = `Redis did not confirm a job for ${job.signal}. Its data is in error.job, to store or add again. Cause: ${describeError(cause).message}`;
  return Object.assign(new SignalboxError('SIGNALBOX_NOT_QUEUED', message, { cause }), { job });
}
