// The fields that say what a request or a job did.
import { isPlainObject } from '@signalbox/core/internal';
import type { Timings, WaitingFor } from '../context/activity.js';
import type { Lifecycle } from '../context/lifecycle.js';
import { Totals } from '../operations/totals.js';
import { looksSecret, preview, shorten } from '../util/preview.js';

/** Each of these is there only if there is something to say. */
export interface ActivityFields {
  /** What `annotate()` has added. A value whose key looks like a secret is hidden. */
  annotations?: Record<string, unknown>;
  /** For each kind of operation: how many there were, and for how long at least one was running. */
  timings?: Timings;
  /** The queries that ran ten times or more: the five most frequent. */
  repeated?: { text: string; count: number; ms: number; source: string | undefined }[];
  /** The longest operation that has finished. */
  slowest?: { kind: string; text: string; ms: number };
  /** On a 5xx with no exception: the last operation that failed, or that got a 5xx itself. */
  failed?: { kind: string; text: string; code: string | undefined };
  /** The five oldest operations that were running when it was aborted, overdue or stuck. */
  waitingFor?: WaitingFor[];
}

const MAX_TEXT = 1000;
const MAX_ITEMS = 20;

/** A bounded copy that any logger can write. It runs no getter. */
function loggable(value: unknown, depthLeft: number, maxItems = MAX_ITEMS): unknown {
  if (typeof value === 'string') return shorten(value, MAX_TEXT);
  if (value === null || ['number', 'boolean', 'undefined'].includes(typeof value)) return value;
  if (depthLeft > 0 && Array.isArray(value))
    return value.slice(0, maxItems).map((item) => loggable(item, depthLeft - 1));
  if (depthLeft === 0 || !isPlainObject(value)) return preview(value);
  const entries = Object.keys(value)
    .slice(0, maxItems)
    .map((key) => {
      const item: unknown = Object.getOwnPropertyDescriptor(value, key)?.value;
      return [shorten(key, 100), looksSecret(key) ? '[hidden]' : loggable(item, depthLeft - 1)];
    });
  return Object.fromEntries(entries);
}

/** `isUnexplained` is true for a failure that no exception accounts for. */
export function addActivity(line: ActivityFields, lifecycle: Lifecycle, isUnexplained = false): void {
  const { annotations } = lifecycle.context;
  const count = Object.keys(annotations).length;
  if (count > 0) line.annotations = loggable(annotations, 3, count) as Record<string, unknown>;
  if (!lifecycle.activity) return;
  const { timings, repeated, slowest, lastFailure } = Totals.of(lifecycle);
  line.timings = timings;
  if (repeated.length > 0) line.repeated = repeated;
  if (slowest) line.slowest = { kind: slowest.kind, text: slowest.text, ms: slowest.durationMs ?? 0 };
  if (isUnexplained && lastFailure) line.failed = lastFailure;
  if (lifecycle.waitingFor) line.waitingFor = lifecycle.waitingFor;
}
