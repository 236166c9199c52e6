import autocannon from 'autocannon';
import { Child } from '../child.js';
import { interleave, median, pair, printTable, ratios, spread } from '../report.js';
import { CONTENDERS, type ExpressContender } from './contenders.js';
import { FASTIFY_CONTENDERS } from './fastify.js';
import { Load } from './load.js';

type Contender = ExpressContender | keyof typeof FASTIFY_CONTENDERS;

interface Server {
  child: Child;
  port: number;
  load: Load;
}

const ALL = Object.keys({ ...CONTENDERS, ...FASTIFY_CONTENDERS }) as Contender[];
const bareOf = (name: Contender): Contender => (name in FASTIFY_CONTENDERS ? 'bare Fastify' : 'bare Express');
const PATH = '/users/7';

/** Starts and warms a process for each contender, and checks afterwards that its receivers did their work. */
async function withServers<Result>(
  names: readonly Contender[],
  use: (serverOf: (name: Contender) => Server) => Promise<Result>,
  sockets = 16,
  express = 'express',
): Promise<Result> {
  const servers = new Map<Contender, Server>();
  try {
    for (const name of names) {
      const child = new Child(new URL('server.js', import.meta.url), name, express);
      const port = await child.call<number>('listen');
      const load = new Load(port, sockets);
      servers.set(name, { child, port, load });
    }
    // Interleaved, so that none has been idle for longer than the others when the measuring starts.
    // The clock is read here too, because the first reading makes V8 compile some of Node again.
    await interleave(names, 30, (name) => underLoad(servers.get(name) as Server, PATH, 1000));
    const result = await use((name) => servers.get(name) as Server);
    for (const [name, { child }] of servers) {
      if (!(await child.call('verify'))) throw new Error(`The receivers of ${name} missed requests.`);
    }
    return result;
  } finally {
    for (const { child, load } of servers.values()) {
      load.close();
      child.stop();
    }
  }
}

async function cpuPerRequest(
  { child }: Server,
  count: number,
  traffic: () => Promise<unknown>,
): Promise<number> {
  const before = await child.call<number>('cpuMicroseconds');
  await traffic();
  return ((await child.call<number>('cpuMicroseconds')) - before) / count;
}

const underLoad = (server: Server, path: string, count: number): Promise<number> =>
  cpuPerRequest(server, count, () => server.load.send(path, count));

/** Holds `count` requests in their handlers while `meanwhile` runs. */
async function holding<Result>(
  { child, port }: Server,
  count: number,
  meanwhile?: () => Promise<Result>,
): Promise<Result | undefined> {
  const load = new Load(port, count);
  const responded = load.send('/hold', count);
  await child.call('untilHeld', count);
  const result = await meanwhile?.();
  await child.call('release');
  await responded;
  load.close();
  return result;
}

/** One round: 10,000 requests each, dealt out in slices, so that all contenders meet the same noise. */
async function round(
  names: readonly Contender[],
  serverOf: (name: Contender) => Server,
  slice: number,
): Promise<number[]> {
  const count = 10_000;
  const clocks = (): Promise<number[]> =>
    Promise.all(names.map((name) => serverOf(name).child.call<number>('cpuMicroseconds')));
  const before = await clocks();
  await interleave(names, count / slice, (name) =>
    serverOf(name)
      .load.send(PATH, slice)
      .then(() => slice),
  );
  return pair(await clocks(), before, (end, start) => (end - start) / count);
}

/** Prints what each contender adds, and returns its CPU µs a request, round by round. */
async function compare(
  names: readonly Contender[],
  count: number,
  { sockets = 16, slice = 100, express = 'express' } = {},
): Promise<Record<Contender, number[]>> {
  const rounds: number[][] = [];
  // New processes for each round, because two that run the same code differ by more than some contenders do.
  while (rounds.length < count)
    rounds.push(await withServers(names, (serverOf) => round(names, serverOf, slice), sockets, express));
  const measured = Object.fromEntries(
    names.map((name, index) => [name, rounds.map((one) => one[index])]),
  ) as Record<Contender, number[]>;
  const added = (name: Contender): number[] => pair(measured[name], measured[bareOf(name)], (a, b) => a - b);
  printTable(
    [
      `Express ${express === 'express' ? 5 : 4}, ${sockets} sockets`,
      'CPU µs a request',
      'Added µs',
      'Over the stack',
    ],
    names.map((name) => [
      name,
      spread(measured[name], 1),
      spread(added(name), 1),
      spread(ratios(measured[name], measured['assembled stack'])),
    ]),
  );
  return measured;
}

const MAIN = ['bare Express', 'assembled stack', 'Signalbox'] as const;

export async function requests(rounds: number): Promise<void> {
  for (const express of ['express', 'express4']) await compare(MAIN, rounds, { express });
}

/** A proxy's pool of keep-alive sockets. This shows what finished requests leave alive. */
export async function pool(rounds: number): Promise<void> {
  await compare(MAIN, rounds, { sockets: 500, slice: 2000 });
}

export async function cpu(rounds: number): Promise<void> {
  const measured = await compare(ALL, rounds);
  const logging = ratios(measured['logRequests with pino'], measured['pino-http and cls-rtracer']);
  console.log(`CPU of logRequests over that of pino-http: ${spread(logging)}`);
  const floor = ratios(measured.Signalbox, measured['AsyncLocalStorage alone']);
  console.log(`CPU of Signalbox over that of AsyncLocalStorage alone: ${spread(floor)}\n`);
}

export async function throughput(): Promise<void> {
  const series = await withServers(ALL, (serverOf) =>
    interleave(ALL, 5, async (name) => {
      const url = `http://127.0.0.1:${serverOf(name).port}${PATH}`;
      const { requests, duration, non2xx, errors } = await autocannon({ url, connections: 16, duration: 2 });
      if (non2xx + errors > 0) throw new Error(`${name} failed requests under autocannon.`);
      return requests.total / duration;
    }),
  );
  printTable(
    ['Contender', 'autocannon, requests a second', 'Share of bare'],
    ALL.map((name) => [name, spread(series[name], 0), spread(ratios(series[name], series[bareOf(name)]))]),
  );
}

export async function scaling(): Promise<void> {
  const names = MAIN;
  await withServers(names, async (serverOf) => {
    const rows: string[][] = [];
    for (const count of [400, 4000]) {
      const bytes = await interleave(names, 3, async (name) => {
        const heap = (): Promise<number> => serverOf(name).child.call('heapAfterGc');
        const before = await heap();
        return (((await holding(serverOf(name), count, heap)) as number) - before) / count;
      });
      const time = await interleave(names, 5, (name) =>
        cpuPerRequest(serverOf(name), count, () => holding(serverOf(name), count)),
      );
      for (const name of names) {
        const over = median(bytes[name]) - median(bytes['bare Express']);
        rows.push([name, String(count), over.toFixed(0), spread(time[name], 0)]);
      }
    }
    printTable(['Contender', 'In flight', 'Bytes a request over bare', 'CPU µs a request'], rows);

    const counts = ['0', '500', '5000'] as const;
    const time = await interleave(counts, 7, (count) =>
      underLoad(serverOf('Signalbox'), `/events/${count}`, 2000),
    );
    const perEvent = (count: '500' | '5000'): number[] =>
      pair(time[count], time[0], (a, b) => ((a - b) * 1000) / Number(count));
    printTable(
      ['Events a request', 'CPU ns an event'],
      [
        [500, spread(perEvent('500'), 0)],
        [5000, spread(perEvent('5000'), 0)],
      ],
    );
  });
}
