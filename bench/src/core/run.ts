import { Child } from '../child.js';
import { interleave, median, printTable, ratios, spread } from '../report.js';
import type { Case } from './cases.js';

async function start(name: Case, size: number): Promise<Child> {
  const child = new Child(new URL('worker.js', import.meta.url));
  await child.call('prepare', name, size);
  return child;
}

/** Nanoseconds for each entry: three generations of processes, five interleaved rounds in each. */
async function race(entries: readonly (readonly [Case, number])[]): Promise<number[][]> {
  const keys = entries.map((_, index) => String(index));
  let series: Record<string, number[]> | undefined;
  for (let generation = 0; generation < 3; generation++) {
    const children: Child[] = [];
    for (const [name, size] of entries) children.push(await start(name, size));
    series = await interleave(
      keys,
      5,
      (key) => (children[Number(key)] as Child).call('nanosecondsEach'),
      series,
    );
    for (const child of children) child.stop();
  }
  return Object.values(series ?? {});
}

/** One row a contender, and one for the ratio of the first to the second. */
async function compare(names: readonly [Case, Case, ...Case[]], sizes: readonly number[]): Promise<void> {
  const columns: string[][] = [];
  for (const size of sizes) {
    const series = await race(names.map((name) => [name, size]));
    columns.push([
      ...series.map((one) => median(one).toFixed(1)),
      spread(ratios(series[0] ?? [], series[1] ?? [])),
    ]);
  }
  printTable(
    ['ns a send, by receivers', ...sizes.map(String)],
    [...names, `${names[0]} ÷ ${names[1]}`].map((name, row) => [
      name,
      ...columns.map((column) => column[row] ?? ''),
    ]),
  );
}

async function grow(name: Case, small: number, large: number): Promise<(string | number)[]> {
  const [first = [], second = []] = await race([
    [name, small],
    [name, large],
  ]);
  return [
    name,
    `${small}: ${median(first).toPrecision(3)} ns`,
    `${large}: ${median(second).toPrecision(3)} ns`,
    spread(ratios(second, first)),
  ];
}

export function notify(): Promise<void> {
  return compare(
    ['notify', 'nanoevents', 'eventemitter3', 'node:events', 'tseep (uses eval)'],
    [0, 1, 3, 10],
  );
}

export async function core(): Promise<void> {
  await compare(['sendAsync', 'emittery', 'hookable'], [0, 1, 3, 10]);
  await compare(['send, 10,000 other senders', 'send'], [1, 3, 10]);
  await compare(['notify, 10,000 other senders', 'notify'], [1, 3, 10]);
  printTable(
    ['Growth', 'Small', 'Large', 'Ratio'],
    [
      await grow('connect, then disconnect', 50_000, 100_000),
      await grow('one receiver, sender by sender', 50_000, 100_000),
      await grow('poll that matches nothing', 10, 10_000),
    ],
  );
  for (const name of ['notify', 'send'] as const) {
    const child = await start(name, 3);
    console.log(
      `Bytes allocated by one ${name} to 3 receivers: ${(await child.call<number>('bytesEach')).toFixed(1)}`,
    );
    child.stop();
  }
}
