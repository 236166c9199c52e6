import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './processes.js';

export const read = (path) => readFileSync(join(ROOT, path), 'utf8');

export const MANUAL = readdirSync(join(ROOT, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
export const PAGES = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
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
export const SAMPLES = PAGES.flatMap((page) =>
  Array.from(
    read(page).matchAll(/^```(ts|js)\n(.*?)^```\n(?:\n```text\n(.*?)^```)?/gms),
    ([, language, code, output], index) => ({
      // A sample that opens with a file's name is that file, for others to import.
      name: /^\/\/ ([\w.]+)\.ts\n/.exec(code)?.[1] ?? `${page.replace(/\W/g, '-')}-${index}`,
      page,
      language,
      code,
      output,
      /** The suite that has its packages, and so compiles it. */
      suite: Object.keys(SUITES).find((name) => SUITES[name].test(code)) ?? 'unit',
    }),
  ),
);

export const sampleOf = (name) =>
  SAMPLES.find(({ code }) => new RegExp(`export (async )?(function|class) ${name}\\b`).test(code));

/** The export of that name, from the manual itself. */
export async function recipe(name) {
  const folder = join(ROOT, 'checks/.output/recipes');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${name}.ts`), sampleOf(name).code);
  return (await import(join(folder, `${name}.ts`)))[name];
}
