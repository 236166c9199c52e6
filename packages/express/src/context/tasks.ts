import { List } from '../util/list.js';
import type { Installation } from './installation.js';

/** What a context still has to do before it can close. */
export class PendingTasks {
  #tasks: List<string> | undefined;
  #independent: List<string> | undefined;
  #runningHandlers = 0;
  #wake: (() => void) | undefined;

  get isPending(): boolean {
    return this.#runningHandlers > 0 || this.name !== undefined;
  }

  /** True while a task is pending that may still work for the request, or send its response. */
  get mayRespond(): boolean {
    return this.#runningHandlers > 0 || this.#tasks?.last !== undefined;
  }

  /** The name of the newest task. Earlier ones are mostly middleware that waits for it. */
  get name(): string | undefined {
    return this.#tasks?.last ?? this.#independent?.last;
  }

  /**
   * Returns what ends the task. An independent one delays teardown, but not the undoing of the request's work: it may
   * be waiting for that very connection.
   */
  begin(name: string, isIndependent = false): () => void {
    if (isIndependent) {
      this.#independent ??= new List(() => this.wake());
      return this.#independent.add(name);
    }
    this.#tasks ??= new List(() => this.wake());
    return this.#tasks.add(name);
  }

  /** A handler's synchronous part is a task too, as some hosts finish a response inside `res.end()`. */
  enterHandler(): void {
    this.#runningHandlers++;
  }

  leaveHandler(): void {
    if (--this.#runningHandlers === 0) this.wake();
  }

  /** Resolves when all tasks of one kind are done, or at `wake()`. There is one waiter: the context's closing. */
  changed(): Promise<void> {
    return new Promise((resolve) => {
      this.#wake = resolve;
    });
  }

  wake(): void {
    this.#wake?.();
  }
}

/** A task that comes too late to delay teardown still joins the drain, for one grace period at most. Returns what ends it. */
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
