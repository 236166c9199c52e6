import './api/express-types.js';

export * from '@signalbox/core';
export { contextOf } from './api/context-of.js';
export { type DrainOptions, drain } from './api/drain.js';
export { sendOnSuccess } from './api/send-on-success.js';
export { type WithAppContextOptions, withAppContext } from './api/with-app-context.js';
export type { CutRequest } from './app/in-flight.js';
export type { SignalsMiddlewareOptions } from './app/settings.js';
export type { Context, Globals, PendingResponse, ReportExceptionOptions } from './context/context.js';
export { currentContext, maybeContext } from './context/scope.js';
export { flash, type GetFlashedMessagesOptions, getFlashedMessages } from './flash/flash.js';
export type { FlashMessage } from './flash/session-format.js';
export { type SignalsMiddleware, signalsMiddleware } from './middleware.js';
export { type ShutDownOptions, shutDown } from './shutdown/shut-down.js';
export * from './signals.js';
export { type Transactional, type TransactionalOptions, transactional } from './transaction/transactional.js';
