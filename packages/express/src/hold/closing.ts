// An app that has responded may close the connection at once. While the response is held, that has to wait.
import type { Response } from 'express';
import { streamOf } from '../response/connection.js';
import { List } from '../util/list.js';
import { patch } from '../util/patching.js';

/** Gets a call that would close the connection. True if it will make the call later. */
type Postponer = (close: () => unknown) => boolean;

/** A socket can carry several held responses, and is wrapped once for all. */
const postponers = new WeakMap<object, List<Postponer>>();

/** Offers each call that closes the connection of `res` to `postpone`, until the function that this returns is called. */
export function interceptClosing(app: object, res: Response, postpone: Postponer): () => void {
  const stream = streamOf(res);
  const target = stream ?? res.req.socket ?? {};
  const all = postponers.get(target) ?? wrapClosers(app, target, ['destroy', stream ? 'close' : 'end']);
  return all.add(postpone);
}

function wrapClosers(app: object, target: object, methods: readonly string[]): List<Postponer> {
  const all = new List<Postponer>();
  postponers.set(target, all);
  for (const method of methods) {
    patch(
      app,
      target,
      method,
      (original: (this: object, ...args: unknown[]) => unknown) =>
        function (...args) {
          const close = (): unknown => original.apply(this, args);
          return all.items.some((postpone) => postpone(close)) ? this : close();
        },
    );
  }
  return all;
}
