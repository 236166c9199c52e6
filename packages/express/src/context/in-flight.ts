import { List } from '../util/list.js';
import type { WaitingFor } from './activity.js';
import type { Context } from './context.js';

/** A request that a deadline force-closed, or a job that was still running at a shutdown's. */
export interface CutRequest {
  /** Empty for a request that never reached the middleware. */
  id: string;
  /** `'JOB'` for a job. */
  method: string;
  /** Undefined if no route matched. */
  route: string | undefined;
  /** The name of the handler that was still running. Undefined if none had been entered. */
  handler: string | undefined;
  /** Since the request arrived, or the job began. */
  ageMs: number;
  /** The operations that were still running, if any: the five oldest. */
  waitingFor?: WaitingFor[];
}

/** Something that a drain waits for, and that its deadline can end. */
export interface ForceClosable {
  /** Only its first call counts. */
  forceClose(): CutRequest | undefined;
}

/** Something that only a shutdown waits for, since it may itself await a drain: a running job, or its database work. */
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
  readonly #timers = new List<NodeJS.Timeout>();
  readonly #shutdownCallbacks = new List<() => void>();
  readonly shutdownTasks = new List<ShutdownTask>();
  /** Those of the apps that are mounted on this app, or served by this server. */
  readonly inner = new Set<InFlight>();
  #shutdowns = 0;

  get isIdle(): boolean {
    return this.#pending === 0;
  }

  get isShuttingDown(): boolean {
    return this.#shutdowns > 0;
  }

  /** Returns what removes it. */
  onShutdown(fn: () => void): () => void {
    return this.#shutdownCallbacks.add(fn);
  }

  beginShutdown(): void {
    this.#shutdowns++;
    for (const fn of this.#shutdownCallbacks.items) fn();
  }

  endShutdown(): void {
    this.#shutdowns--;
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

  /** Returns the requests among what it closed. */
  forceCloseAll(): CutRequest[] {
    return this.#closables.items.flatMap((closable) => closable.forceClose() ?? []);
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
        if (this.#drains.size === 0) for (const timer of this.#timers.items) timer.unref?.();
        resolve(cut);
      };
      const onDeadline = (): void => {
        cancelDeadline = this.after(RECHECK_MS, onDeadline);
        if (cleanupMs !== undefined) cancelCleanup ??= this.after(cleanupMs, finish);
        for (const request of this.forceCloseAll()) cut.push(request);
      };
      this.#drains.add(finish);
      for (const timer of this.#timers.items) timer.ref?.();
      if (timeoutMs !== undefined) cancelDeadline = this.after(timeoutMs, onDeadline);
    });
  }

  /**
   * Starts a timer and returns its canceller. It keeps the process alive only during a drain, which
   * would otherwise be cut short by the exit.
   */
  after(delayMs: number, fn: () => void): () => void {
    const cancel = (): void => {
      clearTimeout(timer);
      remove();
    };
    const timer = setTimeout(() => {
      cancel();
      fn();
    }, delayMs);
    // Under jsdom a timer is a number, with no such method.
    if (this.#drains.size === 0) timer.unref?.();
    const remove = this.#timers.add(timer);
    return cancel;
  }
}

const byOwner = new WeakMap<object, InFlight>();

/** `owner` is an app, or a server. */
export function inFlightOf(owner: object): InFlight {
  let inFlight = byOwner.get(owner);
  if (!inFlight) {
    inFlight = new InFlight();
    byOwner.set(owner, inFlight);
  }
  return inFlight;
}

/** An app's or a server's own, and those of the apps under it. */
export function inFlightsUnder(owner: object): InFlight[] {
  const own = inFlightOf(owner);
  return [own, ...own.inner];
}
