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

/** Starts a PostgreSQL on loopback, in a folder of its own. The tests use this too. */
export async function launchPostgres(): Promise<{ port: number; stop(): Promise<void> }> {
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
  // SIGINT ends its child processes too.
  const kill = (): boolean => server.kill('SIGINT');
  process.once('exit', kill);
  async function stop(): Promise<void> {
    process.off('exit', kill);
    kill();
    await closed.finally(() => rmSync(folder, { recursive: true, force: true }));
  }
  let lastLine = '';
  const isReady = new Promise<boolean>((resolve) => {
    createInterface({ input: server.stderr })
      .on('close', () => resolve(false))
      .on('line', (line) => {
        lastLine = line;
        if (line.includes('ready to accept connections')) resolve(true);
      });
  });
  if (await isReady) return { port, stop };
  await stop();
  throw new Error(`PostgreSQL did not start: ${lastLine}`);
}

export async function withPostgres(use: (port: number, admin: pg.Client) => Promise<void>): Promise<void> {
  const { port, stop } = await launchPostgres();
  try {
    const admin = new pg.Client({ host: '127.0.0.1', port, user: 'test', database: 'postgres' });
    await admin.connect();
    await use(port, admin).finally(() => admin.end());
  } finally {
    await stop();
  }
}
