// Installs the workspace, or the folder that is named, unless it matches its lockfile. Needs only Node and npm.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL(`../${process.argv[2] ?? '.'}/`, import.meta.url);
const wanted = new URL('pnpm-lock.yaml', root);
// pnpm leaves a copy of the lockfile that it installed.
const installed = new URL('node_modules/.pnpm/lock.yaml', root);

if (!existsSync(installed) || !readFileSync(installed).equals(readFileSync(wanted))) {
  // pnpm 11 does not run on Node 20. The purge replaces what an `npm install` may have left.
  const command =
    'npx --yes pnpm@10.34.10 install --frozen-lockfile --prod=false --config.confirmModulesPurge=false';
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: 'inherit' });
  process.exit(status ?? 1);
}
