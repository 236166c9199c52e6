import { execFileSync } from 'node:child_process';
import { chownSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { onTestFinished } from 'vitest';
import { freePort, scratch, start } from '../support/processes.js';

/** Debian keeps the server's programs off the PATH. */
const DEBIAN = '/usr/lib/postgresql';
const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => b - a) : [];
const program = (name) =>
  versions.map((version) => join(DEBIAN, version, 'bin', name)).find(existsSync) ?? name;
const idOf = (flag) => Number(execFileSync('id', [flag, 'postgres']));

/** A PostgreSQL of the test's own, and a pool of four clients. */
export async function startPostgres(atEnd = onTestFinished) {
  const [folder, port] = [scratch(atEnd), await freePort()];
  // PostgreSQL refuses to run as root.
  const user = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  const options = { cwd: folder, env: { ...process.env, LC_ALL: 'C' }, ...user };
  execFileSync(program('initdb'), ['-D', 'data', '-U', 'test', '-A', 'trust', '--no-sync'], options);
  const server = start(
    program('postgres'),
    ['-D', 'data', '-F', '-h', '127.0.0.1', '-p', String(port), '-k', ''],
    {},
    { ...options, atEnd },
  );
  await server.printed(/ready to accept connections/);

  const pool = new pg.Pool({ host: '127.0.0.1', port, user: 'test', database: 'postgres', max: 4 });
  pool.on('error', () => {});
  // SIGINT ends its child processes too.
  atEnd(() => server.stop('SIGINT'));
  return pool;
}
