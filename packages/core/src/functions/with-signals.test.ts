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

test('an async function awaits its receivers in turn, and starts at once when it has none', async () => {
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
  // biome-ignore lint/suspicious/noThenProperty: it stands for a query builder.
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
  expect(() => signalled({}, 'save', {})).toThrow(coded('INVALID_ARGUMENT', 'experimentalDecorators'));
  expect(
    () =>
      class {
        @signalled field = fail;
      },
  ).toThrow(coded('INVALID_ARGUMENT', 'a method'));
});
