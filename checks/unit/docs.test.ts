import { execFile } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify, stripVTControlCharacters } from 'node:util';
import { signals } from '@signalbox/express';
import { beforeAll, expect, test } from 'vitest';
import { MANUAL, PAGES, read, SAMPLES } from '../support/manual.js';
import { ROOT, start } from '../support/processes.js';
import { compile } from '../support/typescript.js';

/** The lifecycle page says once how its signals are imported. */
const LIFECYCLE_IMPORTS = `import { currentContext, ${Object.keys(signals).map((name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase()))} } from '@signalbox/express';\n`;

let compiled;
beforeAll(() => {
  const sources = Object.fromEntries(
    SAMPLES.filter((sample) => sample.suite === 'unit').map(({ name, page, language, code }) => [
      `${name}.${language}`,
      page === 'docs/lifecycle.md' ? LIFECYCLE_IMPORTS + code : code,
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

test("the README's test passes on its app, which prints the line that it shows", async () => {
  writeFileSync(
    join(compiled.folder, 'vitest.config.mjs'),
    `export default { test: { include: ['out/app.test.js'], setupFiles: 'terminal.js' } };`,
  );
  writeFileSync(join(compiled.folder, 'terminal.js'), 'process.stdout.isTTY = true;');
  const options = { cwd: compiled.folder, timeout: 25_000, env: { PATH: process.env.PATH, NO_COLOR: '1' } };
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run'],
    options,
  );
  const shapeOf = (text) =>
    stripVTControlCharacters(text).replace(/[\da-f-]{36}|[\d:]{8}|[\d.]+(?= ms)/g, '_');
  expect(stdout).toContain('1 passed');
  expect(shapeOf(stdout)).toContain(shapeOf(/```log\n(.*)/.exec(read('README.md'))[1]));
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

test("the manual's samples need no more than the README's install", () => {
  const needsCore = SAMPLES.filter(({ code }) => code.includes('@signalbox/core'));
  expect(needsCore.map(({ page }) => page)).toEqual(['packages/core/README.md']);
});

test('the getting-started page shows the minimal example, which passes its test and does what the page says', async () => {
  const files = ['app.js', 'server.js', 'app.test.js'].map((name) => read(`examples/minimal/${name}`));
  expect(SAMPLES.filter(({ suite }) => suite === 'example').map(({ code }) => code)).toEqual(files);
  const options = { cwd: join(ROOT, 'examples/minimal') };
  const tests = start(process.execPath, ['--test'], {}, options);
  await tests.printed(/ pass 1$/);

  const server = start(process.execPath, ['server.js'], { PORT: '0' }, options);
  const [origin] = await server.printed(/http:\S+/);
  for (const item of ['tea', 'cake']) await fetch(`${origin}/orders/${item}`, { method: 'POST' });
  expect([
    await server.stop('SIGINT'),
    server.lines.filter((line) => /^(Sending|Report)/.test(line)).sort(),
  ]).toEqual([0, ['Report this: There is no cake', 'Sending the receipt for tea']]);
});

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
