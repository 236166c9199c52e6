import { checkOptions } from '@signalbox/core/internal';
import type { Application } from 'express';
import { checkApp } from '../context/check-app.js';
import { type CutRequest, type InFlight, inFlightsUnder } from '../context/in-flight.js';
import { delayFrom } from '../context/settings.js';
import { isError } from '../util/is-error.js';

/** The options of `drain()`. */
export interface DrainOptions {
  /** When to close the connections that remain, and tear their requests down. Default: never. */
  timeoutMs?: number | undefined;
  /** How long to wait after that for their teardown and receivers. Default: until they are done. */
  cleanupMs?: number | undefined;
}

/**
 * As `drain(app)`, with a deadline. Resolves with the requests that it force-closed, oldest first. To stop a
 * server, use `shutDown`.
 *
 * @example
 * for (const { route, handler } of await drain(app, { timeoutMs: 10_000 })) console.warn('force-closed', route, handler);
 */
export function drain(app: Application, options: DrainOptions): Promise<CutRequest[]>;
/**
 * Resolves once the app and its mounted apps have no request in flight, and all pending tasks, receivers and follow-up sends have
 * settled. Awaiting it inside one of those would make it wait for itself.
 *
 * @example
 * await request(app).get('/');
 * await drain(app);
 */
export function drain(app: Application): Promise<void>;
export async function drain(app: Application, ...args: unknown[]): Promise<unknown> {
  checkApp(app);
  return drainAll(inFlightsUnder(app), args);
}

export async function drainAll(all: readonly InFlight[], args: unknown[]): Promise<CutRequest[] | undefined> {
  const [first] = args;
  // As the callback of `process.on`, `server.close`, `afterEach` or `map`, a drain gets their arguments.
  const isCallback = args.length > 1 || isError(first) || typeof first === 'function';
  const options = isCallback ? undefined : (first as DrainOptions | undefined);
  checkOptions(options, { timeoutMs: delayFrom(0), cleanupMs: delayFrom(0) }, 'drain()');
  const cut = await Promise.all(
    all.map((inFlight) => inFlight.drain(options?.timeoutMs, options?.cleanupMs)),
  );
  return options && cut.flat();
}
