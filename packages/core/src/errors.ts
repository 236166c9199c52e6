/** The catalogue: every code that an error or a warning of Signalbox can carry. Codes never change. */
export type ErrorCode =
  | 'SIGNALBOX_INVALID_ARGUMENT'
  | 'SIGNALBOX_INVALID_RECEIVER'
  | 'SIGNALBOX_INVALID_OPTIONS'
  | 'SIGNALBOX_INVALID_NAME'
  | 'SIGNALBOX_UNNAMED_SIGNAL'
  | 'SIGNALBOX_RECEIVERS_FAILED'
  | 'SIGNALBOX_LATE_ANSWER'
  | 'SIGNALBOX_BUFFER_FULL'
  | 'SIGNALBOX_NOT_RECORDED'
  | 'SIGNALBOX_BOARD_FULL'
  | 'SIGNALBOX_INDEX_FULL'
  | 'SIGNALBOX_INVALID_INSTALL'
  | 'SIGNALBOX_TWO_COPIES'
  | 'SIGNALBOX_NO_CONTEXT'
  | 'SIGNALBOX_NO_REQUEST'
  | 'SIGNALBOX_RECEIVER_TIMEOUT'
  | 'SIGNALBOX_RESPONSE_BEGUN'
  | 'SIGNALBOX_RESPONSE_NOT_HELD'
  | 'SIGNALBOX_WORK_OVERDUE'
  | 'SIGNALBOX_TRANSACTION_FAILED'
  | 'SIGNALBOX_TRANSACTION_MISUSED'
  | 'SIGNALBOX_LONG_TRANSACTION'
  | 'SIGNALBOX_LATE_QUERY'
  | 'SIGNALBOX_NOT_JOINED'
  | 'SIGNALBOX_WRITE_LOST'
  | 'SIGNALBOX_UNSUPPORTED_CLIENT'
  | 'SIGNALBOX_CANNOT_WRAP'
  | 'SIGNALBOX_FOLLOW_UP_LOOP'
  | 'SIGNALBOX_LATE_EMIT'
  | 'SIGNALBOX_LATE_FLASH'
  | 'SIGNALBOX_FLASH_LOST'
  | 'SIGNALBOX_FLASH_OVERFLOW'
  | 'SIGNALBOX_FLASH_CONFLICT'
  | 'SIGNALBOX_INVALID_PAYLOAD'
  | 'SIGNALBOX_NOT_QUEUED'
  | 'SIGNALBOX_UNREADABLE_JOB';

/**
 * What Signalbox throws. Match on `code`; the message names the cause and the remedy.
 *
 * @example
 * if (error instanceof SignalboxError && error.code === 'SIGNALBOX_BOARD_FULL') board.flip();
 */
export class SignalboxError extends Error {
  override name = 'SignalboxError';
  /** Stable across releases, unlike the message. */
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}
