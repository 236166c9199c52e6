import { join } from 'node:path';
import { expect } from 'vitest';
import { sampleOf } from '../support/manual.js';
import { compile } from '../support/typescript.js';

/** Compiles the manual's samples that export these names, strictly, and returns all that they export. */
export async function fromManual(label, names, more = {}) {
  const sources = {
    ...Object.fromEntries(names.map((name) => [`${name}.ts`, sampleOf(name).code])),
    'savepoints.ts': sampleOf('sqlSavepoints').code,
  };
  const { folder, complaints } = compile(label, { ...sources, ...more }, {}, 'checks/postgres');
  expect(complaints).toBe('');
  const paths = Object.keys(sources).map((file) => join(folder, 'out', file.replace(/ts$/, 'js')));
  return Object.assign(
    { out: join(folder, 'out') },
    ...(await Promise.all(paths.map((path) => import(path)))),
  );
}
