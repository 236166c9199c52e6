/** A set of small integers, 32 to a word. It grows as bits are added. */
export type Bitset = number[];

export function addBit(set: Bitset, bit: number): void {
  const word = bit >> 5;
  while (set.length <= word) set.push(0);
  (set[word] as number) |= 1 << bit;
}

export function hasBit(set: Bitset, bit: number): boolean {
  return ((set[bit >> 5] ?? 0) & (1 << bit)) !== 0;
}

export function intersects(a: Bitset, b: Bitset): boolean {
  return a.some((word, index) => (word & (b[index] ?? 0)) !== 0);
}
