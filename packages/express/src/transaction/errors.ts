import { SignalboxError } from '@signalbox/core';

const FAILURES = {
  response:
    'The response was discarded, because the writes behind it were rolled back. To recover from an error, put the call in tx.savepoint(), call tx.rollback() before you response, or report it with { handled: true }.',
  commit:
    'The transaction was rolled back, because a call in it or its request had failed. To recover from an error, put the call in tx.savepoint(). To begin anew, call tx.rollback().',
  late: 'This request has failed and been responded, so its handlers can store nothing more. Stop when context.signal aborts, or store from context.onTeardown().',
};

/** `cause` is the first error, if there was one. */
export function transactionFailed(kind: keyof typeof FAILURES, cause: unknown): SignalboxError {
  return new SignalboxError(
    'SIGNALBOX_TRANSACTION_FAILED',
    FAILURES[kind],
    cause === undefined ? undefined : { cause },
  );
}

export function misused(message: string): SignalboxError {
  return new SignalboxError('SIGNALBOX_TRANSACTION_MISUSED', message);
}
