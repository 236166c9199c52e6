import { ABORT_SIGNAL, ANYTHING, BOOLEAN, COUNT, checkOptions, checkReceiver, LIST } from '../checks.js';
import { SignalboxError } from '../errors.js';
import { ANY, type ConnectOptions, type StoredReceiver, type Subscription } from './types.js';

/** One receiver's tie to one sender in one table. It keeps neither of the two alive. */
export interface Link {
  readonly table: { remove(link: Link): void; announceRemoval(link: Link): void };
  readonly subscription: LiveSubscription;
  readonly receiver: WeakRef<StoredReceiver>;
  /** Gives undefined once an object sender has been collected. */
  readonly sender: { deref(): unknown };
  /** Links that were made earlier run earlier. */
  readonly order: number;
  isRemoved: boolean;
}

/** Removes every link before it announces any, so that a listener that throws leaves none behind. */
export function disconnectLinks(links: Iterable<Link>): boolean {
  const all = [...links];
  for (const link of all) link.table.remove(link);
  for (const link of all) link.table.announceRemoval(link);
  return all.length > 0;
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
  if (options.senders && sender !== ANY) {
    throw new SignalboxError('SIGNALBOX_INVALID_OPTIONS', 'Pass sender or senders, not both.');
  }
  if (options.once && options.maxCalls) {
    throw new SignalboxError('SIGNALBOX_INVALID_OPTIONS', 'Pass once or maxCalls, not both.');
  }
  return senders.includes(ANY) ? [ANY] : [...new Set(senders)];
}

/** What one `connect` call owns: its links, its remaining calls and its abort listener. It ends with its last link. */
export class LiveSubscription implements Subscription {
  /** Only a repeated `connect` is inert. Patterns and `connectedTo` may overlap, and are undone one by one. */
  readonly madeBy: 'connect' | 'connectedTo' | 'pattern';
  readonly isWeak: boolean;
  readonly #links = new Set<Link>();
  readonly #abortSignal: AbortSignal | undefined;
  #callsLeft: number;

  constructor(madeBy: LiveSubscription['madeBy'], options: ConnectOptions = {}) {
    this.madeBy = madeBy;
    this.isWeak = options.weak ?? false;
    this.#abortSignal = options.signal;
    this.#callsLeft = options.once ? 1 : (options.maxCalls ?? Number.POSITIVE_INFINITY);
  }

  get isLimited(): boolean {
    return Number.isFinite(this.#callsLeft);
  }

  get isSpent(): boolean {
    return this.#callsLeft === 0 || this.#abortSignal?.aborted === true;
  }

  /** Lets `addLinks` make all of the links or, if it throws, none. */
  open(addLinks: () => void): Subscription {
    try {
      addLinks();
    } catch (error) {
      this.#endSilently();
      throw error;
    }
    return this;
  }

  add(link: Link): void {
    if (this.#links.size === 0) this.#abortSignal?.addEventListener('abort', this.disconnect);
    this.#links.add(link);
  }

  forget(link: Link): void {
    this.#links.delete(link);
    if (this.#links.size === 0) this.#abortSignal?.removeEventListener('abort', this.disconnect);
  }

  countCall(): void {
    this.#callsLeft--;
    if (this.#callsLeft === 0) this.#endSilently();
  }

  readonly disconnect = (): void => {
    disconnectLinks(this.#links);
  };

  [Symbol.dispose](): void {
    this.disconnect();
  }

  #endSilently(): void {
    for (const link of this.#links) link.table.remove(link);
  }
}
