import { performance } from 'node:perf_hooks';
import type { WaitingFor } from '../context/activity.js';
import { isolate } from '../context/dispatch.js';
import { outsideReceiverScope, runInScope } from '../context/scope.js';
import { hideSecretParameters } from '../express/secret-path.js';
import type { RequestState } from '../request/request-state.js';
import { summarizeRequest } from '../request/summary.js';
import { requestStarted } from '../signals.js';
import { addActivity } from './activity.js';
import type { RequestLine } from './line.js';

/** The line of a request that has sent no status after `stuckAfterMs`. Its ordinary line still follows. */
export interface StuckLine extends Omit<RequestLine, 'outcome'> {
  outcome: 'running';
  /** The handler that was entered last. */
  handler: string | undefined;
  waitingFor: WaitingFor[];
}

function buildStuckLine(state: RequestState): StuckLine {
  const summary = summarizeRequest(state);
  const { id, method, route, status, durationMs } = summary;
  const { shown: path } = hideSecretParameters(state.context.app, summary);
  const handler = state.routing.handlerName;
  const line = { id, method, path, route, status, outcome: 'running', durationMs, handler } as const;
  addActivity(line as StuckLine, state);
  return { ...line, waitingFor: state.activity?.waitingFor ?? [] };
}

/** Calls `write` once, if the request has sent no status by then. */
export function watchForStuck(
  state: RequestState,
  afterMs: number,
  write: (line: StuckLine) => unknown,
): void {
  const { context } = state;
  const delayMs = Math.max(0, state.startedAt + afterMs - performance.now());
  const cancel = context.installation.inFlight.after(delayMs, () => {
    if (state.ending.status !== undefined || state.isClosing) return;
    // What the logger stores must not join the transaction that is stuck.
    const scope = outsideReceiverScope(context, 'ignored');
    runInScope(scope, () => isolate(context, requestStarted, write, () => write(buildStuckLine(state))));
  });
  context.onTeardown(cancel);
}
