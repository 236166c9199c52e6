// Moves the tests to the newest Express and database libraries, new majors included. We wrap their private methods.
import { execSync } from 'node:child_process';

const UPDATES = {
  // The fixture for express-async-errors has to stay on Express 4.
  '.': '--filter @signalbox/express --filter signalbox-checks --filter "./examples/*" express',
  'checks/postgres':
    '--filter signalbox-databases express pg "@prisma/*" prisma drizzle-orm kysely knex objection sequelize typeorm',
};

for (const [folder, what] of Object.entries(UPDATES)) {
  const cwd = new URL(`../${folder}/`, import.meta.url);
  execSync(`npx --yes pnpm@10.34.10 update --latest ${what}`, { cwd, stdio: 'inherit' });
}
