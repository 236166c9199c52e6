import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { core, notify } from './core/run.js';
import { cpu, pool, scaling, throughput } from './http/run.js';

const PARTS: Record<string, () => Promise<void>> = { cpu, pool, throughput, scaling, notify, core };
const named = process.argv.slice(2);

const unknown = named.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`There is no part "${unknown}". The parts: ${Object.keys(PARTS).join(', ')}.`);

if (named.length > 0) {
  console.log(`\n# Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
  for (const name of named) await PARTS[name]?.();
} else {
  for (const major of [20, 24]) {
    const command = `npx --yes -p node@${major} -c "node main.js ${Object.keys(PARTS).join(' ')}"`;
    const { status } = spawnSync(command, {
      cwd: new URL('.', import.meta.url),
      shell: true,
      stdio: 'inherit',
    });
    if (status !== 0) process.exit(1);
  }
}
