// express-session routes its store's error a turn after it has ended the response, which would be after
// teardown, and so after the log line. A failure of the store therefore holds teardown for that turn.
import { setImmediate } from 'node:timers';
import { isObject } from '@signalbox/core/internal';
import { currentHandle } from '../context/handle.js';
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
    const done = args.at(-1);
    const context = observedOf(Object(args[1]).req)?.context ?? currentHandle();
    if (!context || typeof done !== 'function') return method.apply(this, args);
    return method.call(this, ...args.slice(0, -1), function (this: unknown, ...results: unknown[]): unknown {
      const endTask = results[0] ? context.beginTask('the session store') : undefined;
      try {
        return done.apply(this, results);
      } finally {
        if (endTask) setImmediate(endTask);
      }
    });
  };
}
