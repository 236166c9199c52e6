import { List } from '../util/list.js';
import type { Context } from './context.js';

/** A request that a deadline force-closed. */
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
export interface ForceClosable {
  /** Only its first call counts. */
  forceClose(): CutRequest | undefined;
}

/** Something that only a shutdown waits for, since it may itself await a drain: a running job, or a transaction. */
export interface ShutdownTask extends ForceClosable {
  readonly context: Context;
}

/** How often a drain that is past its deadline looks for requests that have come since. */
const RECHECK_MS = 20;

/** What one app has in flight: all that `drain` waits for. */
export class InFlight {
  #pending = 0;
  readonly #closables = new List<ForceClosable>();
  readonly #drains = new Set<() => void>();
  readonly #timers = new Set<NodeJS.Timeout>();
  readonly #shutdownCallbacks = new List<() => void>();
  readonly shutdownTasks = new List<ShutdownTask>();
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
  addClosable(closable: ForceClosable): () => void {
    return this.#closables.add(closable);
  }

  /**
   * Resolves at the first moment when nothing is pending, or `cleanupMs` after the deadline, with the requests
   * that the deadline force-closed.
   */
  drain(timeoutMs?: number, cleanupMs?: number): Promise<CutRequest[]> {
    const cut: CutRequest[] = [];
    if (this.#pending === 0) return Promise.resolve(cut);
    return new Promise((resolve) => {
      let cancelDeadline: (() => void) | undefined;
      let cancelCleanup: (() => void) | undefined;
      const finish = (): void => {
        this.#drains.delete(finish);
        cancelDeadline?.();
        cancelCleanup?.();
        if (this.#drains.size === 0) for (const timer of this.#timers) timer.unref?.();
        resolve(cut);
      };
      const forceCloseAll = (): void => {
        cancelDeadline = this.after(RECHECK_MS, forceCloseAll);
        if (cleanupMs !== undefined) cancelCleanup ??= this.after(cleanupMs, finish);
        for (const closable of this.#closables.items) {
          const request = closable.forceClose();
          if (request) cut.push(request);
        }
      };
      this.#drains.add(finish);
      for (const timer of this.#timers) timer.ref?.();
      if (timeoutMs !== undefined) cancelDeadline = this.after(timeoutMs, forceCloseAll);
    });
  }

  /**
   * Starts a timer and returns its canceller. It keeps the process alive only during a drain, which
   * would otherwise be force-closed by the exit.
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
