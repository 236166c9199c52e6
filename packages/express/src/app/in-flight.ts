/** What one app has in flight. */
export class InFlight {
  #pending = 0;
  readonly #waiters: (() => void)[] = [];
  readonly #timers = new Set<NodeJS.Timeout>();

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
}

const byApp = new WeakMap<object, InFlight>();

export function inFlightOf(app: object): InFlight {
  const inFlight = byApp.get(app) ?? new InFlight();
  byApp.set(app, inFlight);
  return inFlight;
}
