import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, ROOT, scratch, start } from '../support/processes.js';

/** Where `.ci/run` installs it. */
const INSTALLED = join(ROOT, 'checks/.output/mongodb/bin/mongod');

/** A MongoDB of the tests' own. Returns its URL. */
export async function startMongodb(atEnd) {
  const port = await freePort();
  const args = [
    '--bind_ip',
    '127.0.0.1',
    '--port',
    String(port),
    '--dbpath',
    scratch(atEnd),
    '--nounixsocket',
  ];
  await start(existsSync(INSTALLED) ? INSTALLED : 'mongod', args, {}, { atEnd }).printed(
    /Waiting for connections/,
  );
  return `mongodb://127.0.0.1:${port}/test`;
}
