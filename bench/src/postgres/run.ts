import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { Child } from '../child.js';
import { Load } from '../http/load.js';
import { interleave, median, printTable, ratios, spread } from '../report.js';
import type { Counters } from './serve.js';
import { withPostgres } from './start.js';

interface Contest {
  script: string;
  names: readonly string[];
  args: readonly string[];
  requests: number;
}

const SLICE = 200;
const ORDERS =
  "CREATE TABLE orders (id serial PRIMARY KEY, item text); INSERT INTO orders (item) VALUES ('tea')";

/** What a request costs each contender. New processes for each round, as in the other parts. */
async function round({ script, names, args, requests }: Contest): Promise<Counters[]> {
  const children = names.map((name) => new Child(new URL(script, import.meta.url), name, ...args));
  const loads = await Promise.all(children.map(async (child) => new Load(await child.call('listen'), 20)));
  const counters = (): Promise<Counters[]> =>
    Promise.all(children.map((child) => child.call<Counters>('counters')));
  const send = (count: number): Promise<unknown> =>
    interleave(names, count / SLICE, async (name) =>
      Number(await loads[names.indexOf(name)]?.send('/', SLICE)),
    );
  try {
    await counters();
    // V8 compiles and collects in waves of many thousand requests, so a shorter round would measure one of those.
    await send(requests);
    const before = await counters();
    await send(requests);
    return (await counters()).map(({ cpu, counted }, index) => ({
      cpu: (cpu - Number(before[index]?.cpu)) / requests,
      counted: (counted - Number(before[index]?.counted)) / requests,
    }));
  } finally {
    for (const load of loads) load.close();
    for (const child of children) child.stop();
  }
}

/** Prints each contender's CPU, over that of the first, and what it has counted for each request. */
async function compare(contest: Contest, rounds: number, title: string, counted?: string): Promise<void> {
  const results: Counters[][] = [];
  while (results.length < rounds) results.push(await round(contest));
  const series = (index: number, key: keyof Counters): number[] =>
    results.map((one) => Number(one[index]?.[key]));
  printTable(
    [title, 'CPU µs a request', 'Over the first', ...(counted ? [counted] : [])],
    contest.names.map((name, index) => [
      name,
      spread(series(index, 'cpu'), 0),
      spread(ratios(series(index, 'cpu'), series(0, 'cpu'))),
      ...(counted ? [median(series(index, 'counted')).toFixed(2)] : []),
    ]),
  );
}

export async function transactions(rounds: number): Promise<void> {
  await withPostgres(async (port, admin) => {
    await admin.query(ORDERS);
    const names = [
      'by hand, behind the middleware',
      'through tx.db',
      'through tx.query',
      'by hand, on bare Express',
    ];
    const contest = { script: 'server.js', names, args: [String(port)], requests: 20_000 };
    await compare(contest, rounds, 'An insert and a select', 'Round trips');
  });
}

export async function watched(rounds: number): Promise<void> {
  await withPostgres(async (port, admin) => {
    await admin.query(ORDERS);
    const names = ['unwatched', 'watched', 'traced by OpenTelemetry'];
    const contest = { script: 'watched.js', names, args: [String(port)], requests: 20_000 };
    await compare(contest, rounds, 'A logged request with five queries', 'Queries seen');
  });
}

/** The libraries are installed beside the database tests, and opened as those tests open them. */
export async function adapters(rounds: number): Promise<void> {
  const root = new URL('../../../', import.meta.url);
  execFileSync(process.execPath, ['scripts/setup.mjs', 'checks/postgres'], { cwd: root });
  const entry = new URL('checks/postgres/cost-server.ts', root);
  const bundle = new URL('.output/cost-server.mjs', entry);
  buildSync({
    entryPoints: [fileURLToPath(entry)],
    outfile: fileURLToPath(bundle),
    define: { 'import.meta.url': JSON.stringify(entry) },
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  });
  execFileSync(process.execPath, ['-e', `import('${bundle}').then((m) => m.generatePrismaClients())`]);
  await withPostgres(async (port, admin) => {
    await admin.query('CREATE TABLE items (name text PRIMARY KEY)');
    for (const library of ['Prisma', 'Drizzle', 'Kysely', 'Knex', 'Sequelize', 'TypeORM']) {
      const names = [`${library}, its own transaction`, `${library}, wrapped`];
      const contest = { script: 'libraries.js', names, args: [String(port), bundle.href], requests: 5000 };
      await compare(contest, rounds, 'An insert and a select');
    }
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
