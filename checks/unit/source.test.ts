import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { ROOT } from '../support/processes.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const sourcesOf = (name) =>
  readdirSync(join(ROOT, `packages/${name}/src`), { recursive: true })
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .map((file) => ({ file: file.replaceAll('\\', '/'), text: read(`packages/${name}/src/${file}`) }));
const codesIn = (text) => [...new Set(text.match(/SIGNALBOX_[A-Z_]+/g))].sort();
const SUBPATH = /^(testing|logging|inspector|bullmq)\//;

test('the catalogue, the code and the docs have the same error codes', () => {
  const catalogue = codesIn(read('packages/core/src/errors.ts'));
  const others = [...sourcesOf('core'), ...sourcesOf('express')].filter(({ file }) => file !== 'errors.ts');
  expect(codesIn(others.map(({ text }) => text).join())).toEqual(catalogue);
  expect(codesIn(read('docs/errors.md'))).toEqual(catalogue);
});

test('core bundles for a browser from its own files alone, within its size budget', async () => {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: ['packages/core/dist/index.js'],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  expect(Object.keys(metafile.inputs).filter((path) => !path.startsWith('packages/core/dist/'))).toEqual([]);
  expect(outputFiles[0].text).not.toMatch(/\beval\b|\bFunction\(/);
  expect(gzipSync(outputFiles[0].contents, { level: 9 }).length).toBeLessThanOrEqual(5700);
});

test('imports run one way, and the subpaths keep off the insides', () => {
  const LAYERS = [
    /^(signals|printable|check-app)\./,
    /^context\//,
    /^lifecycle\//,
    /^(observe|flash)\//,
    /^(?!story|subscriptions)[^/]+$/,
    /^(story|subscriptions)\./,
    SUBPATH,
  ];
  const layerOf = (file) => LAYERS.findIndex((layer) => layer.test(file));
  const OPEN_TO_SUBPATHS = /^(index|story|subscriptions|printable|check-app|background)\.js$/;
  const imports = sourcesOf('express').flatMap(({ file, text }) =>
    Array.from(text.matchAll(/from '(\.[^']+)'/g), ([, path]) => [
      file,
      posix.join(posix.dirname(file), path),
    ]),
  );
  const wrong = imports.filter(([from, to]) =>
    SUBPATH.test(from)
      ? !OPEN_TO_SUBPATHS.test(to) && to.split('/')[0] !== from.split('/')[0]
      : layerOf(to) > layerOf(from),
  );
  expect([wrong, imports.length > 100]).toEqual([[], true]);
});
