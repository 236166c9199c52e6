import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compile } from '../support/typescript.js';

test('types are inferred, and misuse does not compile', () => {
  const usage = readFileSync(new URL('usage.types.ts', import.meta.url), 'utf8');
  expect(compile('types', { 'usage.ts': usage }, { noEmit: true }).complaints).toBe('');
});
