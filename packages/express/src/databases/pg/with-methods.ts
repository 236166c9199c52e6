/** `target`, but for these methods. The target itself is not changed. */
export function withMethods<Target extends object>(
  target: Target,
  methods: Record<string | symbol, unknown>,
): Target {
  return new Proxy(target, {
    get: (_, key) => (Object.hasOwn(methods, key) ? methods[key] : Reflect.get(target, key)),
  });
}
