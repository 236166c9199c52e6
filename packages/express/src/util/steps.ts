/** A promise that never rejects, or undefined when there is nothing to wait for. Plain receivers make no promise. */
export type Wait = Promise<void> | undefined;

/** Runs `step` on each item in order, and synchronously for as long as none has to wait. */
export function inSequence<Item>(items: readonly Item[], step: (item: Item) => Wait, from = 0): Wait {
  for (let index = from; index < items.length; index++) {
    const wait = step(items[index] as Item);
    if (wait) return wait.then(() => inSequence(items, step, index + 1));
  }
  return undefined;
}

export function runSteps(steps: readonly (() => Wait)[]): Wait {
  return inSequence(steps, (step) => step());
}
