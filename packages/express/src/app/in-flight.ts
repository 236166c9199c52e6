/** A request that a drain's deadline cut short. */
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
  /** Its place in the list, which is InFlight's to set. */
  slot: number;
  /** Lower for what began earlier. InFlight sets this too. */
  order: number;
  cut(): CutRequest | undefined;
}

/** How often a drain that is past its deadline looks for requests that have come since. */
const RECUT_MS = 20;

/** What one app has in flight: all that `drain` waits for. */
export class InFlight {
  #pending = 0;
  #added = 0;
  /** Not a Set, whose discarded tables would keep finished requests alive until a full collection. */
  readonly #cuttables: Cuttable[] = [];
  readonly #waiters: (() => void)[] = [];
  readonly #timers = new Set<NodeJS.Timeout>();

  begin(): void {
    this.#pending++;
  }

  end(): void {
    if (--this.#pending > 0 || this.#waiters.length === 0) return;
    for (const resolve of this.#waiters.splice(0)) resolve();
  }

  addCuttable(cuttable: Cuttable): void {
    cuttable.order = this.#added++;
    cuttable.slot = this.#cuttables.push(cuttable) - 1;
  }

  removeCuttable(cuttable: Cuttable): void {
    if (this.#cuttables[cuttable.slot] !== cuttable) return;
    const last = this.#cuttables.pop() as Cuttable;
    if (last === cuttable) return;
    last.slot = cuttable.slot;
    this.#cuttables[last.slot] = last;
  }

  /** Resolves at the first moment when nothing is pending, with the requests that the deadline cut. */
  async drain(timeoutMs?: number): Promise<CutRequest[]> {
    const cut: CutRequest[] = [];
    if (this.#pending === 0) return cut;
    for (const timer of this.#timers) timer.ref();
    const idle = new Promise<void>((resolve) => this.#waiters.push(resolve));
    const cutAll = (): void => {
      cancel = this.after(RECUT_MS, cutAll);
      for (const cuttable of this.#cuttables.splice(0).sort((a, b) => a.order - b.order)) {
        const request = cuttable.cut();
        if (request) cut.push(request);
      }
    };
    let cancel = timeoutMs === undefined ? undefined : this.after(timeoutMs, cutAll);
    await idle;
    cancel?.();
    return cut;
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
