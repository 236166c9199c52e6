// A node-postgres client with no `error` listener ends the process if its connection is lost. Kysely adds none,
// and hides both its pool and its clients. But a query object is shown the client's socket, where the throw can be caught.
import type { EventEmitter } from 'node:events';
import { ignore } from '../../util/deferred.js';
import type { DatabaseConnection } from './internals.js';

const LOSS_EVENTS: unknown[] = ['error', 'errorMessage', 'end'];
const watched = new WeakMap<DatabaseConnection, { isHeld: boolean }>();

/** Keeps the loss of this connection from ending the process, until the function that this resolves with is called. */
export async function surviveLoss(connection: DatabaseConnection): Promise<() => void> {
  if (connection.constructor.name !== 'PostgresConnection') return ignore;
  const state = watched.get(connection) ?? (await watch(connection));
  state.isHeld = true;
  return () => {
    state.isHeld = false;
  };
}

async function watch(connection: DatabaseConnection): Promise<{ isHeld: boolean }> {
  const state = { isHeld: true };
  watched.set(connection, state);
  function submit(socket: EventEmitter): Error {
    const { emit } = socket;
    socket.emit = (event, ...args) => {
      try {
        return emit.call(socket, event, ...args);
      } catch (error) {
        if (state.isHeld && LOSS_EVENTS.includes(event)) return true;
        throw error;
      }
    };
    // An error tells the client that nothing was sent.
    return new Error('This was no query.');
  }
  // The prototype's method, as the instance's own would show this to the app's query log.
  const { executeQuery } = Object.getPrototypeOf(connection) as DatabaseConnection;
  await executeQuery.call(connection, { sql: { submit, handleError: ignore }, parameters: [] }).catch(ignore);
  return state;
}
