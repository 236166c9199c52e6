import { ABORT_SIGNAL, ANYTHING, COUNT, checkOptions } from '../checks.js';
import { SignalboxError } from '../errors.js';
import { checkSignal, type Signal } from './signal.js';
import type { ConnectOptions } from './types.js';

/** One send, as `waitFor` and `iterate` give it. */
export interface Sent<Payload = unknown, Sender = unknown> {
  sender: Sender;
  payload: Payload;
}

/** Whose send to wait for, and when to give up: an abort rejects with its reason. */
export type WaitForOptions<Sender = unknown> = Pick<ConnectOptions<Sender>, 'sender' | 'signal'>;

/** As `WaitForOptions`, with a bound on what waits to be read. */
export interface IterateOptions<Sender = unknown> extends WaitForOptions<Sender> {
  /** How many sends may wait unread. Default: 1,000. */
  maxBuffered?: number | undefined;
}

const RULES = { sender: ANYTHING, signal: ABORT_SIGNAL };

/**
 * A promise of the signal's next send.
 *
 * @example
 * const { payload } = await waitFor(ready, { signal: AbortSignal.timeout(5000) });
 */
export async function waitFor<Payload, Sender, Result>(
  signal: Signal<Payload, Sender, Result>,
  options?: WaitForOptions<NoInfer<Sender>>,
): Promise<Sent<Payload, Sender>> {
  checkSignal(signal);
  checkOptions(options, RULES, 'waitFor()');
  return new Promise((resolve, reject) => {
    const stop = listen(signal, options, reject, (sent) => {
      stop();
      resolve(sent);
    });
  });
}

/**
 * The signal's sends from now on. After an overflow or an abort, it yields what it has buffered and then
 * throws. Leaving the loop disconnects.
 *
 * @example
 * for await (const { payload } of iterate(progress, { maxBuffered: 100 })) draw(payload);
 */
export function iterate<Payload, Sender, Result>(
  signal: Signal<Payload, Sender, Result>,
  options?: IterateOptions<NoInfer<Sender>>,
): AsyncIterableIterator<Sent<Payload, Sender>> {
  checkSignal(signal);
  checkOptions(options, { ...RULES, maxBuffered: COUNT }, 'iterate()');
  type Step = IteratorResult<Sent<Payload, Sender>, undefined>;
  const DONE: Step = { done: true, value: undefined };
  const maxBuffered = options?.maxBuffered ?? 1000;
  const buffered: Step[] = [];
  const readers: ((step: Step | Promise<Step>) => void)[] = [];
  /** Set once the sends have stopped: gives the step after the last buffered one. */
  let ending: (() => Step | Promise<Step>) | undefined;

  const end = (last: () => Step | Promise<Step>): void => {
    ending = last;
    for (const reader of readers.splice(0)) reader(ending());
  };
  const fail = (error: unknown): void =>
    end(() => {
      ending = () => DONE;
      return Promise.reject(error);
    });
  const stop = listen(signal, options, fail, (value) => {
    const reader = readers.shift();
    if (reader) reader({ done: false, value });
    else if (buffered.length < maxBuffered) buffered.push({ done: false, value });
    else {
      stop();
      const message = `iterate() fell over ${maxBuffered} sends behind. Read faster, or raise maxBuffered.`;
      fail(new SignalboxError('SIGNALBOX_BUFFER_FULL', message));
    }
  });

  return {
    next: async () => buffered.shift() ?? ending?.() ?? new Promise((resolve) => readers.push(resolve)),
    async return() {
      stop();
      buffered.length = 0;
      end(() => DONE);
      return DONE;
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

/** Listens until the returned function is called, or until the options' AbortSignal fires. */
function listen<Payload, Sender, Result>(
  signal: Signal<Payload, Sender, Result>,
  { sender, signal: abortSignal }: WaitForOptions<Sender> = {},
  onAbort: (reason: unknown) => void,
  onSend: (sent: Sent<Payload, Sender>) => void,
): () => void {
  const aborted = (): void => onAbort(abortSignal?.reason);
  // The receiver returns undefined, so it never answers an `ask`.
  const subscription = signal.connect((sender, payload) => onSend({ sender, payload }) as Result, {
    sender,
    signal: abortSignal,
  });
  if (abortSignal?.aborted) aborted();
  else abortSignal?.addEventListener('abort', aborted, { once: true });
  return () => {
    subscription.disconnect();
    abortSignal?.removeEventListener('abort', aborted);
  };
}
