import { stat } from 'node:fs/promises';
import { ClientRequest } from 'node:http';
import { extname, join } from 'node:path';
import { setImmediate } from 'node:timers';
import type { ObservedRequest } from './observed.js';
import { wrapMethod } from './patching.js';

/**
 * Looks for a sign that a handler whose client left before any answer has finished. A dead response
 * emits no `finish`, so that takes wrappers. Live requests never pay for them.
 */
export function watchForSigns(request: ObservedRequest, isDestroyedByApp: boolean): void {
  const { state, res, context } = request;
  const answered = (): void => {
    // A dead response takes no data from a pipe, so nothing else would start the callbacks.
    state.held?.hold();
    state.answeredInVain(res.statusCode);
    finishSoon(request);
  };

  // `pipe` listens for `unpipe` for as long as it lasts.
  if (res.headersSent || res.writableEnded || res.listenerCount('unpipe') > 0) answered();
  else if (isDestroyedByApp) finishSoon(request);
  for (const method of ['write', 'end'] as const) {
    wrapMethod(context.app, res, method, (call) => {
      const result = call();
      answered();
      return result;
    });
  }
  wrapMethod(context.app, res, 'destroy', (destroy) => {
    finishSoon(request);
    return destroy();
  });
  // `prefinish` is for a handler that took its `end` before the abort.
  res.once('pipe', answered).once('prefinish', answered);
  watchForMissingFile(request);
  watchProxiedUpload(request);
}

/**
 * Later, as `finish` would be, so the code that follows `res.end()` still has its resources. The sign
 * of one `move` is void if another handler has taken over by then.
 */
export function finishSoon(request: ObservedRequest, move?: number): void {
  setImmediate(() => {
    if (move === undefined || move === request.moves) request.state.handlerFinished();
  });
}

/** Express pipes a file into a dead response, but says nothing if there is no such file. */
function watchForMissingFile(request: ObservedRequest): void {
  wrapMethod(request.context.app, request.res, 'sendFile', (sendFile, [path, options]) => {
    const { moves } = request;
    const result = sendFile();
    isFound(String(path), Object(options)).then((found) => found || finishSoon(request, moves));
    return result;
  });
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

/** A proxy gives up its own request when an upload is cut, and leaves the response alone. */
function watchProxiedUpload(request: ObservedRequest): void {
  const { moves } = request;
  const { _readableState } = request.req as { _readableState?: { pipes?: unknown[] } };
  for (const target of _readableState?.pipes ?? []) {
    if (target instanceof ClientRequest) target.once('close', () => finishSoon(request, moves));
  }
}
