import { ANYTHING, COUNT, check, checkOptions, isObject, type Rule } from '@signalbox/core/internal';
import type { Application } from 'express';
import { APP, isApp } from '../../context/check-app.js';
import { type Caller, NO_APP, reportFailure, withTimeout } from '../../context/dispatch.js';
import { currentHandle } from '../../context/handle.js';
import type { Installation } from '../../context/installation.js';
import { installationOf } from '../../express/find-installation.js';
import { type AnySignal, SignalboxError, type Subscription } from '../../index.js';
import { describeError } from '../../util/describe-error.js';
import { printable } from '../../util/printable.js';
import { combine } from '../../util/subscriptions.js';
import { CODEC_RULES, createJob, indexByName, type PayloadCodec, replays, type SignalJob } from '../job.js';
import { Backlog } from './backlog.js';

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
  /** How many jobs may be on their way to Redis at a time. Further ones wait in line. Default: 1,000. */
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
 * Enqueues a job for each send of these signals. The sender never waits for Redis: an event that could not
 * be queued reaches `onReceiverError` as `SIGNALBOX_NOT_QUEUED`, with `error.job` and `error.jobOptions`.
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
  const { jobOptions, sender, app, maxPending = 1000 } = options ?? {};
  const backlog = new Backlog(maxPending);

  async function add(installation: Installation, job: SignalJob, own: JobOptions | undefined): Promise<void> {
    let hasReplied = false;
    const adding = (async () => queue.add(job.signal, job, own))().finally(() => {
      hasReplied = true;
      backlog.leave();
    });
    await withTimeout(installation, adding).finally(() => hasReplied || backlog.stall());
  }

  /** Joins the drain until the job is queued or reported. Returns its wait in line, if there is one. */
  function deliver(
    caller: Caller,
    job: SignalJob,
    report: (error: unknown) => void,
  ): Promise<void> | undefined {
    const { installation } = caller;
    let own: JobOptions | undefined;
    try {
      own =
        typeof jobOptions === 'function' ? (jobOptions as (job: SignalJob) => JobOptions)(job) : jobOptions;
    } catch (cause) {
      report(notQueued(job, undefined, cause));
      return undefined;
    }
    installation.inFlight.begin();
    const wait = backlog.enter(job);
    (wait ? wait.then(() => add(installation, job, own)) : add(installation, job, own))
      .catch((cause) => report(notQueued(job, own, cause)))
      .finally(() => installation.inFlight.end());
    return wait;
  }

  function forwarderOf(signal: AnySignal): (from: unknown, payload: unknown) => unknown {
    return function forwardToQueue(from, payload) {
      const context = currentHandle();
      const replay = context && replays.get(context);
      if (replay?.signal === signal && Object.is(replay.payload, payload)) return undefined;

      const job = createJob(signal, payload, options);
      const caller = context ?? callerOutsideContext(app ?? from);
      const wait = deliver(caller, job, (error) => reportFailure(caller, signal, forwardToQueue, error));
      // Follow-up sends are awaited, and no client waits for them.
      return context?.job?.depth && backlog.isCrowded ? wait?.catch(() => {}) : undefined;
    };
  }

  return combine(
    Array.from(indexByName(signals).values(), (signal) => signal.connect(forwarderOf(signal), { sender })),
  );
}

function callerOutsideContext(app: unknown): Caller {
  return { installation: installationOf(isApp(app) ? (app as Application) : NO_APP), req: undefined };
}

function notQueued(job: SignalJob, jobOptions: unknown, cause: unknown): SignalboxError {
  const origin = job.requestId === null ? 'outside any request' : `by request ${job.requestId}`;
  const message = `Redis did not confirm a job for ${job.signal}, sent ${origin}. To keep such jobs, store error.job in onReceiverError. Cause: ${describeError(cause).message}`;
  return Object.assign(new SignalboxError('SIGNALBOX_NOT_QUEUED', printable(message), { cause }), {
    job,
    jobOptions,
  });
}
