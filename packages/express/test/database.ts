// A database in memory, with a pool, savepoints and PostgreSQL's manners. The real ones are in checks/postgres.
import { expect } from 'vitest';
import { Signal, sendOnSuccess, transactional } from '../src/index.js';
import { nextTurn, routed, scenario } from './harness.js';

export const refused = new Error('a deferred constraint refused the commit');
export const badStatement = new Error('bad statement');

export function memoryDatabase({ size = 1, beforeCommit = nextTurn } = {}) {
  const [stored, queue, log] = [[], [], []];
  let free = size;

  function handle() {
    const pending = [];
    const state = { pending, isAborted: false, isOver: false };
    const statement = (run) => async (value) => {
      await nextTurn();
      if (state.isOver) log.push('a handle was used after its end');
      if (state.isAborted) throw new Error('the transaction is aborted');
      return run(value);
    };
    return Object.assign(state, {
      insert: statement((row) => pending.push(row)),
      select: statement(() => [...stored, ...pending].sort()),
      fail: statement(() => {
        state.isAborted = true;
        throw badStatement;
      }),
    });
  }

  async function begin(use) {
    if (free-- <= 0) await new Promise((resolve) => queue.push(resolve));
    const t = handle();
    try {
      await use(t);
      await beforeCommit();
      if (t.pending.includes('refuse')) throw refused;
      if (!t.isAborted) stored.push(...t.pending);
    } finally {
      t.isOver = true;
      await nextTurn();
      free++;
      queue.shift()?.();
    }
  }

  async function savepoint(t, use) {
    await t.select();
    const mark = t.pending.length;
    await use(t).catch((error) => {
      t.pending.length = mark;
      t.isAborted = false;
      throw error;
    });
  }

  const tx = transactional(begin, { check: (t) => t.select(), savepoint });
  const insert = (row) => tx((t) => t.insert(row));
  return { tx, begin, savepoint, insert, log, rows: () => stored.toSorted(), inUse: () => size - free };
}

/** A scenario at whose end these rows are stored, these events were sent, and no connection is out. */
export function withDatabase(name, { rows = [], sent = [], size, beforeCommit, ...options }, body) {
  scenario(
    name,
    async (stage) => {
      const [db, placed, heard] = [
        memoryDatabase({ size, beforeCommit }),
        new Signal({ name: 'placed' }),
        [],
      ];
      stage.on(placed, (_, event) => void heard.push(event));
      await body({
        ...stage,
        ...db,
        placed,
        announce: (event) => sendOnSuccess(placed, stage.app, event),
        route: (handler) => stage.app.use(routed(handler)),
        status: async (path?) => (await stage.get(path)).status,
      });
      await stage.middleware.drain();
      expect([db.rows(), heard, db.inUse(), db.log]).toEqual([rows, sent, 0, []]);
    },
    { versions: ['express4', 'express'], ...options },
  );
}
