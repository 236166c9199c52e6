import type { Lease } from './lease.js';
import type { StoredReceiver } from './types.js';

/** A receiver's place in a send. A send works through a fixed list of these. */
export interface Turn {
  /** The receiver, while calling it takes no bookkeeping. */
  readonly plain: StoredReceiver | undefined;
  /** The third argument, for a receiver that subscribed by pattern. */
  readonly signal: unknown;
  /** The receiver, unless it has gone since the send began. */
  peek(): StoredReceiver | undefined;
  /** As `peek`, and counts a call. Counting first is what keeps `once` true under re-entrant sends. */
  take(): StoredReceiver | undefined;
}

export function callTurn(turn: Turn, receiver: StoredReceiver, sender: unknown, payload: unknown): unknown {
  return turn.signal ? receiver(sender, payload, turn.signal) : receiver(sender, payload);
}

/** Calls a turn's receiver, unless it has gone. */
export function takeTurn(turn: Turn, sender: unknown, payload: unknown): void {
  const receiver = turn.take();
  if (receiver) callTurn(turn, receiver, sender, payload);
}

export function notifyEach(turns: readonly Turn[], sender: unknown, payload: unknown): void {
  for (let index = 0; index < turns.length; index++) {
    const turn = turns[index] as Turn;
    const { plain } = turn;
    if (plain === undefined) takeTurn(turn, sender, payload);
    else plain(sender, payload);
  }
}

/** Yields each receiver as its turn comes, with a function that calls it. */
export function* calls(
  turns: readonly Turn[],
  sender: unknown,
  payload: unknown,
): Generator<[receiver: StoredReceiver, call: () => unknown]> {
  for (const turn of turns) {
    const receiver = turn.take();
    if (receiver) yield [receiver, () => callTurn(turn, receiver, sender, payload)];
  }
}

/** Calls receivers until one gives a result that is wanted, and returns that. */
export function firstResult<Wanted>(
  pending: ReturnType<typeof calls>,
  isWanted: (result: unknown) => result is Wanted,
): Wanted | undefined {
  for (const [, call] of pending) {
    const result = call();
    if (isWanted(result)) return result;
  }
  return undefined;
}

/** As `firstResult`, awaiting each receiver in turn. */
export async function firstResultAsync<Wanted>(
  pending: ReturnType<typeof calls>,
  isWanted: (result: unknown) => result is Wanted,
): Promise<Wanted | undefined> {
  for (const [, call] of pending) {
    const result = await call();
    if (isWanted(result)) return result;
  }
  return undefined;
}

let connections = 0;

/** The turn of one connection. */
export class Entry implements Turn {
  plain: StoredReceiver | undefined;
  readonly signal: unknown;
  readonly order = connections++;
  #receiver: StoredReceiver | WeakRef<StoredReceiver> | undefined;
  readonly #lease: Lease;

  constructor(receiver: StoredReceiver, lease: Lease, signal: unknown) {
    if (!lease.weak && lease.callsLeft < 0 && !signal) this.plain = receiver;
    this.signal = signal;
    this.#receiver = lease.weak ? new WeakRef(receiver) : receiver;
    this.#lease = lease;
  }

  peek(): StoredReceiver | undefined {
    return typeof this.#receiver === 'function' ? this.#receiver : this.#receiver?.deref();
  }

  take(): StoredReceiver | undefined {
    const receiver = this.peek();
    if (receiver && this.#lease.callsLeft > 0 && --this.#lease.callsLeft === 0) this.#lease.expire();
    return receiver;
  }

  /** Lists that still hold this entry now skip it, and no longer keep its receiver alive. */
  close(): void {
    this.plain = this.#receiver = undefined;
  }
}

/** One turn for two connections of the same receiver: it runs while either stands, and counts for both. */
function share(first: Turn, second: Turn): Turn {
  return {
    plain: undefined,
    signal: first.signal ?? second.signal,
    peek: () => first.peek() ?? second.peek(),
    take() {
      const receiver = first.take();
      return second.take() ?? receiver;
    },
  };
}

/** Orders entries by connection, with one turn for each receiver. */
export function planTurns(entries: Entry[]): Turn[] {
  const turns = new Map<unknown, Turn>();
  for (const entry of entries.sort((a, b) => a.order - b.order)) {
    const receiver = entry.peek();
    const earlier = turns.get(receiver);
    if (receiver) turns.set(receiver, earlier ? share(earlier, entry) : entry);
  }
  return [...turns.values()];
}
