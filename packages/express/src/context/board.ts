import { performance } from 'node:perf_hooks';
import { type AnySignal, Board, type BoardEvent, type Signal, SignalboxError } from '@signalbox/core';
import { idOfSignal, type PayloadArgument, record } from '@signalbox/core/internal';
import { warn } from '../app/warnings.js';

export const MAX_EVENTS = 10_000;

/** A Board whose last flip is the end of its context. Lifecycle signals take none of the app's room. */
export class ContextBoard extends Board {
  readonly #app: object;
  /** Most Boards are never used. Until this one is, the signals that fire once wait here, unindexed. */
  #waiting: BoardEvent[] | undefined = [];
  #isClosed: boolean;
  #emitted = 0;
  #repeated = 0;

  constructor(app: object, isClosed = false) {
    super();
    this.#app = app;
    this.#isClosed = isClosed;
  }

  /** True while it has nothing but the signals that fire once a context. */
  get isUnused(): boolean {
    return this.#waiting !== undefined;
  }

  override get tick(): number {
    this.#catchUp();
    return super.tick;
  }

  override connect<Patterns extends (string | AnySignal)[]>(
    ...patterns: Patterns
  ): ReturnType<typeof Board.prototype.connect<Patterns>> {
    this.#catchUp();
    return super.connect(...patterns);
  }

  override emit<Payload, Sender, Result>(
    signal: Signal<Payload, Sender, Result>,
    sender: Sender,
    ...payload: PayloadArgument<Payload>
  ): void;
  override emit(signal: AnySignal, sender: unknown, payload?: unknown): void {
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
    this.#catchUp();
    record(this, { signal, sender, payload, time: performance.now() });
  }

  override flip(): void {
    this.#catchUp();
    super.flip();
    this.#resetCounts();
  }

  override clear(): void {
    this.#catchUp();
    super.clear();
    this.#resetCounts();
  }

  /** Records a lifecycle signal that fires once a context. */
  recordOnce(signal: AnySignal, payload: object): void {
    const event = { signal, sender: this.#app, payload, time: performance.now() };
    if (this.#waiting) this.#waiting.push(event);
    else record(this, event);
  }

  /** Records a lifecycle signal that a context can have any number of, while there is room. */
  recordRepeated(signal: AnySignal, payload: object): void {
    if (this.#isClosed || this.#repeated++ >= MAX_EVENTS) return;
    this.#catchUp();
    this.recordOnce(signal, payload);
  }

  /** The last flip. */
  close(): void {
    this.#isClosed = true;
    if (!this.#waiting) this.flip();
  }

  #catchUp(): void {
    const waiting = this.#waiting;
    if (!waiting) return;
    this.#waiting = undefined;
    for (const event of waiting) record(this, event);
    if (this.#isClosed) super.flip();
  }

  #resetCounts(): void {
    this.#emitted = 0;
    this.#repeated = 0;
  }
}
