import { failOpen, warnOfRefusal } from '../app/warnings.js';

export type Method = (this: never, ...args: never[]) => unknown;

/**
 * The most basic object in a prototype chain that has `key` as a method: Express's own, below any app's
 * override. A tracer's wrapper of a router has only accessors that lead to the real one, and is passed over.
 */
export function baseOwner(start: object, key: string): object | undefined {
  let owner: object | undefined;
  for (let object = start; object; object = Object.getPrototypeOf(object)) {
    if (Object.getOwnPropertyDescriptor(object, key)?.value) owner = object;
  }
  return owner;
}

const patched = new WeakMap<object, Set<string>>();

/** True the first time that it is asked about this key of this object. */
export function claim(target: object, key: string): boolean {
  const keys = patched.get(target) ?? new Set();
  if (keys.has(key)) return false;
  patched.set(target, keys.add(key));
  return true;
}

/** Replaces a shared object's method with a wrapper of it, once a process. `app` gets the warning if it cannot. */
export function patch<Fn extends Method>(
  app: object,
  target: object | undefined,
  key: string,
  wrap: (original: Fn) => Fn,
): void {
  if (!target || !claim(target, key)) return;
  failOpen(app, `what it learns from ${key}()`, () => {
    if (typeof Reflect.get(target, key) !== 'function') return;
    const own = Object.getOwnPropertyDescriptor(target, key);
    const parent = Object.getPrototypeOf(target);
    // An inherited method is looked up at each call, so that others can still patch Node's prototypes.
    function inherited(this: unknown, ...args: unknown[]): unknown {
      return parent[key].apply(this, args);
    }
    const value = wrap(own ? Reflect.get(target, key) : inherited);
    Object.defineProperty(
      target,
      key,
      own && 'value' in own ? { value } : { value, configurable: true, writable: true },
    );
  });
}

/** Wraps a method of one object. `around` gets the call, to make when it likes, and its arguments. */
export function wrapMethod<Key extends string>(
  app: object,
  target: Record<Key, Method>,
  key: Key,
  around: (call: () => unknown, args: unknown[]) => unknown,
): void {
  const original = target[key];
  // Declared first: V8 puts a function literal that is assigned to a property in the old generation,
  // where it would keep the whole request alive until a full collection.
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    return around(() => Reflect.apply(original, this, args), args);
  }
  try {
    target[key] = wrapper;
  } catch (error) {
    warnOfRefusal(app, `what it learns from ${key}()`, error);
  }
}
