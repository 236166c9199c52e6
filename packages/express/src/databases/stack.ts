import { isError } from '../util/is-error.js';

const completed = new WeakSet<Error>();

/** Rethrows. Our own frames may have pushed the app's off the stack of a query's error, so they are added. */
export function addCallersFrames(error: unknown): never {
  if (isError(error) && typeof error.stack === 'string' && !completed.has(error)) {
    completed.add(error);
    const { stack } = error;
    const callers = String(new Error().stack).match(/\n +at async .*/g) ?? [];
    Reflect.set(error, 'stack', stack + callers.filter((frame) => !stack.includes(frame)).join(''));
  }
  throw error;
}
