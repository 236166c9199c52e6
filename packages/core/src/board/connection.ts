import { check, FUNCTION } from '../checks.js';
import { SignalboxError } from '../errors.js';
import { checkPattern } from '../names.js';
import { type AnySignal, Signal } from '../signal/signal.js';
import { type Bitset, hasBit, intersects } from './bitset.js';
import { countNames, findBits, nameOf } from './name-index.js';
import type { BoardEvent, Tick } from './tick.js';

/** A reader's view of a Board's last tick. The Board does not know of it, so there is nothing to close. */
export interface Connection<Event = BoardEvent> {
  /** Visits the matching events in the order of emission, and returns their number. Consumes nothing. */
  poll(callback: (event: Event) => void): number;
  /** The matching events, in a new array. */
  events(): Event[];
}

/** One argument of `connect`. */
interface Filter {
  readonly segments: readonly string[];
  /** Two signals may share a name, and only the connected one has the promised payload type. */
  readonly signal: AnySignal | undefined;
  bits: Bitset | undefined;
}

function filterOf(pattern: string | AnySignal): Filter {
  if (pattern instanceof Signal)
    return { segments: nameOf(pattern).split('.'), signal: pattern, bits: undefined };
  checkPattern(pattern);
  return { segments: pattern.split('.'), signal: undefined, bits: undefined };
}

export class BoardConnection implements Connection {
  readonly #front: () => Tick | undefined;
  readonly #filters: readonly Filter[];
  #namesSearched = 0;

  constructor(front: () => Tick | undefined, patterns: readonly (string | AnySignal)[]) {
    if (patterns.length === 0) {
      throw new SignalboxError(
        'SIGNALBOX_INVALID_NAME',
        'connect() needs a pattern or a signal. Pass "*" for all.',
      );
    }
    this.#front = front;
    this.#filters = patterns.map(filterOf);
  }

  poll(callback: (event: BoardEvent) => void): number {
    check(callback, FUNCTION, 'The callback');
    const tick = this.#front();
    if (!tick || !this.#overlaps(tick.present)) return 0;
    let count = 0;
    tick.events.forEach((event, index) => {
      if (!this.#matches(tick.ids[index] as number, event.signal)) return;
      count++;
      callback(event);
    });
    return count;
  }

  events(): BoardEvent[] {
    const events: BoardEvent[] = [];
    this.poll((event) => events.push(event));
    return events;
  }

  #overlaps(present: Bitset): boolean {
    if (this.#namesSearched !== countNames()) {
      this.#namesSearched = countNames();
      for (const filter of this.#filters) filter.bits ??= findBits(filter.segments);
    }
    return this.#filters.some(({ bits }) => bits && intersects(present, bits));
  }

  #matches(id: number, emitted: AnySignal): boolean {
    for (const { bits, signal = emitted } of this.#filters) {
      if (bits && hasBit(bits, id) && signal === emitted) return true;
    }
    return false;
  }
}
