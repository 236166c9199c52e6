import { randomUUID } from 'node:crypto';
import type { AnySignal, Board } from '@signalbox/core';
import { check, FUNCTION, record } from '@signalbox/core/internal';
import type { Application, Request, Response } from 'express';
import type { Context, Globals } from '../context/context.js';
import { runIn } from '../context/scope.js';
import { appcontextTearingDown, requestStarted, requestTearingDown } from '../signals.js';
import { ContextBoard, MAX_EVENTS } from './context-board.js';
import { type Host, isolate, sendAtOnce, sendInTurn } from './dispatch.js';
import type { Lifecycle } from './lifecycle.js';
import type { Wait } from './steps.js';

/** Why a context exists, if it is not a request. */
export interface Origin {
  readonly requestId: string | undefined;
  /** How many follow-up sends led here. */
  readonly depth: number;
}

/**
 * The object that the async scope holds, perhaps for far longer than the request lives. So all that
 * could pin a request, errors with their stacks included, is in the lifecycle, which it lets go of.
 */
export class ContextState implements Context {
  readonly host: Host;
  /** Undefined in a request. */
  readonly origin: Origin | undefined;
  route: string | undefined;
  ended = false;
  /** The verdict, from the last flip on. */
  succeeded: boolean | undefined;
  #lifecycle: Lifecycle | WeakRef<Lifecycle>;
  #id: string | undefined;
  #g: Globals | undefined;
  #aborted = false;

  constructor(lifecycle: Lifecycle, host: Host, origin: Origin | undefined) {
    this.#lifecycle = lifecycle;
    this.host = host;
    this.origin = origin;
  }

  /** Undefined once it has been released and collected. */
  get lifecycle(): Lifecycle | undefined {
    return this.#lifecycle instanceof WeakRef ? this.#lifecycle.deref() : this.#lifecycle;
  }

  get app(): Application {
    return this.host.app;
  }

  get req(): Request | undefined {
    return this.lifecycle?.req;
  }

  get res(): Response | undefined {
    return this.lifecycle?.res;
  }

  get error(): unknown {
    return this.lifecycle?.error;
  }

  get board(): Board {
    return this.lifecycle?.board ?? new ContextBoard(this);
  }

  get g(): Globals {
    this.#g ??= {};
    return this.#g;
  }

  get id(): string {
    return this.#id ?? this.#makeId();
  }

  get requestId(): string | undefined {
    return this.origin ? this.origin.requestId : this.id;
  }

  get signal(): AbortSignal {
    const { lifecycle } = this;
    const controller = lifecycle?.controller ?? new AbortController();
    if (lifecycle) lifecycle.controller = controller;
    if (this.#aborted) controller.abort();
    return controller.signal;
  }

  onTeardown(fn: (exception: unknown) => unknown): void {
    check(fn, FUNCTION, 'The argument of onTeardown()');
    if (!this.lifecycle?.deferCleanup(fn)) runIn(this, () => this.cleanUp(fn));
  }

  cleanUp(fn: (exception: unknown) => unknown): Wait {
    const signal = this.origin ? appcontextTearingDown : requestTearingDown;
    return isolate(this, signal, fn, () => fn(this.lifecycle?.exception));
  }

  /** Records and sends a signal that a context can have any number of. Once the Board is full, it only sends. */
  send(signal: AnySignal, payload: object): Wait {
    this.#record(signal, payload);
    return runIn(this, sendInTurn, this, signal, this.app, payload);
  }

  /** As `send`, for a signal whose receivers are not awaited. */
  announce(signal: AnySignal, payload: object): void {
    this.#record(signal, payload);
    runIn(this, sendAtOnce, this, signal, this.app, payload);
  }

  abort(): void {
    this.#aborted = true;
    this.lifecycle?.controller?.abort();
  }

  release(lifecycle: Lifecycle): void {
    this.#lifecycle = new WeakRef(lifecycle);
  }

  #record(signal: AnySignal, payload: object): void {
    const board = this.lifecycle?.board;
    if (board && !board.closed) record(board, signal, this.app, payload, MAX_EVENTS);
  }

  #makeId(): string {
    const { req } = this;
    const { requestId } = this.host.settings;
    // Set first: the option, or the report of its failure, may itself ask for the id.
    this.#id = randomUUID();
    if (!req) return this.#id;
    isolate(this, requestStarted, requestId, () => {
      const id = requestId(req);
      if (typeof id === 'string' && id !== '') this.#id = id;
      return id;
    });
    return this.#id;
  }
}
