import { checkPattern, matchesPattern } from '@signalbox/core/internal';
import type { Application } from 'express';
import { checkApp } from '../context/check-app.js';
import { trace } from '../context/tracing.js';
import {
  type AnySignal,
  defaultNamespace,
  drain,
  maybeContext,
  receiverFailed,
  Signal,
  SignalboxError,
  signals,
} from '../index.js';
import { combine } from '../util/subscriptions.js';

/** One send that a recorder heard. */
export interface RecordedEvent {
  signal: AnySignal;
  /** The signal's name, or `''` if it has none. */
  name: string;
  sender: unknown;
  payload: unknown;
}

/** What `recordSignals` and `capturedTemplates` have in common. */
export interface Recording {
  /** The names of what was recorded, in order. */
  names(): string[];
  /** Forgets what was recorded so far. */
  clear(): void;
  /** Stops recording. What was recorded stays. */
  stop(): void;
  /** The same as `stop()`. */
  [Symbol.dispose](): void;
  /**
   * Resolves when the app's requests are over, which can be after supertest has resolved. Rejects with
   * the first failure of a receiver since the last call, such as a failed assertion.
   */
  settled(): Promise<void>;
}

/** What `recordSignals` returns. */
export interface Recorder extends Recording {
  /** Every send so far, in order. */
  readonly events: readonly RecordedEvent[];
  /** The payloads of one signal's sends, in order. Throws for a signal that was sent, but is not being recorded. */
  of<Payload, Sender, Result>(signal: Signal<Payload, Sender, Result>): Payload[];
}

const MAX_EVENTS = 100_000;

/**
 * Records what is sent by `app`, or inside its contexts. Patterns such as `note.*` match the lifecycle
 * signals and those made with `signal()`. With none given, it records the twelve lifecycle signals.
 *
 * @example
 * using recorder = recordSignals(app);
 * await request(app).get('/notes/7');
 * await recorder.settled();
 * expect(recorder.of(requestTearingDown)[0].route).toBe('/notes/:id');
 */
export function recordSignals(app: Application, ...patternsOrSignals: (string | AnySignal)[]): Recorder {
  checkApp(app);
  const lifecycle: AnySignal[] = Object.values(signals);
  const wanted = patternsOrSignals.length > 0 ? patternsOrSignals : lifecycle;
  const patterns = wanted.filter((one): one is string => !(one instanceof Signal));
  patterns.forEach(checkPattern);
  const matches = ({ name = '' }: AnySignal): boolean =>
    patterns.some((pattern) => matchesPattern(pattern, name));

  const events: RecordedEvent[] = [];
  let failure: { error: unknown } | undefined;
  const isOfApp = (sender: unknown): boolean => sender === app || maybeContext()?.app === app;
  const hear = (sender: unknown, payload: unknown, signal: AnySignal): undefined => {
    if (!isOfApp(sender)) return;
    if (events.length < MAX_EVENTS) {
      events.push({ signal, name: signal.name ?? '', sender, payload });
    } else {
      const message = `A recorder holds ${MAX_EVENTS} events. Call clear(), or record fewer signals.`;
      failure ??= { error: new SignalboxError('SIGNALBOX_BUFFER_FULL', message) };
    }
  };

  // A signal that a pattern also matches must not be heard twice.
  const coveredByPattern = (signal: AnySignal): boolean =>
    matches(signal) && [...defaultNamespace].includes(signal);
  const direct = new Set([...wanted.filter((one) => one instanceof Signal), ...lifecycle.filter(matches)]);
  let sent = new WeakSet<object>();
  const { disconnect } = combine([
    { disconnect: trace({ sent: (signal, sender) => void (isOfApp(sender) && sent.add(signal)) }) },
    ...patterns.map((pattern) => defaultNamespace.connect(pattern, hear)),
    ...[...direct]
      .filter((signal) => !coveredByPattern(signal))
      .map((signal) => signal.connect((sender, payload) => hear(sender, payload, signal))),
    receiverFailed.connectVia(app, (_, { error }) => {
      failure ??= { error };
    }),
  ]);

  return {
    events,
    names: () => events.map((event) => event.name),
    of(signal) {
      if (sent.has(signal) && !direct.has(signal) && !coveredByPattern(signal)) {
        const message = `${signal.name ?? 'This signal'} was sent, but this recorder does not record it. Name it when you make the recorder: recordSignals(app, theSignal).`;
        throw new SignalboxError('SIGNALBOX_NOT_RECORDED', message);
      }
      return events.filter((event) => event.signal === signal).map((event) => event.payload as never);
    },
    clear() {
      events.splice(0);
      sent = new WeakSet();
    },
    stop: disconnect,
    [Symbol.dispose]: disconnect,
    async settled() {
      await drain(app);
      const first = failure;
      failure = undefined;
      if (first) throw first.error;
    },
  };
}
