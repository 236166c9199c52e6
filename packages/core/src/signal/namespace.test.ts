import { expect, test, vi } from 'vitest';
import { coded } from '../../test/coded.js';
import { defaultNamespace, Namespace, signal } from '../index.js';

test('a name gives one signal in each namespace', () => {
  const names = new Namespace();
  const saved = names.signal('saved', 'first');
  expect(names.signal('saved', 'second')).toBe(saved);
  expect([saved.doc, names.has('saved'), names.has('other'), [...names]]).toEqual([
    'first',
    true,
    false,
    [saved],
  ]);
  expect(signal('saved')).not.toBe(saved);
  expect(signal('saved')).toBe(defaultNamespace.signal('saved'));
});

test('a pattern hears present and future signals, and is told which', () => {
  const names = new Namespace();
  const heard = [];
  names.signal('a.old');
  const subscription = names.connect('a.*', (sender, payload, signal) =>
    heard.push([sender, payload, signal.name]),
  );
  for (const name of ['a.old', 'a.new.deep', 'a', 'ab.c']) names.signal(name).notify('me', 1);
  subscription.disconnect();
  for (const name of ['a.old', 'a.later']) names.signal(name).notify('me', 2);
  expect(heard).toEqual([
    ['me', 1, 'a.old'],
    ['me', 1, 'a.new.deep'],
  ]);
});

test('overlapping patterns run a receiver once, and are undone one by one', () => {
  const names = new Namespace();
  const receiver = () => 'heard';
  const wide = names.connect('*', receiver);
  names.connect('a.b', receiver);
  expect(names.signal('a.b').send(null)).toEqual([[receiver, 'heard']]);
  wide.disconnect();
  expect([names.signal('a.b').hasReceivers, names.signal('c').hasReceivers]).toEqual([true, false]);
});

test('a direct connection stands beside a pattern, and a repeated sender counts once', () => {
  const names = new Namespace();
  const receiver = vi.fn();
  const pattern = names.connect('*', receiver, { senders: ['me', 'me'], maxCalls: 2 });
  for (const _ of [1, 2]) names.signal('a').send('me');
  expect(receiver).toHaveBeenCalledTimes(2);
  const other = names.connect('*', receiver);
  names.signal('a').connect(receiver);
  for (const subscription of [pattern, other]) subscription.disconnect();
  expect(names.signal('a').receiversFor('anyone')).toEqual([receiver]);
});

test('once, sender and signal hold for the whole pattern', () => {
  const names = new Namespace();
  const [once, aborted] = [vi.fn(), vi.fn()];
  const controller = new AbortController();
  names.connect('*', once, { once: true, sender: 'me' });
  names.connect('*', aborted, { signal: controller.signal });
  controller.abort();
  for (const [name, sender] of [
    ['a', 'you'],
    ['b', 'me'],
    ['a', 'me'],
    ['c', 'me'],
  ])
    names.signal(name).send(sender);
  expect(once.mock.calls).toEqual([['me', undefined, names.signal('b')]]);
  expect(aborted).not.toHaveBeenCalled();
});

test.each(['', 'a.', '.a', 'a..b', 'a*', '*.a', 'a.*.b', '**', 7])('refuses the pattern %j', (pattern) => {
  const names = new Namespace();
  expect(() => names.connect(pattern, () => {})).toThrow(coded('INVALID_NAME', String(pattern)));
  expect(names.signal('a.b').hasReceivers).toBe(false);
});

test.each(['', undefined, 7])('refuses the name %j', (name) => {
  expect(() => new Namespace().signal(name)).toThrow(coded('INVALID_NAME'));
});
