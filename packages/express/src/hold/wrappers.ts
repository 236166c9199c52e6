// How the interceptor gets the calls on `res`. All requests share the accessors and most wrappers here: with a set of
// its own, each would stay alive until a full collection, and a transaction would cost half as much again.
import type { Response } from 'express';
import { hiddenField } from '../util/hidden-field.js';
import { baseOwner, claim, parentFinder, patch } from '../util/patching.js';
import { failOpen } from '../util/warnings.js';
import type { ResponseInterceptor } from './interceptor.js';

type Method = (this: Response, ...args: unknown[]) => unknown;
export type MaskedKey = 'headersSent' | 'writableEnded';

/** A call that has been intercepted. */
export interface ResponseCall {
  readonly method: string;
  readonly args: unknown[];
  /** False if it comes from a wrapper that was assigned later, or through a copy that was taken before that. */
  readonly isOutermost: boolean;
  /** Makes the call, with these arguments. */
  make(args: unknown[]): unknown;
}

/**
 * Middleware wraps these, and we must stay outside whatever is assigned to them. express-session and compression
 * each act on the first `end` alone, so a wrapper beneath them could not replace a response.
 */
const OUTERMOST = ['writeHead', 'write', 'end'];
/** These are wrapped where `res` inherits them. `_implicitHeader` is how Node begins a response that has passed us by. */
const INHERITED =
  '_implicitHeader flushHeaders cork uncork addTrailers destroy sendFile setHeader setHeaders appendHeader removeHeader';

const wrappersByResponse = hiddenField<ResponseWrappers>();
/** By way of `req` too, for a proxy of `res`. */
const wrappersOf = (res: Response): ResponseWrappers | undefined =>
  wrappersByResponse.get(res) ?? wrappersByResponse.get(res.req?.res);

export class ResponseWrappers {
  readonly interceptor: ResponseInterceptor;
  readonly outermost: Record<string, unknown> = {};
  readonly #app: object;
  readonly #res: Response;

  constructor(app: object, res: Response, interceptor: ResponseInterceptor) {
    this.interceptor = interceptor;
    this.#app = app;
    this.#res = res;
    wrappersByResponse.set(res, this);
    this.refresh();
    failOpen(app, 'holding the response', () => {
      for (const method of OUTERMOST) this.#stayOutside(method);
    });
  }

  /** Takes in compression's `flush`, and the prototype of another copy of Express. */
  refresh(): void {
    const res = this.#res;
    const prototype = Object.getPrototypeOf(res);
    if (!wrappedPrototypes.has(prototype)) {
      const base = baseOwner(prototype, 'sendStatus');
      const isShared = base !== undefined && Object.isExtensible(base);
      wrapInherited(this.#app, isShared ? base : res);
      if (isShared) wrappedPrototypes.add(prototype);
    }
    if (Object.hasOwn(res, 'flush') && !('flush' in this.outermost))
      failOpen(this.#app, 'holding the response', () => this.#stayOutside('flush'));
  }

  wrap(method: string, inner: unknown): void {
    const { interceptor, outermost } = this;
    function wrapper(this: unknown, ...args: unknown[]): unknown {
      const make = (given: unknown[]): unknown => Reflect.apply(inner as Method, this, given);
      return interceptor.intercept({ method, args, isOutermost: wrapper === outermost[method], make });
    }
    outermost[method] = typeof inner === 'function' ? wrapper : inner;
  }

  #stayOutside(method: string): void {
    this.wrap(method, Reflect.get(this.#res, method));
    Object.defineProperty(this.#res, method, ACCESSORS[method] as PropertyDescriptor);
  }
}

const ACCESSORS: Record<string, PropertyDescriptor> = Object.fromEntries(
  [...OUTERMOST, 'flush'].map((method) => [
    method,
    {
      configurable: true,
      get(this: Response): unknown {
        return wrappersOf(this)?.outermost[method];
      },
      set(this: Response, inner: unknown): void {
        wrappersOf(this)?.wrap(method, inner);
      },
    },
  ]),
);

const wrappedPrototypes = new WeakSet<object>();

function wrapInherited(app: object, target: object): void {
  if (!claim(target, 'the interceptor')) return;
  for (const method of INHERITED.split(' ')) {
    const wrap = (original: Method): Method =>
      function (...args) {
        const make = (given: unknown[]): unknown => original.apply(this, given);
        const wrappers = wrappersOf(this);
        return wrappers
          ? wrappers.interceptor.intercept({ method, args, isOutermost: true, make })
          : make(args);
      };
    patch(app, target, method, wrap, `the interceptor's ${method}`);
  }
  const parentFor = parentFinder(target);
  for (const key of ['headersSent', 'writableEnded'] as const) {
    const own = Object.getOwnPropertyDescriptor(target, key);
    // A mock has these as plain fields, and sets them itself.
    if (own && !own.get) continue;
    failOpen(app, `res.${key} for a held response`, () =>
      Object.defineProperty(target, key, {
        configurable: true,
        get(this: Response): unknown {
          const pretence = wrappersOf(this)?.interceptor.pretend(key);
          return pretence ?? (own ? own.get?.call(this) : Reflect.get(parentFor(this), key, this));
        },
        set(this: Response, value: unknown): void {
          Reflect.defineProperty(this, key, { value, configurable: true, enumerable: true, writable: true });
        },
      }),
    );
  }
}
