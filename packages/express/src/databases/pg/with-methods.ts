/** `target`, but for these methods. A stub or a wrapper that the app puts in their place does not reach the target. */
export function withMethods<Target extends object>(
  target: Target,
  methods: Record<string | symbol, unknown>,
): Target {
  const current = { ...methods };
  const ownerOf = (key: string | symbol): object => (Object.hasOwn(methods, key) ? current : target);
  return new Proxy(target, {
    get: (_, key) => Reflect.get(ownerOf(key), key),
    set: (_, key, value) => Reflect.set(ownerOf(key), key, value),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(ownerOf(key), key),
    defineProperty: (_, key, descriptor) => Reflect.defineProperty(ownerOf(key), key, descriptor),
    deleteProperty: (_, key) =>
      ownerOf(key) === target ? Reflect.deleteProperty(target, key) : Reflect.set(current, key, methods[key]),
  });
}
