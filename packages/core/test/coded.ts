import { expect } from 'vitest';

/** Matches an error by its code, less the prefix, and by words in its message. */
export const coded = (code: string, words = '') =>
  expect.objectContaining({ code: `SIGNALBOX_${code}`, message: expect.stringContaining(words) });
