import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { coded } from '../../test/coded.js';
import { Board, Namespace, Signal } from '../index.js';
import { Tick } from './tick.js';

const names = new Namespace();

test('an event is readable for one tick, and calls no receiver', () => {
  const board = new Board();
  const moved = names.signal('unit.moved');
  const receiver = vi.fn();
  moved.connect(receiver);
  const connection = board.connect('unit.*');
  vi.spyOn(performance, 'now').mockReturnValueOnce(12.5);
  board.emit(moved, 'unit', 3);
  expect(connection.events()).toEqual([]);
  board.flip();
  expect(connection.events()).toEqual([{ signal: moved, sender: 'unit', payload: 3, time: 12.5 }]);
  board.flip();
  expect([connection.events(), board.tick, receiver.mock.calls]).toEqual([[], 2, []]);
});

test('a poll that matches nothing does not walk the events', () => {
  const board = new Board();
  const add = vi.spyOn(Tick.prototype, 'add');
  board.emit(names.signal('busy.one'), null);
  board.flip();
  const walk = vi.fn(() => []);
  Object.defineProperties(add.mock.contexts[0], { events: { get: walk }, ids: { get: walk } });
  board.connect('quiet.*', 'busy', names.signal('quiet')).events();
  expect(walk).not.toHaveBeenCalled();
  board.connect('busy.*').events();
  expect(walk).toHaveBeenCalled();
});

test('a full tick refuses the event and keeps the rest', () => {
  const board = new Board({ maxEvents: 1 });
  board.emit(names.signal('kept'), null);
  expect(() => board.emit(names.signal('refused'), null)).toThrow(coded('BOARD_FULL', 'refused'));
  board.flip();
  board.emit(names.signal('next'), null);
  expect(
    board
      .connect('*')
      .events()
      .map((event) => event.signal.name),
  ).toEqual(['kept']);
});

test.each([
  ['a nameless signal', (board) => board.emit(new Signal(), null), 'UNNAMED_SIGNAL'],
  ['a nameless signal to connect', (board) => board.connect(new Signal()), 'UNNAMED_SIGNAL'],
  ['a name in place of a signal', (board) => board.emit('a.b', null), 'INVALID_ARGUMENT'],
  ['a signal named like a pattern', (board) => board.emit(new Signal({ name: 'a.*' }), null), 'INVALID_NAME'],
  ['a malformed pattern', (board) => board.connect('a', 'a.*.b'), 'INVALID_NAME'],
  ['no pattern', (board) => board.connect(), 'INVALID_NAME'],
  ['no callback', (board) => board.connect('*').poll(), 'INVALID_ARGUMENT'],
  ['a bad bound', () => new Board({ maxEvents: 0 }), 'INVALID_OPTIONS'],
])('refuses %s', (_, misuse, code) => {
  const board = new Board();
  expect(() => misuse(board)).toThrow(coded(code));
  board.flip();
  expect(board.connect('*').events()).toEqual([]);
});

class Model {
  front = [];
  back = [];
  tick = 0;

  emit(signal, _, payload) {
    this.back.push({ signal, payload });
  }

  flip() {
    [this.front, this.back] = [this.back, []];
    this.tick++;
  }

  clear() {
    [this.front, this.back] = [[], []];
  }

  connect(...patterns) {
    const matches = (signal) => (pattern) =>
      [signal, signal.name, '*'].includes(pattern) ||
      (pattern.endsWith?.('.*') && signal.name.startsWith(pattern.slice(0, -1)));
    return {
      poll: (callback) =>
        this.front.filter((event) => patterns.some(matches(event.signal))).map(callback).length,
    };
  }
}

test('Board agrees with a naive model, with emits, flips and polls inside a poll', () => {
  const NAMES = ['a', 'a.b', 'a.b', 'a.b.c', 'ab.c', 'b'];
  const signal = fc.nat(NAMES.length - 1);
  const pattern = fc.oneof(signal, fc.constantFrom(...NAMES, '*', 'a.*', 'a.b.*', 'c.*'));
  const operation = fc.oneof(
    { weight: 4, arbitrary: fc.record({ kind: fc.constant('emit'), signal }) },
    { weight: 3, arbitrary: fc.record({ kind: fc.constant('poll'), reader: fc.nat(3) }) },
    { weight: 2, arbitrary: fc.record({ kind: fc.constantFrom('flip', 'flip', 'flip', 'clear') }) },
    fc.record({ kind: fc.constant('connect'), patterns: fc.array(pattern, { minLength: 1, maxLength: 3 }) }),
  );
  let run = 0;
  const property = fc.property(
    fc.array(operation, { maxLength: 60, size: 'max' }),
    fc.array(operation, { maxLength: 3 }),
    (operations, inside) => {
      // New names each run, so that connections come before their signals and ids cross word boundaries.
      const prefix = `run${run++}.`;
      const signals = NAMES.map((name) => new Signal({ name: prefix + name }));
      const play = (board) => {
        const log = [];
        const readers = [];
        const apply =
          (depth) =>
          ({ kind, signal, reader, patterns }) => {
            const visit = (event) => {
              log.push([signals.indexOf(event.signal), event.payload]);
              if (depth < 1) inside.forEach(apply(depth + 1));
            };
            if (kind === 'emit') board.emit(signals[signal], null, log.length);
            else if (kind === 'poll') log.push(readers[reader % readers.length]?.poll(visit));
            else if (kind === 'connect')
              readers.push(
                board.connect(...patterns.map((one) => signals[one] ?? (one === '*' ? one : prefix + one))),
              );
            else board[kind]();
            log.push(board.tick);
          };
        operations.forEach(apply(0));
        return log;
      };
      expect(play(new Board())).toEqual(play(new Model()));
    },
  );
  fc.assert(property, { seed: 20_252, numRuns: 600 });
});
