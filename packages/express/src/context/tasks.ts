import { List } from '../util/list.js';
import type { Installation } from './installation.js';

/** What a context still has to do before it can close. */
export class PendingTasks {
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

/** Work that comes too late to hold teardown still joins the drain, for one grace period at most. Returns what ends it. */
export function beginLateTask({ inFlight, settings }: Installation): () => void {
  let isOver = false;
  const end = (): undefined => {
    if (isOver) return;
    isOver = true;
    cancelGrace();
    removeClosable();
    inFlight.end();
  };
  const removeClosable = inFlight.addClosable({ forceClose: end });
  const cancelGrace = inFlight.after(settings.abortGraceMs, end);
  inFlight.begin();
  return end;
}
