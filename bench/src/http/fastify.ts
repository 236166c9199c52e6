// What the same three hooks cost in a framework that owns its lifecycle.
import type { Server } from 'node:http';
import Fastify from 'fastify';
import { note } from './contenders.js';

/** How many times a request calls `note`. */
export const FASTIFY_CONTENDERS = { 'bare Fastify': 0, 'Fastify with three hooks': 3 };

export async function fastifyServer(hasHooks: boolean, onServed: () => void): Promise<Server> {
  const app = Fastify();
  if (hasHooks) {
    app.addHook('onRequest', (request, _reply, done) => {
      note(request.url.length);
      done();
    });
    app.addHook('onSend', (_request, reply, _payload, done) => {
      note(reply.statusCode);
      done();
    });
    app.addHook('onResponse', (_request, reply, done) => {
      note(reply.elapsedTime);
      done();
    });
  }
  for (let count = 0; count < 4; count++) app.addHook('onRequest', (_request, _reply, done) => done());
  app.get<{ Params: { id: string } }>('/users/:id', async (request) => {
    onServed();
    return await { id: request.params.id, name: 'Ada' };
  });
  await app.ready();
  return app.server;
}
