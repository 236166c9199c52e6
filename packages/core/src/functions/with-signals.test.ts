import { runInNewContext } from 'node:vm';
import { describe, expect, test, vi } from 'vitest';
import { coded } from '../../test/coded.js';
import { answer, signalled, signalsOf, withSignals } from '../index.js';

const boom = new Error('boom');
const fail = () => {
  throw boom;
};

test('the wrapper keeps this, name and arity, and a plain function stays synchronous', () => {
  function add(a, b) {
    return this.base + a + b;
  }
  const counter = { base: 100, add: withSignals(add) };
  expect([counter.add(1, 2), counter.add.name, counter.add.length]).toEqual([103, 'add', 2]);
  expect([counter.add.pre.name, withSignals(add, { name: 'sum' }).failed.name]).toEqual([
    'add.pre',
    'sum.failed',
  ]);
});

test('the sender is this, the wrapper, or what the option picks', () => {
  const senders = [];
  const [plain, picked] = [
    withSignals(() => {}),
    withSignals(() => {}, { sender: (self) => self.constructor }),
  ];
  for (const fn of [plain, picked]) fn.observe((sender) => senders.push(sender));
  plain();
  plain.call(boom);
  picked.call(boom);
  expect(senders).toEqual([plain, boom, Error]);
});

describe.each([
  ['a plain function', (fn) => withSignals((...args) => fn(...args))],
  ['an async function', (fn) => withSignals(async (...args) => fn(...args))],
  [
    'a plain function that returns a promise',
    (fn) => withSignals((...args) => Promise.resolve().then(() => fn(...args))),
  ],
  ['a function with async: true', (fn) => withSignals((...args) => fn(...args), { async: true })],
  [
    "a function that returns another realm's promise",
    (fn) =>
      withSignals(runInNewContext('(fn) => (...args) => Promise.resolve().then(() => fn(...args))')(fn)),
  ],
])('%s', (_, wrap) => {
  test('pre may change or replace args, and other results are ignored', async () => {
    const double = wrap((value) => value * 2);
    const post = vi.fn(() => answer('ignored'));
    double.pre.connect((_, { args }) => ++args[0]);
    double.pre.connect((_, payload) => {
      payload.args = [payload.args[0] * 10];
    });
    double.observe(post);
    expect(await double(1)).toBe(40);
    expect(post).toHaveBeenCalledExactlyOnceWith(double, { args: [20], result: 40 });
  });

  test('each payload has the instance, whoever the sender is', async () => {
    const row = { save: wrap((fails) => fails && fail()) };
    const selves = [];
    for (const stage of ['pre', 'post', 'failed'])
      row.save[stage].connect((_, { self }) => selves.push(self === row));
    await row.save(false);
    await expect(async () => row.save(true)).rejects.toBe(boom);
    expect(selves).toEqual([true, true, true, true]);
  });

  test('an answer from pre skips the function, later receivers and post', async () => {
    const fn = wrap(fail);
    fn.pre.connect(() => answer(undefined));
    fn.pre.connect(fail);
    fn.observe(fail);
    expect(await fn()).toBeUndefined();
  });

  test('failed sees the error, and may recover', async () => {
    const fn = wrap(fail);
    fn.observe(fail);
    fn.failed.connect((_, { args, error }) => (args[0] ? answer(error.message) : 'ignored'));
    expect(await fn(true)).toBe('boom');
    await expect(async () => fn(false)).rejects.toBe(boom);
  });

  test.each(['pre', 'post'])(
    "a %s receiver's throw reaches the caller, and is no failure of the function",
    async (stage) => {
      const fn = wrap(() => {});
      fn[stage].connect(fail);
      fn.failed.connect(() => answer('recovered'));
      await expect(async () => fn()).rejects.toBe(boom);
    },
  );
});

test('an async function awaits its receivers one by one, and starts at once when it has none', async () => {
  const order = [];
  const fn = withSignals(async () => order.push('fn'));
  const first = fn();
  expect(order.splice(0)).toEqual(['fn']);
  await first;
  for (const stage of ['pre', 'post'])
    fn[stage].connect(() => new Promise(setImmediate).then(() => order.push(stage)));
  await fn();
  expect(order).toEqual(['pre', 'fn', 'post']);
});

test('a thenable that is no promise is returned as it is', () => {
  const query = { then: fail };
  expect(withSignals(() => query)()).toBe(query);
});

test('@signalled wraps methods, with or without options', async () => {
  class Note {
    @signalled save(text) {
      return text;
    }
    @signalled({ sender: (note) => note.constructor }) async delete() {}
  }
  const note = new Note();
  const senders = [];
  for (const method of [note.save, Note.prototype.delete])
    signalsOf(method).observe((sender) => senders.push(sender));
  expect(note.save('text')).toBe('text');
  await note.delete();
  expect(senders).toEqual([note, Note]);
});

test('misuse is refused', () => {
  expect(() => withSignals({})).toThrow(coded('INVALID_ARGUMENT', 'a function'));
  expect(() => withSignals(fail, { sender: 'me' })).toThrow(coded('INVALID_OPTIONS', 'sender'));
  expect(() => signalsOf(fail)).toThrow(coded('INVALID_ARGUMENT', '@signalled'));
  expect(() => signalled({}, 'save', {})).toThrow(coded('INVALID_ARGUMENT', 'a method'));
  expect(
    () =>
      class {
        @signalled field = fail;
      },
  ).toThrow(coded('INVALID_ARGUMENT', 'a method'));
});

const printed = () =>
  new Promise((resolve) => vi.spyOn(console, 'error').mockImplementation((...args) => resolve(args.at(-1))));

test("async: true waits for an async receiver's veto", async () => {
  const remove = withSignals(fail, { async: true });
  remove.pre.connect(async () => answer('kept'));
  expect(await remove()).toBe('kept');
});

test.each([
  ['pre', async () => answer('kept'), coded('LATE_ANSWER', 'async: true')],
  ['failed', async () => answer('kept'), coded('LATE_ANSWER', 'async: true')],
  ['pre', async () => fail(), boom],
  ['post', async () => fail(), boom],
])('without it, what comes too late from %s is reported', async (stage, receiver, error) => {
  const report = printed();
  const remove = withSignals(() => (stage === 'failed' ? fail() : 'deleted'));
  remove[stage].connect(receiver);
  remove.failed.connect(() => answer('deleted'));
  expect([remove(), await report]).toEqual(['deleted', error]);
});

test('async: true runs a query builder once, before post or failed', async () => {
  const order = [];
  const query = withSignals(
    (works) => ({ then: (yes, no) => (order.push('ran') && works ? yes(1) : no(boom)) }),
    { async: true },
  );
  query.observe((_, { result }) => order.push(result));
  query.failed.connect((_, { error }) => void order.push(error));
  await query(true);
  await query(false).catch(() => {});
  expect(order).toEqual(['ran', 1, 'ran', boom]);
});

test.each([false, true])("with no receivers the function's own promise is returned (async: %s)", (async) => {
  const own = Object.assign(Promise.resolve(), { cancel() {} });
  expect(withSignals(() => own, { async })()).toBe(own);
});
