import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import mysql from 'mysql2/promise';
import { freePort, scratch, start } from '../support/processes.js';

/** Debian keeps the server off an ordinary user's PATH. */
const SERVER = existsSync('/usr/sbin/mariadbd') ? '/usr/sbin/mariadbd' : 'mariadbd';

/** A MariaDB of the tests' own. Returns how to connect to it. */
export async function startMariadb(atEnd) {
  const [folder, port] = [scratch(atEnd), await freePort()];
  const common = ['--no-defaults', `--datadir=${join(folder, 'data')}`, `--user=${userInfo().username}`];
  execFileSync('mariadb-install-db', [...common, '--skip-test-db'], { stdio: 'pipe' });
  const own = [`--port=${port}`, '--bind-address=127.0.0.1', `--socket=${join(folder, 'socket')}`];
  const quick = ['--skip-grant-tables', '--innodb-flush-log-at-trx-commit=0'];
  await start(SERVER, [...common, ...own, ...quick], {}, { atEnd }).printed(/ready for connections/);
  const options = { host: '127.0.0.1', port, user: 'root' };
  const connection = await mysql.createConnection(options);
  await connection.query('CREATE DATABASE test');
  await connection.end();
  return { ...options, database: 'test' };
}
