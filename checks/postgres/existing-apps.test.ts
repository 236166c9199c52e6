// The cases of existing-apps.ts, on every adapter and database where they apply.
import { beforeAll, describe, expect, test } from 'vitest';
import { atEndOfFile } from '../support/processes.js';
import { ADAPTERS, openAdapter } from './adapters.js';
import { appOn, DATABASES } from './databases.js';
import * as cases from './existing-apps.js';

const atEnd = atEndOfFile();
const SLEEP = {
  PostgreSQL: (seconds) => `SELECT pg_sleep(${seconds})::text`,
  MariaDB: (seconds) => `SELECT sleep(${seconds})`,
};
const IMPATIENT = { settings: { databaseTimeoutMs: 300 } };

describe.each(Object.keys(ADAPTERS))('%s', { timeout: 20_000 }, (database) => {
  let emptyDatabase;
  beforeAll(async () => {
    emptyDatabase = await DATABASES[database](atEnd);
  });

  describe.each(Object.keys(ADAPTERS[database]))('%s', (name) => {
    const hasManual = !/Prisma|Drizzle|Kysely 0.27/.test(name);
    const hasStreams = /Knex|Kysely/.test(name);
    // postgres.js and Prisma 5 let nobody at their connections.
    const canClose = !/postgres\.js|Prisma 5/.test(name);

    function check(title, run, { settings, closesClient, ...options } = {}) {
      test(title, async () => {
        const empty = await emptyDatabase();
        const library = await openAdapter(ADAPTERS[database][name], { ...empty.at, size: 1, ...options });
        const on = await appOn(closesClient ? { ...library, close() {} } : library, empty, settings);
        // A case with a short time-out outlasts it on purpose, and is warned of that.
        await run({
          ...on,
          warnings: settings ? [] : on.warnings,
          close: library.close,
          query: async (text) => await library.run(library.db, text),
        });
        // The connection is back, and holds nothing that is not committed.
        if (!closesClient) expect(await on.select()).toEqual(await on.rows());
      });
    }
    const checkAll = (all, options?) => {
      for (const [title, run] of Object.entries(all)) check(title, run, options);
    };

    checkAll(cases.EVERYWHERE);
    if (!name.startsWith('pg')) {
      checkAll({
        'a write with no handle that a transaction(fn) takes with it is warned of': cases.writeWithoutHandle(
          201,
          ['a'],
          ['SIGNALBOX_WRITE_LOST'],
        ),
        'it is not if the request stores nothing': cases.writeWithoutHandle(422, [], []),
      });
    }
    if (hasStreams) check('a stream in a sandbox stays in it', cases.streamInSandbox);
    if (hasManual) check('a transaction that is left open is named', cases.leftOpen, IMPATIENT);
    if (database !== 'MariaDB' && name !== 'Prisma 5')
      check('a refused commit is a rollback', cases.refusedCommit);
    if (database === 'SQLite') return;

    checkAll(cases.WAITS, IMPATIENT);
    check('a slow query outside is no wait for a connection', cases.slowOutside(SLEEP[database]), {
      ...IMPATIENT,
      size: 3,
    });
    // Prisma 5 hides the pool that the app has given it.
    if (name !== 'Prisma 5')
      check('closing the pool inside a job ends', cases.closingInJob, { ...IMPATIENT, closesClient: true });
    if (hasStreams)
      check(
        'a stream that waits for a second connection is named',
        cases.secondConnectionForStream,
        IMPATIENT,
      );
    if (canClose)
      check(
        'a connection with a running statement is closed at a deadline',
        cases.statementAtDeadline(SLEEP[database]),
      );
    if (database === 'MariaDB') {
      checkAll(cases.ON_MYSQL);
      return;
    }

    checkAll(cases.ON_POSTGRESQL);
    check("a script's SET LOCAL ends with the script", cases.settingsOfScript);
    if (hasManual)
      check("a manual transaction's settings hold for its own queries alone", cases.settingsOfManual);
    if (canClose)
      check('a connection whose ROLLBACK has timed out is not used again', cases.rollbackTimesOut, {
        query_timeout: 300,
      });
  });
});
