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
  expect(gzipSync(outputFiles[0].contents, { level: 9 }).length).toBeLessThanOrEqual(7000);
});

test('a bundle of an app that imports only the middleware has no transaction code', async () => {
  const inputsOf = async (name) => {
    const { metafile } = await build({
      absWorkingDir: ROOT,
      stdin: { contents: `export { ${name} } from './packages/express/dist/index.js';`, resolveDir: ROOT },
      bundle: true,
      platform: 'node',
      format: 'esm',
      external: ['express'],
      write: false,
      metafile: true,
    });
    const { inputs } = Object.values(metafile.outputs)[0];
    return Object.keys(inputs).filter((path) => path.includes('/transaction/') && inputs[path].bytesInOutput);
  };
  expect(await inputsOf('signalsMiddleware')).toEqual([]);
  expect(await inputsOf('transactional')).not.toEqual([]);
});

const ANY_IMPORT = /^(?:import|export) (?:[^;]*from )?'(\.[^']+)\.js'/gm;
const VALUE_IMPORT = /^(?:import|export) (?!type )(?:[^;]*from )?'(\.[^']+)\.js'/gm;

/** Each file of a package, with the files that it imports. */
const importsOf = (name, pattern) =>
  new Map(
    sourcesOf(name).map(({ file, text }) => [
      file,
      Array.from(text.matchAll(pattern), ([, path]) => posix.join(posix.dirname(file), `${path}.ts`)),
    ]),
  );

test('imports, of types too, run from each folder to those below it, and no subpath imports another', () => {
  const LAYERS = [
    'util',
    'sql',
    'signals.ts',
    'context',
    'operations',
    'response',
    'hold',
    'request',
    'flash',
    'express',
    'shutdown',
    'transaction',
    'with-app-context.ts',
    'middleware.ts',
    'index.ts',
  ];
  const subpathOf = (file) => /^(testing|logging|inspector|(databases|jobs)\/\w+)\//.exec(file)?.[1];
  const layerOf = (file) => {
    const index = LAYERS.indexOf(file.split('/')[0]);
    return index >= 0 ? index : LAYERS.length + Number(subpathOf(file) !== undefined);
  };
  const imports = [...importsOf('express', ANY_IMPORT)].flatMap(([from, files]) =>
    files.map((to) => [from, to]),
  );
  const wrong = imports.filter(
    ([from, to]) => layerOf(to) > layerOf(from) || (subpathOf(to) && subpathOf(to) !== subpathOf(from)),
  );
  expect([wrong, imports.length > 100]).toEqual([[], true]);
});

test.each(['core', 'express'])('no file of %s loads itself by way of others', (name) => {
  const imports = importsOf(name, VALUE_IMPORT);
  const inCycle = [...imports.keys()].filter((file) => {
    const reached = new Set(imports.get(file));
    for (const one of reached) for (const next of imports.get(one) ?? []) reached.add(next);
    return reached.has(file);
  });
  expect(inCycle).toEqual([]);
});

test('the folder context/ knows nothing of transactions', () => {
  const files = sourcesOf('express').filter(({ file }) => file.startsWith('context/'));
  const naming = files.filter(({ text }) => /transaction|savepoint/i.test(text)).map(({ file }) => file);
  expect({ naming, hasFiles: files.length > 10 }).toEqual({ naming: [], hasFiles: true });
});
