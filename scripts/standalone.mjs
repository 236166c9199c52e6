// A git URL installs the root package alone. So it gets both builds, which find each other by relative paths.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('standalone', { recursive: true, force: true });
for (const name of ['core', 'express'])
  cpSync(`packages/${name}/dist`, `standalone/${name}`, { recursive: true });

const files = readdirSync('standalone/express', { recursive: true }).filter((file) =>
  /\.(js|ts)$/.test(file),
);
for (const file of files) {
  const segments = file.split(sep);
  const core = `${'../'.repeat(segments.length)}core${segments[0] === 'cjs' ? '/cjs' : ''}`;
  const path = join('standalone/express', file);
  const text = readFileSync(path, 'utf8');
  writeFileSync(
    path,
    text.replace(
      /(?<=['"])@signalbox\/core(\/internal)?(?=['"])/g,
      (_, entry = '/index') => `${core}${entry}.js`,
    ),
  );
}
