import { performance } from 'node:perf_hooks';
import { type AnySignal, Board, type BoardEvent, type Signal, SignalboxError } from '@signalbox/core';
import { idOfSignal, type PayloadArgument, record } from '@signalbox/core/internal';
import { warn } from '../util/warnings.js';

export const MAX_EVENTS = 10_000;
const MAX_OPERATIONS = 1000;

/** For the events that are sent, or stored, only if all goes well. */
const conditions = new WeakMap<BoardEvent, () => boolean>();

/** True for an event of `sendOnSuccess` or of the outbox that no receiver will get. Ask after the last flip. */
export function wasDropped(event: BoardEvent): boolean {
  return conditions.get(event)?.() === false;
}

/** A Board whose last flip is the end of its context. Lifecycle signals take none of the app's room. */
export class ContextBoard extends Board {
  readonly #app: object;
  #isClosed: boolean;
  #emitted = 0;
  #repeated = 0;
  #operations = 0;

  constructor(app: object, isClosed = false) {
    super();
    this.#app = app;
    this.#isClosed = isClosed;
  }

  override emit<Payload, Sender, Result>(
    signal: Signal<Payload, Sender, Result>,
    sender: Sender,
    ...payload: PayloadArgument<Payload>
  ): void;
  override emit(signal: AnySignal, sender: unknown, payload?: unknown): void {
    this.emitIf(undefined, signal, sender, payload);
  }

  /** As `emit`. If `isKept` says no in the end, the event is shown as dropped. */
  emitIf(isKept: (() => boolean) | undefined, signal: AnySignal, sender: unknown, payload: unknown): void {
    // A bad signal is refused whenever it comes.
    idOfSignal(signal);
    if (this.#isClosed) {
      const message = `${signal.name} was emitted after its Board's last flip, so nobody will see it. Emit before the response ends, or use sendOnSuccess().`;
      warn(this.#app, 'SIGNALBOX_LATE_EMIT', message);
      return;
    }
    if (this.#emitted === MAX_EVENTS) {
      const message = `No room for ${signal.name}: a context's Board holds ${MAX_EVENTS} events. Emit one for the whole batch.`;
      throw new SignalboxError('SIGNALBOX_BOARD_FULL', message);
    }
    this.#emitted++;
    this.#record(signal, sender, payload, isKept);
  }

  override flip(): void {
    super.flip();
    this.#resetCounts();
  }

  override clear(): void {
    super.clear();
    this.#resetCounts();
  }

  /** Records a lifecycle signal that fires once a context. */
  recordOnce(signal: AnySignal, payload: unknown): void {
    this.#record(signal, this.#app, payload);
  }

  /** Records what a context can have any number of, such as templates or outbox jobs, while there is room. */
  recordRepeated(signal: AnySignal, payload: unknown, isKept?: () => boolean): void {
    if (!this.#isClosed && this.#repeated++ < MAX_EVENTS) this.#record(signal, this.#app, payload, isKept);
  }

  /** Operations have room of their own. */
  recordOperation(signal: AnySignal, payload: unknown, time: number): void {
    if (!this.#isClosed && this.#operations++ < MAX_OPERATIONS)
      record(this, { signal, sender: this.#app, payload, time });
  }

  /** The last flip. */
  close(): void {
    this.#isClosed = true;
    this.flip();
  }

  #record(signal: AnySignal, sender: unknown, payload: unknown, isKept?: () => boolean): void {
    const event = { signal, sender, payload, time: performance.now() };
    if (isKept) conditions.set(event, isKept);
    record(this, event);
  }

  #resetCounts(): void {
    this.#emitted = 0;
    this.#repeated = 0;
    this.#operations = 0;
  }
}
