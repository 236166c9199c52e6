import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Signal } from '../src/index.js';
import { forwardSignals, signalProcessor } from '../src/jobs/bullmq/index.js';
import { copyAsJson } from '../src/jobs/json.js';
import { coded, load } from './harness.js';

// What needs no Redis. The rest is in checks/queue.
const circular = { list: [] };
circular.list.push(circular);

test.each([
  [{ req: new (load('node:http').IncomingMessage)() }, 'payload.req is an instance of IncomingMessage'],
  [{ a: [1, { run() {} }] }, 'payload.a[1].run is a function'],
  [circular, 'payload.list[0] is circular'],
  [{ total: 1n }, 'payload.total is a bigint'],
  [{ at: new Date() }, 'payload.at is an instance of Date'],
  [new Map(), 'payload is an instance of Map'],
  [{ note: undefined }, 'payload.note is undefined'],
  [[Number.NaN], 'payload[0] is NaN'],
  [{ list: Array(2) }, 'payload.list is an array with holes'],
  [{ [Symbol('key')]: 1 }, 'payload has a symbol'],
  [JSON.parse('['.repeat(200) + ']'.repeat(200)), 'levels deep'],
  [{ small: 1, text: 'é'.repeat(500) }, 'payload.text takes it past 1000 bytes'],
  // Its holes would be refused, had its keys been listed.
  [{ list: Array(10_000_000) }, 'payload.list takes it past 1000 bytes'],
  [{ 'a\nb': 1n }, String.raw`payload.a\u000ab`],
])('payload %# is refused with its path', (payload, words) => {
  expect(() => copyAsJson(payload, 'order.placed', 1000)).toThrow(coded('INVALID_PAYLOAD', words));
});

test('any JSON is copied whole, and measured to the byte', () => {
  const property = fc.property(fc.json({ stringUnit: 'binary' }), (json) => {
    const shared = JSON.parse(json);
    const payload = [shared, shared];
    const bytes = Buffer.byteLength(JSON.stringify(payload));
    const copy = copyAsJson(payload, 'a', bytes);
    expect([JSON.stringify(copy), copy === payload]).toEqual([JSON.stringify(payload), false]);
    expect(() => copyAsJson(payload, 'a', bytes - 1)).toThrow(coded('INVALID_PAYLOAD'));
  });
  fc.assert(property, { seed: 20_254, examples: [['{"__proto__":1}']] });
});

test('bad arguments are refused, and nothing is connected', () => {
  const queue = { add() {} };
  const [one, twin] = [1, 2].map(() => new Signal({ name: 'same' }));
  expect(() => forwardSignals({}, [one])).toThrow(coded('INVALID_ARGUMENT', 'Queue'));
  expect(() => forwardSignals(queue, one)).toThrow(coded('INVALID_ARGUMENT', 'array'));
  expect(() => forwardSignals(queue, [one, new Signal()])).toThrow(coded('UNNAMED_SIGNAL'));
  expect(() => forwardSignals(queue, [one], { attempts: 3 })).toThrow(coded('INVALID_OPTIONS', 'jobOptions'));
  expect(() => signalProcessor(load('express')(), [one, twin])).toThrow(coded('INVALID_NAME', '"same"'));
  expect(() => signalProcessor([one])).toThrow(coded('INVALID_ARGUMENT', 'Express app'));
  expect(() => forwardSignals(queue, [one], { app: load('express').Router() })).toThrow(
    coded('INVALID_OPTIONS', 'Express app'),
  );
  expect(one.hasReceivers).toBe(false);
});
