// The driver's own connection beneath a library's transaction: a client of pg, or a connection of mysql2 or mariadb.
import { currentScope } from '../context/scope.js';
import { ignore } from '../util/deferred.js';
import { hiddenField } from '../util/hidden-field.js';

/** Closes it at once, which fails its running statement. Once this has resolved, its pool will not use it again. */
export async function closeConnection(connection: unknown): Promise<void> {
  const driver = Object(connection);
  if (typeof driver.on !== 'function') return;
  driver.on('error', ignore);
  if ('processID' in driver) return void driver.end().catch(ignore);
  // mysql2's own `destroy()` would leave the running statement unanswered.
  const socket = driver.stream ?? driver.connection?.stream;
  if (!socket) return void driver.destroy?.();
  if (!socket.closed) await new Promise((resolve) => socket.once('close', resolve).destroy());
}

const slots = /* @__PURE__ */ hiddenField<{ connection?: unknown }>();

/** For a library that hides it. Call this as a transaction begins: each does so in a scope of its own. */
export function expectConnection(): { connection?: unknown } {
  const slot = {};
  slots.set(currentScope(), slot);
  return slot;
}

/** The slot of the transaction that is beginning here, if any. */
export function expectedConnection(): { connection?: unknown } | undefined {
  return slots.get(currentScope());
}
