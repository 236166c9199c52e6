import { Child } from '../child.js';
import { Load } from '../http/load.js';
import { interleave, median, printTable, ratios, spread } from '../report.js';
import { withPostgres } from './start.js';

const NAMES = ['by hand, on bare Express', 'by hand, behind the middleware', 'pgTransactional'] as const;
type Counters = { cpu: number; roundTrips: number };

const REQUESTS = 4000;
const SLICE = 200;

/** What a request costs each contender. New processes for each round, as in the other parts. */
async function round(port: number): Promise<Counters[]> {
  const children = NAMES.map((name) => new Child(new URL('server.js', import.meta.url), name, String(port)));
  const loads = await Promise.all(children.map(async (child) => new Load(await child.call('listen'), 20)));
  const counters = (): Promise<Counters[]> =>
    Promise.all(children.map((child) => child.call<Counters>('counters')));
  const send = (count: number): Promise<unknown> =>
    interleave(NAMES, count / SLICE, async (name) =>
      Number(await loads[NAMES.indexOf(name)]?.send('/', SLICE)),
    );
  try {
    await counters();
    await send(3 * REQUESTS);
    const before = await counters();
    await send(REQUESTS);
    return (await counters()).map(({ cpu, roundTrips }, index) => ({
      cpu: (cpu - Number(before[index]?.cpu)) / REQUESTS,
      roundTrips: (roundTrips - Number(before[index]?.roundTrips)) / REQUESTS,
    }));
  } finally {
    for (const load of loads) load.close();
    for (const child of children) child.stop();
  }
}

export async function transactions(rounds: number): Promise<void> {
  await withPostgres(async (port, admin) => {
    await admin.query('CREATE TABLE orders (id serial PRIMARY KEY, item text)');
    const results: Counters[][] = [];
    while (results.length < rounds) results.push(await round(port));
    const series = (index: number, key: keyof Counters): number[] =>
      results.map((one) => Number(one[index]?.[key]));
    printTable(
      ['An insert and a select', 'CPU µs a request', 'Over bare', 'Over by hand', 'Round trips'],
      NAMES.map((name, index) => [
        name,
        spread(series(index, 'cpu'), 0),
        spread(ratios(series(index, 'cpu'), series(0, 'cpu'))),
        spread(ratios(series(index, 'cpu'), series(1, 'cpu'))),
        median(series(index, 'roundTrips')).toFixed(2),
      ]),
    );
  });
}

export async function queries(rounds: number): Promise<void> {
  await withPostgres(async (port) => {
    const child = new Child(new URL('queries.js', import.meta.url), String(port));
    const load = new Load(await child.call('listen'), 8);
    const paths = ['/atomic/callback', '/atomic/joined', '/get/plain', '/get/joined'] as const;
    async function measure(path: string): Promise<number> {
      const before = await child.call<number>('cpuMicroseconds');
      await load.send(path, 80);
      return ((await child.call<number>('cpuMicroseconds')) - before) / (80 * 50);
    }
    await interleave(paths, 5, measure);
    const cpu = await interleave(paths, 10 * rounds, measure);
    load.close();
    child.stop();
    const row = (name: string, joined: number[], other: number[]): string[] => [
      name,
      spread(joined, 1),
      spread(ratios(joined, other)),
    ];
    printTable(
      ['A query through tx.db', 'CPU µs', 'Ratio'],
      [
        row('in an atomic request, over tx(fn)', cpu['/atomic/joined'], cpu['/atomic/callback']),
        row('in a GET, over the plain pool', cpu['/get/joined'], cpu['/get/plain']),
      ],
    );
  });
}

export async function calls(rounds: number): Promise<void> {
  const child = new Child(new URL('growth.js', import.meta.url));
  const rows: (string | number)[][] = [];
  for (const kind of ['calls', 'savepoints']) {
    await child.call('measure', kind, 10_000);
    for (const count of [1000, 10_000, 100_000]) {
      const results: { microseconds: number; bytes: number }[] = [];
      while (results.length < rounds) results.push(await child.call('measure', kind, count));
      rows.push([
        kind,
        count,
        spread(
          results.map((one) => one.microseconds),
          1,
        ),
        spread(
          results.map((one) => one.bytes),
          0,
        ),
      ]);
    }
  }
  child.stop();
  printTable(['In one context', 'Count', 'CPU µs each', 'Heap bytes each'], rows);
}
