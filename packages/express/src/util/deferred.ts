export interface Deferred {
  readonly promise: Promise<void>;
  resolve(): void;
  reject(error: unknown): void;
}

/** `Promise.withResolvers()`, which Node 20 lacks. */
export function deferred(): Deferred {
  let resolve: Deferred['resolve'] = ignore;
  let reject: Deferred['reject'] = ignore;
  const promise = new Promise<void>((fulfil, refuse) => {
    resolve = fulfil;
    reject = refuse;
  });
  return { promise, resolve, reject };
}

export function ignore(): void {}
