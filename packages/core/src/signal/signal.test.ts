import { getEventListeners } from 'node:events';
import { inspect } from 'node:util';
import { describe, expect, test, vi } from 'vitest';
import { coded } from '../../test/coded.js';
import { ANY, Signal, SignalboxError } from '../index.js';

const boom = new Error('boom');
const fail = () => {
  throw boom;
};
const results = (pairs) => pairs.map(([, result]) => result);

test('a signal shows its name and doc', () => {
  const signal = new Signal({ name: 'saved', doc: 'A row was saved.' });
  expect([signal.name, signal.doc]).toEqual(['saved', 'A row was saved.']);
  expect(inspect(signal)).toContain('saved');
});

describe('connect', () => {
  test('receivers get the sender and the payload, and nothing else', () => {
    const signal = new Signal();
    const receiver = vi.fn(() => 1);
    signal.connect(receiver);
    expect(signal.send('me', 7)).toEqual([[receiver, 1]]);
    signal.notify('you', 8);
    expect(receiver.mock.calls).toEqual([
      ['me', 7],
      ['you', 8],
    ]);
  });

  test('senders match as Map keys do', () => {
    const signal = new Signal();
    const object = {};
    signal.connect(() => 'hit', { senders: [Number.NaN, 0, object, null, undefined] });
    const hits = (senders) => senders.map((sender) => signal.send(sender).length);
    expect(hits([Number.NaN, -0, object, null, undefined])).toEqual([1, 1, 1, 1, 1]);
    expect(hits(['0', {}, false, ANY])).toEqual([0, 0, 0, 0]);
  });

  test('connecting twice changes nothing, and the second handle undoes nothing', () => {
    const signal = new Signal();
    const [first, second] = [() => 1, () => 2];
    const subscription = signal.connect(first);
    signal.connect(second);
    signal.connect(first, { once: true }).disconnect();
    signal.send(null);
    expect(results(signal.send(null))).toEqual([1, 2]);
    subscription.disconnect();
    signal.connect(first);
    subscription.disconnect();
    expect(results(signal.send(null))).toEqual([2, 1]);
  });

  test('disconnect takes one sender or all, and says whether it removed anything', () => {
    const signal = new Signal();
    const receiver = () => {};
    signal.connectVia('a', receiver);
    signal.connectVia(Number.NaN, receiver);
    expect(signal.disconnect(receiver, { sender: 'b' })).toBe(false);
    expect(signal.disconnect(receiver, { sender: Number.NaN })).toBe(true);
    expect([signal.hasReceiversFor('a'), signal.hasReceiversFor(Number.NaN)]).toEqual([true, false]);
    expect([signal.disconnect(receiver), signal.disconnect(receiver), signal.hasReceivers]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('using disconnects at the end of the block', () => {
    const signal = new Signal();
    {
      using _subscription = signal.connect(() => {});
      expect(signal.hasReceivers).toBe(true);
    }
    expect(signal.hasReceivers).toBe(false);
  });

  test('an AbortSignal disconnects, and keeps no listener however the subscription ends', () => {
    const signal = new Signal();
    const controller = new AbortController();
    const options = { signal: controller.signal };
    signal.connect(() => {}, options).disconnect();
    signal.connect(fail, options);
    signal.disconnect(fail);
    signal.connect(() => {}, { ...options, once: true });
    signal.send(null);
    expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
    signal.connect(fail, options);
    controller.abort();
    signal.connect(fail, options);
    expect(signal.hasReceivers).toBe(false);
  });

  test('maxCalls counts over all senders, under concurrent sends', async () => {
    const signal = new Signal();
    const receiver = vi.fn();
    signal.connect(async () => {});
    signal.connect(receiver, { senders: ['a', 'b'], maxCalls: 2 });
    await Promise.all(['a', 'b', 'a', 'b'].map((sender) => signal.sendAsync(sender)));
    expect(receiver).toHaveBeenCalledTimes(2);
  });

  test.each([
    ['a receiver that is no function', ['nope'], 'INVALID_RECEIVER', '"nope"'],
    ['an app in place of the options', [fail, () => {}], 'INVALID_OPTIONS', '{ sender: app }'],
    ['an instance in place of the options', [fail, new Date()], 'INVALID_OPTIONS', '{ sender: app }'],
    ['a string in place of the options', [fail, 'a'], 'INVALID_OPTIONS', '{ sender: app }'],
    ['null in place of the options', [fail, null], 'INVALID_OPTIONS', 'null'],
    ['an unknown option', [fail, { onec: true }], 'INVALID_OPTIONS', '"onec"'],
    ['an inherited name as an option', [fail, { toString: 1 }], 'INVALID_OPTIONS', '"toString"'],
    ['sender with senders', [fail, { sender: 1, senders: [2] }], 'INVALID_OPTIONS', 'not both'],
    ['senders that is no array', [fail, { senders: 'ab' }], 'INVALID_OPTIONS', 'an array'],
    [
      'a controller in place of its signal',
      [fail, { signal: new AbortController() }],
      'INVALID_OPTIONS',
      'AbortSignal',
    ],
    ...[0, -1, 1.5, '2', Number.NaN].map((maxCalls) => [
      `maxCalls ${maxCalls}`,
      [fail, { maxCalls }],
      'INVALID_OPTIONS',
      'positive integer',
    ]),
  ])('refuses %s', (_, args, code, words) => {
    const signal = new Signal();
    expect(() => signal.connect(...args)).toThrow(coded(code, words));
    expect(() => signal.connect(...args)).toThrow(SignalboxError);
    expect(signal.hasReceivers).toBe(false);
  });

  test('disconnect refuses a sender in place of the options', () => {
    expect(() => new Signal().disconnect(fail, () => {})).toThrow(
      coded('INVALID_OPTIONS', '{ sender: app }'),
    );
  });
});

describe('connectedTo and muted', () => {
  test('last until a promise settles, and pass its outcome on', async () => {
    const signal = new Signal();
    const connected = signal.connectedTo(fail, async () => (await null) ?? signal.hasReceivers);
    expect([await connected, signal.hasReceivers]).toEqual([true, false]);
    const muted = signal.muted(() => Promise.reject(boom));
    expect(signal.isMuted).toBe(true);
    await expect(muted).rejects.toBe(boom);
    expect(signal.isMuted).toBe(false);
  });

  test('end when the function throws', () => {
    const signal = new Signal();
    expect(() => signal.muted(() => signal.connectedTo(() => {}, fail))).toThrow(boom);
    expect([signal.isMuted, signal.hasReceivers]).toEqual([false, false]);
  });

  test('connectedTo leaves an earlier connection, and a muted send uses up no once', () => {
    const signal = new Signal();
    const receiver = () => 1;
    signal.connect(receiver, { once: true });
    expect(signal.connectedTo(receiver, () => signal.muted(() => signal.send(null)))).toEqual([]);
    expect(results(signal.send(null))).toEqual([1]);
  });
});

describe('meta signals', () => {
  test('report each connection, and explicit disconnects alone', () => {
    const signal = new Signal();
    const seen = [];
    signal.receiverConnected.connect((from, payload) => seen.push([from === signal, payload]));
    signal.receiverDisconnected.connect((from, payload) => seen.push([from === signal, payload]));
    const receiver = () => {};
    signal.connect(receiver, { once: true });
    signal.send(null);
    signal.connect(receiver, { sender: 'a', weak: true }).disconnect();
    expect(seen).toEqual([
      [true, { receiver, sender: ANY, weak: false }],
      [true, { receiver, sender: 'a', weak: true }],
      [true, { receiver, sender: 'a' }],
    ]);
  });

  test('a listener that throws leaves no half-made change', () => {
    const signal = new Signal();
    signal.connect(fail, { senders: [1, 2] });
    signal.receiverDisconnected.connect(fail);
    expect(() => signal.disconnect(fail)).toThrow(boom);
    signal.receiverConnected.connect(fail);
    expect(() => signal.connect(fail, { senders: [1, 2] })).toThrow(boom);
    expect(signal.hasReceivers).toBe(false);
  });
});

describe('sends', () => {
  const signalWith = (...receivers) => {
    const signal = new Signal();
    for (const receiver of receivers) signal.connect(receiver);
    return signal;
  };

  test.each(['send', 'notify', 'sendAsync', 'ask', 'askAsync'])('a throw stops %s', async (method) => {
    const later = vi.fn();
    await expect(async () => signalWith(fail, later)[method](null)).rejects.toBe(boom);
    expect(later).not.toHaveBeenCalled();
  });

  test('sendAsync goes one by one, or all at once', async () => {
    const order = [];
    const signal = signalWith(
      async () => order.push((await null) ?? 'slow'),
      () => order.push('quick'),
    );
    expect(results(await signal.sendAsync(null))).toEqual([1, 2]);
    expect(results(await signal.sendAsync(null, undefined, { parallel: true }))).toEqual([4, 3]);
    expect(order).toEqual(['slow', 'quick', 'quick', 'slow']);
  });

  test('in parallel all settle, and the failures come as one AggregateError', async () => {
    const second = new Error('second');
    let settled = false;
    const slow = () =>
      new Promise((resolve) => setImmediate(resolve)).then(() => {
        settled = true;
      });
    const signal = signalWith(fail, slow, () => Promise.reject(second));
    const error = await signal.sendAsync(null, undefined, { parallel: true }).catch((caught) => caught);
    expect(error).toBeInstanceOf(AggregateError);
    expect([error.code, error.errors, settled]).toEqual(['SIGNALBOX_RECEIVERS_FAILED', [boom, second], true]);
  });

  test('the robust sends run every receiver', async () => {
    const [rejects, works] = [async () => fail(), () => 1];
    const last = { receiver: works, ok: true, value: 1 };
    expect(signalWith(fail, works).sendRobust(null)).toEqual([
      { receiver: fail, ok: false, error: boom },
      last,
    ]);
    expect(await signalWith(rejects, works).sendRobustAsync(null)).toEqual([
      { receiver: rejects, ok: false, error: boom },
      last,
    ]);
  });

  test('ask stops at the first result that is not undefined', async () => {
    expect(
      signalWith(
        () => {},
        () => null,
        fail,
      ).ask(null),
    ).toBe(null);
    expect(
      await signalWith(
        async () => {},
        async () => false,
        fail,
      ).askAsync(null),
    ).toBe(false);
    expect([signalWith().ask(null), await signalWith().askAsync(null)]).toEqual([undefined, undefined]);
  });
});

test.each([0, 1])(
  'of two overlapping connectedTo calls, the end of call %i leaves the other',
  async (first) => {
    const signal = new Signal();
    const receiver = vi.fn();
    const ends = [];
    const calls = [0, 1].map(() => signal.connectedTo(receiver, () => new Promise((end) => ends.push(end))));
    signal.send();
    for (const index of [first, 1 - first]) {
      ends[index]();
      await calls[index];
      signal.send();
    }
    expect(receiver).toHaveBeenCalledTimes(2);
  },
);

test("sendRobust contains an async receiver's rejection, and prints it", async () => {
  const printed = new Promise((resolve) =>
    vi.spyOn(console, 'error').mockImplementation((...args) => resolve(args)),
  );
  const signal = new Signal();
  signal.connect(async () => fail());
  signal.sendRobust();
  expect(await printed).toContain(boom);
});
