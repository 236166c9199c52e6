/** Splits off the callback of a Node-style call. It need not come last, as wrappers pass on an `undefined` too. */
export function splitCallback(args: readonly unknown[]): {
  before: unknown[];
  callback: ((...results: unknown[]) => unknown) | undefined;
} {
  const index = args.findLastIndex((arg) => arg !== undefined);
  const last = args[index];
  if (typeof last !== 'function') return { before: args.slice(0, index + 1), callback: undefined };
  return { before: args.slice(0, index), callback: last as (...results: unknown[]) => unknown };
}
