import { execFile } from 'node:child_process';
import { existsSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { signals } from '@signalbox/express';
import { beforeAll, expect, test } from 'vitest';
import { logsOf, MANUAL, PAGES, read, SAMPLES, shapeOf } from '../support/manual.js';
import { ROOT, scratch, start } from '../support/processes.js';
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

test('the getting-started app logs its N+1 and fails its test as the page says, and the mend gives the minimal example', async () => {
  const page = 'docs/getting-started.md';
  const samples = SAMPLES.filter(({ suite }) => suite === 'example').map(({ code }) => code);
  const files = ['app.js', 'server.js', 'app.test.js'];
  const linesOf = (sign) =>
    read(page)
      .match(new RegExp(`(?<=^\\${sign})  .*\\n`, 'gm'))
      .join('');
  const mended = samples.map((code) => code.replace(linesOf('-'), linesOf('+')));
  expect(mended).toEqual(files.map((name) => read(`examples/minimal/${name}`)));
  await start(process.execPath, ['--test'], {}, { cwd: join(ROOT, 'examples/minimal') }).printed(/ pass 1$/);

  const cwd = scratch();
  for (const [index, name] of files.entries()) writeFileSync(join(cwd, name), samples[index]);
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
  symlinkSync(join(ROOT, 'examples/minimal/node_modules'), join(cwd, 'node_modules'));
  const onTerminal = '--import=data:text/javascript,process.stdout.isTTY=true';
  const server = start(process.execPath, [onTerminal, 'server.js'], { PORT: '0' }, { cwd });
  await fetch(`${(await server.printed(/http:\S+/))[0]}/orders`);
  expect(await server.stop('SIGINT')).toBe(0);
  const tests = start(process.execPath, ['--test', '--test-reporter=spec'], {}, { cwd });
  expect(await tests.closed).toBe(1);
  const output = shapeOf([...server.lines, ...tests.lines].join('\n'));
  for (const log of logsOf(page)) expect(output).toContain(log);
});

test('no page has a placeholder left in it', () => {
  expect(PAGES.filter((page) => /@@|\bTODO\b/.test(read(page)))).toEqual([]);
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
