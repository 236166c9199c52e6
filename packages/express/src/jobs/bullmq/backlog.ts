import type { SignalJob } from '../job.js';

const MAX_JOBS = 100_000;
const MAX_BYTES = 64 * 1024 * 1024;

interface Waiting {
  readonly bytes: number;
  readonly start: () => void;
  readonly refuse: (error: Error) => void;
}

/** Lets so many jobs go to Redis at a time. The rest wait here, for as long as Redis keeps replying. */
export class Backlog {
  readonly #maxPending: number;
  readonly #waiting = new Set<Waiting>();
  /** A Set's iterator is live, and does not walk past the deleted entries again as a new one would. */
  #next: Iterator<Waiting> | undefined;
  #pending = 0;
  #bytes = 0;
  #isStalled = false;

  constructor(maxPending: number) {
    this.#maxPending = maxPending;
  }

  /** True when senders that can wait should. */
  get isCrowded(): boolean {
    return this.#waiting.size > MAX_JOBS / 2 || this.#bytes > MAX_BYTES / 2;
  }

  /** Undefined if the add may go at once. Otherwise resolves when it may go, or rejects if it never will. */
  enter(job: SignalJob): Promise<void> | undefined {
    if (this.#pending < this.#maxPending) {
      this.#pending++;
      return undefined;
    }
    if (this.#isStalled) return Promise.reject(this.#stalledError());
    const bytes = Buffer.byteLength(JSON.stringify(job));
    if (this.#waiting.size === MAX_JOBS || this.#bytes + bytes > MAX_BYTES) {
      return Promise.reject(
        new Error(`${this.#waiting.size} jobs, of ${this.#bytes} bytes, are already waiting in line.`),
      );
    }
    this.#bytes += bytes;
    return new Promise((start, refuse) => this.#waiting.add({ bytes, start, refuse }));
  }

  /** Redis has replied for one job. Its place goes to the job that has waited longest. */
  leave(): void {
    this.#isStalled = false;
    if (this.#waiting.size === 0) {
      this.#pending--;
      this.#next = undefined;
      return;
    }
    this.#next ??= this.#waiting.values();
    const first: Waiting = this.#next.next().value;
    this.#waiting.delete(first);
    this.#bytes -= first.bytes;
    first.start();
  }

  /** An add has timed out. Its place stays taken, because the Redis client still holds the command. */
  stall(): void {
    this.#isStalled = true;
    for (const { refuse } of this.#waiting) refuse(this.#stalledError());
    this.#waiting.clear();
    this.#bytes = 0;
  }

  #stalledError(): Error {
    return new Error(
      `${this.#maxPending} jobs are already waiting for Redis (maxPending), which does not reply.`,
    );
  }
}
