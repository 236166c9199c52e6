import { check, isObject, type Rule } from '@signalbox/core/internal';

export const APP: Rule = [
  (value) => isObject(value) && 'handle' in value && 'set' in value,
  'an Express app',
];

export const isApp: (value: unknown) => boolean = APP[0];

/** Refuses a server or a Router, which would get no signals and drain at once. */
export function checkApp(app: unknown): void {
  check(app, APP, 'The app');
}
