import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import pg from 'pg';

/** Debian keeps the server's programs off the PATH. */
const DEBIAN = '/usr/lib/postgresql';

function program(name: string): string {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => Number(b) - Number(a)) : [];
  return versions.map((version) => join(DEBIAN, version, 'bin', name)).find(existsSync) ?? name;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Runs `use` with a PostgreSQL of its own, on loopback. */
export async function withPostgres(use: (port: number, admin: pg.Client) => Promise<void>): Promise<void> {
  const [folder, port] = [mkdtempSync(join(tmpdir(), 'signalbox-')), await freePort()];
  const idOf = (flag: string): number => Number(execFileSync('id', [flag, 'postgres']));
  // PostgreSQL refuses to run as root.
  const user = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  const options = { cwd: folder, env: { ...process.env, LC_ALL: 'C' }, ...user };
  execFileSync(program('initdb'), ['-D', 'data', '-U', 'test', '-A', 'trust', '--no-sync'], options);
  const flags = ['-D', 'data', '-F', '-h', '127.0.0.1', '-p', String(port), '-k', ''];
  const server = spawn(program('postgres'), flags, options);
  const closed = once(server, 'close');
  const stop = (): boolean => server.kill('SIGINT');
  process.once('exit', stop);
  try {
    await new Promise((resolve, reject) => {
      createInterface({ input: server.stderr }).on(
        'line',
        (line) => line.includes('ready to accept') && resolve(line),
      );
      closed.then(() => reject(new Error('PostgreSQL did not start.')), reject);
    });
    const admin = new pg.Client({ host: '127.0.0.1', port, user: 'test', database: 'postgres' });
    await admin.connect();
    await use(port, admin).finally(() => admin.end());
  } finally {
    stop();
    await closed;
    rmSync(folder, { recursive: true, force: true });
  }
}
