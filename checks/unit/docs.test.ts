import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { MANUAL, PAGES, read, SAMPLES } from '../support/manual.js';
import { ROOT } from '../support/processes.js';
import { compile } from '../support/typescript.js';

let compiled;
beforeAll(() => {
  const sources = Object.fromEntries(
    SAMPLES.filter((sample) => !sample.needsNeighbours).map(({ name, language, code }) => [
      `${name}.${language}`,
      code,
    ]),
  );
  compiled = compile(
    'samples',
    { ...sources, 'globals.d.ts': read('checks/unit/sample-globals.d.ts') },
    { allowJs: true },
  );
});

test('every sample compiles', () => {
  expect([compiled.complaints, SAMPLES.length > 15]).toEqual(['', true]);
});

test("the README's samples all state their output", () => {
  expect(
    SAMPLES.filter(({ name }) => name.startsWith('README')).map(({ output }) => Boolean(output)),
  ).toEqual([true]);
});

test.each(SAMPLES.filter((sample) => sample.output))(
  '$name prints what its page says',
  async ({ name, output }) => {
    const options = { timeout: 20_000, env: { ...process.env, FORCE_COLOR: '0' } };
    const { stdout } = await promisify(execFile)(
      process.execPath,
      [join(compiled.folder, 'out', `${name}.js`)],
      options,
    );
    expect(stdout).toBe(output);
  },
);

test('every link leads to a file and a heading, and the README lists every page', () => {
  const anchorsOf = (path) =>
    Array.from(read(path).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = PAGES.flatMap((page) =>
    Array.from(read(page).matchAll(/\]\(([\w./-]+)(?:#([\w-]+))?\)/g))
      .filter(([, file, anchor]) => {
        const target = join(dirname(page), file);
        return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect([broken, MANUAL.filter((page) => !read('README.md').includes(`(${page})`))]).toEqual([[], []]);
});
