import { format } from 'node:util';
import { SignalboxError } from '@signalbox/core';
import type { Request } from 'express';
import { maybeContext } from '../context/scope.js';
import { stateOf } from '../request/registry.js';
import { flashesOf } from './flashes.js';

/** `req.flash`, with the call forms and results of connect-flash. Like it, this takes messages of any type. */
function flashOrRead(
  this: Request | undefined,
  type?: unknown,
  message?: unknown,
  ...rest: unknown[]
): unknown {
  const request = stateOf(this ?? maybeContext()?.req);
  if (!request) {
    throw new SignalboxError(
      'SIGNALBOX_NO_REQUEST',
      'flash() was taken off its request. Call it as req.flash().',
    );
  }
  const flashes = flashesOf(request);
  const category = String(type);
  if (type && message) {
    const messages =
      rest.length > 0 ? [format(message, ...rest)] : Array.isArray(message) ? message : [message];
    messages.forEach(checkStorable);
    for (const one of messages) flashes.add(category, one);
    return flashes.count(category);
  }
  if (type) return flashes.take((entry) => entry.category === category).map((entry) => entry.message);

  const lists = new Map<string, string[]>();
  for (const entry of flashes.take(() => true)) {
    lists.set(entry.category, [...(lists.get(entry.category) ?? []), entry.message]);
  }
  // `fromEntries` defines its keys, so `__proto__` is one like any other.
  return Object.fromEntries(lists);
}

/** A session that JSON cannot write would fail later, in `res.end`, and lose everything else in it. */
function checkStorable(message: unknown): void {
  try {
    JSON.stringify(message);
  } catch (cause) {
    const text = 'A flash message must be something that JSON can store. Flash a string.';
    throw new SignalboxError('SIGNALBOX_INVALID_ARGUMENT', text, { cause });
  }
}

export const requestFlash = flashOrRead as Request['flash'];
