import './request-types.js';

export * from '@signalbox/core';
export type { Context, Globals } from './context/context.js';
export { currentContext, maybeContext } from './context/scope.js';
export {
  contextOf,
  drain,
  sendOnSuccess,
  type WithAppContextOptions,
  withAppContext,
} from './context-api.js';
export { flash, type GetFlashedMessagesOptions, getFlashedMessages } from './flash/flash.js';
export type { FlashMessage } from './flash/session-format.js';
export type { SignalsMiddlewareOptions } from './lifecycle/settings.js';
export { type SignalsMiddleware, signalsMiddleware } from './middleware.js';
export * from './signals.js';
