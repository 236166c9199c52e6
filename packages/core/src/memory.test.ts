import { expect, test } from 'vitest';
import { collectUntil, isCollected } from '../test/garbage.js';
import { Board, Namespace, Signal } from './index.js';

/** Hands `use` a value that only it has seen, and returns a weak reference to it. */
function lend(value: object, use: (value) => unknown) {
  use(value);
  return new WeakRef(value);
}
const closingOver = (value) => () => value;

test('a weak receiver goes and a strong one stays', async () => {
  const signal = new Signal();
  const weak = lend(
    () => {},
    (receiver) => signal.connect(receiver, { weak: true }),
  );
  signal.connect(() => 'strong', { sender: 'a' });
  signal.send('a');
  expect(await isCollected(weak)).toBe(true);
  expect(signal.send('a').map(([, result]) => result)).toEqual(['strong']);
});

test('a sender goes though its receiver closes over it, and the handle and a shared receiver live', async () => {
  const signal = new Signal();
  const { signal: abortSignal } = new AbortController();
  const shared = () => {};
  const handles = [];
  let announced = 0;
  signal.receiverDisconnected.connect(() => announced++);
  const sender = lend({}, (sender) => {
    handles.push(
      signal.connect(closingOver(sender), { sender, signal: abortSignal }),
      signal.connect(shared, { sender }),
    );
    signal.send(sender);
  });
  expect(await isCollected(sender)).toBe(true);
  expect(await collectUntil(() => !signal.hasReceivers)).toBe(true);
  for (const handle of handles) handle.disconnect();
  expect([signal.disconnect(shared), announced, abortSignal.aborted]).toEqual([false, 0, false]);
});

test('a pattern subscription holds no more than a connection does', async () => {
  const names = new Namespace();
  names.signal('a');
  const sender = lend({}, (sender) => names.connect('*', closingOver(sender), { sender }));
  const weak = lend(
    () => {},
    (receiver) => names.connect('*', receiver, { weak: true }),
  );
  const liveSender = {};
  names.connect('*', () => 1);
  names.connect('*', () => 2, { sender: liveSender });
  expect(await isCollected(sender, weak)).toBe(true);
  expect(
    names
      .signal('b')
      .send(liveSender)
      .map(([, result]) => result),
  ).toEqual([1, 2]);
});

test("a disconnected receiver is not kept by another sender's list of places", async () => {
  const signal = new Signal();
  signal.connect(() => {}, { sender: 'a' });
  const receiver = lend(
    () => {},
    (receiver) => signal.connectedTo(receiver, () => signal.send('a')),
  );
  expect(await isCollected(receiver)).toBe(true);
  expect(signal.hasReceivers).toBe(true);
});

test("a Board keeps neither an old tick's payloads nor its connections", async () => {
  const board = new Board();
  const reader = board.connect('*');
  const payload = lend({}, (payload) => board.emit(new Signal({ name: 'a' }), payload, payload));
  board.flip();
  expect(reader.poll(() => {})).toBe(1);
  board.flip();
  expect(await isCollected(payload, new WeakRef(board.connect('a')))).toBe(true);
  expect(reader.events()).toEqual([]);
});

test('100,000 rounds of connect and disconnect leave nothing behind', async () => {
  const signal = new Signal();
  const names = new Namespace();
  names.signal('a');
  const [app, steady] = [{}, () => {}];
  const { signal: abortSignal } = new AbortController();
  const heapAfter = async (rounds) => {
    for (let round = 0; round < rounds; round++) {
      signal
        .connect(() => {}, { senders: [app, round, {}], weak: round % 2 === 0, signal: abortSignal })
        .disconnect();
      signal.connect(steady, { sender: `sender ${round}` });
      signal.disconnect(steady);
      names.connect('*', steady).disconnect();
    }
    let passes = 0;
    await collectUntil(() => ++passes === 3);
    return process.memoryUsage().heapUsed;
  };
  const before = await heapAfter(1000);
  // The smallest thing that could be left, one array slot a round, would take 800 KB.
  expect((await heapAfter(100_000)) - before).toBeLessThan(400_000);
  expect([signal.hasReceivers, names.signal('a').hasReceivers]).toEqual([false, false]);
});

test('a pattern subscription goes with its sender or its weak receiver, though no signal is ever made', async () => {
  const names = new Namespace();
  const { signal } = new AbortController();
  const handles = [
    new WeakRef(names.connect('a.*', () => {}, { senders: [{}, {}], signal })),
    new WeakRef(names.connect('a.*', () => {}, { weak: true, signal })),
  ];
  expect([await isCollected(...handles), names.has('a.b'), signal.aborted]).toEqual([true, false, false]);
});
