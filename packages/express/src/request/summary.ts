import { performance } from 'node:perf_hooks';
import type { AnySignal } from '@signalbox/core';
import { signals } from '../signals.js';
import { toMicroseconds } from '../util/time.js';
import type { Ending, RequestState } from './request-state.js';

/** What became of a request's transactions. */
export interface TransactionSummary {
  /**
   * `'partly committed'` if there were several, as after `tx.commit()`, and not all were kept. `'unknown'` if the
   * reply to a commit was lost, or had not come at teardown.
   */
  outcome: 'committed' | 'rolled back' | 'partly committed' | 'unknown';
  /** How long they held their connections. */
  heldMs: number;
  /** Why it was rolled back, if it was. */
  reason?: string;
}

/** What a request has come to. The logger and the inspector both start here. */
export interface RequestSummary extends Ending {
  id: string;
  method: string;
  /** With no query string, and no credentials from an absolute URL. */
  path: string;
  route: string | undefined;
  mount: string | undefined;
  /** So far, if the response is not over. */
  durationMs: number;
  /** The last error that fired `got_request_exception`, after the response too. */
  exception: unknown;
  /** The last error that did not, such as a 4xx. */
  ignoredError: unknown;
  /** The last of those that came before the response. */
  refusal: unknown;
  /** False if `overdue` only names a handler that returned without responding. */
  hadOverdueTask: boolean;
  startedAt: number;
  /** How much of the body was handed to the connection. */
  bytes: number;
  /** Undefined if the request has made no query before its response. */
  transaction: TransactionSummary | undefined;
}

export const LIFECYCLE: ReadonlySet<AnySignal> = new Set(Object.values(signals));

function pathOf(url: string): string {
  const end = url.search(/[?#]/);
  const target = end < 0 ? url : url.slice(0, end);
  return target.startsWith('/') ? target : target.replace(/^[^/]*\/\/[^/]*/, '');
}

export function summarizeRequest(state: RequestState): RequestSummary {
  const { req, context, errors, startedAt, ending } = state;
  const transaction = state.settlement.participant?.summary as TransactionSummary | undefined;
  return {
    id: context.id,
    method: req.method,
    path: pathOf(req.originalUrl),
    route: context.route,
    mount: context.mount,
    ...ending,
    durationMs: toMicroseconds(ending.durationMs ?? performance.now() - startedAt),
    exception: errors.lastException,
    ignoredError: errors.lastIgnored,
    refusal: errors.lastRefusal,
    hadOverdueTask: state.hadOverdueTask,
    startedAt,
    bytes: state.observer.bytes,
    transaction: transaction && { ...transaction, heldMs: toMicroseconds(transaction.heldMs) },
  };
}

/** How much attention a request deserves. */
export function levelOf({
  exception,
  status = 0,
  outcome,
  abortedBy = 'client',
  hadOverdueTask,
}: RequestSummary): 'info' | 'warn' | 'error' {
  if (exception !== undefined || status >= 500 || abortedBy !== 'client' || hadOverdueTask) return 'error';
  return outcome === 'aborted' || status >= 400 ? 'warn' : 'info';
}
