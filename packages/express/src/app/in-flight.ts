import { List } from './list.js';

/** A request that a deadline cut short. */
export interface CutRequest {
  id: string;
  method: string;
  /** Undefined if no route matched. */
  route: string | undefined;
  /** The name of the handler that was still at work. Undefined if none had been entered. */
  handler: string | undefined;
  /** Since the request arrived. */
  ageMs: number;
}

/** Something that a drain waits for, and that its deadline can end. */
export interface Cuttable {
  /** Only its first call counts. */
  cut(): CutRequest | undefined;
}

/** How often a drain that is past its deadline looks for requests that have come since. */
const RECUT_MS = 20;

/** What one app has in flight: all that `drain` waits for. */
export class InFlight {
  #pending = 0;
  readonly #cuttables = new List<Cuttable>();
  readonly #drains = new Set<() => void>();
  readonly #timers = new Set<NodeJS.Timeout>();
  readonly #shutdownCallbacks = new List<() => void>();
  #isShuttingDown = false;

  get isIdle(): boolean {
    return this.#pending === 0;
  }

  get isShuttingDown(): boolean {
    return this.#isShuttingDown;
  }

  /** Returns what removes it. */
  onShutdown(fn: () => void): () => void {
    return this.#shutdownCallbacks.add(fn);
  }

  beginShutdown(): void {
    this.#isShuttingDown = true;
    for (const fn of this.#shutdownCallbacks.items) fn();
  }

  endShutdown(): void {
    this.#isShuttingDown = false;
  }

  begin(): void {
    this.#pending++;
  }

  end(): void {
    if (--this.#pending > 0) return;
    for (const finish of this.#drains) finish();
  }

  /** Returns what removes it. */
  addCuttable(cuttable: Cuttable): () => void {
    return this.#cuttables.add(cuttable);
  }

  /**
   * Resolves at the first moment when nothing is pending, or `cleanupMs` after the deadline, with the requests
   * that the deadline cut.
   */
  drain(timeoutMs?: number, cleanupMs?: number): Promise<CutRequest[]> {
    const cut: CutRequest[] = [];
    if (this.#pending === 0) return Promise.resolve(cut);
    return new Promise((resolve) => {
      let cancelCut: (() => void) | undefined;
      let cancelCleanup: (() => void) | undefined;
      const finish = (): void => {
        this.#drains.delete(finish);
        cancelCut?.();
        cancelCleanup?.();
        if (this.#drains.size === 0) for (const timer of this.#timers) timer.unref?.();
        resolve(cut);
      };
      const cutAll = (): void => {
        cancelCut = this.after(RECUT_MS, cutAll);
        if (cleanupMs !== undefined) cancelCleanup ??= this.after(cleanupMs, finish);
        for (const cuttable of this.#cuttables.items) {
          const request = cuttable.cut();
          if (request) cut.push(request);
        }
      };
      this.#drains.add(finish);
      for (const timer of this.#timers) timer.ref?.();
      if (timeoutMs !== undefined) cancelCut = this.after(timeoutMs, cutAll);
    });
  }

  /**
   * Starts a timer and returns its canceller. It keeps the process alive only during a drain, which
   * would otherwise be cut short by the exit.
   */
  after(delayMs: number, fn: () => void): () => void {
    const cancel = (): void => {
      clearTimeout(timer);
      this.#timers.delete(timer);
    };
    const timer = setTimeout(() => {
      cancel();
      fn();
    }, delayMs);
    // Under jsdom a timer is a number, with no such method.
    if (this.#drains.size === 0) timer.unref?.();
    this.#timers.add(timer);
    return cancel;
  }
}

const byApp = new WeakMap<object, InFlight>();

export function inFlightOf(app: object): InFlight {
  const inFlight = byApp.get(app) ?? new InFlight();
  byApp.set(app, inFlight);
  return inFlight;
}
