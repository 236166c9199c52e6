import type { Signal } from '../signal/signal.js';
import { addBit, type Bitset } from './bitset.js';

/** One `emit`, as a poll sees it. */
export interface BoardEvent<Payload = unknown, Sender = unknown> {
  readonly signal: Signal<Payload, Sender>;
  readonly sender: Sender;
  readonly payload: Payload;
  /** `performance.now()` at the emit. */
  readonly time: number;
}

/** One buffer of a Board. It is never reused, so a poll can finish the tick that it began on. */
export class Tick {
  readonly events: BoardEvent[] = [];
  /** The name id of each event. */
  readonly ids: number[] = [];
  readonly present: Bitset = [0];

  add(id: number, event: BoardEvent): void {
    this.events.push(event);
    this.ids.push(id);
    addBit(this.present, id);
  }
}
