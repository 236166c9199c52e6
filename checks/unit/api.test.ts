import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/processes.js';

const read = (path) => readFileSync(join(ROOT, 'packages', path), 'utf8');
const ENTRIES = [
  'core/dist',
  ...Object.keys(JSON.parse(read('express/package.json')).exports)
    .filter((subpath) => subpath !== './package.json')
    .map((subpath) => join('express/dist', subpath)),
];
const DECLARATION =
  /^(\/\*\*(?:(?!\*\/).)*\*\/\n)?((?:export )?(?:declare )?(?:class|interface|type|function|const|global) ?(\w*)[^\n]*\n(?:[ })\]][^\n]*\n)*)/gms;

/** Every top-level declaration of the built packages. */
const DECLARATIONS = ['core/dist', 'express/dist'].flatMap((folder) =>
  readdirSync(join(ROOT, 'packages', folder), { recursive: true })
    .filter((file) => file.endsWith('.d.ts') && !file.startsWith('cjs'))
    // An adapter's inner files have types named `Client` and `Handle`, as its public type parameters are.
    .filter((file) => !/^databases[/\\]\w+[/\\](?!index)/.test(file))
    .sort()
    .flatMap((file) =>
      Array.from(read(join(folder, file)).matchAll(DECLARATION), ([, doc, text, name]) => ({
        file: join(folder, file),
        name,
        doc,
        text: text.replace(/^ *(\/\*\*.*?\*\/|#private;)\n/gms, ''),
      })),
    ),
);

function exportsOf(file) {
  const source = read(file);
  const listed = Array.from(
    source.matchAll(/^export (?:type )?\{(.*?)\}/gm),
    ([, names]) => names.replaceAll('type ', '').match(/\w+/g) ?? [],
  );
  const starred = Array.from(source.matchAll(/^export \* from '(\..*)\.js'/gm), ([, path]) =>
    exportsOf(join(dirname(file), `${path}.d.ts`)),
  );
  const own = DECLARATIONS.filter((one) => one.file === file && one.text.startsWith('export')).map(
    (one) => one.name,
  );
  return [...new Set([listed, starred, own].flat(2).filter(Boolean))].sort();
}

const EXPORTS = Object.fromEntries(ENTRIES.map((entry) => [entry, exportsOf(join(entry, 'index.d.ts'))]));
const PUBLIC = Object.values(EXPORTS).flat();

/** The public declarations, the global one, and each type that they mention. */
function surface() {
  const names = new Set([...PUBLIC, '']);
  const texts = [];
  for (const name of names) {
    for (const { text } of DECLARATIONS.filter((one) => one.name === name)) {
      // A re-export tells where a name lives, which is no promise.
      if (text.startsWith('export type {')) continue;
      texts.push(text);
      for (const mentioned of text.match(/\b[A-Z]\w+/g) ?? []) names.add(mentioned);
    }
  }
  return texts.sort().join('\n');
}

test('the public API is the released one', async () => {
  const lists = ENTRIES.map((entry) => `// ${entry.replace('/dist', '')}\n${EXPORTS[entry].join('\n')}\n`);
  await expect([...lists, surface()].join('\n')).toMatchFileSnapshot('api.snapshot.txt');
});

test('every export has a doc comment, and no public type has an any', () => {
  expect(PUBLIC.filter((name) => !DECLARATIONS.some((one) => one.name === name && one.doc))).toEqual([]);
  expect(surface()).not.toMatch(/\bany\b/);
});

test('the API index has each export once, with a link', () => {
  const rows = read('../docs/api.md').match(/^\| `.*/gm);
  const listed = rows.flatMap((row) => row.split('|')[1].match(/\w+/g));
  expect([listed.sort(), rows.filter((row) => !row.includes(']('))]).toEqual([
    [...new Set(PUBLIC)].sort(),
    [],
  ]);
});

test('the Express package re-exports all of core, and the root package mirrors it', async () => {
  expect(await import('@signalbox/express')).toMatchObject({ ...(await import('@signalbox/core')) });
  const [root, inner] = ['../package.json', 'express/package.json'].map((path) => JSON.parse(read(path)));
  expect(JSON.stringify(root.exports).replaceAll('standalone/express', 'dist')).toBe(
    JSON.stringify(inner.exports),
  );
  expect({
    ...root.peerDependencies,
    '@signalbox/core': JSON.parse(read('core/package.json')).version,
  }).toEqual(inner.peerDependencies);
});
