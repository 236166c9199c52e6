import { clearTimeout, setTimeout } from 'node:timers';

/** Node fires a longer timer at once. */
export const MAX_DELAY_MS = 2 ** 31 - 1;

/** Waits for a promise that never rejects, for `delayMs` at most. False if the time ran out. */
export function resolvesWithin(promise: Promise<unknown>, delayMs: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, delayMs, false);
    promise.then(() => {
      clearTimeout(timer);
      resolve(true);
    });
  });
}

export const toMicroseconds = (milliseconds: number): number => Math.round(milliseconds * 1000) / 1000;
