import { signalsMiddleware } from '@signalbox/express';
import { pgTransactional } from '@signalbox/express/pg';
import express, { type Express, type RequestHandler } from 'express';
import pg from 'pg';
import { addressOf, serve } from './serve.js';

const [name = '', port] = process.argv.slice(2);
const pool = new pg.Pool({ ...addressOf(port), max: 10 });
const INSERT = 'INSERT INTO orders (item) VALUES ($1) RETURNING id';
const SELECT = 'SELECT id, item FROM orders WHERE id = $1';
let roundTrips = 0;

pool.on('connect', (client) => {
  const { connection } = client as unknown as pg.Client;
  connection.on('readyForQuery', () => roundTrips++);
});

const byHand: RequestHandler = async (_req, res) => {
  const client = await pool.connect();
  try {
    await client.query('BEGIN');
    const { rows } = await client.query(INSERT, ['tea']);
    const order = (await client.query(SELECT, [rows[0].id])).rows[0];
    await client.query('COMMIT');
    res.json(order);
  } catch (error) {
    await client.query('ROLLBACK');
    throw error;
  } finally {
    client.release();
  }
};

const CONTENDERS: Record<string, (app: Express) => Express> = {
  'by hand, on bare Express': (app) => app.get('/', byHand),
  'by hand, behind the middleware': (app) => app.use(signalsMiddleware()).get('/', byHand),
  'through tx.db'(app) {
    const { db } = pgTransactional(pool, { when: () => true });
    return app.use(signalsMiddleware()).get('/', async (_req, res) => {
      const { rows } = await db.query(INSERT, ['tea']);
      res.json((await db.query(SELECT, [rows[0]?.id])).rows[0]);
    });
  },
  'through tx.query'(app) {
    const tx = pgTransactional(pool);
    return app.use(signalsMiddleware()).get('/', async (_req, res) => {
      const { rows } = await tx.query(INSERT, ['tea']);
      res.json((await tx.query(SELECT, [rows[0]?.id])).rows[0]);
    });
  },
};

serve(
  () => CONTENDERS[name]?.(express()) as Express,
  () => roundTrips,
);
