import { check, type Rule } from '../checks.js';
import { SignalboxError } from '../errors.js';
import { Signal } from '../signal/signal.js';
import {
  type AnyFunction,
  type FunctionSignals,
  type WithSignalsOptions,
  withSignals,
} from './with-signals.js';

/** A decorator for such methods, in the standard form and in that of `experimentalDecorators`. */
interface Decorator<Self, Allowed extends AnyFunction> {
  <Fn extends Allowed>(
    target: object,
    key: string | symbol,
    descriptor: TypedPropertyDescriptor<Fn>,
  ): TypedPropertyDescriptor<Fn>;
  <Fn extends Allowed>(method: Fn, context: ClassMethodDecoratorContext<Self>): Fn;
}

/** What the package reflect-metadata adds to `Reflect`. */
interface Metadata {
  getOwnMetadataKeys(target: object): unknown[];
  getOwnMetadata(key: unknown, target: object): unknown;
  defineMetadata(key: unknown, value: unknown, target: object): void;
}

const SIGNALLED: Rule = [(method) => Object(method).pre instanceof Signal, 'a @signalled method'];

/** `@signalled` under `experimentalDecorators`. */
export function signalled<Fn extends AnyFunction>(
  target: object,
  key: string | symbol,
  descriptor: TypedPropertyDescriptor<Fn>,
): TypedPropertyDescriptor<Fn>;
/**
 * `withSignals` as a method decorator. Reach the signals with `signalsOf`.
 *
 * @example
 * class Note {
 *   @signalled async save() {}
 *   @signalled({ sender: (note: Note) => note.constructor }) async delete() {}
 * }
 */
export function signalled<Fn extends AnyFunction>(method: Fn, context: ClassMethodDecoratorContext): Fn;
/** A decorator cannot change a method's type, so with `async: true` it must be declared to return a promise. */
export function signalled<Self>(
  options: WithSignalsOptions<Self> & { async: true },
): Decorator<Self, (...args: never[]) => Promise<unknown>>;
/** `@signalled` with the options of `withSignals`. */
export function signalled<Self>(options?: WithSignalsOptions<Self>): Decorator<Self, AnyFunction>;
export function signalled(...args: unknown[]): unknown {
  const [options, context] = args;
  if (context !== undefined) return decorate(args, undefined);
  return (...target: unknown[]) => decorate(target, options as WithSignalsOptions | undefined);
}

function decorate(
  [method, context, descriptor]: unknown[],
  options: WithSignalsOptions | undefined,
): unknown {
  if (Object(context).kind === 'method') return withSignals(method as AnyFunction, options);
  const { value } = Object(descriptor);
  if (typeof value !== 'function') {
    throw new SignalboxError('SIGNALBOX_INVALID_ARGUMENT', 'The target of @signalled must be a method.');
  }
  const wrapper = withSignals(value, options);
  copyMetadata(value, wrapper);
  return { ...Object(descriptor), value: wrapper };
}

/** NestJS keeps a method's route and guards on the function itself. */
function copyMetadata(from: object, to: object): void {
  if (!('getOwnMetadataKeys' in Reflect)) return;
  const metadata = Reflect as typeof Reflect & Metadata;
  for (const key of metadata.getOwnMetadataKeys(from)) {
    metadata.defineMetadata(key, metadata.getOwnMetadata(key, from), to);
  }
}

/**
 * The signals of a `@signalled` method, with `self` typed as the object that has it.
 *
 * @example
 * signalsOf(Note.prototype, 'save').pre.connect((_, { self }) => { self.updatedAt = new Date(); });
 */
export function signalsOf<Self extends object, Key extends keyof Self>(
  owner: Self,
  key: Key,
): FunctionSignals<Extract<Self[Key], AnyFunction>, unknown, Self>;
/**
 * The typed signals of a `@signalled` method, since a decorator cannot change a method's type. `self` has
 * the type of the method's `this` parameter, if it declares one.
 *
 * @example
 * signalsOf(Note.prototype.save).observe((note) => console.log('saved', note));
 */
export function signalsOf<Fn extends AnyFunction, Sender = unknown>(method: Fn): FunctionSignals<Fn, Sender>;
export function signalsOf(methodOrOwner: object, key?: PropertyKey): unknown {
  // A number is the index that `methods.map(signalsOf)` passes.
  const method = key === undefined || typeof key === 'number' ? methodOrOwner : Object(methodOrOwner)[key];
  check(method, SIGNALLED, 'The argument of signalsOf()');
  return method;
}
