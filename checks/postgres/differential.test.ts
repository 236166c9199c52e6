// Generates small handlers, and runs each with and without the adapter. The rule: the same response and rows, except
// that a failed request stores nothing, and that what cannot be done gets a coded error. For a long run, set RUNS and SEED.
import fc from 'fast-check';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { atEndOfFile } from '../support/processes.js';
import { ADAPTERS, openAdapter, unwrapped } from './adapters.js';
import { appOn, DATABASES, names } from './databases.js';
import { boom } from './stage.js';

const atEnd = atEndOfFile();
const RUNS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 30) };
const READ = "SELECT name FROM items WHERE name NOT LIKE 'other%' ORDER BY name";
const SETTING = "SELECT coalesce(current_setting('app.mode', true), '') AS name";

function programsFor(library, { isPostgres, hasStreams, hasManual }) {
  const step = (kind, fields = {}) =>
    fc.record({ kind: fc.constant(kind), ...fields }, { noNullPrototype: true });
  const name = fc.constantFrom('a', 'b', 'c', 'd', 'e', 'f');
  const steps = (...kinds) => fc.array(fc.oneof(...kinds.filter(Boolean)), { minLength: 1, maxLength: 4 });
  const insert = step('insert', { name, isCaught: fc.boolean() });
  const anywhere = [
    insert,
    insert,
    step('delete', { name }),
    step('read'),
    isPostgres && step('read setting'),
  ];
  const onHandle = [...anywhere, isPostgres && step('set', { name }), hasStreams && step('stream')];
  const savepoint = step('savepoint', { body: steps(...onHandle), undo: fc.boolean() });
  // Alone, Sequelize and TypeORM 0.3 lose track of their transaction if a failure is caught in a nested one.
  const uncaught = onHandle.filter(Boolean).map((one) => one.map((made) => ({ ...made, isCaught: false })));
  const nested = library.nested && step('nested', { body: steps(...uncaught), undo: fc.boolean() });
  // On the other databases a second connection would wait for the first one's locks.
  const beside = isPostgres && step('beside', { what: fc.constantFrom('insert', 'read setting') });
  const callback =
    library.transaction &&
    step('callback', { body: steps(...onHandle, savepoint, nested), undo: fc.boolean() });
  const manual =
    hasManual && step('manual', { body: steps(...onHandle, savepoint, beside), undo: fc.boolean() });
  return fc.record({
    before: steps(...anywhere, callback, callback, manual, manual),
    status: fc.constantFrom(201, 201, 201, 422, 'throw'),
    after: fc.option(steps(...anywhere, callback, manual), { nil: [] }),
  });
}

/** Runs steps as an app would, and notes what it sees. `causes` gets each thing that excuses a coded error. */
function interpreter({ db, run, stream, transaction, nested, beginManual }, { isPostgres, isPostgresJs }) {
  const [seen, causes] = [[], []];
  let count = 0;
  const undone = () => seen.push('undone');
  async function all(steps, t = db) {
    for (const step of steps) await STEPS[step.kind](step, t);
  }
  const body =
    ({ body, undo }) =>
    (t) =>
      all(body, t).then(() => undo && Promise.reject(boom));
  const STEPS = {
    insert: ({ name, isCaught }, t) =>
      Promise.resolve(run(t, `INSERT INTO items VALUES ('${name}')`)).catch((error) => {
        if (!isCaught) throw error;
        seen.push('duplicate');
        if (isPostgres) causes.push('a caught failure');
      }),
    delete: ({ name }, t) => run(t, `DELETE FROM items WHERE name = '${name}'`),
    read: async (_, t) => seen.push(names(await run(t, READ))),
    'read setting': async (_, t) => seen.push(names(await run(t, SETTING))),
    set: ({ name }, t) =>
      run(
        t,
        name < 'd' ? `SET LOCAL app.mode = '${name}'` : `SELECT set_config('app.mode', '${name}', true)`,
      ),
    async stream(_, t) {
      const rows = [];
      for await (const { name } of stream(t)) if (!name.startsWith('other')) rows.push(name);
      seen.push(rows.sort());
    },
    beside({ what }) {
      causes.push('a query beside a manual transaction');
      return what === 'insert'
        ? run(db, `INSERT INTO items VALUES ('other ${count++}')`)
        : STEPS[what]({}, db);
    },
    async savepoint(step, t) {
      await run(t, 'SAVEPOINT mine');
      await body(step)(t).catch((error) => {
        if (isPostgresJs && error !== boom) causes.push('a failure that ROLLBACK TO cannot mend');
        return run(t, 'ROLLBACK TO SAVEPOINT mine').then(undone);
      });
    },
    nested: (step, t) => nested(t, body(step)).catch(undone),
    async callback(step) {
      const before = { causes: causes.length, seen: seen.length };
      await transaction(body(step)).catch(undone);
      // A caught failure has doomed it, so only its rows are compared. Alone, its later queries fail, and it may
      // still resolve. Wrapped, they run, and it rejects.
      if (causes.length > before.causes) seen.length = before.seen;
    },
    async manual(step) {
      const { handle, commit, rollback } = await beginManual();
      await body(step)(handle).then(commit, () => rollback().then(undone));
    },
  };
  return { all, seen, causes };
}

describe.each(Object.keys(ADAPTERS))('%s', (database) => {
  let emptyDatabase;
  beforeAll(async () => {
    emptyDatabase = await DATABASES[database](atEnd);
  });

  test.each(Object.keys(ADAPTERS[database]))('%s', { timeout: 30_000 + RUNS.numRuns * 500 }, async (name) => {
    const isPostgres = database === 'PostgreSQL';
    const empty = await emptyDatabase();
    const at = { ...empty.at, size: 3 };
    const plain = await openAdapter(unwrapped(ADAPTERS[database][name]), at);
    onTestFinished(plain.close);
    const on = await appOn(await openAdapter(ADAPTERS[database][name], at), empty);
    let handler;
    on.app.post('/', (_, res) => handler(res));

    async function outcomeOf(library, { before, status, after }) {
      await plain.run(plain.db, 'DELETE FROM items');
      const { all, seen, causes } = interpreter(library, {
        isPostgres,
        isPostgresJs: /postgres\.js/.test(name),
      });
      on.errors.length = 0;
      handler = async (res) => {
        await all(before);
        if (status === 'throw') throw boom;
        res.status(status).json(seen);
        // After a 4xx with no transaction these are kept, so they tell nothing.
        if (status === 201) await all(after).catch(() => {});
      };
      const response = await on.post('/');
      await on.drain();
      return { ...response, rows: await on.rows(), causes };
    }

    const can = {
      isPostgres,
      hasStreams: plain.stream !== undefined,
      hasManual: !/Prisma|Drizzle|Kysely 0.27/.test(name),
    };
    let same = 0;
    const property = fc.asyncProperty(programsFor(plain, can), async (program) => {
      const { causes: _, ...expected } = await outcomeOf(plain, program);
      const { causes, ...actual } = await outcomeOf(on, program);
      if (actual.status === 201) {
        expect(actual).toEqual(expected);
        same++;
        return;
      }
      expect(actual.rows).toEqual([]);
      if (expected.status !== 201) return;
      expect(causes, String(on.errors)).not.toEqual([]);
      expect(on.errors.at(-1).code).toMatch(/^SIGNALBOX_/);
    });
    await fc.assert(property, RUNS);
    expect(same).toBeGreaterThan(RUNS.numRuns / 5);
  });
});
