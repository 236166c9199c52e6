import { type AnySignal, Board, type Signal } from '@signalbox/core';
import { idOfSignal, type PayloadArgument } from '@signalbox/core/internal';
import type { Host } from './dispatch.js';

export const MAX_EVENTS = 10_000;

const OPTIONS = { maxEvents: MAX_EVENTS };

/** A Board whose last flip is the end of its context. */
export class ContextBoard extends Board {
  closed = false;
  readonly #host: Host;

  constructor(host: Host) {
    super(OPTIONS);
    this.#host = host;
  }

  override emit<Payload, Sender, Result>(
    signal: Signal<Payload, Sender, Result>,
    sender: Sender,
    ...payload: PayloadArgument<Payload>
  ): void;
  override emit(signal: AnySignal, sender: unknown, payload?: unknown): void {
    if (!this.closed) {
      super.emit(signal, sender, payload);
      return;
    }
    // A bad signal is refused whenever it comes.
    idOfSignal(signal);
    this.#host.activity.warn(
      'SIGNALBOX_LATE_EMIT',
      `${signal.name} was emitted after its Board's last flip, so nobody will see it. Emit before the response ends, or use sendOnSuccess().`,
    );
  }
}
