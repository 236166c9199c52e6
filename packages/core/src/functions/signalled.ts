import { check, type Rule } from '../checks.js';
import { Signal } from '../signal/signal.js';
import {
  type AnyFunction,
  type FunctionSignals,
  type WithSignalsOptions,
  withSignals,
} from './with-signals.js';

const METHOD_CONTEXT: Rule = [
  (context) => (context as DecoratorContext | undefined)?.kind === 'method',
  'a method, with experimentalDecorators off',
];
const SIGNALLED: Rule = [
  (method) => (method as { pre?: unknown } | undefined)?.pre instanceof Signal,
  'a @signalled method',
];

/**
 * `withSignals` as a standard method decorator. Reach the signals with `signalsOf`.
 *
 * @example
 * class Note {
 *   @signalled async save() {}
 *   @signalled({ sender: (note: Note) => note.constructor }) async delete() {}
 * }
 */
export function signalled<Fn extends AnyFunction>(method: Fn, context: ClassMethodDecoratorContext): Fn;
/** `@signalled` with the options of `withSignals`. */
export function signalled<Self>(
  options?: WithSignalsOptions<Self>,
): <Fn extends AnyFunction>(method: Fn, context: ClassMethodDecoratorContext<Self>) => Fn;
export function signalled(first?: AnyFunction | WithSignalsOptions<never>, second?: unknown): unknown {
  const decorate = (method: unknown, context: unknown, options?: unknown): unknown => {
    check(context, METHOD_CONTEXT, 'The target of @signalled');
    return withSignals(method as AnyFunction, options as WithSignalsOptions);
  };
  if (second !== undefined) return decorate(first, second);
  return (method: unknown, context: unknown) => decorate(method, context, first);
}

/**
 * The typed signals of a `@signalled` method, since a decorator cannot change a method's type.
 *
 * @example
 * signalsOf(Note.prototype.save).observe((note) => console.log('saved', note));
 */
export function signalsOf<Fn extends AnyFunction, Sender = unknown>(method: Fn): FunctionSignals<Fn, Sender> {
  check(method, SIGNALLED, 'The argument of signalsOf()');
  return method as never;
}
