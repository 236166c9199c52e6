// Vitest's global set-up for this suite: it generates each Prisma client that the tests use.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const HERE = fileURLToPath(new URL('.', import.meta.url));

/** Each client's project, and its database. The manual's samples import the first. */
const CLIENTS = {
  prisma: ['.', 'postgresql'],
  mariadb: ['.', 'mysql'],
  sqlite: ['.', 'sqlite'],
  older: ['older', 'postgresql'],
};

export const prismaClientOf = (name) => join(HERE, CLIENTS[name][0], '.output/generated', name, 'client.ts');

export function setup() {
  // Generating needs no engine, so any file will do in its place, and nothing is downloaded.
  const engines = {
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    PRISMA_QUERY_ENGINE_LIBRARY: process.execPath,
  };
  const env = { ...process.env, ...engines, CHECKPOINT_DISABLE: '1' };
  for (const [name, [project, provider]] of Object.entries(CLIENTS)) {
    const cwd = join(HERE, project);
    const schema = join(cwd, '.output', `${name}.prisma`);
    mkdirSync(join(cwd, '.output'), { recursive: true });
    writeFileSync(
      schema,
      `generator client {
        provider = "prisma-client"
        output = "generated/${name}"
        importFileExtension = "js"
        engineType = "client"
      }
      datasource db {
        provider = "${provider}"
        ${project === 'older' ? 'url = "postgres://"' : ''}
      }
      model items {
        name String @id
      }`,
    );
    execFileSync(join(cwd, 'node_modules/.bin/prisma'), ['generate', '--schema', schema], {
      cwd,
      env,
      stdio: 'pipe',
    });
  }
}
