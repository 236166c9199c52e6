import { COUNT, checkOptions } from '../checks.js';
import { SignalboxError } from '../errors.js';
import type { AnySignal, Signal } from '../signal/signal.js';
import type { PayloadArgument } from '../signal/types.js';
import { BoardConnection, type Connection } from './connection.js';
import { idOfSignal } from './name-index.js';
import { type BoardEvent, Tick } from './tick.js';

/** The bound of a Board. */
export interface BoardOptions {
  /** How many events one tick holds; past it `emit` throws. Default: 100,000. */
  maxEvents?: number | undefined;
}

type EventOf<Pattern> =
  Pattern extends Signal<infer Payload, infer Sender, infer _Result>
    ? BoardEvent<Payload, Sender>
    : BoardEvent;

const RULES = { maxEvents: COUNT };

/** Records unless the tick already holds `limit` events. For the middleware, which must not throw. */
export let record: (
  board: Board,
  signal: AnySignal,
  sender: unknown,
  payload: unknown,
  limit: number,
) => boolean;

/**
 * A double buffer of events, for code that works in ticks. Writers emit to the back, readers poll the
 * front, and `flip()` ends the tick.
 *
 * @example
 * const board = new Board();
 * const movement = board.connect('movement.*');
 * board.emit(arrived, unit, { x: 3 });
 * board.flip();
 * movement.poll(({ signal, payload }) => console.log(signal.name, payload));
 */
export class Board {
  #front: Tick | undefined;
  #back: Tick | undefined;
  #tick = 0;
  readonly #maxEvents: number;

  static {
    record = (board, signal, sender, payload, limit) => {
      const id = idOfSignal(signal);
      board.#back ??= new Tick();
      if (board.#back.ids.length >= limit) return false;
      board.#back.add(id, { signal, sender, payload, time: performance.now() });
      return true;
    };
  }

  constructor(options?: BoardOptions) {
    checkOptions(options, RULES, 'new Board()');
    this.#maxEvents = options?.maxEvents ?? 100_000;
  }

  /** The number of flips so far. */
  get tick(): number {
    return this.#tick;
  }

  /** Records an event for the next flip. It calls no receiver. The signal needs a name. */
  emit<Payload, Sender, Result>(
    signal: Signal<Payload, Sender, Result>,
    sender: NoInfer<Sender>,
    ...payload: PayloadArgument<NoInfer<Payload>>
  ): void;
  emit(signal: AnySignal, sender: unknown, payload?: unknown): void {
    if (record(this, signal, sender, payload, this.#maxEvents)) return;
    const message = `No room for ${signal.name}: this Board holds ${this.#maxEvents} events a tick. Emit fewer, or flip more often.`;
    throw new SignalboxError('SIGNALBOX_BOARD_FULL', message);
  }

  /** Ends the tick: what was emitted becomes readable, and what was readable is dropped. */
  flip(): void {
    this.#front = this.#back;
    this.#back = undefined;
    this.#tick++;
  }

  /** Empties both buffers. `tick` stays as it is. */
  clear(): void {
    this.#front = this.#back = undefined;
  }

  /**
   * A reader of the events that match any of these signals, names or patterns. `a.*` matches everything
   * below `a`, and `*` matches all. Connecting by signal types the payload.
   */
  connect<Patterns extends (string | AnySignal)[]>(
    ...patterns: Patterns
  ): Connection<EventOf<Patterns[number]>> {
    return new BoardConnection(() => this.#front, patterns) as never;
  }
}
