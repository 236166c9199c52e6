// What a shutdown needs to know of a server's connections. Node has no way to list them.
import type { Http2Session } from 'node:http2';
import type { Server, Socket } from 'node:net';

export type ServerConnection = Socket | Http2Session;

const byServer = new WeakMap<Server, Set<ServerConnection>>();

/** Those that have carried a request of ours, and all that were made since the server's first such request. */
export function connectionsOf(server: Server): Set<ServerConnection> {
  const known = byServer.get(server);
  if (known) return known;
  const connections = new Set<ServerConnection>();
  byServer.set(server, connections);
  for (const event of ['connection', 'secureConnection', 'session'])
    server.on(event, (connection) => trackConnection(server, connection));
  return connections;
}

export function trackConnection(server: Server | undefined, connection: ServerConnection): void {
  const connections = typeof server?.on === 'function' ? connectionsOf(server) : undefined;
  if (!connections || connections.has(connection) || connection.destroyed) return;
  connections.add(connection);
  connection.once('close', () => connections.delete(connection));
}

/**
 * During a shutdown: the response that is to say `Connection: close`, and those that were pipelined behind one
 * that has said so. The client will send these again elsewhere, so they must not be handled here.
 */
export const closingRoles = new WeakMap<object, 'last' | 'too late'>();
