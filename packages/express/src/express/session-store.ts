// express-session routes its store's error one turn of the event loop after it has ended the response, which would be after
// teardown, and so after the log line. A failure of the store therefore holds teardown until then.
import { setImmediate } from 'node:timers';
import { isObject } from '@signalbox/core/internal';
import { currentHandle } from '../context/handle.js';
import { splitCallback } from '../util/callback.js';
import { patch } from '../util/patching.js';
import { type ObservedRequest, observedOf } from './observed.js';

type StoreMethod = (this: unknown, ...args: unknown[]) => unknown;

const known = new WeakSet<object>();

export function observeSessionStore({ req, context }: ObservedRequest): void {
  const { sessionStore } = req as { sessionStore?: unknown };
  if (!isObject(sessionStore) || known.has(sessionStore)) return;
  known.add(sessionStore);
  for (const key of ['set', 'touch', 'destroy']) patch(context.app, sessionStore, key, holdOnFailure);
}

function holdOnFailure(method: StoreMethod): StoreMethod {
  return function (...args) {
    const { before, callback: done } = splitCallback(args);
    const context = observedOf(Object(args[1]).req)?.context ?? currentHandle();
    if (!context || !done) return method.apply(this, args);
    return method.call(this, ...before, function (this: unknown, ...results: unknown[]): unknown {
      const endTask = results[0] ? context.beginTask('the session store') : undefined;
      try {
        return done.apply(this, results);
      } finally {
        if (endTask) setImmediate(endTask);
      }
    });
  };
}
