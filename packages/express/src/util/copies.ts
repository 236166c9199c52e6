import { warn } from './warnings.js';

/** Shared by every copy of this package in the process. */
const KEY = Symbol.for('signalbox.copies');
const shared = globalThis as { [KEY]?: number };

const ADVICE =
  "Two copies of Signalbox are loaded, and neither hears the other's signals or sees its contexts. Find them with `npm ls @signalbox/express`, and keep one: run `npm dedupe`, or leave the package out of your bundle.";

/** Call it once, as the package loads. */
export function countCopy(): void {
  shared[KEY] = (shared[KEY] ?? 0) + 1;
  if (shared[KEY] === 2) warn(shared, 'SIGNALBOX_TWO_COPIES', ADVICE);
}

/** With two copies, a missing context is most likely the other one's, and `advice` would blame a sound set-up. */
export function unlessCopies(advice: string): string {
  return (shared[KEY] ?? 0) > 1 ? ADVICE : advice;
}
