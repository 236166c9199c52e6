import { answerCalls, heapAfterGc } from '../child.js';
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

answerCalls({
  /** Warms the case up, and finds how many repeats fill a round. */
  async prepare(name: Case, size: number) {
    loop = await CASES[name](size);
    for (let full = 0; full < 3; ) {
      if ((await nanosecondsEach()) * times > ROUND_NS || times >= 2 ** 26) full++;
      else times *= 2;
    }
  },
  nanosecondsEach,
  /** Few enough repeats that no collection can hide an allocation. */
  async bytesEach() {
    const before = await heapAfterGc();
    loop(20_000);
    return (process.memoryUsage().heapUsed - before) / 20_000;
  },
});
