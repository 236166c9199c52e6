import type { Lifecycle } from './lifecycle.js';

/** How a context went. It is all that is kept of one that has ended, so it holds no error and no request. */
export interface Verdict {
  readonly succeeded: boolean;
  /** True if it only turned the client down: a 4xx, with no error and nothing to undo. */
  readonly isPlain4xx: boolean;
  /** True if it was force-closed or timed out, so that its handler may be running still. */
  readonly wasTimedOut: boolean;
}

const SUCCESS: Verdict = { succeeded: true, isPlain4xx: false, wasTimedOut: false };
const TIME_OUTS: readonly unknown[] = [408, 503, 504];

function isTimeOut(error: unknown): boolean {
  try {
    return TIME_OUTS.includes(Object(error).status) || TIME_OUTS.includes(Object(error).statusCode);
  } catch {
    // Anything can be thrown, even an object that cannot be read.
    return false;
  }
}

export function verdictOf({ outcome, error, settlement, wasStopped }: Lifecycle): Verdict {
  if (outcome.succeeded) return SUCCESS;
  const { status = 0, firstError } = outcome;
  const wasTimedOut = wasStopped || TIME_OUTS.includes(status) || isTimeOut(error) || isTimeOut(firstError);
  const hadError = error !== undefined || firstError !== undefined;
  const is4xx = status >= 400 && status < 500;
  const isPlain4xx = is4xx && !wasTimedOut && !hadError && !settlement.participant?.hasBegun;
  return { succeeded: false, isPlain4xx, wasTimedOut };
}
