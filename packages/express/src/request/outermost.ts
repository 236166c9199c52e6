type Method = (...args: unknown[]) => unknown;

/** Gets the call, to make when it likes, and its arguments. It also gets the calls of wrappers further out. */
export type Interceptor = (call: () => unknown, args: unknown[], isOutermost: boolean) => unknown;

/**
 * Wraps a method of one object, and stays outside whatever is assigned to it later. express-session and
 * compression each act on the first `end` alone, so a wrapper beneath them could not replace an answer.
 */
export function wrapOutermost(target: object, key: string, intercept: Interceptor): void {
  function wrap(inner: unknown): unknown {
    if (typeof inner !== 'function') return inner;
    return function wrapper(this: unknown, ...args: unknown[]): unknown {
      return intercept(() => (inner as Method).apply(this, args), args, wrapper === outermost);
    };
  }
  let outermost = wrap(Reflect.get(target, key));
  Object.defineProperty(target, key, {
    configurable: true,
    get: () => outermost,
    set(inner: unknown): void {
      outermost = wrap(inner);
    },
  });
}
