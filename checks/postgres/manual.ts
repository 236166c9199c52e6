import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { SAMPLES, sampleOf } from '../support/manual.js';
import { compile } from '../support/typescript.js';

const HERE = fileURLToPath(new URL('.', import.meta.url));

export function generatePrismaClient() {
  // Generating needs no engine, so any file will do in its place, and nothing is downloaded.
  const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' };
  execFileSync(join(HERE, 'node_modules/.bin/prisma'), ['generate'], { cwd: HERE, env, stdio: 'pipe' });
}

/** Compiles the manual's samples that export these names, strictly, and returns all that they export. */
export async function fromManual(label, names, more = {}) {
  const sources = {
    ...Object.fromEntries(names.map((name) => [`${name}.ts`, sampleOf(name).code])),
    'helpers.ts': SAMPLES.find((sample) => sample.name === 'helpers').code,
  };
  const { folder, complaints } = compile(
    label,
    { ...sources, ...more },
    { rootDir: '..' },
    'checks/postgres',
  );
  expect(complaints).toBe('');
  const paths = Object.keys(sources).map((file) => join(folder, 'out', label, file.replace(/ts$/, 'js')));
  return Object.assign(
    { out: join(folder, 'out') },
    ...(await Promise.all(paths.map((path) => import(path)))),
  );
}
