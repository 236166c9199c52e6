// What the server tells the page. Types only: both sides compile against them.

export interface EventSummary {
  name: string;
  offsetMs: number;
  kind: 'lifecycle' | 'app' | 'error';
  /** A short preview of the payload, with secrets hidden. */
  detail: string;
}

export interface RequestSummary {
  /** Rises by one for each request of an app. */
  number: number;
  id: string;
  endedAt: number;
  method: string;
  path: string;
  query: string;
  route: string | undefined;
  status: number | undefined;
  outcome: 'completed' | 'aborted';
  level: 'info' | 'warn' | 'error';
  durationMs: number;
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
  requests: RequestSummary[];
  signals: SignalSummary[];
}
