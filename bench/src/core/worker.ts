import { getHeapSpaceStatistics } from 'node:v8';
import { heapAfterGc, serveCalls } from '../child.js';
import { CASES, type Case, type Loop, work } from './cases.js';

const ROUND_NS = 40e6;

let loop: Loop;
let times = 1;

async function nanosecondsEach(): Promise<number> {
  work.fill(0);
  const start = process.hrtime.bigint();
  await loop(times);
  const elapsed = Number(process.hrtime.bigint() - start);
  if (work.some((calls) => calls !== 0 && calls !== times)) throw new Error('A receiver missed calls.');
  return elapsed / times;
}

const youngBytes = (): number =>
  getHeapSpaceStatistics().find((space) => space.space_name === 'new_space')?.space_used_size ?? Number.NaN;

serveCalls({
  /** Warms the case up, and finds how many repeats fill a round. */
  async prepare(name: Case, size: number) {
    loop = await CASES[name](size);
    // Otherwise the set-up's survivors can make V8 allocate the case's results in the old generation.
    await heapAfterGc();
    for (let full = 0; full < 3; ) {
      if ((await nanosecondsEach()) * times > ROUND_NS || times >= 2 ** 26) full++;
      else times *= 2;
    }
  },
  nanosecondsEach,
  /** Few enough repeats that no collection can hide an allocation. */
  async bytesEach() {
    await heapAfterGc();
    const before = youngBytes();
    loop(20_000);
    return (youngBytes() - before) / 20_000;
  },
});
