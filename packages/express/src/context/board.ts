import { type AnySignal, Board, type Signal, SignalboxError } from '@signalbox/core';
import { idOfSignal, type PayloadArgument, record } from '@signalbox/core/internal';
import { warn } from '../app/warnings.js';

export const MAX_EVENTS = 10_000;

interface BoardOwner {
  readonly app: object;
  readonly verdict: boolean | undefined;
}

/** A Board whose last flip is the end of its context. */
export class ContextBoard extends Board {
  readonly #context: BoardOwner;

  constructor(context: BoardOwner) {
    super();
    this.#context = context;
  }

  /** The verdict comes with the last flip. */
  get closed(): boolean {
    return this.#context.verdict !== undefined;
  }

  override emit<Payload, Sender, Result>(
    signal: Signal<Payload, Sender, Result>,
    sender: Sender,
    ...payload: PayloadArgument<Payload>
  ): void;
  override emit(signal: AnySignal, sender: unknown, payload?: unknown): void {
    if (!this.closed) {
      if (record(this, signal, sender, payload, MAX_EVENTS)) return;
      const message = `No room for ${signal.name}: a context's Board holds ${MAX_EVENTS} events. Emit one for the whole batch.`;
      throw new SignalboxError('SIGNALBOX_BOARD_FULL', message);
    }
    // A bad signal is refused whenever it comes.
    idOfSignal(signal);
    warn(
      this.#context.app,
      'SIGNALBOX_LATE_EMIT',
      `${signal.name} was emitted after its Board's last flip, so nobody will see it. Emit before the response ends, or use sendOnSuccess().`,
    );
  }
}
