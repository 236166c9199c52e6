import { Server } from 'node:net';
import { performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { check, checkOptions, type Rule } from '@signalbox/core/internal';
import type { Application } from 'express';
import { checkApp } from '../context/check-app.js';
import { type CutRequest, inFlightOf } from '../context/in-flight.js';
import { runIn } from '../context/scope.js';
import { delayFrom } from '../context/settings.js';
import { ClosingServer } from './closing-server.js';

/** The options of `shutDown()`. */
export interface ShutDownOptions {
  /** When to force-close the requests that remain. Default: 8,000. */
  timeoutMs?: number | undefined;
  /** How long to wait after that for their teardown and receivers. Default: 1,000. */
  cleanupMs?: number | undefined;
}

interface Shutdown {
  readonly servers: Map<Server, ClosingServer>;
  readonly result: Promise<CutRequest[]>;
}

const SERVER: Rule = [
  (value) => value instanceof Server,
  'an HTTP, HTTPS or HTTP/2 server, or an array of them',
];
const SWEEP_MS = 10;

const underWay = new WeakMap<Application, Shutdown>();

/**
 * Stops serving, and loses nothing: it takes no new connection, tells clients to leave, calls each
 * `context.onShutdown`, and waits for answers, work and receivers. Resolves with the requests that the
 * deadline force-closed. It does not exit the process. A second call joins the first.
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
  const given: readonly Server[] = Array.isArray(server) ? server : [server];
  for (const one of given) check(one, SERVER, 'The second argument of shutDown()');
  checkOptions(options, { timeoutMs: delayFrom(0), cleanupMs: delayFrom(0) }, 'shutDown()');
  // An admin route may call this, and what we close is not that request's doing.
  return await runIn(undefined, () => {
    const first = underWay.get(app);
    const servers = first?.servers ?? new Map<Server, ClosingServer>();
    for (const one of given) if (!servers.has(one)) servers.set(one, new ClosingServer(one));
    if (first) return first.result;
    const result = run(app, servers, options);
    underWay.set(app, { servers, result });
    inFlightOf(app).beginShutdown();
    return result;
  });
}

async function run(
  app: Application,
  servers: Map<Server, ClosingServer>,
  { timeoutMs = 8000, cleanupMs = 1000 }: ShutDownOptions = {},
): Promise<CutRequest[]> {
  const inFlight = inFlightOf(app);
  const deadline = performance.now() + timeoutMs;
  const leftMs = (): number => Math.max(0, deadline - performance.now());
  const areAllClosed = (): boolean => Array.from(servers.values(), (server) => server.sweep()).every(Boolean);
  // A drain alone would not do, as a connection can bring one more request until it is closed.
  do await sleep(Math.min(SWEEP_MS, leftMs()));
  while (leftMs() > 0 && !(areAllClosed() && inFlight.isIdle));
  const cut = await inFlight.drain(leftMs(), cleanupMs);
  for (const server of servers.values()) server.finish();
  underWay.delete(app);
  inFlight.endShutdown();
  return cut;
}
