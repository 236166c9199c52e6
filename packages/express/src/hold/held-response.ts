import type { ServerResponse } from 'node:http';
import { setImmediate } from 'node:timers';
import type { Response } from 'express';
import { currentScope, runInScope, type Scope } from '../context/scope.js';
import {
  copyRefusal,
  dryRunOf,
  endedDryRun,
  isPlainEnd,
  setStatus,
  statusMessageOf,
  tryCall,
} from '../response/dry-run.js';
import { splitCallback } from '../util/callback.js';
import { GivenHeaders } from './given-headers.js';
import type { ResponseCall } from './wrappers.js';

export interface HeldCall {
  readonly method: string;
  readonly callback: unknown;
  /** The caller's, in which its callbacks and events would have run. */
  readonly scope: Scope;
  /** True if it came in a later turn of the event loop than `end`, when the response would have been over. */
  readonly isLate: boolean;
  make(): unknown;
}

/** The calls of a response that has not been sent yet. Each gets a dry run, so it throws where Node would. */
export class HeldResponse {
  readonly status: number;
  readonly givenHeaders: GivenHeaders | undefined;
  readonly #res: Response;
  readonly #message: string;
  readonly #calls: HeldCall[] = [];
  #dryRun: ServerResponse | undefined;
  #wasEndCalled = false;
  #isEndPast = false;

  /** Throws if Node refuses the first call. Nothing is held then, and the response is still to come. */
  constructor(res: Response, first: ResponseCall) {
    this.#res = res;
    this.#message = statusMessageOf(res);
    if (first.method !== 'end' || !isPlainEnd(res, first.args)) this.#tryFirst(first);
    this.status = res.statusCode;
    this.givenHeaders = first.method === 'writeHead' ? new GivenHeaders(res, first.args) : undefined;
    this.#add(first.method, splitCallback(first.args).callback, () =>
      first.make(this.givenHeaders?.args ?? first.args),
    );
  }

  /** Looks as `res` would, had the calls been made. */
  get dryRun(): ServerResponse {
    this.#dryRun ??= endedDryRun();
    return this.#dryRun;
  }

  get hasEnded(): boolean {
    return this.#wasEndCalled;
  }

  /** True from `end` until the event loop moves on. */
  get hasJustEnded(): boolean {
    return this.hasEnded && !this.#isEndPast;
  }

  get calls(): readonly HeldCall[] {
    return this.#calls;
  }

  keep({ method, args, make }: ResponseCall): void {
    try {
      if (method !== 'destroy') tryCall(this.dryRun, method, args);
    } catch (error) {
      // Node forgets the earlier trailers before it looks at these.
      if (method === 'addTrailers') this.#add(method, undefined, () => make([{}]));
      throw error;
    }
    this.#add(method, splitCallback(args).callback, () => make(args));
  }

  /** Keeps a call that closes the connection, so that the response is sent first. */
  keepClose(close: () => unknown): void {
    this.#add('close', undefined, close);
  }

  /** Makes the calls for real. */
  replay(): void {
    const res = this.#res;
    setStatus(res, this.status, this.#message);
    let waitingWriter: Scope | undefined;
    for (const { method, scope, isLate, make } of this.#calls.splice(0)) {
      // Any sooner, and Node would emit an error for a write that it would have ignored.
      if (isLate) whenOver(res, () => runInScope(scope, make));
      else if (method !== 'write') runInScope(scope, make);
      else waitingWriter = runInScope(scope, make) === false ? undefined : scope;
    }
    // We told the writer to wait, and nobody else knows.
    if (waitingWriter && !this.hasEnded) runInScope(waitingWriter, () => emitDrain(res));
  }

  #tryFirst({ method, args }: ResponseCall): void {
    const dryRun = dryRunOf(this.#res);
    try {
      tryCall(dryRun, method, args);
    } catch (error) {
      copyRefusal(dryRun, this.#res);
      throw error;
    }
    this.#dryRun = dryRun;
    setStatus(this.#res, dryRun.statusCode, dryRun.statusMessage);
  }

  #add(method: string, callback: unknown, make: () => unknown): void {
    const scope = currentScope();
    const isLate = this.#isEndPast || (this.#wasEndCalled && scope.role === 'beforeResponse');
    this.#calls.push({ method, callback, scope, isLate, make });
    if (method !== 'end') return;
    this.#wasEndCalled = true;
    process.nextTick(() => {
      this.#isEndPast = true;
    });
  }
}

const overs = new WeakMap<Response, Promise<unknown>>();

/** Calls `fn` from the event loop, once the response has finished or its connection has gone. */
export function whenOver(res: Response, fn: () => void): void {
  const over =
    overs.get(res) ??
    new Promise((resolve) => {
      if (res.destroyed || res.writableFinished || res.req.socket?.destroyed) resolve(undefined);
      else res.once('finish', resolve).once('close', resolve);
    });
  overs.set(res, over);
  over.then(() => setImmediate(fn));
}

/** Tells a writer to go on. compression moves `drain` listeners to its own stream, which `on` then returns. */
export function emitDrain(res: Response): void {
  const probe = (): void => {};
  const emitter = res.on('drain', probe) ?? res;
  emitter.removeListener('drain', probe).emit('drain');
}
