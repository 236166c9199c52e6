import type { Readable } from 'node:stream';
import type { Response } from 'express';
import type { Enclosure } from '../context/participant.js';
import { currentScope, type Scope } from '../context/scope.js';

/** Who feeds a response that may be held, and who waits for it. */
export class Writers {
  readonly #sources: Readable[] = [];
  /** The `tx()` callbacks that have listened for the end of the response. */
  readonly #calls = new Set<Enclosure>();
  #onCallWaits: (() => void) | undefined;

  constructor(res: Response) {
    res.on('pipe', (source) => res.headersSent || this.#sources.push(source));
    res.on('newListener', (event) => {
      const { enclosure: call } = currentScope();
      // Before the response, a listener of `close` is mostly there to cancel a query.
      if (!call?.isRunning || !(event === 'finish' || (event === 'close' && res.headersSent))) return;
      this.#calls.add(call);
      this.#onCallWaits?.();
    });
  }

  /** The streams that were piped into the response before it began. */
  takeSources(): Readable[] {
    return this.#sources.splice(0);
  }

  /** True if a running `tx()` callback waits for the response: by a listener, or by a callback of one of `held`. */
  isAwaited(held: readonly { callback: unknown; scope: Scope }[]): boolean {
    const withCallbacks = held.filter(({ callback }) => typeof callback === 'function');
    return [...this.#calls, ...withCallbacks.map(({ scope }) => scope.enclosure)].some(
      (call) => call?.isRunning,
    );
  }

  /**
   * Resolves once a running `tx()` callback begins to wait for the response, as an export does. If the response
   * waited for that callback too, neither would end.
   */
  whenAwaited(): Promise<void> {
    return new Promise((resolve) => {
      this.#onCallWaits = resolve;
    });
  }
}
