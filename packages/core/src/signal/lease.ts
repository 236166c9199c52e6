import { ABORT_SIGNAL, ANYTHING, BOOLEAN, COUNT, checkOptions, checkReceiver, LIST } from '../checks.js';
import { SignalboxError } from '../errors.js';
import { ANY, type ConnectOptions, type Subscription } from './types.js';

/** One receiver's tie to one sender on one signal. It keeps neither of the two alive. */
export interface Link {
  /** Removes the tie, and returns what tells `receiverDisconnected` of it. */
  cut(): (() => void) | undefined;
}

const RULES = {
  sender: ANYTHING,
  senders: LIST,
  once: BOOLEAN,
  maxCalls: COUNT,
  weak: BOOLEAN,
  signal: ABORT_SIGNAL,
};

/** Checks the arguments of a `connect`, and returns the senders that they name. */
export function checkConnect(receiver: unknown, options: ConnectOptions = {}): readonly unknown[] {
  checkReceiver(receiver);
  checkOptions(options, RULES, 'connect()');
  const { sender = ANY, senders = [sender] } = options;
  if ((options.senders && sender !== ANY) || (options.once && options.maxCalls)) {
    throw new SignalboxError(
      'SIGNALBOX_INVALID_OPTIONS',
      'Pass sender or senders, once or maxCalls; not both.',
    );
  }
  return senders.includes(ANY) ? [ANY] : [...new Set(senders)];
}

/** Cuts every link before it announces any, so that a listener that throws leaves none behind. */
export function cutAll(links: Iterable<Link>): boolean {
  const announcements = [...links].map((link) => link.cut());
  for (const announce of announcements) announce?.();
  return announcements.length > 0;
}

/** What one `connect` call owns: its links, its remaining calls and its abort listener. */
export class Lease implements Subscription {
  readonly links = new Set<Link>();
  readonly weak: boolean;
  /** Below zero when there is no limit. */
  callsLeft: number;
  /** Set by a pattern subscription, which outlives its links. */
  onEnd: (() => void) | undefined;
  readonly #abortSignal: AbortSignal | undefined;

  constructor({ once, maxCalls = -1, weak = false, signal }: ConnectOptions = {}) {
    this.weak = weak;
    this.callsLeft = once ? 1 : maxCalls;
    this.#abortSignal = signal;
  }

  /** Lets `addLinks` fill the lease: all of it or, if it throws, nothing. */
  open(addLinks: () => void): Subscription {
    if (this.#abortSignal?.aborted) return this;
    this.#abortSignal?.addEventListener('abort', this.disconnect);
    try {
      addLinks();
    } catch (error) {
      this.expire();
      throw error;
    }
    this.tidy();
    return this;
  }

  /** Leaves a long-lived AbortSignal alone once there is nothing left to disconnect. */
  tidy(): void {
    if (!this.links.size && !this.onEnd) this.#abortSignal?.removeEventListener('abort', this.disconnect);
  }

  /** Ends the lease without telling `receiverDisconnected`. */
  expire(): void {
    for (const link of this.links) link.cut();
    this.disconnect();
  }

  readonly disconnect = (): void => {
    this.onEnd?.();
    this.onEnd = undefined;
    this.tidy();
    cutAll(this.links);
  };

  [Symbol.dispose](): void {
    this.disconnect();
  }
}
