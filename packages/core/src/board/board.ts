import { COUNT, checkOptions } from '../checks.js';
import { SignalboxError } from '../errors.js';
import type { AnySignal, Signal } from '../signal/signal.js';
import type { PayloadArgument } from '../signal/types.js';
import { BoardConnection, type Connection } from './connection.js';
import { idOfSignal, nameOf } from './name-index.js';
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

  /** @internal Records with no regard to the bound, for a Board that keeps its own. */
  static record(board: Board, event: BoardEvent): void {
    const id = idOfSignal(event.signal);
    board.#back ??= new Tick();
    board.#back.add(id, event);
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
    if (this.#back?.events.length === this.#maxEvents) {
      const message = `No room for ${nameOf(signal)}: this Board holds ${this.#maxEvents} events a tick. Emit fewer, or flip more often.`;
      throw new SignalboxError('SIGNALBOX_BOARD_FULL', message);
    }
    Board.record(this, { signal, sender, payload, time: performance.now() });
  }

  /** Ends the tick: what was emitted becomes readable, and what was readable is dropped. */
  flip(): void {
    this.#front = this.#back;
    this.#back = undefined;
    this.#tick++;
  }

  /** Empties both buffers. `tick` stays as it is. */
  clear(): void {
    this.#front = undefined;
    this.#back = undefined;
  }

  /**
   * A reader of the events that match any of these signals, names or patterns. `a.*` matches everything
   * below `a`, and `*` matches all. Connecting by signal types the payload.
   */
  connect<Patterns extends (string | AnySignal)[]>(
    ...patterns: Patterns
  ): Connection<EventOf<Patterns[number]>>;
  connect(...patterns: (string | AnySignal)[]): Connection<unknown> {
    return new BoardConnection(() => this.#front, patterns);
  }
}

export const record: (board: Board, event: BoardEvent) => void = Board.record;
