// Vitest's global set-up for this suite: it generates each Prisma client that the tests use.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const HERE = fileURLToPath(new URL('.', import.meta.url));

/** Each client's project, and its database. The manual's samples import the first. */
const CLIENTS = {
  prisma: ['.', 'postgresql'],
  mariadb: ['.', 'mysql'],
  sqlite: ['.', 'sqlite'],
  older: ['older', 'postgresql'],
};

export const prismaClientOf = (name) => join(HERE, CLIENTS[name][0], '.output/generated', name, 'client.mjs');

export const OLDEST_CLIENT = join(HERE, 'oldest/.output/generated/wasm.js');

const MODELS = `
model items {
  name  String  @id
  parts parts[]
}
model parts {
  item  String @id
  owner items  @relation(fields: [item], references: [name])
}`;

function generate(project, name, text) {
  const cwd = join(HERE, project);
  const schema = join(cwd, '.output', `${name}.prisma`);
  // Generating needs no engine, so any file will do in its place, and nothing is downloaded.
  const engines = {
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    PRISMA_QUERY_ENGINE_LIBRARY: process.execPath,
  };
  const env = { ...process.env, ...engines, CHECKPOINT_DISABLE: '1' };
  mkdirSync(join(cwd, '.output'), { recursive: true });
  writeFileSync(schema, `${text}\n${MODELS}`);
  execFileSync(join(cwd, 'node_modules/.bin/prisma'), ['generate', '--schema', schema], {
    cwd,
    env,
    stdio: 'pipe',
  });
}

export function setup() {
  for (const [name, [project, provider]] of Object.entries(CLIENTS)) {
    generate(
      project,
      name,
      `generator client {
        provider = "prisma-client"
        output = "generated/${name}"
        importFileExtension = "js"
        engineType = "client"
      }
      datasource db {
        provider = "${provider}"
        ${project === 'older' ? 'url = "postgres://"' : ''}
      }`,
    );
    // Prisma writes TypeScript, and the benchmark runs on plain Node.
    const outfile = prismaClientOf(name);
    const entryPoints = [outfile.replace(/mjs$/, 'ts')];
    buildSync({ entryPoints, outfile, bundle: true, packages: 'external', platform: 'node', format: 'esm' });
  }
  // Prisma 5 downloads its native engine. Its package has the same engine as WebAssembly, for bundlers to load.
  generate(
    'oldest',
    'oldest',
    `generator client {
      provider = "prisma-client-js"
      output = "generated"
      previewFeatures = ["driverAdapters"]
    }
    datasource db {
      provider = "postgresql"
      url = "postgres://"
    }`,
  );
  const engine = "new WebAssembly.Module(require('fs').readFileSync(__dirname + '/query_engine_bg.wasm'))";
  const client = readFileSync(OLDEST_CLIENT, 'utf8');
  writeFileSync(
    OLDEST_CLIENT,
    client.replace("(await import('#wasm-engine-loader')).default", `{ default: ${engine} }`),
  );
}
