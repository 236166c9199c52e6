// Usage: npm run soak [-- requests]
import assert from 'node:assert/strict';
import { Agent, get } from 'node:http';
import { Child } from '../child.js';
import type { Report } from './server.js';

const TOTAL = Number(process.argv[2] ?? 200_000);
assert(
  TOTAL % 200 === 0 && TOTAL > 0 && TOTAL <= 2e6,
  'The number of requests must be a multiple of 200, up to 2,000,000.',
);
setTimeout(() => assert.fail('The soak took over ten minutes.'), 600_000).unref();

/** Of each twenty requests. The rest are plain. */
const KINDS = 'leave stream give-up cancel fail refused held linger wait-until overdue'.split(' ');

const child = new Child(new URL('server.js', import.meta.url));
const port = await child.call<number>('listen');
const agent = new Agent({ keepAlive: true });
let sent = 0;

function send(number: number): Promise<void> {
  const kind = KINDS[number % 20] ?? 'ok';
  return new Promise((resolve, reject) => {
    const request = get({ host: '127.0.0.1', port, path: `/${kind}/${number}`, agent }).on('error', reject);
    const leave = (): void => {
      resolve();
      request.socket?.resetAndDestroy();
    };
    request.on('information', leave).on('response', (response) => {
      if (kind === 'stream') leave();
      else if (response.statusCode === (kind === 'fail' || kind === 'refused' ? 500 : 200))
        response.resume().on('end', resolve);
      else reject(new Error(`Request ${number} got ${response.statusCode}.`));
    });
  });
}

async function sendUpTo(count: number): Promise<Report> {
  const client = async (): Promise<void> => {
    while (sent < count) await send(sent++);
  };
  await Promise.all(Array.from({ length: 32 }, client));
  return child.call('report');
}

const early = await sendUpTo(TOTAL / 10);
const { heap, ...counts } = await sendUpTo(TOTAL);
child.stop();
agent.destroy();

const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(2)} MB`;
console.log(
  counts,
  `\nHeap after GC: ${megabytes(early.heap)} at ${TOTAL / 10} requests, ${megabytes(heap)} at ${TOTAL}.`,
);
const tenth = TOTAL / 10;
assert.deepEqual(counts, {
  started: TOTAL,
  tornDown: TOTAL,
  flipped: TOTAL,
  aborted: 2 * tenth,
  robbed: 0,
  exceptions: tenth,
  crossed: 0,
  receiverErrors: 0,
});
assert(heap - early.heap < 5e6, 'The heap grew by over 5 MB.');
