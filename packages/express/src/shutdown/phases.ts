import type { Server } from 'node:net';
import { performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Context } from '../context/context.js';
import type { ContextHandle } from '../context/handle.js';
import { type CutRequest, type InFlight, inFlightsUnder, type ShutdownTask } from '../context/in-flight.js';
import { Job } from '../context/job.js';
import { ClosingServer } from './closing-server.js';

const SWEEP_MS = 10;

/** One run of `shutDown`: it waits until the deadline, force-closes what is left, and waits for the clean-up. */
export class ShutdownPhases {
  readonly result: Promise<CutRequest[]>;
  isOver = false;
  readonly #app: object;
  readonly #servers = new Map<Server, ClosingServer>();
  readonly #inFlights = new Set<InFlight>();
  /** The jobs that are waiting for this shutdown, and so cannot be waited for. */
  readonly #callers = new Set<Context>();

  constructor(app: object, timeoutMs: number, cleanupMs: number) {
    this.#app = app;
    this.result = this.#run(performance.now() + timeoutMs, cleanupMs);
  }

  add(servers: readonly Server[], caller: ContextHandle | undefined): void {
    for (let job = caller?.lifecycle; job instanceof Job; job = job.startedBy) this.#callers.add(job.context);
    for (const server of servers)
      if (!this.#servers.has(server)) this.#servers.set(server, new ClosingServer(server));
    this.#findApps();
  }

  async #run(deadline: number, cleanupMs: number): Promise<CutRequest[]> {
    const cut: CutRequest[] = [];
    // Being idle alone would not do, as a connection can bring one more request until it is closed.
    const isOnTime = await waitUntil(() => this.#sweepServers() && this.#isIdle, deadline);
    const end = isOnTime ? deadline : performance.now() + cleanupMs;
    const forceClose = (): boolean => {
      for (const request of this.#forceClose()) cut.push(request);
      return this.#isIdle;
    };
    if (!isOnTime && !forceClose()) await waitUntil(forceClose, end);
    for (const server of this.#servers.values()) cut.push(...server.finish());
    // The app may call `process.exit()` next, which discards the lines that a slow reader has not taken.
    if (!isOutputWritten()) await waitUntil(isOutputWritten, end);
    for (const inFlight of this.#inFlights) inFlight.endShutdown();
    this.isOver = true;
    return cut;
  }

  /** A mounted app is known only from its first request, which may come during the shutdown. */
  #findApps(): void {
    for (const inFlight of [this.#app, ...this.#servers.keys()].flatMap(inFlightsUnder)) {
      if (this.#inFlights.has(inFlight)) continue;
      this.#inFlights.add(inFlight);
      inFlight.beginShutdown();
    }
  }

  #sweepServers(): boolean {
    this.#findApps();
    return Array.from(this.#servers.values(), (server) => server.sweep()).every(Boolean);
  }

  get #tasks(): ShutdownTask[] {
    const all = [...this.#inFlights].flatMap((inFlight) => inFlight.shutdownTasks.items);
    return all.filter((task) => !this.#callers.has(task.context));
  }

  get #isIdle(): boolean {
    return [...this.#inFlights].every((inFlight) => inFlight.isIdle) && this.#tasks.length === 0;
  }

  /** Requests go first, so that they are reported before the loss of their database connection fails them. */
  #forceClose(): CutRequest[] {
    this.#findApps();
    const requests = [...this.#inFlights].flatMap((inFlight) => inFlight.forceCloseAll());
    return [...requests, ...this.#tasks.flatMap((task) => task.forceClose() ?? [])];
  }
}

function isOutputWritten(): boolean {
  return [process.stdout, process.stderr].every((stream) => !stream.writableLength || stream.destroyed);
}

/** Looks again and again. False if the time ran out. */
async function waitUntil(isDone: () => boolean, end: number): Promise<boolean> {
  do {
    await sleep(Math.max(0, Math.min(SWEEP_MS, end - performance.now())));
    if (isDone()) return true;
  } while (performance.now() < end);
  return false;
}
