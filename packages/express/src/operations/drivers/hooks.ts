// The two ways into a driver: its diagnostics channels, or else its public methods. Each returns what undoes it.
import { subscribe, tracingChannel, unsubscribe } from 'node:diagnostics_channel';
import { currentScope, type Scope, scopeStorage } from '../../context/scope.js';
import { hiddenField } from '../../util/hidden-field.js';
import type { Finish } from '../start.js';

export type Undo = () => void;
export type Method = (this: object, ...args: unknown[]) => unknown;

export function listen<Message>(channel: string, listener: (message: Message) => void): Undo {
  const onMessage = (message: unknown): void => {
    try {
      listener(message as Message);
    } catch {
      // Node would end the process. Anyone may publish to a channel, in a shape that we do not know.
    }
  };
  subscribe(channel, onMessage);
  return () => void unsubscribe(channel, onMessage);
}

const traces = /* @__PURE__ */ hiddenField<{ scope: Scope; finish: Finish | undefined }>();

/** Makes an operation of each trace on a tracing channel. */
export function followTraces<Trace extends object>(
  name: string,
  start: (trace: Trace) => Finish | undefined,
): Undo[] {
  const finish = (trace: Trace & { error?: unknown }): void => traces.get(trace)?.finish?.(trace.error);
  const { asyncStart } = tracingChannel<Scope, Trace>(name);
  // A driver calls back in the scope of whoever opened the connection, and the next query would count as theirs.
  asyncStart.bindStore(scopeStorage, (trace) => traces.get(trace)?.scope ?? currentScope());
  return [
    () => void asyncStart.unbindStore(scopeStorage),
    listen<Trace>(`tracing:${name}:start`, (trace) =>
      traces.set(trace, { scope: currentScope(), finish: start(trace) }),
    ),
    listen(`tracing:${name}:error`, finish),
    listen(`tracing:${name}:asyncStart`, finish),
  ];
}

/**
 * Wraps a method on the prototype that owns it. If a tracer has wrapped it again since, undoing leaves both in
 * place, and `isOn` tells our wrapper to pass each call straight on.
 */
export function wrap(
  start: object,
  key: string,
  wrapper: (original: Method, isOn: () => boolean) => Method,
): Undo {
  let owner = start;
  while (key in owner && !Object.hasOwn(owner, key)) owner = Object.getPrototypeOf(owner);
  const original: Method = Reflect.get(owner, key);
  let isOn = true;
  const wrapped = wrapper(original, () => isOn);
  Object.assign(owner, { [key]: wrapped });
  return () => {
    isOn = false;
    if (Reflect.get(owner, key) === wrapped) Reflect.set(owner, key, original);
  };
}
