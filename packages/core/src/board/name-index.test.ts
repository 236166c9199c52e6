import { expect, test } from 'vitest';
import { coded } from '../../test/coded.js';
import { Board, Signal } from '../index.js';

// Alone in its file, because it fills the index of the whole process.
test('the shared index holds 16,384 names, refuses a name whole, and still serves those it has', () => {
  const board = new Board();
  const emit = (name) => board.emit(new Signal({ name }), null);
  // Reading takes no place.
  const readers = Array.from({ length: 20_000 }, (_, id) =>
    board.connect(`room.${id}`, `name${id}`, `hall${id}.*`, new Signal({ name: `own${id}` })),
  );
  for (let index = 0; index < 16_383; index++) emit(`name${index}`);
  expect(() => emit('two.places')).toThrow(coded('INDEX_FULL', 'two.places'));
  emit('last');
  expect(() => emit('more')).toThrow(coded('INDEX_FULL', '16384'));
  emit('last');
  board.flip();
  expect(board.connect('last').events()).toHaveLength(2);
  expect([readers[7].events().length, board.connect('more.*').events()]).toEqual([1, []]);
});
