import { once } from 'node:events';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch, start, startExample } from '../support/processes.js';
import { startRedis } from './redis.js';

const range = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);

async function instance(role, url, maxPending = 2000) {
  const child = start(process.execPath, ['checks/queue/instance.mjs', role, url, String(maxPending)]);
  const [, port] = await child.printed(/^ready ?(\d*)/);
  return { ...child, port };
}
const twoOf = (...args) => Promise.all([instance(...args), instance(...args)]);

/** The numbers that these processes printed after `word`, each once and in order. */
const said = (word, processes) =>
  [
    ...new Set(
      processes.flatMap(({ lines }) =>
        lines.flatMap((line) => (line.startsWith(word) ? [Number(line.split(' ')[1])] : [])),
      ),
    ),
  ].sort((a, b) => a - b);

async function until(processes, holds) {
  while (!holds()) {
    const done = new AbortController();
    await Promise.race(processes.map(({ changes }) => once(changes, 'change', { signal: done.signal })));
    done.abort();
  }
}

async function order(webs, numbers, endingOf = () => 201) {
  const left = [...numbers];
  const client = async () => {
    for (let number = left.pop(); number !== undefined; number = left.pop()) {
      const ending = endingOf(number);
      const response = await fetch(`http://127.0.0.1:${webs[number % 2].port}/orders/${number}/${ending}`);
      await response.text();
      expect(response.status).toBe(ending === 'throw' ? 500 : ending);
    }
  };
  await Promise.all(range(0, 8).map(client));
}

const stopAll = async (webs) =>
  expect(await Promise.all(webs.map((web) => web.stop('SIGTERM')))).toEqual([0, 0]);

test('two instances of the example share flashes, and two workers do their slow work', async () => {
  const env = { REDIS_URL: (await startRedis()).url, NOTES_DB: join(scratch(), 'notes.db') };
  const [first, second] = [await startExample(env), await startExample(env)];
  const saved = await fetch(`${first.origin}/notes`, {
    method: 'POST',
    body: new URLSearchParams({ title: 'Shared', body: 'one two three' }),
    redirect: 'manual',
  });
  const page = async ({ origin }) =>
    (await fetch(origin, { headers: { cookie: saved.headers.get('set-cookie').split(';')[0] } })).text();
  expect(await page(second)).toMatch(/Saved “Shared”.*not counted yet/s);
  for (const web of [first, second]) expect(await page(web)).not.toContain('Saved');

  const workers = [1, 2].map(() => start(process.execPath, ['examples/app/dist/worker.js'], env));
  await Promise.any(workers.map((worker) => worker.printed(/Handled note.written/)));
  expect(await page(first)).toContain('words: 3');
  await Promise.all(workers.map((worker) => worker.printed(/Waiting for jobs/)));
  await stopAll([first, second]);
  await stopAll(workers);
});

test("of 2,000 requests, every successful one's event is handled, and no failed one's", async () => {
  const { url, queue } = await startRedis();
  const [webs, workers] = await Promise.all([twoOf('web', url), twoOf('worker', url)]);
  const endingOf = (number) => ['throw', 422][number % 7] ?? 201;
  const successes = range(0, 2000).filter((number) => endingOf(number) === 201);
  await order(webs, range(0, 2000), endingOf);
  await stopAll(webs);
  await until(workers, () => said('handled', workers).length >= successes.length);
  expect([said('handled', workers), said('reported', webs), await queue.getWaitingCount()]).toEqual([
    successes,
    [],
    0,
  ]);
  for (const worker of workers) expect(said('handled', [worker]).length).toBeGreaterThan(0);
});

test('a worker that is killed in mid-job loses nothing', async () => {
  const { url } = await startRedis();
  const [webs, doomed] = await Promise.all([twoOf('web', url), instance('stuck', url)]);
  await order(webs, range(0, 20));
  await doomed.printed(/^began/);
  const survivor = await instance('worker', url);
  await doomed.stop('SIGKILL');
  await until([survivor], () => said('handled', [survivor]).length >= 20);
  expect(said('handled', [survivor])).toEqual(range(0, 20));
});

test('across a crash and a restart of Redis, each event is handled or reported', async () => {
  const { url, crash, up } = await startRedis();
  const [webs, workers] = await Promise.all([twoOf('web', url, 100), twoOf('worker', url)]);
  const all = [...webs, ...workers];
  // The crash comes in the midst of the traffic.
  await Promise.all([
    order(webs, range(0, 400)),
    until(workers, () => said('handled', workers).length >= 50).then(crash),
  ]);
  await order(webs, range(400, 700));
  // A shorter outage would lose nothing.
  await until(webs, () => said('reported', webs).length > 0);
  await up();
  await order(webs, range(700, 1000));
  await stopAll(webs);
  const accountedFor = () =>
    [...new Set([...said('handled', workers), ...said('reported', webs)])].sort((a, b) => a - b);
  await until(all, () => accountedFor().length >= 1000);
  expect(accountedFor()).toEqual(range(0, 1000));
  expect([
    said('reported', webs).length > 0,
    said('handled', workers).some((number) => number >= 700),
  ]).toEqual([true, true]);
});
