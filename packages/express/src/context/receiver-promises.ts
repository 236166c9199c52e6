import type { AnySignal } from '@signalbox/core';
import { type Callback, reportFailure } from './dispatch.js';
import { currentHandle } from './handle.js';

/** Makes the promise that a receiver returned to a synchronous send a pending task of the current context. */
export function adoptReceiverPromise(promise: Promise<unknown>, signal: object, receiver: Callback): boolean {
  const context = currentHandle();
  context?.addTask(promise, receiver.name || 'a receiver', (error) =>
    reportFailure(context, signal as AnySignal, receiver, error),
  );
  return context !== undefined;
}
