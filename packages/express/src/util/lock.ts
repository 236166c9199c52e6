import { deferred } from './deferred.js';
import type { Wait } from './steps.js';

/** A place in the queue of a `Lock`. */
export interface LockTicket {
  /** Undefined if the lock was free. */
  readonly turn: Wait;
  /** Gives the lock up, or the place in its queue. */
  release(): void;
}

/** Lets one caller in at a time, in the order of their coming. */
export class Lock {
  #last: Promise<void> | undefined;

  /** Resolves once all who are in the queue now have left. */
  get free(): Wait {
    return this.#last;
  }

  take(): LockTicket {
    const turn = this.#last;
    const { promise: released, resolve: release } = deferred();
    const last: Promise<void> = (turn ? turn.then(() => released) : released).then(() => {
      if (this.#last === last) this.#last = undefined;
    });
    this.#last = last;
    return { turn, release };
  }
}
