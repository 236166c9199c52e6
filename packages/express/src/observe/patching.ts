export type Method = (this: never, ...args: never[]) => unknown;

/** The most basic object in a prototype chain that defines `key`: Express's own, below any app's override. */
export function baseOwner(start: object, key: string): object | undefined {
  let owner: object | undefined;
  for (let object = start; object; object = Object.getPrototypeOf(object)) {
    if (Object.hasOwn(object, key)) owner = object;
  }
  return owner;
}

const patched = new WeakMap<object, Set<string>>();

/** True the first time that it is asked about this key of this object. */
export function claim(target: object, key: string): boolean {
  const keys = patched.get(target) ?? new Set();
  patched.set(target, keys);
  return !keys.has(key) && Boolean(keys.add(key));
}

/** Replaces a prototype's method with a wrapper of it, once a process. */
export function patch<Fn extends Method>(
  target: object | undefined,
  key: string,
  wrap: (original: Fn) => Fn,
): void {
  if (!target || typeof Reflect.get(target, key) !== 'function' || !claim(target, key)) return;
  const own = Object.getOwnPropertyDescriptor(target, key);
  const parent = Object.getPrototypeOf(target);
  // An inherited method is looked up at each call, so that others can still patch Node's prototypes.
  const original =
    own?.value ??
    function (this: unknown, ...args: unknown[]): unknown {
      return parent[key].apply(this, args);
    };
  Object.defineProperty(target, key, { configurable: true, writable: true, value: wrap(original) });
}

/** Wraps a method of one object. `around` gets the call, to make when it likes, and its arguments. */
export function wrapMethod<Key extends string>(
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
  target[key] = wrapper;
}
