import type { Enclosure } from '../context/participant.js';
import { currentScope, enclosuresOf, type Scope } from '../context/scope.js';
import { DEFAULT_TIMEOUT_MS } from '../context/settings.js';
import type { Lock } from '../util/lock.js';
import type { Transaction } from './transaction.js';

/** A `tx()` callback or a query that is running in a transaction. */
export interface Call extends Enclosure {
  readonly work: Transaction;
  /** `'library'` is the function that the app gave to its library's own `transaction()`. */
  readonly kind: 'call' | 'query' | 'library' | 'onBegin' | 'check';
  /** For a query: the queue of those that its hooks make. */
  lock?: Lock;
}

/** The name of a running call, as a pending task. */
export const CALL = 'a query or a tx() callback';

/** The calls that the code of a scope is inside, of any library, innermost first. */
export function currentCalls(scope?: Scope): Call[] {
  return enclosuresOf(scope) as Call[];
}

/** The `databaseTimeoutMs` of the running code's app. */
export function timeoutHere(): number {
  return currentScope().context?.installation.settings.databaseTimeoutMs ?? DEFAULT_TIMEOUT_MS;
}
