import { COUNT, check, checkOptions, FUNCTION, type PayloadArgument } from '@signalbox/core/internal';
import { callerWithoutApp, reportFailure } from '../../context/dispatch.js';
import { currentHandle } from '../../context/handle.js';
import { type AnySignal, type Signal, SignalboxError, type Transactional } from '../../index.js';
import { currentCalls } from '../../transaction/call.js';
import { databaseOf } from '../../transaction/transactional.js';
import { CODEC_RULES, createJob, type PayloadCodec, type SignalJob } from '../job.js';

/** The options of `createOutbox()`. */
export interface OutboxOptions extends PayloadCodec {
  /** The largest payload, as JSON. Default: 262,144. */
  maxBytes?: number | undefined;
}

/** What `createOutbox()` returns. */
export interface Outbox {
  /**
   * Stores a job for this signal in the current transaction. No receiver is called here: a worker does that.
   * A payload that JSON cannot carry throws at once.
   *
   * @example
   * await outbox.send(orderPlaced, { id: order.id });
   */
  send<Payload, Sender, Result>(
    signal: Signal<Payload, Sender, Result>,
    ...payload: PayloadArgument<NoInfer<Payload>>
  ): Promise<void>;
}

/**
 * Enqueues signals in the same transaction as your data, so that a job exists if and only if the data does.
 * `add` stores the job with your queue's own call, and must make that call through the handle.
 *
 * @example
 * const outbox = createOutbox(tx, (t, job) => boss.send('signals', job, { db: fromKnex(t) }));
 */
export function createOutbox<Handle>(
  tx: Transactional<Handle>,
  add: (handle: Handle, job: SignalJob) => unknown,
  options?: OutboxOptions,
): Outbox {
  const database = databaseOf(tx, 'The first argument of createOutbox()');
  check(add, FUNCTION, 'The second argument of createOutbox()');
  checkOptions(options, { ...CODEC_RULES, maxBytes: COUNT }, 'createOutbox()');

  function send(signal: AnySignal, payload?: unknown): Promise<void> {
    const context = currentHandle();
    const job = createJob(signal, payload, options);
    let isStored = false;
    context?.lifecycle?.board.recordRepeated(signal, payload, () => isStored);
    let standsAlone = false;
    const store = async (handle: unknown): Promise<void> => {
      if ((await add(handle as Handle, job)) === null) {
        const message = `The queue did not store the job for ${signal.name}: add() resolved with null. pg-boss does so if the queue's policy or a singletonKey refuses a job, and before version 11 if the queue does not exist.`;
        throw new SignalboxError('SIGNALBOX_NOT_QUEUED', message);
      }
      currentCalls()[0]?.work.onEnd((fate) => {
        isStored = fate !== 'undone';
      });
    };
    const onAlone = (): void => {
      standsAlone = true;
    };
    const stored = database.call(store, { onAlone });
    // Nobody may be awaiting it. In a request's transaction its failure fails the request, and so is seen.
    stored.catch((error) => standsAlone && reportFailure(context ?? callerWithoutApp(), signal, add, error));
    return stored as Promise<void>;
  }
  return { send };
}
