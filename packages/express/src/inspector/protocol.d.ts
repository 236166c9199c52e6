// What the server tells the page. Types only: both sides compile against them.

export interface EventSummary {
  name: string;
  offsetMs: number;
  kind: 'lifecycle' | 'app' | 'error';
  /** A short preview of the payload, with secrets hidden. */
  detail: string;
}

export interface Bar {
  kind: 'handler' | 'render' | 'receiver' | 'transaction' | 'operation';
  name: string;
  where: string;
  startMs: number;
  endMs: number;
  /** Until when a handler worked on after the response. */
  runsOnMs?: number | undefined;
  /** Operations with the same text share a bar. Only the first few have a piece, as `[startMs, endMs]`. */
  runs?: { count: number; ms: number; pieces: [number, number][]; isRepeated: boolean };
  error?: string | undefined;
}

export interface RunningHandler {
  name: string;
  where: string;
  doing: string;
}

export interface InspectedRequest {
  /** The same in flight and afterwards. */
  key: number;
  /** Rises by one for each request of an app that ends. Undefined in flight. */
  number: number | undefined;
  id: string;
  startedAt: number;
  method: string;
  path: string;
  query: string;
  route: string | undefined;
  mount: string | undefined;
  status: number | undefined;
  outcome: 'completed' | 'aborted' | 'in flight';
  /** Set as soon as the connection is lost, though the request may still be in flight. */
  abortedBy: string | undefined;
  overdue: string | undefined;
  /** Of a database, while the request is in flight. */
  connection:
    | 'holds a connection'
    | 'waits for a connection'
    | 'holds a connection, and waits for another'
    | undefined;
  /** The operations that are running, or that were when it was aborted or overdue. */
  waitingFor: { kind: string; text: string; ms: number }[];
  timings: Record<string, { count: number; ms: number }>;
  /** How its transaction ended. */
  transaction: { outcome: string; heldMs: number } | undefined;
  level: 'info' | 'warn' | 'error';
  /** In flight, its age. */
  durationMs: number;
  /** True for a style sheet, a script, an image or the like. */
  isStatic: boolean;
  /** True if its bars and events were left out, because many requests are in flight. */
  isBrief: boolean;
  holder: RunningHandler | undefined;
  bars: Bar[];
  barsOmitted: number;
  events: EventSummary[];
  eventsOmitted: number;
  templates: { name: string; locals: string }[];
  flashes: { category: string; message: string }[];
  errors: string[];
}

export interface SignalSummary {
  name: string;
  doc: string;
  lifecycle: boolean;
  receivers: string[];
}

export interface Update {
  /** Changes when the process restarts, and the numbers with it. */
  run: string;
  capacity: number;
  requests: InspectedRequest[];
  inFlight: InspectedRequest[];
  inFlightOmitted: number;
  signals: SignalSummary[];
}
