// What the server tells the page. Types only: both sides compile against them.

export interface EventSummary {
  name: string;
  offsetMs: number;
  kind: 'lifecycle' | 'app' | 'error';
  /** A short preview of the payload, with secrets hidden. */
  detail: string;
}

export interface Bar {
  kind: 'handler' | 'render' | 'receiver' | 'transaction';
  name: string;
  where: string;
  startMs: number;
  endMs: number;
  /** Until when a handler worked on after the response. */
  runsOnMs?: number | undefined;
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
  abortedBy: string | undefined;
  overdue: string | undefined;
  /** Of a database, while the request is in flight. */
  connection: 'holds a connection' | 'waits for a connection' | undefined;
  /** How its transaction ended. */
  transaction: { outcome: string; heldMs: number } | undefined;
  level: 'info' | 'warn' | 'error';
  /** In flight, its age. */
  durationMs: number;
  isStatic: boolean;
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
