import { setImmediate } from 'node:timers/promises';

/** Collects garbage until `done()` holds. A WeakRef's target lives to the end of its turn, hence the loop. */
export async function collectUntil(done: () => boolean) {
  for (let round = 0; round < 20; round++) {
    await setImmediate();
    globalThis.gc();
    await setImmediate();
    if (done()) return true;
  }
  return false;
}

export const isCollected = (...refs: WeakRef<object>[]) =>
  collectUntil(() => refs.every((ref) => !ref.deref()));
