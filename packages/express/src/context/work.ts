import type { Installation } from '../app/installation.js';
import { List } from '../app/list.js';

/** What a context still has to do before it can close. */
export class Work {
  readonly #tasks = new List<string>(() => this.wake());
  #wake: (() => void) | undefined;

  get isPending(): boolean {
    return this.#tasks.last !== undefined;
  }

  /** The name of the newest task. Earlier ones are mostly middleware that waits for it. */
  get name(): string | undefined {
    return this.#tasks.last;
  }

  /** Returns what ends the task. */
  begin(name: string): () => void {
    return this.#tasks.add(name);
  }

  /** Resolves when the work is done, or at `wake()`. There is one waiter: the context's closing. */
  done(): Promise<void> {
    return new Promise((resolve) => {
      this.#wake = resolve;
    });
  }

  wake(): void {
    this.#wake?.();
  }
}

/** Work that comes too late to hold teardown still joins the drain, for one grace at most. Returns what ends it. */
export function beginLateWork({ inFlight, settings }: Installation): () => void {
  let isOver = false;
  const end = (): undefined => {
    if (isOver) return;
    isOver = true;
    cancelGrace();
    removeCuttable();
    inFlight.end();
  };
  const removeCuttable = inFlight.addCuttable({ cut: end });
  const cancelGrace = inFlight.after(settings.abortGraceMs, end);
  inFlight.begin();
  return end;
}
