// Random handlers, against a model of the rules: what is stored, what is sent, and what the client is told.
import fc from 'fast-check';
import { expect } from 'vitest';
import { Signal, sendOnSuccess } from '../src/index.js';
import { memoryDatabase } from './database.js';
import { boom, nextTurn, routed, scenario } from './harness.js';

const kind = (...kinds) => fc.record({ is: fc.constantFrom(...kinds) });
const savepoint = (step) =>
  fc.record({
    is: fc.constantFrom('savepoint', 'failed savepoint'),
    steps: fc.array(step, { maxLength: 3 }),
  });
const inner = fc.oneof(kind('insert', 'event'), savepoint(kind('insert', 'insert', 'event', 'caught')));
const together = fc.record({
  is: fc.constant('together'),
  steps: fc.array(fc.oneof(kind('insert'), savepoint(inner)), { maxLength: 3 }),
});
const programs = fc.record({
  steps: fc.array(
    fc.oneof(
      kind('insert', 'unawaited', 'event'),
      kind('insert', 'commit', 'rollback', 'caught', 'refuse'),
      savepoint(inner),
      together,
    ),
    { maxLength: 6 },
  ),
  ending: fc.constantFrom('whole', 'whole', 'stream', 'conflict', 'throw'),
});

const named = (steps, prefix) =>
  steps.map((step, index) => ({
    ...step,
    name: prefix + index,
    steps: named(step.steps ?? [], `${prefix}${index}.`),
  }));

/** What a step adds to the transaction around it. */
function effects({ is, name, steps }) {
  if (is === 'failed savepoint' || steps.some((step) => step.is === 'caught')) return [];
  if (is === 'savepoint' || is === 'together') return steps.flatMap(effects);
  return [is === 'refuse' ? is : `${is === 'event' ? is : 'row'} ${name}`];
}

function predict(steps, ending) {
  const kept = [];
  let open;
  const commit = () => {
    if (open?.includes('refuse')) return false;
    kept.push(...(open ?? []));
    open = undefined;
    return true;
  };
  for (const step of steps) {
    if (step.is === 'commit') commit();
    else if (step.is === 'rollback') open = undefined;
    else if (step.is === 'event') (open ?? kept).push(...effects(step));
    else if (step.is === 'caught') open = ['refuse'];
    else if (step.is !== 'together' || step.steps.length > 0) open = [...(open ?? []), ...effects(step)];
  }
  const status = { conflict: 409, throw: 500 }[ending] ?? (commit() ? 201 : 500);
  const of = (prefix) => kept.filter((one) => one.startsWith(prefix)).sort();
  return { status, rows: of('row'), sent: status === 201 ? of('event') : [], inUse: 0, log: [] };
}

scenario(
  'any handler is told, stores and sends what the rules say',
  async ({ app, get, on, middleware }) => {
    const placed = new Signal({ name: 'placed' });
    const ignore = () => {};
    let [db, program, sent, running] = [];
    on(placed, (_, event) => void sent.push(event));

    const inSequence = async (steps) => {
      for (const step of steps) await STEPS[step.is](step);
    };
    const STEPS = {
      insert: ({ name }) => db.insert(`row ${name}`),
      unawaited: ({ name }) => void running.push(db.insert(`row ${name}`).catch(ignore)),
      refuse: () => db.insert('refuse'),
      event: ({ name }) => sendOnSuccess(placed, app, `event ${name}`),
      caught: () => db.tx((t) => t.fail()).catch(ignore),
      commit: () => db.tx.commit().catch(ignore),
      rollback: () => db.tx.rollback(),
      together: ({ steps }) => Promise.all(steps.map((step) => STEPS[step.is](step))),
      savepoint: ({ steps }) => db.tx.savepoint(() => inSequence(steps)).catch(ignore),
      'failed savepoint': ({ steps }) =>
        db.tx.savepoint(() => inSequence(steps).then(() => Promise.reject(boom))).catch(ignore),
    };
    app.use(
      routed(async (_req, res) => {
        await inSequence(program.steps);
        if (program.ending === 'throw') throw boom;
        res.status(program.ending === 'conflict' ? 409 : 201);
        // A stream does not wait for calls.
        if (program.ending === 'stream') await Promise.all(running).then(() => nextTurn(res.write('so far')));
        res.end('done');
      }),
    );
    app.use((_error, _req, res, _next) => res.sendStatus(500));

    const property = fc.asyncProperty(programs, async ({ steps, ending }) => {
      [db, program, sent, running] = [memoryDatabase(), { steps: named(steps, ''), ending }, [], []];
      const { status } = await get();
      await middleware.drain();
      expect({ status, rows: db.rows(), sent: sent.sort(), inUse: db.inUse(), log: db.log }).toEqual(
        predict(program.steps, ending),
      );
    });
    await fc.assert(property, { seed: 20_263, numRuns: 400 });
  },
  { versions: ['express4', 'express'] },
);
