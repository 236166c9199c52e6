import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { afterAll, onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Stands in for `onTestFinished`, for what all tests of a file share. */
export function atEndOfFile() {
  const steps = [];
  afterAll(async () => {
    for (const step of steps.reverse()) await step();
  });
  return (step) => void steps.push(step);
}

/** A new folder outside the checkout, removed after the test. */
export function scratch(atEnd = onTestFinished) {
  const folder = mkdtempSync(join(tmpdir(), 'signalbox-'));
  atEnd(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Starts a process that is ended, by its id, when the test is. */
export function start(command, args, env = {}, { atEnd = onTestFinished, ...options } = {}) {
  const child = spawn(command, args, { cwd: ROOT, env: { ...process.env, ...env }, ...options });
  const lines = [];
  const changes = new EventEmitter();
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on('line', (line) => changes.emit('change', lines.push(line)));
  }
  let running = true;
  child.on('error', (error) => lines.push(`${error.message}. Is ${command} installed and on the PATH?`));
  const closed = new Promise((resolve) => child.on('close', resolve)).finally(() => {
    running = false;
    changes.emit('change');
  });
  const stop = (signal = 'SIGKILL') => {
    if (running) child.kill(signal);
    return closed;
  };
  atEnd(() => stop());

  /** Waits for a line of output, and returns its match. */
  async function printed(pattern) {
    for (let index = 0; ; index++) {
      while (index >= lines.length) {
        if (!running) throw new Error(`${command} ended without printing ${pattern}:\n${lines.join('\n')}`);
        await once(changes, 'change');
      }
      const match = pattern.exec(lines[index]);
      if (match) return match;
    }
  }
  return { lines, changes, printed, stop, closed };
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** The example, as `npm start` runs it. */
export async function startExample(env = {}) {
  const example = start(process.execPath, ['--enable-source-maps', 'examples/app/dist/main.js'], {
    PORT: '0',
    REDIS_URL: '',
    NOTES_DB: join(scratch(), 'notes.db'),
    ...env,
  });
  const [, origin] = await example.printed(/^Notes: +(\S+)/);
  return { ...example, origin };
}
