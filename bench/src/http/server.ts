import { createServer } from 'node:http';
import type { Express, Response } from 'express';
import { heapAfterGc, portOf, serveCalls } from '../child.js';
import { CONTENDERS, type ExpressContender, signalbox, work } from './contenders.js';
import { MemoryLoad } from './memory-load.js';

const [name = '', express = 'express'] = process.argv.slice(2);
const app: Express = (await import(express)).default();
// Loaded on demand, so that it takes no room in the other contenders' heaps.
const fastify = name.includes('Fastify') ? await import('./fastify.js') : undefined;
const callsPerRequest = fastify
  ? fastify.FASTIFY_CONTENDERS[name as keyof typeof fastify.FASTIFY_CONTENDERS]
  : CONTENDERS[name as ExpressContender](app);
const event = signalbox.signal<number>('bench.event');
const held: Response[] = [];
let onHeld: (() => void) | undefined;
let served = 0;
let memoryLoad: MemoryLoad | undefined;

for (let count = 0; count < 4; count++) app.use((_req, _res, next) => next());
app.get('/users/:id', async (req, res) => {
  served++;
  res.json(await { id: req.params.id, name: 'Ada' });
});
app.get('/hold', (_req, res) => {
  served++;
  held.push(res);
  onHeld?.();
});
app.get('/events/:count', (req, res) => {
  served++;
  for (let index = Number(req.params.count); index > 0; index--) req.board.emit(event, app, index);
  res.json({});
});

serveCalls({
  async listen() {
    const server = fastify
      ? await fastify.fastifyServer(callsPerRequest > 0, () => served++)
      : createServer(app);
    server.listen(0, '127.0.0.1', 8192);
    // The sockets idle while the other contenders are measured.
    server.keepAliveTimeout = 600_000;
    return portOf(server);
  },
  sendInMemory(path: string, count: number) {
    memoryLoad ??= new MemoryLoad(createServer({ keepAliveTimeout: 600_000 }, app));
    return memoryLoad.send(path, count);
  },
  cpuMicroseconds() {
    const { user, system } = process.cpuUsage();
    return user + system;
  },
  async verify() {
    await new Promise((resolve) => setImmediate(resolve));
    return work.calls === served * callsPerRequest;
  },
  heapAfterGc,
  untilHeld: (count: number) =>
    new Promise<void>((resolve) => {
      onHeld = () => held.length >= count && resolve();
      onHeld();
    }),
  release() {
    for (const res of held.splice(0)) res.json({});
  },
});
