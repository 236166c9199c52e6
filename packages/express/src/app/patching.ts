import { failOpen } from './warnings.js';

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

/** Replaces a shared object's method with a wrapper of it, once for each `name`. `app` gets the warning if it cannot. */
export function patch<Fn extends Method>(
  app: object,
  target: object | undefined,
  key: string,
  wrap: (original: Fn) => Fn,
  name = key,
): void {
  if (!target || !claim(target, name)) return;
  failOpen(app, `what it learns from ${key}()`, () => {
    if (typeof Reflect.get(target, key) !== 'function') return;
    const own = Object.getOwnPropertyDescriptor(target, key);
    // Looked up at each call: tracers patch Node's prototypes, and adapters put others in their place.
    function inherited(this: unknown, ...args: unknown[]): unknown {
      return Object.getPrototypeOf(target)[key].apply(this, args);
    }
    const value = wrap(own ? Reflect.get(target, key) : inherited);
    Object.defineProperty(
      target,
      key,
      own && 'value' in own ? { value } : { value, configurable: true, writable: true },
    );
  });
}
