import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Signal, sendOnSuccess, transactional, withAppContext } from '../src/index.js';
import { sandbox } from '../src/testing/index.js';
import { memoryDatabase } from './database.js';
import { boom, coded, fail, gate, nextTurn, stage } from './harness.js';

const { step } = fc.letrec((tie) => ({
  step: fc.oneof(
    { maxDepth: 3 },
    fc.record({ kind: fc.constantFrom('insert', 'insert', 'pause') }),
    fc.record({
      kind: fc.constantFrom('call', 'savepoint', 'failing savepoint', 'together'),
      steps: fc.array(tie('step'), { maxLength: 4 }),
    }),
  ),
}));

test('random trees of overlapping calls and savepoints keep just the rows and events that are right', async () => {
  const { app } = await stage();
  const property = fc.asyncProperty(fc.array(step, { minLength: 1, maxLength: 5 }), async (steps) => {
    const { tx, insert, rows, inUse, log } = memoryDatabase();
    const [placed, sent, expected] = [new Signal({ name: 'placed' }), [], []];
    placed.connect((_, row) => sent.push(row));
    let count = 0;
    async function run({ kind, steps }, isKept) {
      const inSequence = async (keeps, t) => {
        for (const one of steps) {
          await run(one, keeps);
          // A call may use its own handle between the savepoints in it.
          const row = count++;
          if (keeps) expected.push(row);
          sendOnSuccess(placed, app, (await t.insert(row)) && row);
        }
      };
      if (kind === 'pause') return nextTurn();
      if (kind === 'together') return Promise.all(steps.map((one) => run(one, isKept)));
      if (kind === 'call') return tx((t) => inSequence(isKept, t));
      if (kind === 'savepoint') return tx.savepoint((t) => inSequence(isKept, t));
      if (kind === 'failing savepoint')
        return tx.savepoint((t) => inSequence(false, t).then(t.fail)).catch(() => {});
      const row = count++;
      if (isKept) expected.push(row);
      return insert(row).then(() => sendOnSuccess(placed, app, row));
    }
    await withAppContext(app, () => run({ kind: 'together', steps }, true));
    expect([rows(), sent.sort(), inUse(), log]).toEqual([expected.sort(), expected, 0, []]);
  });
  await fc.assert(property, { seed: 20_262, numRuns: 500 });
});

test('a savepoint whose rollback fails spoils what encloses it', async () => {
  const { begin, rows } = memoryDatabase();
  const tx = transactional(begin, { savepoint: (t, use) => use(t).catch(fail) });
  const job = withAppContext((await stage()).app, () =>
    tx.savepoint((t) => t.insert('a').then(() => Promise.reject(new Error()))).catch(() => {}),
  );
  await expect(job).rejects.toMatchObject({ code: 'SIGNALBOX_TRANSACTION_FAILED', cause: boom });
  expect(rows()).toEqual([]);
});

test('a query builder that a call returns runs once, inside it', async () => {
  const { tx, rows } = memoryDatabase();
  expect([await tx((t) => ({ then: (done) => t.insert('a').then(done) })), rows()]).toEqual([1, ['a']]);
});

test('commit() and rollback() with nothing open do nothing', async () => {
  const { tx, inUse } = memoryDatabase();
  const both = () => Promise.all([tx.commit(), tx.rollback()]);
  await withAppContext((await stage()).app, both);
  expect([await both(), inUse()]).toEqual([[undefined, undefined], 0]);
});

test('misuse gets a coded error that names the remedy', async () => {
  const { tx, begin } = memoryDatabase();
  const misused = (text) => coded('TRANSACTION_MISUSED', text);
  expect(() => transactional(begin, { chek() {} })).toThrow(coded('INVALID_OPTIONS', 'check'));
  expect(() => transactional({ begin })).toThrow(coded('INVALID_ARGUMENT', 'a function'));
  await expect(tx('SELECT 1')).rejects.toEqual(coded('INVALID_ARGUMENT', 'a function'));
  await expect(transactional(async () => {})(fail)).rejects.toEqual(misused("Return the library's promise"));
  await expect(transactional((use) => void begin(use).catch(() => {}))(nextTurn)).rejects.toEqual(
    misused("Return the library's promise"),
  );
  await expect(transactional((use) => begin(use).then(() => begin(use)))(nextTurn)).rejects.toEqual(
    misused('retries off'),
  );
  await expect(transactional(begin).savepoint(fail)).rejects.toEqual(misused('the savepoint option'));
  await expect(sandbox(transactional(begin))).rejects.toEqual(misused('the savepoint option'));
  await expect(sandbox(begin)).rejects.toEqual(coded('INVALID_ARGUMENT', 'the tx that transactional()'));
  for (const verb of ['commit', 'rollback'])
    await expect(tx(() => tx[verb]())).rejects.toEqual(misused('after that call'));
  const box = await sandbox(tx);
  await expect(sandbox(tx)).rejects.toEqual(misused('Close that one first'));
  await box[Symbol.asyncDispose]();
});

test('a sandbox that cannot begin says why, and leaves room for the next', async () => {
  const { begin, savepoint, inUse } = memoryDatabase();
  let isDown = true;
  const tx = transactional((use) => (isDown ? fail() : begin(use)), { savepoint });
  await expect(sandbox(tx)).rejects.toBe(boom);
  isDown = false;
  const [box, slow] = [await sandbox(tx), gate()];
  const call = tx((t) => slow.opened.then(t.insert));
  const disposed = box[Symbol.asyncDispose]();
  slow.open('a');
  expect([await call, await disposed, inUse()]).toEqual([1, undefined, 0]);
});
