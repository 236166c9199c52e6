// When the client disconnects before any response, a handler that uses callbacks may still be running. A dead
// response emits no `finish`, so this watches for `res.end()` and the like. Live requests never pay for them.
import { ReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { ClientRequest } from 'node:http';
import { extname, join } from 'node:path';
import type { Readable } from 'node:stream';
import { clearTimeout, setTimeout } from 'node:timers';
import type { ReportedRequest } from './reported-request.js';

/** How long a piped source gets to yield a byte or an error. */
const SOURCE_WAIT_MS = 100;

/** What tells of each call on the response. */
interface Interceptor {
  addDisconnectStep(step: (call: { method: string; args: unknown[] }) => void): void;
}

export function watchForHandlerEnd(request: ReportedRequest, interceptor: Interceptor): void {
  const { req, res, outcome } = request;
  const responded = (): void => {
    if (outcome.status === undefined) request.responded(res.statusCode);
    request.handlerFinished();
  };
  if (res.headersSent || res.writableEnded) responded();
  // `pipe` listens for `unpipe` for as long as it lasts.
  if (res.listenerCount('unpipe') > 0) {
    request.handlerFinished();
    res.once('unpipe', (source) => awaitSource(request, source));
  }
  interceptor.addDisconnectStep(({ method, args }) => {
    if (method === 'write' || method === 'end' || method === 'flushHeaders') responded();
    else if (method === 'destroy') request.handlerFinished();
    else if (method === 'sendFile') watchForMissingFile(request, String(args[0]), Object(args[1]));
  });
  // `prefinish` is for a handler that took its `end` before the abort.
  res.once('prefinish', responded).once('pipe', (source) => awaitSource(request, source));

  // A proxy gives up its own request when an upload is aborted, and leaves the response alone.
  const { handlerCount } = request.routing;
  const { _readableState } = req as { _readableState?: { pipes?: unknown[] } };
  for (const target of _readableState?.pipes ?? []) {
    if (target instanceof ClientRequest) target.once('close', () => request.handlerFinished(handlerCount));
  }
}

/** A pipe shows that the handler is done, but is no response until a byte arrives. If the source fails instead, the app may respond otherwise. */
function awaitSource(request: ReportedRequest, source: Readable): void {
  if (request.isClosing) return;
  const endTask = request.context.beginTask('a piped stream');
  const timer = setTimeout(endTask, SOURCE_WAIT_MS);
  request.handlerFinished();
  source.once('close', () => {
    // Express closes a file that it has found, unread, when it sees that the client has disconnected.
    if (source instanceof ReadStream && !source.errored && !request.res.headersSent)
      request.res.flushHeaders();
    clearTimeout(timer);
    endTask();
  });
}

/** Express pipes a file into a dead response, but says nothing if there is no such file. */
function watchForMissingFile(request: ReportedRequest, path: string, options: Record<string, unknown>): void {
  const { handlerCount } = request.routing;
  isFound(path, options).then((found) => found || request.handlerFinished(handlerCount));
}

/** Tries the names that Express does: a folder's index files, or the path and then its extensions. */
async function isFound(
  path: string,
  { root, extensions, index = 'index.html' }: Record<string, unknown>,
): Promise<boolean> {
  const file = join(String(root || ''), path);
  const listed = (option: unknown): string[] => [option || []].flat().map(String);
  const names = path.endsWith('/')
    ? listed(index).map((name) => join(file, name))
    : [file, ...(extname(file) ? [] : listed(extensions).map((extension) => `${file}.${extension}`))];
  for (const name of names) {
    const stats = await stat(name).catch(() => undefined);
    if (stats && !stats.isDirectory()) return true;
    if (stats && name === file) return false;
  }
  return false;
}
