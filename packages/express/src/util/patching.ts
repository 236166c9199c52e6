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

/**
 * Returns what finds the object beneath `target`, for a call on `self`. That has to be looked up each time:
 * light-my-request puts another prototype beneath Express's, and http2-express copies Express's, with our
 * wrappers, onto one of its own. Such a copy is known by one of the original's methods.
 */
export function parentFinder(
  target: object,
): (self: unknown) => Record<string, (...args: unknown[]) => unknown> {
  const [landmark = ''] = Object.keys(target).filter(
    (key) => !(key in Object(Object.getPrototypeOf(target))),
  );
  return (self) => {
    const isOwn = self === target || Object.prototype.isPrototypeOf.call(target, self as object);
    return Object.getPrototypeOf(isOwn ? target : (baseOwner(Object(self), landmark) ?? target));
  };
}

/** For each of our wrappers, its name and those of the wrappers inside it. */
const namesOf = new WeakMap<object, readonly string[]>();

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
    const current = Reflect.get(target, key);
    const own = Object.getOwnPropertyDescriptor(target, key);
    const names = (own && namesOf.get(current)) ?? [];
    if (typeof current !== 'function' || names.includes(name)) return;
    const parentFor = parentFinder(target);
    function inherited(this: unknown, ...args: unknown[]): unknown {
      return parentFor(this)[key]?.apply(this, args);
    }
    const value = wrap(own ? current : inherited);
    namesOf.set(value, [...names, name]);
    Object.defineProperty(
      target,
      key,
      own && 'value' in own ? { value } : { value, configurable: true, writable: true },
    );
  });
}
