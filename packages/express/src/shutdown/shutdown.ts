import { Server } from 'node:net';
import { check, checkOptions, type Rule } from '@signalbox/core/internal';
import type { Application } from 'express';
import { checkApp } from '../context/check-app.js';
import { currentHandle } from '../context/handle.js';
import type { CutRequest } from '../context/in-flight.js';
import { runIn } from '../context/scope.js';
import { delayFrom } from '../context/settings.js';
import { ShutdownPhases } from './phases.js';

/** The options of `shutDown()`. */
export interface ShutDownOptions {
  /** When to force-close the requests that remain. Default: 8,000. */
  timeoutMs?: number | undefined;
  /** How long to wait after that for their teardown and receivers. Default: 1,000. */
  cleanupMs?: number | undefined;
}

const SERVER: Rule = [
  (value) => value instanceof Server,
  'an HTTP, HTTPS or HTTP/2 server, or an array of them',
];

const underWay = new WeakMap<Application, ShutdownPhases>();

/**
 * Stops serving gracefully. It takes no new connection, tells clients to disconnect, calls each
 * `context.onShutdown`, and waits for responses, jobs, pending tasks and receivers. Resolves with what was still
 * running at the deadline. It does not exit the process. A second call joins the first.
 *
 * @example
 * process.once('SIGTERM', () => shutDown(app, server).then(() => pool.end()));
 */
export async function shutDown(
  app: Application,
  server: Server | readonly Server[],
  options?: ShutDownOptions,
): Promise<CutRequest[]> {
  checkApp(app);
  const servers: readonly Server[] = Array.isArray(server) ? server : [server];
  for (const one of servers) check(one, SERVER, 'The second argument of shutDown()');
  checkOptions(options, { timeoutMs: delayFrom(0), cleanupMs: delayFrom(0) }, 'shutDown()');
  const { timeoutMs = 8000, cleanupMs = 1000 } = options ?? {};
  const caller = currentHandle();
  // An admin route may call this, and what we close is not that request's doing.
  return await runIn(undefined, () => {
    const first = underWay.get(app);
    const shutdown = first?.isOver === false ? first : new ShutdownPhases(app, timeoutMs, cleanupMs);
    underWay.set(app, shutdown);
    shutdown.add(servers, caller);
    return shutdown.result;
  });
}
