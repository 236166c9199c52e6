import './express/express-types.js';

export * from '@signalbox/core';
export type { Context, Globals, PendingResponse, ReportExceptionOptions } from './context/context.js';
export type { CutRequest } from './context/in-flight.js';
export { currentContext, maybeContext } from './context/scope.js';
export { sendOnSuccess } from './context/send-on-success.js';
export type { SignalsMiddlewareOptions } from './context/settings.js';
export { flash, type GetFlashedMessagesOptions, getFlashedMessages } from './flash/flash.js';
export type { FlashMessage } from './flash/session-format.js';
export { type SignalsMiddleware, signalsMiddleware } from './middleware.js';
export { contextOf } from './request/context-of.js';
export { type DrainOptions, drain } from './shutdown/drain.js';
export { type ShutDownOptions, shutDown } from './shutdown/shut-down.js';
export * from './signals.js';
export { type Transactional, type TransactionalOptions, transactional } from './transaction/transactional.js';
export { type WithAppContextOptions, withAppContext } from './with-app-context.js';
