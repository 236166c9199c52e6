import './express/express-types.js';

export * from '@signalbox/core';
export { annotate } from './context/annotate.js';
export type { Context, Globals, PendingResponse, ReportExceptionOptions } from './context/context.js';
export type { CutRequest } from './context/in-flight.js';
export { currentContext, maybeContext } from './context/scope.js';
export { sendOnSuccess } from './context/send-on-success.js';
export type { SignalsMiddlewareOptions } from './context/settings.js';
export { flash, type GetFlashedMessagesOptions, getFlashedMessages } from './flash/flash.js';
export type { FlashMessage } from './flash/session-format.js';
export { type SignalsMiddleware, signalsMiddleware } from './middleware.js';
export { measure } from './operations/measure.js';
export { type Operation, operationFinished, operationStarted } from './operations/signals.js';
export { type WatchOperationsOptions, watchOperations } from './operations/watch.js';
export { contextOf } from './request/context-of.js';
export { type DrainOptions, drain } from './shutdown/drain.js';
export { type ShutDownOptions, shutDown } from './shutdown/shutdown.js';
export {
  type AbortedBy,
  appcontextPopped,
  appcontextPushed,
  appcontextTearingDown,
  beforeRenderTemplate,
  boardFlipped,
  type ContextPayload,
  gotRequestException,
  messageFlashed,
  type ReceiverErrorInfo,
  type RequestPayload,
  receiverFailed,
  requestAborted,
  requestFinished,
  requestStarted,
  requestTearingDown,
  signals,
  type TeardownPayload,
  type TemplatePayload,
  templateRendered,
} from './signals.js';
export { type Transactional, type TransactionalOptions, transactional } from './transaction/transactional.js';
export { type WithAppContextOptions, withAppContext } from './with-app-context.js';
