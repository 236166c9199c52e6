import type { Enclosure } from '../context/participant.js';
import type { Wait } from '../util/steps.js';

/**
 * Keeps a savepoint alone on its connection, or its rollback would take others' writes with it. A call here is
 * a `tx()` callback or a query, and those run together. A savepoint starts once every running call is itself waiting for a savepoint.
 */
export class SavepointGate {
  /** The calls that may be using their handle. */
  readonly #active = new Set<Enclosure>();
  /** For each call around a savepoint, how many it waits for. */
  readonly #paused = new Map<Enclosure, number>();
  readonly #waitingCalls: (() => void)[] = [];
  readonly #waitingSavepoints: (() => void)[] = [];
  /** The oldest of the waiting savepoints, in reverse, as `shift` copies a long array each time. */
  #nextSavepoints: (() => void)[] = [];
  #isSavepointRunning = false;

  /** Waits until the call may start. */
  beginCall(call: Enclosure): Wait {
    if (!this.#isSavepointRunning) {
      this.#active.add(call);
      return undefined;
    }
    return new Promise((resolve) => {
      this.#waitingCalls.push(() => {
        this.#active.add(call);
        resolve();
      });
    });
  }

  endCall(call: Enclosure): void {
    this.#active.delete(call);
    this.#advance();
  }

  /** Resolves when the savepoint may start. `around` are the calls that it was made in. */
  beginSavepoint(around: readonly Enclosure[]): Promise<void> {
    for (const call of around) {
      this.#paused.set(call, (this.#paused.get(call) ?? 0) + 1);
      this.#active.delete(call);
    }
    return new Promise((resolve) => {
      this.#waitingSavepoints.push(resolve);
      this.#advance();
    });
  }

  endSavepoint(around: readonly Enclosure[]): void {
    for (const call of around) {
      const count = (this.#paused.get(call) ?? 1) - 1;
      if (count > 0) this.#paused.set(call, count);
      else this.#paused.delete(call);
      if (count === 0 && call.isRunning) this.#active.add(call);
    }
    this.#isSavepointRunning = false;
    this.#advance();
  }

  #advance(): void {
    if (this.#isSavepointRunning) return;
    for (const start of this.#waitingCalls.splice(0)) start();
    if (this.#active.size > 0) return;
    if (this.#nextSavepoints.length === 0) this.#nextSavepoints = this.#waitingSavepoints.splice(0).reverse();
    this.#isSavepointRunning = this.#nextSavepoints.length > 0;
    this.#nextSavepoints.pop()?.();
  }
}
