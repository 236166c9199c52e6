import { AsyncLocalStorage } from 'node:async_hooks';
import { tracingChannel } from 'node:diagnostics_channel';
import { EventEmitter } from 'node:events';
import rTracer from 'cls-rtracer';
import connectFlash from 'connect-flash';
import type { Express } from 'express';
import onFinished from 'on-finished';
import onHeaders from 'on-headers';
import { type Logger, pino } from 'pino';
import { pinoHttp } from 'pino-http';

/** Today's build, or an earlier commit's. */
const entry = process.argv.find((arg) => arg.startsWith('--entry='))?.slice(8);
export const signalbox: typeof import('@signalbox/express') = await import(entry ?? '@signalbox/express');
const { requestFinished, requestStarted, requestTearingDown, signalsMiddleware } = signalbox;
const logging = entry ? undefined : await import('@signalbox/express/logging');

/** What the receivers did. It is read back, so their work cannot be optimised away. */
export const work = { calls: 0, sum: 0 };

export function note(value: number): void {
  work.calls++;
  work.sum += value;
}

const logger = (): Logger => pino({}, { write: (line) => note(line.length) });

function withStorage(app: Express): AsyncLocalStorage<unknown> {
  const storage = new AsyncLocalStorage<unknown>();
  app.use((req, _res, next) => storage.run({ req }, next));
  return storage;
}

/** Each sets an app up, and returns how many times a request calls `note`. */
export const CONTENDERS = {
  'bare Express': () => 0,

  'AsyncLocalStorage alone': (app) => {
    withStorage(app);
    return 0;
  },

  // The least that watching the router through its channel would take: no signals, no Board.
  'AsyncLocalStorage and the tracing channel': (app) => {
    const storage = withStorage(app);
    const channel = tracingChannel('express.router.request');
    channel.start.bindStore(storage, () => storage.getStore());
    channel.error.subscribe(() => note(1));
    return 0;
  },

  'assembled stack': (app) => {
    const events = new EventEmitter();
    events
      .on('started', (url: string) => note(url.length))
      .on('finished', note)
      .on('teardown', note);
    app.use(rTracer.expressMiddleware(), connectFlash(), (req, res, next) => {
      const start = performance.now();
      onHeaders(res, () => events.emit('finished', res.statusCode));
      onFinished(res, () => events.emit('teardown', performance.now() - start));
      events.emit('started', req.url);
      next();
    });
    return 3;
  },

  Signalbox: (app) => {
    app.use(signalsMiddleware());
    requestStarted.connect((_, { req }) => note(req.url.length));
    requestFinished.connect((_, { status }) => note(status));
    requestTearingDown.connect((_, { durationMs }) => note(durationMs));
    return 3;
  },

  'pino-http and cls-rtracer': (app) => {
    app.use(
      rTracer.expressMiddleware(),
      pinoHttp({ logger: logger(), genReqId: () => rTracer.id() as string }),
    );
    return 1;
  },

  'logRequests with pino': (app) => {
    app.use(signalsMiddleware());
    logging?.logRequests({ logger: logger() });
    return 1;
  },
} satisfies Record<string, (app: Express) => number>;

export type ExpressContender = keyof typeof CONTENDERS;
