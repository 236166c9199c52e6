import { BOOLEAN, checkOptions, FUNCTION, type Rule } from '@signalbox/core/internal';
import type { Request } from 'express';
import type { ReceiverErrorInfo } from '../signals.js';
import { describeError, errorText } from '../util/describe-error.js';
import { print } from '../util/print.js';
import { printable, printableBlock } from '../util/printable.js';
import { MAX_DELAY_MS } from '../util/time.js';

/** The options of `signalsMiddleware()`. */
export interface SignalsMiddlewareOptions {
  /**
   * Which errors fire `got_request_exception`. Default: all but a client's cancellation, and those with
   * a 4xx `status` or `statusCode` that get no 5xx response.
   */
  isException?: ((error: unknown, req: Request) => boolean) | undefined;
  /**
   * More errors to treat like one with a 4xx `status`: silent, unless the response is a 5xx. Default: none.
   *
   * @example
   * signalsMiddleware({ isClientError: (error) => error instanceof ZodError });
   */
  isClientError?: ((error: unknown) => boolean) | undefined;
  /** Where a receiver's throw, rejection or hang goes. Default: its stack and the signal's name, to stderr. */
  onReceiverError?: ((error: unknown, info: ReceiverErrorInfo) => unknown) | undefined;
  /** How long an async receiver may take before it is reported and left behind. Default: 10,000. */
  receiverTimeoutMs?: number | undefined;
  /** How long a response waits for running queries, and a request that has a connection for a second one. Default: `receiverTimeoutMs`. */
  databaseTimeoutMs?: number | undefined;
  /** How long teardown waits for pending tasks, once the response is over or the client has disconnected. Default: 30,000. */
  abortGraceMs?: number | undefined;
  /** Makes `context.id`, on first use. Default, and if it returns no string: a random UUID. */
  requestId?: ((req: Request) => string | undefined) | undefined;
  /** False leaves `req.flash` and `session.flash` wholly to another library. `flash()` still works. Default: true. */
  requestFlash?: boolean | undefined;
}

export type Settings = {
  readonly [Key in Exclude<keyof SignalsMiddlewareOptions, 'isException'>]-?: NonNullable<
    SignalsMiddlewareOptions[Key]
  >;
} & Pick<SignalsMiddlewareOptions, 'isException'>;

export const DEFAULT_TIMEOUT_MS = 10_000;

export const delayFrom = (least: number): Rule => [
  (value) => typeof value === 'number' && value >= least && value <= MAX_DELAY_MS,
  `a number from ${least} to ${MAX_DELAY_MS}`,
];

const RULES = {
  isException: FUNCTION,
  isClientError: FUNCTION,
  onReceiverError: FUNCTION,
  receiverTimeoutMs: delayFrom(1),
  databaseTimeoutMs: delayFrom(1),
  abortGraceMs: delayFrom(0),
  requestId: FUNCTION,
  requestFlash: BOOLEAN,
};

export function printFailure(error: unknown, { signal, receiver }: ReceiverErrorInfo): void {
  try {
    const heading = `${receiver.name || 'a receiver'} failed during ${signal.name ?? 'a signal'}`;
    print('stderr', `Signalbox: ${printable(heading)}\n${printableBlock(errorText(describeError(error)))}`);
  } catch {
    // Test set-ups often make console.error throw, and there is nowhere left to report to.
  }
}

export function resolveSettings(options?: SignalsMiddlewareOptions): Settings {
  checkOptions(options, RULES, 'signalsMiddleware()');
  return {
    isException: options?.isException,
    isClientError: options?.isClientError ?? (() => false),
    onReceiverError: options?.onReceiverError ?? printFailure,
    receiverTimeoutMs: options?.receiverTimeoutMs ?? DEFAULT_TIMEOUT_MS,
    databaseTimeoutMs: options?.databaseTimeoutMs ?? options?.receiverTimeoutMs ?? DEFAULT_TIMEOUT_MS,
    abortGraceMs: options?.abortGraceMs ?? 30_000,
    requestId: options?.requestId ?? (() => undefined),
    requestFlash: options?.requestFlash ?? true,
  };
}
