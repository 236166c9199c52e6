import type { ObservedRequest } from './observed.js';
import { wrapMethod } from './patching.js';

/**
 * Looks for a sign that a handler whose client left before any answer has finished. A dead response
 * emits no `finish`, so that takes wrappers. Live requests never pay for them.
 */
export function watchForSigns({ state, res, context }: ObservedRequest, isDestroyedByApp: boolean): void {
  // Later, as `finish` would be: the code that follows `res.end()` still has its resources.
  const finished = (): unknown => setImmediate(() => state.handlerFinished());
  const answered = (): void => {
    // A dead response takes no data from a pipe, so nothing else would start the callbacks.
    state.held?.hold();
    state.answeredInVain(res.statusCode);
    finished();
  };

  // `pipe` listens for `unpipe` for as long as it lasts.
  if (res.headersSent || res.writableEnded || res.listenerCount('unpipe') > 0) answered();
  else if (isDestroyedByApp) finished();
  for (const method of ['write', 'end'] as const) {
    wrapMethod(context.app, res, method, (call) => {
      const result = call();
      answered();
      return result;
    });
  }
  wrapMethod(context.app, res, 'destroy', (destroy) => {
    finished();
    return destroy();
  });
  // `prefinish` is for a handler that took its `end` before the abort.
  res.once('pipe', answered).once('prefinish', answered);
}
