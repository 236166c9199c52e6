import { SignalboxError } from '@signalbox/core';
import { NO_APP } from '../context/dispatch.js';
import { type ContextHandle, currentHandle } from '../context/handle.js';
import { warn } from '../util/warnings.js';

const RECOVER =
  "To go on after a statement that may fail, put it in your library's own transaction(), or in tx.savepoint().";

/** `cause` is the first error, if there was one. */
export function transactionFailed(kind: 'response' | 'commit' | 'late', cause: unknown): SignalboxError {
  // An error of ours has a remedy of its own.
  const remedy =
    cause instanceof SignalboxError && cause.code === 'SIGNALBOX_TRANSACTION_MISUSED' && cause.message;
  const messages = {
    response: `The successful response was discarded, because the writes behind it were rolled back. ${remedy || `${RECOVER} To respond without the writes, call tx.rollback() first. Report an error that you have recovered from with { handled: true }.`}`,
    commit: `The transaction was rolled back, because a query or a tx() callback in it had failed, or its request had. ${remedy || `${RECOVER} To begin a new transaction, call tx.rollback().`}`,
    late: 'This request has already failed, so its handlers can store nothing more. Stop when context.signal aborts. To store something anyway, put it in tx.outside().',
  };
  return new SignalboxError(
    'SIGNALBOX_TRANSACTION_FAILED',
    messages[kind],
    cause === undefined ? undefined : { cause },
  );
}

export function misused(message: string): SignalboxError {
  return new SignalboxError('SIGNALBOX_TRANSACTION_MISUSED', message);
}

/** The cause of a rollback that the app asked for with its library's own means. */
export function rolledBackByApp(): Error {
  return new Error("The app rolled back a transaction of its own, which had joined the request's.");
}

export function mixedRollback(): SignalboxError {
  return misused(
    "The app rolled back a transaction or a savepoint of its own, which could not be undone alone: another of the request's writes came in between, or the response had been given. Send each of its queries on its own handle, and end it before you respond.",
  );
}

export function leftOpen(): SignalboxError {
  return misused(
    'A transaction that the app began was left open: it was never committed or rolled back. If a middleware of yours ends it once the response is over, remove that middleware, as each request has a transaction now.',
  );
}

export function usedTooLate(): SignalboxError {
  return misused(
    'A handle was used after its transaction had ended. Use it inside its own callback alone, and await each query.',
  );
}

function nameOf({ route, job }: ContextHandle): string {
  return job ? 'a job' : `a request for ${route ?? 'no route'}`;
}

export function warnOfLostWrite(context: ContextHandle): void {
  const where = nameOf(context);
  const message = `In ${where}, a transaction(fn) was rolled back, and with it a write that its function had not made on its handle. Without Signalbox that write would be kept. To keep it, put it in tx.outside(). Otherwise make it on the handle.`;
  warn(context.app, 'SIGNALBOX_WRITE_LOST', message, where);
}

export function warnOfLateQuery(context: ContextHandle, result: 'refused' | 'rolled back'): void {
  const where = nameOf(context);
  const message = `A query came after ${where} had failed, and was ${result}. Await it before you respond, or put it in tx.outside() to keep it.`;
  warn(context.app, 'SIGNALBOX_LATE_QUERY', message, where);
}

export function warnNotJoined(problem: string, remedy: string): void {
  warn(currentHandle()?.app ?? NO_APP, 'SIGNALBOX_NOT_JOINED', `${problem} ${remedy}`, problem);
}
