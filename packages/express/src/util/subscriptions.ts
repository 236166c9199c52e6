import type { Subscription } from '@signalbox/core';

/** One handle for several. */
export function combine(subscriptions: readonly Pick<Subscription, 'disconnect'>[]): Subscription {
  const disconnect = (): void => {
    for (const subscription of subscriptions) subscription.disconnect();
  };
  return { disconnect, [Symbol.dispose]: disconnect };
}
