// What a shutdown needs to know of a server's connections. Node has no way to list them.
import { channel } from 'node:diagnostics_channel';
import type { Http2Session } from 'node:http2';
import type { Server, Socket } from 'node:net';

export type ServerConnection = Socket | Http2Session;

/** All copies of Signalbox share one subscription and its notes. Jest loads a copy for each test file. */
const SHARED = Symbol.for('signalbox.connections');

const accepted = channel('net.server.socket');
const listening = channel('tracing:net.server.listen:asyncStart');
const byServer: WeakMap<Server, Set<ServerConnection>> = Reflect.get(accepted, SHARED) ?? new WeakMap();

/** Of Node's servers, only the HTTP, HTTPS and HTTP/2 ones have this method. */
const isHttpServer = (server: unknown): server is Server => 'setTimeout' in Object(server);

/** From now on, notes the connections of each HTTP server, also of one whose requests never reach the middleware. */
export function watchServers(): void {
  if (Reflect.has(accepted, SHARED)) return;
  Reflect.set(accepted, SHARED, byServer);
  listening.subscribe((event) => {
    const { server } = Object(event);
    if (isHttpServer(server)) connectionsOf(server);
  });
  accepted.subscribe((event) => {
    const { socket } = Object(event);
    if (isHttpServer(socket?.server)) trackConnection(socket.server, socket);
  });
}

/** Those that were made since the first `signalsMiddleware()`, and older ones that have carried a request of ours. */
export function connectionsOf(server: Server): Set<ServerConnection> {
  const known = byServer.get(server);
  if (known) return known;
  const connections = new Set<ServerConnection>();
  byServer.set(server, connections);
  for (const event of ['connection', 'secureConnection', 'session'])
    server.on(event, (connection) => trackConnection(server, connection));
  // After the handshake, the TLS socket stands for the one beneath it.
  server.on('secureConnection', (socket) => connections.delete(socket._parent));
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
