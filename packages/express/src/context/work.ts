import type { Cuttable } from '../app/in-flight.js';
import type { Installation } from '../app/installation.js';
import { removeFrom } from '../app/lists.js';

/** What a context still has to do before it can close. */
export class Work {
  /** Handlers that are in the middle of their call. Some hosts finish a response inside `res.end()`. */
  #calls = 0;
  #tasks: { name: string }[] | undefined;
  #wake: (() => void) | undefined;

  get isPending(): boolean {
    return this.#calls > 0 || Boolean(this.#tasks?.length);
  }

  /** The name of the newest task. Earlier ones are mostly middleware that waits for it. */
  get name(): string | undefined {
    return this.#tasks?.at(-1)?.name;
  }

  enterCall(): void {
    this.#calls++;
  }

  leaveCall(): void {
    this.#calls--;
    if (!this.isPending) this.wake();
  }

  /** Returns what ends the task. */
  begin(name: string): () => void {
    const task = { name };
    if (this.#tasks) this.#tasks.push(task);
    else this.#tasks = [task];
    return this.#end.bind(this, task);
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

  #end(task: { name: string }): void {
    if (this.#tasks) removeFrom(this.#tasks, task);
    if (!this.isPending) this.wake();
  }
}

/** Work that comes too late to hold teardown still joins the drain, for one grace at most. Returns what ends it. */
export function beginLateWork({ inFlight, settings }: Installation): () => void {
  let isOver = false;
  const end = (): undefined => {
    if (isOver) return;
    isOver = true;
    cancelGrace();
    inFlight.removeCuttable(cuttable);
    inFlight.end();
  };
  const cuttable: Cuttable = { slot: -1, order: 0, cut: end };
  const cancelGrace = inFlight.after(settings.abortGraceMs, end);
  inFlight.begin();
  inFlight.addCuttable(cuttable);
  return end;
}
