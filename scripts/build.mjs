// Builds both packages, as ES modules and as CommonJS. Arguments go on to the compiler: more projects, or --force.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const args = process.argv.slice(2);
const flags = args.filter((arg) => arg.startsWith('--'));
const projects = args.filter((arg) => !flags.includes(arg));

// A browser hashes a script after it has normalised its line endings.
const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');

function compile(...paths) {
  const command = ['node_modules/typescript/bin/tsc', '-b', ...flags, ...paths];
  if (spawnSync(process.execPath, command, { stdio: 'inherit' }).status !== 0) process.exit(1);
}

const written = new Set();

/** Leaves an unchanged file alone, so that the compiler has nothing to do again. */
function write(path, text) {
  written.add(join(path));
  mkdirSync(dirname(path), { recursive: true });
  if (!existsSync(path) || read(path) !== text) writeFileSync(path, text);
}

// The inspector's page becomes a module, because a bundler would leave files behind.
const page = 'packages/express/src/inspector/page';
compile(page);
const entryPoints = ['packages/express/.output/page/main.js'];
const parts = {
  html: read(`${page}/index.html`),
  style: read(`${page}/style.css`),
  script: buildSync({ entryPoints, bundle: true, format: 'esm', write: false }).outputFiles[0].text,
};
const exported = Object.entries(parts).map(
  ([name, text]) => `export const ${name}: string = ${JSON.stringify(text)};\n`,
);
write(`${page}.generated.ts`, exported.join(''));

compile('.');

// Each subpath's entry is `dist/<name>/index.js`, wherever its source is.
for (const group of ['databases', 'jobs']) {
  for (const name of readdirSync(`packages/express/src/${group}`)) {
    if (!existsSync(`packages/express/src/${group}/${name}/index.ts`)) continue;
    const target = `'../${group}/${name}/index.js'`;
    const dist = 'packages/express/dist';
    for (const file of [`${name}/index.js`, `${name}/index.d.ts`, `cjs/${name}/index.d.ts`])
      write(`${dist}/${file}`, `export * from ${target};\n`);
    write(`${dist}/cjs/${name}/index.js`, `module.exports = require(${target});\n`);
  }
}
for (const folder of ['packages/core', 'packages/express']) {
  write(`${folder}/dist/cjs/package.json`, '{ "type": "commonjs" }\n');
  // One set of types serves both forms, or a project that mixes them would have two Signal classes.
  for (const { types } of Object.values(JSON.parse(read(`${folder}/package.json`)).exports)) {
    if (types)
      write(join(folder, types.import), `export * from './${basename(types.default, '.d.ts')}.js';\n`);
  }
  // The compiler keeps what it has built from a file that is gone, and a tarball would ship that.
  for (const file of readdirSync(`${folder}/dist`, { recursive: true })) {
    const [, name] = /^(?:cjs[\\/])?(.+)\.(?:js|d\.ts)$/.exec(file) ?? [];
    const path = join(folder, 'dist', file);
    if (name && !written.has(path) && !existsSync(`${folder}/src/${name}.ts`)) rmSync(path);
  }
}
if (projects.length > 0) compile(...projects);
