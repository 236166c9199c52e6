import type { AnySignal, Signal } from '@signalbox/core';
import type { PayloadArgument } from '@signalbox/core/internal';
import type { ContextHandle } from './handle.js';
import { sendIfSucceeded } from './lifecycle.js';
import { currentContext } from './scope.js';

/**
 * Records an event on the Board now, and sends it after the flip if the request succeeded: no exception,
 * and an answer below 400. The sends run in order, awaited and isolated, in one fresh app context.
 *
 * @example
 * sendOnSuccess(orderPlaced, app, { id: order.id });
 */
export function sendOnSuccess<Payload, Sender, Result>(
  signal: Signal<Payload, Sender, Result>,
  sender: NoInfer<Sender>,
  ...payload: PayloadArgument<NoInfer<Payload>>
): void;
export function sendOnSuccess(signal: AnySignal, sender: unknown, payload?: unknown): void {
  sendIfSucceeded(currentContext() as ContextHandle, signal, sender, payload);
}
