import { check, type Rule } from './checks.js';

const matching = (form: RegExp, expected: string): Rule => [
  (value) => typeof value === 'string' && form.test(value),
  expected,
];

const NAME = matching(/^([^.*]+\.)*[^.*]+$/, 'like "a.b", with no * and no empty segment');
const PATTERN = matching(/^([^.*]+\.)*([^.*]+|\*)$/, 'like "a.b", "a.*" or "*", with no empty segment');

export function checkName(name: unknown): void {
  check(name, NAME, 'The name of a signal on a Board', 'SIGNALBOX_INVALID_NAME');
}

export function checkPattern(pattern: unknown): void {
  check(pattern, PATTERN, 'A pattern', 'SIGNALBOX_INVALID_NAME');
}

export function matchesPattern(pattern: string, name: string): boolean {
  return pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1)) : name === pattern;
}
