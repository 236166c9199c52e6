// The cost of many calls in one context, on a library that does nothing.
import { transactional, withAppContext } from '@signalbox/express';
import express from 'express';
import { heapAfterGc, serveCalls } from '../child.js';

const app = express();
const tx = transactional<number>((use) => use(1), { savepoint: (t, use) => use(t) });

serveCalls({
  /** All are made at once, so that they queue. */
  measure: (kind: string, count: number) =>
    withAppContext(app, async () => {
      const call = kind === 'savepoints' ? tx.savepoint : tx;
      const all = (fn: () => unknown): Promise<unknown> =>
        Promise.all(Array.from({ length: count }, () => call(fn)));
      const start = process.cpuUsage();
      await all(() => 1);
      const { user, system } = process.cpuUsage(start);

      const before = await heapAfterGc();
      let peak: Promise<number> | undefined;
      await all(() => {
        peak ??= heapAfterGc();
        return peak;
      });
      return { microseconds: (user + system) / count, bytes: (Number(await peak) - before) / count };
    }),
});
