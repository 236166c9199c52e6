import { performance } from 'node:perf_hooks';
import type { Job } from '../context/job.js';
import { describeError, type ErrorDescription } from '../util/describe-error.js';
import { toMicroseconds } from '../util/time.js';
import { type ActivityFields, addActivity } from './activity.js';

/** The line of one `withAppContext`, or of one queued job. */
export interface JobLine extends ActivityFields {
  /** The `name` option, or the function's name. For a queued job, its signal's name. */
  job: string;
  id: string;
  /** The request that this work is for, if any. */
  requestId: string | undefined;
  outcome: 'completed' | 'failed';
  durationMs: number;
  /** What failed it, or else the last error that it reported. */
  error?: ErrorDescription;
}

export function buildJobLine(job: Job): JobLine {
  const { id, requestId, succeeded } = job.context;
  const durationMs = toMicroseconds(performance.now() - job.startedAt);
  const line: JobLine = {
    job: job.name,
    id,
    requestId,
    outcome: succeeded ? 'completed' : 'failed',
    durationMs,
  };
  const error = job.outcome.exception ?? job.outcome.firstError ?? job.error;
  if (error !== undefined) line.error = describeError(error);
  addActivity(line, job, !succeeded && error === undefined);
  return line;
}
