// Which transaction a `tx()` callback or a query belongs to. `placeOf` is the whole table, top row first.
import { setImmediate } from 'node:timers/promises';
import type { Request } from 'express';
import type { ContextHandle } from '../context/handle.js';
import type { Lifecycle } from '../context/lifecycle.js';
import { currentScope, type Scope } from '../context/scope.js';
import { currentCalls } from './call.js';
import { transactionsIfAny, transactionsOf } from './context-transactions.js';
import type { Library } from './library.js';
import type { Transaction } from './transaction.js';

export type Place =
  /** In the callback or the savepoint around it. */
  | { is: 'inside'; transaction: Transaction }
  /** In the transaction of its request or job. */
  | { is: 'shared'; lifecycle: Lifecycle }
  /** A commit or a rollback is being decided. Ask again after that. */
  | { is: 'undecided'; until: Promise<unknown> }
  /** Its request has failed, and must not store the second half of its work. */
  | { is: 'late'; context: ContextHandle; cause: unknown }
  /** In a transaction of its own, or in none. */
  | { is: 'alone' };

const ALONE: Place = { is: 'alone' };

/** `isAtomic` is given for a query, and says whether queries begin a transaction in this context. */
export function placeOf(library: Library, isAtomic?: (context: ContextHandle) => boolean): Place {
  const scope = currentScope();
  const { context } = scope;
  const around = scope.enclosure && currentCalls().find((call) => call.work.library === library);
  if (around) return { is: 'inside', transaction: around.work };
  if (!context || scope.isOutside || isFollowUpSend(context)) return ALONE;

  const { lifecycle } = context;
  const shared = transactionsIfAny(lifecycle)?.find(library);
  const isPlainQuery = isAtomic !== undefined && !isAtomic(context);
  if (isPlainQuery && !shared?.isOpen) return ALONE;

  if (lifecycle && !lifecycle.isClosing) {
    const { running: holdingResponse, isRunningCallbacks } = lifecycle.settlement;
    const isBeforeResponseCallback = isRunningCallbacks && scope.role === 'beforeResponse';
    // What the held response waits for may itself be waiting for this, so it cannot wait for the response.
    const mayBeAwaited = shared?.hasManual || (isAtomic && (isRunningCallbacks || shared?.hasSavepoint));
    const joinsHeldResponse = holdingResponse && (isBeforeResponseCallback || mayBeAwaited);
    if (holdingResponse && !joinsHeldResponse) return { is: 'undecided', until: holdingResponse };
    if ((joinsHeldResponse || lifecycle.canHoldResponse) && !isForDiscardedResponse(scope, lifecycle))
      return shared?.committing ? { is: 'undecided', until: shared.committing } : { is: 'shared', lifecycle };
  }
  const isLate = scope.role !== 'receiver' && hasFailed(context) && mayHaveWorkLeft(context);
  return isLate ? { is: 'late', context, cause: lifecycle?.outcome.firstError } : ALONE;
}

/** The requests whose body has had a moment to be parsed. */
const waitedFor = new WeakMap<Lifecycle, Promise<unknown> | 'over'>();

/** Where a plain read goes that would join the request's transaction. It must not hold a connection during an upload. */
export function placeOfRead(library: Library, place: Place & { is: 'shared' }): Place {
  const { lifecycle } = place;
  const { req } = lifecycle;
  if (library.onBegin || transactionsIfAny(lifecycle)?.find(library)?.isOpen || !req || !isBodyArriving(req))
    return place;
  // A body that came with the headers is parsed only after the handlers have been called.
  const until = waitedFor.get(lifecycle) ?? setImmediate().then(() => waitedFor.set(lifecycle, 'over'));
  waitedFor.set(lifecycle, until);
  if (until !== 'over') return { is: 'undecided', until };
  transactionsOf(lifecycle).hasPutOffBeginning = true;
  return ALONE;
}

function isBodyArriving(req: Request): boolean {
  if (req.complete !== false || req.readableEnded) return false;
  const length = req.headers['content-length'];
  if (length !== undefined) return req.readableLength < Number(length);
  // HTTP/2 declares a body by leaving its stream open.
  return req.headers['transfer-encoding'] !== undefined || Object(req).stream?.endAfterHeaders === false;
}

/** The receivers of `sendOnSuccess` share a context, but one's failure must not undo another's writes. */
function isFollowUpSend({ job }: ContextHandle): boolean {
  return job !== undefined && job.depth > 0;
}

/** True for the handler whose response was discarded, as opposed to the error handler that replaces it. */
function isForDiscardedResponse({ role, attempt }: Scope, { outcome }: Lifecycle): boolean {
  return role !== 'unknown' && attempt < outcome.attempt;
}

function hasFailed(context: ContextHandle): boolean {
  const { lifecycle } = context;
  if (!lifecycle) return !context.succeeded;
  const { outcome, isClosing } = lifecycle;
  const isDecided = isClosing || outcome.status !== undefined;
  return outcome.hasFailed || (isDecided && !outcome.isSuccessSoFar);
}

/** False where the caller can only be a timer or a pooled socket that happened to start in this request. */
function mayHaveWorkLeft({ verdict, msSinceTeardown, installation }: ContextHandle): boolean {
  if (verdict.isPlain4xx) return false;
  return verdict.wasTimedOut || msSinceTeardown <= installation.settings.abortGraceMs;
}
