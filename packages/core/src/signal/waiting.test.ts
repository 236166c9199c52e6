import { getEventListeners } from 'node:events';
import { expect, test } from 'vitest';
import { coded } from '../../test/coded.js';
import { iterate, Signal, waitFor } from '../index.js';

test("waitFor gives its sender's next send, and leaves nothing connected", async () => {
  const signal = new Signal();
  const abort = new AbortController().signal;
  const next = waitFor(signal, { sender: 'me', signal: abort });
  signal.send('you', 1);
  expect(signal.ask('me', 2)).toBeUndefined();
  expect(await next).toEqual({ sender: 'me', payload: 2 });
  expect([signal.hasReceivers, getEventListeners(abort, 'abort')]).toEqual([false, []]);
});

test('waitFor rejects with the reason of an abort, before or after the call', async () => {
  const signal = new Signal();
  const controller = new AbortController();
  const next = waitFor(signal, { signal: controller.signal });
  controller.abort('enough');
  await expect(next).rejects.toBe('enough');
  await expect(waitFor(signal, { signal: controller.signal })).rejects.toBe('enough');
  expect(signal.hasReceivers).toBe(false);
});

test('iterate buffers from the call on, and a break disconnects', async () => {
  const signal = new Signal();
  const sends = iterate(signal);
  signal.send(null, 1);
  setImmediate(() => signal.send(null, 2));
  const seen = [];
  for await (const { payload } of sends) if (seen.push(payload) === 2) break;
  expect([seen, signal.hasReceivers]).toEqual([[1, 2], false]);
});

test('an overflow comes after what was buffered, and does not hurt the sender', async () => {
  const signal = new Signal();
  const sends = iterate(signal, { maxBuffered: 2 });
  for (const payload of [1, 2, 3, 4]) signal.send(null, payload);
  expect([(await sends.next()).value.payload, (await sends.next()).value.payload]).toEqual([1, 2]);
  await expect(sends.next()).rejects.toEqual(coded('BUFFER_FULL', 'maxBuffered'));
  expect([(await sends.next()).done, signal.hasReceivers]).toEqual([true, false]);
});

test('waiting readers are released by an abort, and by return', async () => {
  const controller = new AbortController();
  const [aborted, returned] = [iterate(new Signal(), { signal: controller.signal }), iterate(new Signal())];
  const reads = Promise.allSettled([aborted.next(), aborted.next(), returned.next()]);
  controller.abort('enough');
  await returned.return();
  expect((await reads).map((read) => read.reason ?? read.value.done)).toEqual(['enough', true, true]);
});

test('bad arguments are refused', async () => {
  await expect(waitFor('saved')).rejects.toEqual(coded('INVALID_ARGUMENT', 'a Signal'));
  expect(() => iterate(new Signal(), { maxBuffered: 0 })).toThrow(coded('INVALID_OPTIONS', 'maxBuffered'));
});
