import { type AnySignal, SignalboxError } from '@signalbox/core';
import { isThenable, type Place, tableOf } from '@signalbox/core/internal';
import type { Application, Request } from 'express';
import { type ReceiverErrorInfo, receiverFailed } from '../signals.js';
import { inSequence, type Wait } from '../util/steps.js';
import { inFlightOf } from './in-flight.js';
import type { Installation } from './installation.js';
import { printFailure, resolveSettings } from './settings.js';

/** Whoever calls users' code, which decides where a failure is reported. A context is one. */
export interface Caller {
  readonly installation: Installation;
  readonly req: Request | undefined;
}

/** Stands in where there is no app, so that failures go to stderr. */
export const NO_APP = {} as Application;

export function callerWithoutApp(): Caller {
  return {
    installation: { app: NO_APP, settings: resolveSettings(), inFlight: inFlightOf(NO_APP) },
    req: undefined,
  };
}

export type Callback = ReceiverErrorInfo['receiver'];

/** Sends a signal so that no receiver can harm the caller. Async receivers are awaited one by one. */
export function sendInSequence(caller: Caller, signal: AnySignal, sender: unknown, payload: unknown): Wait {
  const places = tableOf(signal).placesToSend(sender, payload);
  return places.length === 0 ? undefined : callInSequence(caller, signal, places, sender, payload);
}

function callInSequence(
  caller: Caller,
  signal: AnySignal,
  places: readonly Place[],
  sender: unknown,
  payload: unknown,
): Wait {
  return inSequence(places, (place) => callReceiver(caller, signal, place, sender, payload));
}

/** As `sendInSequence`, but async receivers run on by themselves. They are still supervised. */
export function sendAtOnce(caller: Caller, signal: AnySignal, sender: unknown, payload: unknown): void {
  callAtOnce(caller, signal, tableOf(signal).placesToSend(sender, payload), sender, payload);
}

export function callAtOnce(
  caller: Caller,
  signal: AnySignal,
  places: readonly Place[],
  sender: unknown,
  payload: unknown,
): void {
  for (const place of places) callReceiver(caller, signal, place, sender, payload);
}

function callReceiver(
  caller: Caller,
  signal: AnySignal,
  place: Place,
  sender: unknown,
  payload: unknown,
): Wait {
  const receiver = place.take();
  return receiver && isolate(caller, signal, receiver, () => place.call(receiver, sender, payload));
}

/** Calls a callback with the isolation of a receiver. */
export function isolate(caller: Caller, signal: AnySignal, callback: Callback, call: () => unknown): Wait {
  try {
    const result = call();
    if (!isThenable(result)) return undefined;
    return watch(caller.installation, result, (error) => reportFailure(caller, signal, callback, error));
  } catch (error) {
    reportFailure(caller, signal, callback, error);
    return undefined;
  }
}

/** Settles as `work` does, or rejects when `receiverTimeoutMs` has passed. */
export function withTimeout(
  { inFlight, settings }: Installation,
  work: PromiseLike<unknown>,
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const cancel = inFlight.after(settings.receiverTimeoutMs, () => {
      const message = `A receiver or callback was left behind after ${settings.receiverTimeoutMs} ms. Make it settle sooner, or raise receiverTimeoutMs.`;
      reject(new SignalboxError('SIGNALBOX_RECEIVER_TIMEOUT', message));
    });
    Promise.resolve(work).then(resolve, reject).finally(cancel);
  });
}

/** Keeps `work` in the app's drain until it settles or times out, and fails it at most once. Never rejects. */
function watch(
  installation: Installation,
  work: PromiseLike<unknown>,
  onFailure: (error: unknown) => void,
): Promise<void> {
  installation.inFlight.begin();
  return withTimeout(installation, work)
    .then(undefined, onFailure)
    .then(() => installation.inFlight.end());
}

/** Hands a failure to `onReceiverError` and `receiverFailed`. Their own failures go to stderr, so nothing loops. */
export function reportFailure(caller: Caller, signal: AnySignal, receiver: Callback, error: unknown): void {
  const { installation, req } = caller;
  const info = { signal, receiver, req };
  if (signal === receiverFailed) {
    printFailure(error, info);
    return;
  }
  const { onReceiverError } = installation.settings;
  const printBoth = (secondError: unknown): void => {
    printFailure(error, info);
    printFailure(secondError, { ...info, receiver: onReceiverError });
  };
  try {
    const result = onReceiverError(error, info);
    if (isThenable(result)) watch(installation, result, printBoth);
  } catch (secondError) {
    printBoth(secondError);
  }
  sendAtOnce(caller, receiverFailed, installation.app, { error, ...info });
}
