import { check, type Rule } from '@signalbox/core/internal';
import { warn } from '../util/warnings.js';
import { currentHandle } from './handle.js';

const MAX_ANNOTATIONS = 100;
const FIELDS: Rule = [
  (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
  'an object, such as { userId: 7 }',
];

/**
 * Adds fields to `context.annotations`, and so to the request's log line, from any depth of code. With no context
 * it does nothing.
 *
 * @example
 * annotate({ userId: user.id, plan: user.plan });
 */
export function annotate(fields: object): void {
  check(fields, FIELDS, 'The argument of annotate()');
  const context = currentHandle();
  if (!context) return;
  const annotations = context.annotations;
  let count = Object.keys(annotations).length;
  for (const [key, value] of Object.entries(fields)) {
    if (Object.hasOwn(annotations, key) || count++ < MAX_ANNOTATIONS) {
      // An assignment would take `__proto__` for something else.
      Object.defineProperty(annotations, key, {
        value,
        enumerable: true,
        writable: true,
        configurable: true,
      });
    } else {
      const message = `A context holds ${MAX_ANNOTATIONS} annotations, so further keys were left out. Put ids in the values, and not in the keys.`;
      warn(context.app, 'SIGNALBOX_BUFFER_FULL', message);
    }
  }
}
