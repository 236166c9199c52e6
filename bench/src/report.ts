export function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const position = share * (sorted.length - 1);
  const [below = Number.NaN, above = below] = sorted.slice(Math.floor(position));
  return below + (above - below) * (position % 1);
}

export const median = (values: readonly number[]): number => quantile(values, 0.5);

/** The median, and the quartiles in brackets. */
export function spread(values: readonly number[], digits = 2): string {
  const [low, middle, high] = [0.25, 0.5, 0.75].map((share) => quantile(values, share).toFixed(digits));
  return `${middle} (${low} to ${high})`;
}

/** Combines two series round by round, which cancels what the machine did to both. */
export function pair(
  a: readonly number[],
  b: readonly number[],
  combine: (a: number, b: number) => number,
): number[] {
  return a.map((value, round) => combine(value, b[round] ?? Number.NaN));
}

export const ratios = (a: readonly number[], b: readonly number[]): number[] => pair(a, b, (x, y) => x / y);

export function printTable(head: readonly string[], rows: readonly (readonly (string | number)[])[]): void {
  console.log(
    `${[head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')}\n`,
  );
}

/** Measures each contender once a round, starting with another one each time. */
export async function interleave<Name extends string>(
  names: readonly Name[],
  rounds: number,
  measure: (name: Name) => Promise<number>,
  series = Object.fromEntries(names.map((name) => [name, []])) as unknown as Record<Name, number[]>,
): Promise<Record<Name, number[]>> {
  for (let round = 0; round < rounds; round++) {
    const first = round % names.length;
    for (const name of [...names.slice(first), ...names.slice(0, first)])
      series[name].push(await measure(name));
  }
  return series;
}
