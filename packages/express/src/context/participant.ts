// All that a context knows of whatever has a say in its outcome.

/** What became of provisional work. It is `unknown` if the reply was lost. */
export type Fate = 'kept' | 'undone' | 'unknown';

/** Work that has been done, and may yet be undone. */
export interface Provisional {
  /** Tells `listener` its fate in the end, which also depends on the work around it. */
  onEnd(listener: (fate: Fate) => void): void;
}

/** The provisional work that no other is around. */
export interface Outermost extends Provisional {
  readonly hasEnded: boolean;
  /** True once it is certain to be undone. */
  readonly isDoomed: boolean;
  /** True from the order to keep it until the reply, which must be waited for. */
  readonly isDeciding: boolean;
}

/** A function that runs inside provisional work. The async scope holds it, so that what it starts is inside too. */
export interface Enclosure {
  readonly work: Provisional & { readonly root: Outermost };
  /** The one that it was started in. */
  readonly outer: Enclosure | undefined;
  isRunning: boolean;
}

/** A request's response, or the end of a job's function. */
export interface FinalResponse {
  /** Undefined in a job. */
  readonly status: number | undefined;
  /** True if it tells the client that the work is done, so that it must not be sent unless that is so. */
  claimsSuccess(): boolean;
  /** Resolves once it cannot wait for running work: it is a stream, or an enclosure waits for it. */
  whenAwaited(): Promise<void>;
  /** Closes a stream whose work could not be kept. */
  destroy(): void;
}

/** What must agree before a successful response is sent. */
export interface Participant {
  /** What the wait for it is called, as a pending task. */
  readonly taskName: string;
  /** True if the response has something to decide. */
  readonly needsResponse: boolean;
  readonly hasBegun: boolean;
  /** The work that the response will decide. */
  readonly open: readonly Provisional[];
  /** The work that a stream has gone ahead of. */
  readonly unconfirmed: readonly Outermost[];
  /** For the log and the inspector. */
  readonly summary: object | undefined;
  /** Keeps or undoes its work. Rejects if the response has to be discarded. */
  settle(response: FinalResponse): Promise<void>;
  /** No response can come now. */
  abandon(): Promise<void> | undefined;
  /** Time is up. */
  interrupt(): void;
}
