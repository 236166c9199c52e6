import { clearTimeout, setTimeout } from 'node:timers';
import { NO_SCOPE, runInScope } from '../context/scope.js';
import { ignore } from '../util/deferred.js';
import { timeoutHere } from './call.js';
import { misused } from './errors.js';
import type { Library } from './library.js';
import type { Transaction } from './transaction.js';

/**
 * Requests that each hold a connection and want a second one would wait for one another for good. So while `what`
 * goes on, this gives up the `held` ones if the pool is stuck. Returns what to call when the wait is over.
 *
 * Few libraries tell a wait for a connection from a slow query. So half-way through the time-out this asks for a
 * connection itself: if it gets one, the pool is moving.
 */
export function watchSecondWait(library: Library, held: () => Transaction[], what: string): () => void {
  const timeoutMs = timeoutHere();
  let timer: NodeJS.Timeout;
  let isAsking = false;

  function look(): void {
    const holders = held();
    if (isAsking) {
      const message = `${what} has waited ${timeoutMs} ms for a second connection, or for the pool, while its request held the first. That one was given up. Call tx.commit() before it, do not await it, or use a pool of its own for it.`;
      for (const transaction of holders) transaction.rollBackNow(misused(message));
      return;
    }
    timer = setTimeout(look, timeoutMs / 2).unref();
    if (holders.length === 0) return;
    isAsking = true;
    const gotOne = async (): Promise<void> => {
      isAsking = false;
    };
    if (!library.adapter?.hasOneConnection)
      runInScope(NO_SCOPE, async () => library.begin(gotOne)).catch(ignore);
  }

  timer = setTimeout(look, timeoutMs / 2).unref();
  return () => clearTimeout(timer);
}
