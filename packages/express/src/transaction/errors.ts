import { SignalboxError } from '@signalbox/core';
import type { ContextHandle } from '../context/handle.js';
import { warn } from '../util/warnings.js';

const RECOVER =
  "To go on after a statement that may fail, put it in your library's own transaction(), or in tx.savepoint().";

/** `cause` is the first error, if there was one. */
export function transactionFailed(kind: 'response' | 'commit' | 'late', cause: unknown): SignalboxError {
  const messages = {
    response: `The successful response was discarded, because the writes behind it were rolled back. ${RECOVER} To respond without the writes, call tx.rollback() first. Report an error that you have recovered from with { handled: true }.`,
    commit: `The transaction was rolled back, because a query or a tx() callback in it had failed, or its request had. ${RECOVER} To begin a new transaction, call tx.rollback().`,
    late: 'This request has already failed and responded, so its handlers can store nothing more. Stop when context.signal aborts. To store something anyway, put it in tx.outside().',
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

export function warnOfLateQuery({ app, route, job }: ContextHandle, fate: 'refused' | 'rolled back'): void {
  const where = job ? 'a job' : `a request for ${route ?? 'no route'}`;
  const message = `A query came after ${where} had failed, and was ${fate}. Await it before you respond, or put it in tx.outside() to keep it.`;
  warn(app, 'SIGNALBOX_LATE_QUERY', message, where);
}
