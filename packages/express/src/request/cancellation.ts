import type { Request } from 'express';

const MAX_CAUSES = 8;
const CLOSED_STREAM = new Set([
  'ERR_STREAM_PREMATURE_CLOSE',
  'ERR_STREAM_DESTROYED',
  'ERR_STREAM_UNABLE_TO_PIPE',
]);
/** The words of body-parser, multer, formidable and `res.sendFile`. */
const ABORTED_UPLOAD = /^request (aborted|closed)$/i;

interface Circumstances {
  readonly req: Request;
  readonly signal: AbortSignal;
  /** True if the response was closed under its writer: the client disconnected, or the response was discarded. */
  readonly isClosedUnderWriter: boolean;
}

export function isClosedStreamError(error: unknown): boolean {
  return CLOSED_STREAM.has(Object(error).code);
}

/** True for an error that only says that the work was told to stop, or that the client has disconnected. */
export function isCancellation(error: unknown, { req, signal, isClosedUnderWriter }: Circumstances): boolean {
  let link = error;
  for (let depth = 0; link && depth < MAX_CAUSES; depth++) {
    const { code, message, config, cause } = Object(link);
    // axios drops the reason, but keeps the signal.
    if (signal.aborted && (link === signal.reason || (code === 'ERR_CANCELED' && config?.signal === signal)))
      return true;
    if (
      isClosedUnderWriter &&
      (link === req.errored || CLOSED_STREAM.has(code) || ABORTED_UPLOAD.test(String(message)))
    )
      return true;
    link = cause;
  }
  return false;
}
