import { type AnySignal, SignalboxError } from '@signalbox/core';
import { callTurn, isThenable, type Turn, tableOf } from '@signalbox/core/internal';
import type { Application, Request } from 'express';
import { type ReceiverErrorInfo, receiverFailed } from '../signals.js';
import type { Activity } from './activity.js';
import { printFailure, type Settings } from './settings.js';
import type { Wait } from './steps.js';

/** An app, with the settings of its middleware. */
export interface Host {
  readonly app: Application;
  readonly settings: Settings;
  readonly activity: Activity;
}

/** Where users' code is being called from. A context is one. */
export interface Site {
  readonly host: Host;
  readonly req: Request | undefined;
}

type Callback = ReceiverErrorInfo['receiver'];

/** Sends a signal so that no receiver can harm the caller. Async receivers are awaited in turn. */
export function sendInTurn(site: Site, signal: AnySignal, sender: unknown, payload: unknown): Wait {
  return runTurns(site, signal, sender, payload, tableOf(signal).turnsToSend(sender), true);
}

/** As `sendInTurn`, but async receivers run on by themselves. They are still supervised. */
export function sendAtOnce(site: Site, signal: AnySignal, sender: unknown, payload: unknown): void {
  runTurns(site, signal, sender, payload, tableOf(signal).turnsToSend(sender), false);
}

function runTurns(
  site: Site,
  signal: AnySignal,
  sender: unknown,
  payload: unknown,
  turns: readonly Turn[],
  awaited: boolean,
  from = 0,
): Wait {
  for (let index = from; index < turns.length; index++) {
    const turn = turns[index] as Turn;
    const receiver = turn.plain ?? turn.take();
    if (!receiver) continue;
    try {
      const wait = supervise(site, signal, receiver, callTurn(turn, receiver, sender, payload));
      if (wait && awaited)
        return wait.then(runTurns.bind(null, site, signal, sender, payload, turns, true, index + 1));
    } catch (error) {
      reportFailure(site, signal, receiver, error);
    }
  }
  return undefined;
}

/** Calls a callback with the isolation of a receiver. */
export function isolate(site: Site, signal: AnySignal, callback: Callback, call: () => unknown): Wait {
  try {
    return supervise(site, signal, callback, call());
  } catch (error) {
    reportFailure(site, signal, callback, error);
    return undefined;
  }
}

function supervise(site: Site, signal: AnySignal, receiver: Callback, result: unknown): Wait {
  if (!isThenable(result)) return undefined;
  return watch(site.host, result, reportFailure.bind(null, site, signal, receiver));
}

/** Keeps `work` in the app's drain until it settles or times out, and fails it at most once. Never rejects. */
export function watch(
  host: Host,
  work: PromiseLike<unknown>,
  onFailure: (error: unknown) => void,
): Promise<void> {
  const { activity, settings } = host;
  activity.begin();
  return new Promise((resolve, reject) => {
    const cancel = activity.after(settings.receiverTimeoutMs, () => {
      const message = `A receiver was left behind after ${settings.receiverTimeoutMs} ms. Make it settle sooner, or raise receiverTimeoutMs.`;
      reject(new SignalboxError('SIGNALBOX_RECEIVER_TIMEOUT', message));
    });
    Promise.resolve(work).then(resolve, reject).finally(cancel);
  })
    .then(undefined, onFailure)
    .then(() => activity.end());
}

/** Hands a failure to `onReceiverError` and `receiverFailed`. Their own failures go to stderr, so nothing loops. */
export function reportFailure(site: Site, signal: AnySignal, receiver: Callback, error: unknown): void {
  const { host, req } = site;
  const info = { signal, receiver, req };
  if (signal === receiverFailed) {
    printFailure(error, info);
    return;
  }
  const { onReceiverError } = host.settings;
  const printBoth = (secondError: unknown): void => {
    printFailure(error, info);
    printFailure(secondError, { ...info, receiver: onReceiverError });
  };
  try {
    const result = onReceiverError(error, info);
    if (isThenable(result)) watch(host, result, printBoth);
  } catch (secondError) {
    printBoth(secondError);
  }
  sendAtOnce(site, receiverFailed, host.app, { error, ...info });
}
