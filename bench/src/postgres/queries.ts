// What it costs a query to join. pg is the lightest library, so it shows the most.
import { signalsMiddleware } from '@signalbox/express';
import { pgTransactional } from '@signalbox/express/pg';
import express from 'express';
import pg from 'pg';
import { portOf, serveCalls } from '../child.js';

const pool = new pg.Pool({
  host: '127.0.0.1',
  port: Number(process.argv[2]),
  user: 'test',
  database: 'postgres',
});
const tx = pgTransactional(pool, { when: (req) => req.url.startsWith('/atomic') });
const SELECT = 'SELECT $1::int AS id';
const WAYS: Record<string, (id: number) => Promise<unknown>> = {
  '/atomic/callback': (id) => tx((t) => t.query(SELECT, [id])),
  '/atomic/joined': (id) => tx.db.query(SELECT, [id]),
  '/get/plain': (id) => pool.query(SELECT, [id]),
  '/get/joined': (id) => tx.db.query(SELECT, [id]),
};

const app = express().use(signalsMiddleware(), async (req, res) => {
  for (let id = 0; id < 50; id++) await WAYS[req.url]?.(id);
  res.json({});
});

serveCalls({
  listen() {
    const server = app.listen(0, '127.0.0.1');
    server.keepAliveTimeout = 600_000;
    return portOf(server);
  },
  cpuMicroseconds() {
    const { user, system } = process.cpuUsage();
    return user + system;
  },
});
