import type { Request, Response } from 'express';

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
  readonly res: Response;
  /** Undefined if nobody has asked for `context.signal`. */
  readonly signal: AbortSignal | undefined;
  readonly isConnectionLost: boolean;
}

/** True for an error that only says that the work was told to stop, or that the client has gone. */
export function isCancellation(
  error: unknown,
  { req, res, signal, isConnectionLost }: Circumstances,
): boolean {
  // A response that has an error was destroyed by the app, as `pipeline` does when its source fails.
  const clientLeft = isConnectionLost && !res.errored;
  let link = error;
  for (let depth = 0; link && depth < MAX_CAUSES; depth++) {
    const { code, message, config, cause } = Object(link);
    // axios drops the reason, but keeps the signal.
    if (signal?.aborted && (link === signal.reason || (code === 'ERR_CANCELED' && config?.signal === signal)))
      return true;
    if (
      clientLeft &&
      (link === req.errored || CLOSED_STREAM.has(code) || ABORTED_UPLOAD.test(String(message)))
    )
      return true;
    link = cause;
  }
  return false;
}
