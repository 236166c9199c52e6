import type { Wait } from './steps.js';

/** A place in the queue of a `Lock`. */
export interface LockTicket {
  /** Undefined if the lock was free. */
  readonly ready: Wait;
  /** Gives the lock up, or the place in its queue. */
  release(): void;
}

interface Waiter {
  admit?: () => void;
  hasLeft: boolean;
  next?: Waiter;
}

/** Lets one caller in at a time, in the order of their coming. It makes no promise while nobody waits. */
export class Lock {
  #first: Waiter | undefined;
  #last: Waiter | undefined;

  get isTaken(): boolean {
    return this.#first !== undefined;
  }

  /** Resolves once all who are in the queue now have left. */
  get free(): Wait {
    if (!this.#first) return undefined;
    const { ready, release } = this.take();
    return ready?.then(release);
  }

  take(): LockTicket {
    const waiter: Waiter = { hasLeft: false };
    const last = this.#last;
    this.#last = waiter;
    if (last) last.next = waiter;
    else this.#first = waiter;
    const ready =
      last &&
      new Promise<void>((resolve) => {
        waiter.admit = resolve;
      });
    return { ready, release: () => this.#release(waiter) };
  }

  /** Runs `step` when its place comes. */
  async run<Result>(step: () => PromiseLike<Result>): Promise<Result> {
    const { ready, release } = this.take();
    try {
      if (ready) await ready;
      return await step();
    } finally {
      release();
    }
  }

  #release(waiter: Waiter): void {
    waiter.hasLeft = true;
    while (this.#first?.hasLeft) this.#first = this.#first.next;
    if (!this.#first) this.#last = undefined;
    this.#first?.admit?.();
  }
}
