// Usage: npm run bench [-- [--long] [--rounds=9] [--against=commit] [parts]]
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { core, notify } from './core/run.js';
import { memory } from './http/memory.js';
import { cpu, pool, requests, scaling, throughput } from './http/run.js';
import { operations } from './operations/run.js';
import { adapters, calls, queries, transactions, watched } from './postgres/run.js';

type Part = (rounds: number) => Promise<void>;

const HEADLINES: Record<string, Part> = { memory, watched, transactions };
const PARTS: Record<string, Part> = {
  ...HEADLINES,
  requests,
  operations,
  adapters,
  queries,
  calls,
  cpu,
  pool,
  throughput,
  scaling,
  notify,
  core,
};
const isLong = process.argv.includes('--long');
const named = process.argv.slice(2).filter((arg) => !arg.startsWith('--'));

const rounds = Number(process.argv.find((arg) => arg.startsWith('--rounds='))?.slice(9) ?? (isLong ? 25 : 3));

const unknown = named.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`There is no part "${unknown}". The parts: ${Object.keys(PARTS).join(', ')}.`);

if (named.length > 0) {
  console.log(`\n# Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
  for (const name of named) await PARTS[name]?.(rounds);
} else {
  const args = [`--rounds=${rounds}`, ...Object.keys(isLong ? PARTS : HEADLINES)];
  for (const major of [20, 24]) {
    const command = `npx --yes -p node@${major} -c "node main.js ${args.join(' ')}"`;
    const { status } = spawnSync(command, {
      cwd: new URL('.', import.meta.url),
      shell: true,
      stdio: 'inherit',
    });
    if (status !== 0) process.exit(1);
  }
}
