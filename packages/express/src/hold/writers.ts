import type { Readable } from 'node:stream';
import type { Response } from 'express';
import { currentScope, type Scope } from '../context/scope.js';
import type { HeldResponse } from './held-response.js';

/** Who feeds a response that may be held, and who waits for it. */
export class Writers {
  readonly #sources: Readable[] = [];
  /** The calls of a transaction that have listened for the end of the response. */
  readonly #calls = new Set<NonNullable<Scope['call']>>();
  #onCallWaits: (() => void) | undefined;

  constructor(res: Response) {
    res.on('pipe', (source) => res.headersSent || this.#sources.push(source));
    res.on('newListener', (event) => {
      const { call } = currentScope();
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

  /**
   * Resolves once a running call waits for this response to leave, as an export with no rows does. If the
   * response waited for that call in turn, neither would end.
   */
  whenCallWaits(held: HeldResponse): Promise<void> {
    const withCallbacks = held.calls.filter(({ callback }) => typeof callback === 'function');
    const calls = [...this.#calls, ...withCallbacks.map(({ scope }) => scope.call)];
    return new Promise((resolve) => {
      this.#onCallWaits = resolve;
      if (calls.some((call) => call?.isRunning)) resolve();
    });
  }
}
