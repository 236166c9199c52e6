import { Child } from '../child.js';
import { printTable, spread } from '../report.js';

type Growth = { microseconds: number; kilobytes: number };

export async function operations(rounds: number): Promise<void> {
  const child = new Child(new URL('growth.js', import.meta.url));
  async function series<Result>(method: string, ...args: unknown[]): Promise<Result[]> {
    const results: Result[] = [];
    // The first is the warm-up.
    while (results.length <= rounds) results.push(await child.call(method, ...args));
    return results.slice(1);
  }
  const rows: (string | number)[][] = [];
  for (const step of await child.call<string[]>('steps')) {
    for (const count of [10_000, 100_000]) {
      const results = await series<Growth>('repeat', step, count);
      const column = (key: keyof Growth): number[] => results.map((one) => one[key]);
      rows.push([step, count, spread(column('microseconds'), 1), spread(column('kilobytes'), 0)]);
    }
  }
  printTable(['In one context', 'Count', 'CPU µs each', 'Heap KB in all'], rows);
  const statements: (string | number)[][] = [];
  for (const bytes of [1000, 100_000, 10_000_000])
    statements.push([bytes, spread(await series<number>('describe', bytes), 0)]);
  child.stop();
  printTable(['Bytes of an INSERT', 'CPU µs to watch it'], statements);
}
