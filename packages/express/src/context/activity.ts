/** For each kind of operation, how many there were, and for how long at least one was running. */
export type Timings = Record<string, { count: number; ms: number }>;

/** An operation that had not finished, and how long it had been running. */
export interface WaitingFor {
  kind: string;
  text: string;
  ms: number;
}

/** What a context knows of its operations. */
export interface Activity {
  readonly timings: Timings;
  readonly waitingFor: WaitingFor[];
}
