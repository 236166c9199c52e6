import { check, checkSignal, FUNCTION, isPlainObject, LIST } from '@signalbox/core/internal';
import { type AnySignal, type Context, maybeContext, SignalboxError } from '../index.js';
import { copyAsJson } from './json.js';

/** The data of a job. This is a stored format: every later release reads it. */
export interface SignalJob {
  version: 1;
  /** The signal's name. */
  signal: string;
  /** Absent if the signal has no payload. */
  payload?: unknown;
  /** Present if `payload` is what `serialize` returned. */
  serialized?: true;
  /** The id of the request that sent the signal, or null if there was none. */
  requestId: string | null;
}

/** For payloads that JSON cannot carry. Give the same pair to the sender's side and to `signalProcessor`. */
export interface PayloadCodec {
  /** Turns a payload into plain JSON data. */
  serialize?(payload: unknown, signal: AnySignal): unknown;
  /** Turns that data back into the payload. */
  deserialize?(data: unknown, signal: AnySignal): unknown;
}

export const CODEC_RULES = { serialize: FUNCTION, deserialize: FUNCTION };

/** The send that each worker's context is making. A forwarder skips it, or the job would queue itself again. */
export const replays = new WeakMap<Context, { signal: AnySignal; payload: unknown }>();

/** Throws if the signal has no name, or if JSON cannot carry the payload. */
export function createJob(
  signal: AnySignal,
  payload: unknown,
  { serialize, maxBytes = 262_144 }: PayloadCodec & { maxBytes?: number | undefined } = {},
): SignalJob {
  const name = nameOf(signal);
  const data = copyAsJson(serialize ? serialize(payload, signal) : payload, name, maxBytes);
  const job: SignalJob = {
    version: 1,
    signal: name,
    payload: data,
    requestId: maybeContext()?.requestId ?? null,
  };
  return serialize ? { ...job, serialized: true } : job;
}

function nameOf(signal: AnySignal): string {
  checkSignal(signal);
  if (signal.name) return signal.name;
  throw new SignalboxError('SIGNALBOX_UNNAMED_SIGNAL', 'A queued signal needs a name: use signal(name).');
}

/** A job knows its signal by name alone, so each needs one of its own. */
export function indexByName(signals: readonly AnySignal[]): Map<string, AnySignal> {
  check(signals, LIST, 'The signals');
  const byName = new Map<string, AnySignal>();
  for (const signal of signals) {
    const name = nameOf(signal);
    if ((byName.get(name) ?? signal) !== signal) {
      throw new SignalboxError('SIGNALBOX_INVALID_NAME', `Two signals are named "${name}". Rename one.`);
    }
    byName.set(name, signal);
  }
  return byName;
}

export function isVersion1(data: unknown): data is SignalJob {
  return isPlainObject(data) && data.version === 1;
}
