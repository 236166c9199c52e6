// Every adapter, on every database that its library speaks.
import { beforeAll, describe, expect, test } from 'vitest';
import { atEndOfFile } from '../support/processes.js';
import { ADAPTERS, openAdapter } from './adapters.js';
import { CASES, SWALLOWED } from './cases.js';
import { appOn, DATABASES } from './databases.js';
import {
  exhaustPool,
  expectOneFailure,
  MARIADB_FAULTS,
  POSTGRES_FAULTS,
  refuseConnections,
} from './faults.js';
import {
  caughtDuplicate,
  JOINED,
  MANUAL,
  OWN_TRANSACTIONS,
  STREAMS,
  serializationFailure,
  TWO_CONNECTIONS,
} from './joined-cases.js';
import { fromManual } from './manual.js';

const atEnd = atEndOfFile();
const FAULTS = { PostgreSQL: POSTGRES_FAULTS, MariaDB: MARIADB_FAULTS, SQLite: {} };
let manual;

beforeAll(async () => {
  manual = await fromManual('conflicts', ['isConflict']);
});

describe.each(Object.keys(ADAPTERS))('%s', { timeout: 15_000 }, (database) => {
  let emptyDatabase;
  beforeAll(async () => {
    emptyDatabase = await DATABASES[database](atEnd);
  });

  describe.each(Object.keys(ADAPTERS[database]))('%s', (name) => {
    async function open(options = {}) {
      const empty = await emptyDatabase();
      const library = await openAdapter(ADAPTERS[database][name], { ...empty.at, size: 1, ...options });
      const query = async (text) => await library.run(library.db, text);
      return { ...(await appOn(library, empty)), query, manual };
    }
    const testEach = (cases, options?) =>
      test.each(Object.keys(cases))('%s', async (title) => {
        const on = await open(options);
        await cases[title](on);
        // The connection is back, and holds nothing that is not committed.
        expect(await on.select()).toEqual(await on.rows());
      });

    testEach({
      ...CASES,
      ...JOINED,
      'the database decides what a caught duplicate costs': caughtDuplicate(database),
    });
    if (!name.startsWith('pg')) testEach(OWN_TRANSACTIONS);
    if (!/Prisma|Drizzle|Kysely 0.27/.test(name)) testEach(MANUAL);
    if (/Knex|Kysely/.test(name)) testEach(STREAMS);
    if (database === 'SQLite') return;

    testEach(TWO_CONNECTIONS, { size: 2 });
    test.each(Object.keys(FAULTS[database]))('%s gives one error', async (fault) =>
      expectOneFailure(await open(), FAULTS[database][fault]),
    );
    if (database !== 'PostgreSQL') return;

    testEach(
      { ...SWALLOWED, "a serialization failure gets the manual's 409": serializationFailure },
      { size: 2 },
    );
    test('a server that refuses to connect gives one error', async () =>
      refuseConnections((await emptyDatabase()).at, (port) => open({ port })));
    // postgres.js has no limit on the wait for a connection.
    if (!name.includes('postgres.js'))
      test('an exhausted pool gives one error', async () => exhaustPool(await open()));
  });
});
