// The cost of very many operations and annotations in one context, and of one very long statement.
import { annotate, measure, signalsMiddleware, watchOperations, withAppContext } from '@signalbox/express';
import express from 'express';
import { heapAfterGc, serveCalls } from '../child.js';

/** A driver that does nothing. */
class Database {
  exec(_sql: string): void {}
  close(): void {}
  prepare(_sql: string): object {
    return { run() {}, get() {}, all() {}, iterate() {} };
  }
}

const [app, db] = [express().use(signalsMiddleware()), new Database()];
watchOperations({ sqlite: Database });

const STEPS: Record<string, (index: number) => unknown> = {
  'one query': (index) => db.exec(`select * from items where id = ${index}`),
  'distinct queries': (index) => db.exec(`select * from items_${index}`),
  'distinct kinds': (index) => measure(`kind ${index}`, () => index),
  'distinct annotations': (index) => annotate({ [`key ${index}`]: index }),
};

function microsecondsOf(fn: () => void): number {
  const start = process.cpuUsage();
  fn();
  const { user, system } = process.cpuUsage(start);
  return user + system;
}

serveCalls({
  steps: () => Object.keys(STEPS),
  repeat: (name: string, count: number) =>
    withAppContext(app, async () => {
      const before = await heapAfterGc();
      const microseconds = microsecondsOf(() => {
        for (let index = 0; index < count; index++) STEPS[name]?.(index);
      });
      return { microseconds: microseconds / count, kilobytes: ((await heapAfterGc()) - before) / 1000 };
    }),
  describe: (bytes: number) =>
    withAppContext(app, () => {
      // Through a Buffer, so that the text is in one piece before the clock starts.
      const sql = Buffer.from(
        `insert into items values ${"(1, 'tea'), ".repeat(bytes / 12)}(0, '')`,
      ).toString();
      return microsecondsOf(() => db.exec(sql));
    }),
});
