import { isObject } from '../checks.js';

/** A sender, stored so that an object is not kept alive. */
export type HeldSender = WeakRef<object> | [value: unknown];

/** Stands for a sender that has been collected. Nothing is ever connected to it. */
export const GONE: unique symbol = Symbol();

export function holdSender(sender: unknown): HeldSender {
  return isObject(sender) ? new WeakRef(sender) : [sender];
}

export function senderIn(held: HeldSender): unknown {
  return held instanceof WeakRef ? (held.deref() ?? GONE) : held[0];
}
