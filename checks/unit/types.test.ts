import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compile } from '../support/typescript.js';

test('types are inferred, and misuse does not compile', () => {
  const usage = readFileSync(new URL('usage.types.ts', import.meta.url), 'utf8');
  expect(compile('types', { 'usage.ts': usage }, { noEmit: true }).complaints).toBe('');
});

test('@signalled compiles and runs under experimentalDecorators, for an old target', async () => {
  const source = `
    import { answer, signalled, signalsOf } from '@signalbox/core';
    class Note {
      pinned = true;
      @signalled({ async: true, sender: (note: Note) => note.constructor }) async delete() { return 'deleted'; }
      @signalled static count() { return 1; }
    }
    signalsOf(Note.prototype, 'delete').pre.connectVia(Note, async (_, { self }) => self.pinned && answer('kept'));
    signalsOf(Note.count).pre.connect(() => answer(2));
    export const results = Promise.all([new Note().delete(), Note.count()]);`;
  const options = { experimentalDecorators: true, target: 'es2016', lib: ['es2023'] };
  const { folder, complaints } = compile('legacy', { 'legacy.ts': source }, options);
  expect(complaints).toBe('');
  expect(await (await import(`${folder}/out/legacy.js`)).results).toEqual(['kept', 2]);
});
