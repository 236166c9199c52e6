// A request's CPU with no operating system in the way, which shows a change that real sockets would dilute.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Child } from '../child.js';
import { interleave, printTable, ratios, spread } from '../report.js';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const SLICE = 1000;

/** Builds a commit from git's history, and returns the entry of its Express package. */
function build(name: string): string {
  const commit = execFileSync('git', ['rev-parse', '--verify', name], { cwd: ROOT, encoding: 'utf8' }).trim();
  const folder = join(ROOT, 'checks/.output/commits', commit);
  const entry = join(folder, 'standalone/express/index.js');
  if (existsSync(entry)) return entry;
  mkdirSync(folder, { recursive: true });
  const input = execFileSync('git', ['archive', commit], { cwd: ROOT, maxBuffer: 1e8 });
  execFileSync('tar', ['-x'], { cwd: folder, input });
  if (!existsSync(join(folder, 'node_modules')))
    symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  execFileSync('npm', ['run', '-s', 'prepare'], { cwd: folder, stdio: 'inherit' });
  return entry;
}

/** Each contender's CPU µs a request, in new processes. */
async function round(contenders: Record<string, string[]>): Promise<Record<string, number>> {
  const names = Object.keys(contenders);
  const script = new URL('server.js', import.meta.url);
  const children = new Map(names.map((name) => [name, new Child(script, ...(contenders[name] ?? []))]));
  const call = (name: string, method: string, ...args: unknown[]): Promise<number> =>
    (children.get(name) as Child).call(method, ...args);
  const send = (count: number): Promise<unknown> =>
    interleave(names, count / SLICE, (name) => call(name, 'sendInMemory', '/users/7', SLICE));
  const clocks = (): Promise<number[]> => Promise.all(names.map((name) => call(name, 'cpuMicroseconds')));
  try {
    await clocks();
    await send(30_000);
    const before = await clocks();
    await send(20_000);
    const after = await clocks();
    for (const name of names)
      if (!(await call(name, 'verify'))) throw new Error(`The receivers of ${name} missed requests.`);
    return Object.fromEntries(
      names.map((name, index) => [name, (Number(after[index]) - Number(before[index])) / 20_000]),
    );
  } finally {
    for (const child of children.values()) child.stop();
  }
}

export async function memory(rounds: number): Promise<void> {
  const commits = process.argv.flatMap((arg) => /^--against=(.+)/.exec(arg)?.[1] ?? []);
  for (const express of ['express', 'express4']) {
    const contenders: Record<string, string[]> = Object.fromEntries([
      ...['bare Express', 'assembled stack', 'Signalbox'].map((name) => [name, [name, express]]),
      ...commits.map((commit) => [
        `Signalbox at ${commit}`,
        ['Signalbox', express, `--entry=${build(commit)}`],
      ]),
    ]);
    const results: Record<string, number>[] = [];
    while (results.length < rounds) results.push(await round(contenders));
    const series = (name: string): number[] => results.map((result) => Number(result[name]));
    printTable(
      [`Express ${express === 'express' ? 5 : 4}, in memory`, 'CPU µs a request', 'Over the stack'],
      Object.keys(contenders).map((name) => [
        name,
        spread(series(name), 1),
        spread(ratios(series(name), series('assembled stack'))),
      ]),
    );
  }
}
