import { check, FUNCTION } from '../checks.js';
import { checkPattern } from '../names.js';
import { type AnySignal, Signal } from '../signal/signal.js';
import { addBit, type Bitset, hasBit, intersects } from './bitset.js';
import { bitsOfPattern, idOfSignal } from './name-index.js';
import type { BoardEvent, Tick } from './tick.js';

/** A reader's view of a Board's last tick. The Board does not know of it, so there is nothing to close. */
export interface Connection<Event = BoardEvent> {
  /** Visits the matching events in the order of emission, and returns their number. Consumes nothing. */
  poll(callback: (event: Event) => void): number;
  /** The matching events, in a new array. */
  events(): Event[];
}

export class BoardConnection implements Connection {
  readonly #front: () => Tick | undefined;
  readonly #patterns: Bitset[] = [];
  readonly #signalNames: Bitset = [];
  /** Two signals may share a name, and only the connected one has the promised payload type. */
  readonly #signals: AnySignal[] = [];

  constructor(front: () => Tick | undefined, patterns: readonly (string | AnySignal)[]) {
    this.#front = front;
    if (!patterns.length) checkPattern(undefined);
    for (const pattern of patterns) {
      if (pattern instanceof Signal) {
        addBit(this.#signalNames, idOfSignal(pattern));
        this.#signals.push(pattern);
      } else {
        checkPattern(pattern);
        this.#patterns.push(bitsOfPattern(pattern));
      }
    }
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
    return intersects(present, this.#signalNames) || this.#patterns.some((bits) => intersects(present, bits));
  }

  #matches(id: number, signal: AnySignal): boolean {
    for (const bits of this.#patterns) if (hasBit(bits, id)) return true;
    return hasBit(this.#signalNames, id) && this.#signals.includes(signal);
  }
}
