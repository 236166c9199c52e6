import { type ErrorCode, SignalboxError } from '@signalbox/core';

/** What one app has in flight, and what it has been warned of. */
export class Activity {
  #pending = 0;
  readonly #waiters: (() => void)[] = [];
  readonly #timers = new Set<NodeJS.Timeout>();
  readonly #warned = new Set<ErrorCode>();

  begin(): void {
    this.#pending++;
  }

  end(): void {
    if (--this.#pending > 0 || this.#waiters.length === 0) return;
    for (const resolve of this.#waiters.splice(0)) resolve();
  }

  /** Resolves at the first moment when nothing is pending. */
  async drain(): Promise<void> {
    if (this.#pending === 0) return;
    for (const timer of this.#timers) timer.ref();
    await new Promise<void>((resolve) => this.#waiters.push(resolve));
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
    if (this.#waiters.length === 0) timer.unref();
    this.#timers.add(timer);
    return cancel;
  }

  /** Warns once for each app and code, so that a mistake on a busy route cannot flood the log. */
  warn(code: ErrorCode, message: string): void {
    if (this.#warned.has(code)) return;
    this.#warned.add(code);
    process.emitWarning(Object.assign(new SignalboxError(code, message), { name: 'SignalboxWarning' }));
  }
}

const activities = new WeakMap<object, Activity>();

export function activityOf(app: object): Activity {
  const activity = activities.get(app) ?? new Activity();
  activities.set(app, activity);
  return activity;
}
