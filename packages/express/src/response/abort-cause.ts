// Who closed a connection. Node does not say, so we listen for what comes just before.
import type { EventEmitter } from 'node:events';
import type { AbortedBy } from '../signals.js';
import { patch } from '../util/patching.js';

/** A socket, or an HTTP/2 session or stream. */
interface Closable extends EventEmitter {
  readonly destroyed: boolean;
  readonly writableEnded?: boolean;
}

/** True once it is closing, though its `close` event may be still to come. */
export function isDead(connection: Closable | undefined): boolean {
  return connection?.destroyed === true || connection?.writableEnded === true;
}

/** Returns what tells which of these events led to the close, if any did. */
export function watchCauses(
  connection: Closable,
  causes: Record<string, AbortedBy>,
): () => AbortedBy | undefined {
  let found: AbortedBy | undefined;
  for (const [event, cause] of Object.entries(causes)) {
    // Ahead of Node's listeners and the app's, which do the closing.
    connection.prependListener(event, () => {
      if (isDead(connection)) return;
      found ??= cause;
      process.nextTick(() => {
        if (!isDead(connection)) found = undefined;
      });
    });
  }
  return () => found;
}

/** Goes by the error that a connection was destroyed with. One that the network or a parser did not raise is the app's. */
export function causeOfError(error: unknown): AbortedBy {
  const { code, syscall } = Object(error);
  if (code === 'ERR_HTTP_REQUEST_TIMEOUT') return 'timeout';
  const isFromPeer = /^(ECONNRESET$|EPIPE$|HPE_|ERR_SSL_|ERR_HTTP2_(STREAM_|SESSION_)?ERROR$)/.test(
    String(code),
  );
  return isFromPeer || syscall === 'read' || syscall === 'write' ? 'client' : 'app';
}

/** For each socket, whose doing its `clientError` was. */
export const clientErrors = new WeakMap<object, AbortedBy>();

/**
 * An app that listens for `clientError` closes the socket itself, and the error is not kept. A listener of ours
 * would switch Node's own handling off once the app's was removed, so `emit` is wrapped.
 */
export function watchClientErrors(app: object, server: EventEmitter | undefined): void {
  if (!server?.listenerCount?.('clientError')) return;
  patch(
    app,
    server,
    'emit',
    (emit: (this: EventEmitter, ...args: unknown[]) => boolean) =>
      function (...args) {
        const [event, error, socket] = args as [string, unknown, Closable | undefined];
        if (event === 'clientError' && socket && !isDead(socket))
          clientErrors.set(socket, causeOfError(error));
        return emit.apply(this, args);
      },
  );
}
