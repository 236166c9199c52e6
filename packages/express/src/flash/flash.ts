import { SignalboxError } from '@signalbox/core';
import { check, checkOptions, type Rule, STRING } from '@signalbox/core/internal';
import type { ContextHandle } from '../context/handle.js';
import { currentContext } from '../context/scope.js';
import { stateOf } from '../request/registry.js';
import { type Flashes, flashesOf, warnOfLateFlash } from './flashes.js';
import type { FlashMessage } from './session-format.js';

/** Which messages to read. */
export interface GetFlashedMessagesOptions {
  /** Read these categories alone; other messages stay in the session. Default: all. */
  categories?: readonly string[] | undefined;
}

const STRINGS: Rule = [
  (value) => Array.isArray(value) && value.every((item) => typeof item === 'string'),
  'an array of strings',
];

/** Undefined if the request is long over and has been collected. */
function flashesIn(context: ContextHandle, call: string): Flashes | undefined {
  if (context.job) {
    const message = `${call} needs a request, and this context has none. Call it from a handler, before the response.`;
    throw new SignalboxError('SIGNALBOX_NO_REQUEST', message);
  }
  const request = stateOf(context.req);
  return request && flashesOf(request);
}

function show(context: ContextHandle, options: GetFlashedMessagesOptions | undefined): FlashMessage[] {
  checkOptions(options, { categories: STRINGS }, 'getFlashedMessages()');
  return flashesIn(context, 'getFlashedMessages()')?.show(options?.categories) ?? [];
}

/**
 * Keeps a message in the session until a page reads it, and sends `message_flashed`.
 *
 * @example
 * flash('Note saved.', 'success');
 * res.redirect('/');
 */
export function flash(message: string, category = 'message'): void {
  check(message, STRING, 'A flash message');
  check(category, STRING, 'A flash category');
  const context = currentContext() as ContextHandle;
  const flashes = flashesIn(context, 'flash()');
  if (flashes) flashes.add(category, message);
  else warnOfLateFlash(context.app);
}

/**
 * Returns the unread messages in order, and removes them from the session. Further calls in the same
 * request return the same messages. Views can call it too, with no import.
 *
 * @example
 * const errors = getFlashedMessages({ categories: ['error'] });
 */
export function getFlashedMessages(options?: GetFlashedMessagesOptions): FlashMessage[] {
  return show(currentContext() as ContextHandle, options);
}

/** `getFlashedMessages` for a view: tied to its request, and taking an engine's own form of named arguments. */
export function messagesForView(context: ContextHandle): (options?: object) => FlashMessage[] {
  return (options) => {
    const { hash, categories = hash?.categories } = (options ?? {}) as GetFlashedMessagesOptions & {
      hash?: GetFlashedMessagesOptions;
    };
    return show(context, { categories });
  };
}
