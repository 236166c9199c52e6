import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { ROOT } from './processes.js';

export const read = (path) => readFileSync(join(ROOT, path), 'utf8');

export const MANUAL = readdirSync(join(ROOT, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
export const PAGES = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  'examples/app/README.md',
  'packages/core/README.md',
  'packages/express/README.md',
  ...MANUAL,
];

const SUITES = {
  example: /^\/\/ [\w.]+\.js\n/,
  neighbours:
    /from '(socket\.io|@nestjs|@trpc|@apollo|@feathersjs|@hapi|parse|zod|serverless-http|aws-lambda)/,
  postgres: /from '(\.\/savepoints|@prisma|knex|kysely|sequelize|typeorm|pg-boss|postgres')/,
};

/** Each `ts` or `js` block, with the `text` block that follows it, if any. */
const BLOCKS = PAGES.flatMap((page) =>
  Array.from(
    read(page).matchAll(/^```(ts|js)\n(.*?)^```\n(?:\n```text\n(.*?)^```)?/gms),
    ([, language, code, output], index) => ({
      // A sample that opens with a file's name is that file, for others to import.
      name: /^\/\/ ([\w.]+)\.ts\n/.exec(code)?.[1] ?? `${page.replace(/\W/g, '-')}-${index}`,
      page,
      language,
      code,
      output,
    }),
  ),
);

const RECIPE_FILES = readdirSync(join(ROOT, 'examples/recipes')).map((file) => {
  const page = `examples/recipes/${file}`;
  return { name: file.replace('.ts', ''), page, language: 'ts', code: read(page) };
});

/** `suite` is the one that has a sample's packages, and so compiles it. */
export const SAMPLES = [...BLOCKS, ...RECIPE_FILES].map((sample) => ({
  ...sample,
  suite: Object.keys(SUITES).find((name) => SUITES[name].test(sample.code)) ?? 'unit',
}));

/** The `log` blocks of a page, with what differs from run to run taken out. */
export const logsOf = (page) =>
  Array.from(read(page).matchAll(/^```log\n(.*?)\n```/gms), ([, log]) => shapeOf(log));
export const shapeOf = (text) =>
  stripVTControlCharacters(text)
    .replace(/[\da-f-]{36}|[\d:]{8}|[\d.]+(?= ms| bytes)/g, '_')
    .replace(/^ +/gm, '');

export const sampleOf = (name) =>
  SAMPLES.find(({ code }) => new RegExp(`export (async )?(function|class) ${name}\\b`).test(code));

/** The export of that name, from the manual itself. */
export async function recipe(name) {
  const folder = join(ROOT, 'checks/.output/recipes');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${name}.ts`), sampleOf(name).code);
  return (await import(join(folder, `${name}.ts`)))[name];
}
