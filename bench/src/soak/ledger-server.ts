import { once } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  currentContext,
  sendOnSuccess,
  signal,
  signalsMiddleware,
  type Transactional,
} from '@signalbox/express';
import { pgTransactional } from '@signalbox/express/pg';
import express, { type Response } from 'express';
import pg from 'pg';
import { heapAfterGc, portOf, serveCalls } from '../child.js';

export interface LedgerReport {
  heap: number;
  connectionsOut: number;
  receiverErrors: number;
}

const ADDRESS = {
  host: '127.0.0.1',
  port: Number(process.argv[2]),
  user: 'test',
  database: 'postgres',
  max: 10,
};

type Query = (sql: string, values?: unknown[]) => Promise<unknown>;

/** `joined` goes through `tx.db`. For another library `query` does too. */
function openPg(address: pg.PoolConfig): {
  pool: pg.Pool;
  tx: Transactional<unknown>;
  query: Query;
  joined?: Query;
} {
  const pool = new pg.Pool(address);
  const tx = pgTransactional(pool);
  return {
    pool,
    tx,
    query: (sql, values) => tx.query(sql, values),
    joined: (sql, values) => tx.db.query(sql, values),
  };
}

const open: typeof openPg = process.argv[3] ? (await import(process.argv[3])).open : openPg;
const { pool, tx, query, joined = query } = open(ADDRESS);
const transferred = signal<number>('ledger.transferred');
let receiverErrors = 0;
const middleware = signalsMiddleware({ onReceiverError: () => receiverErrors++ });
const app = express().use(middleware);

transferred.connect((_, id) => query('INSERT INTO events VALUES ($1)', [id]));

const CREDIT = 'UPDATE accounts SET balance = balance + $2 WHERE id = $1';
const add = (account: number, amount: number): Promise<unknown> => query(CREDIT, [account, amount]);

/** Each kind of trouble strikes between the debit and the credit. False ends the handler there. */
const TROUBLE: Record<string, (res: Response, id: number) => unknown> = {
  throw: () => Promise.reject(new Error('on purpose')),
  '4xx': (res) => !res.sendStatus(402),
  caught: () => query('SELECT 1 / 0').catch(() => true),
  refused: () => query('INSERT INTO checks VALUES (-1)'),
  timeout: (res) => tx(() => once(res.sendStatus(503), 'close')),
  savepoint: (_, id) =>
    tx
      .savepoint(async () => {
        await add(lowerAccount(id), 1000);
        sendOnSuccess(transferred, app, -id);
        await query('SELECT 1 / 0');
      })
      .catch(() => true),
  unawaited(res, id) {
    joined(CREDIT, [higherAccount(id), id]);
    return nextTurn().then(() => !res.sendStatus(201));
  },
  'unawaited-failing': (_, id) => {
    const failing = joined('SELECT 1 / 0');
    joined(CREDIT, [higherAccount(id), id]);
    return failing;
  },
  leave: (res) => clientLeaves(res),
  'give-up': (res) => clientLeaves(res).then(() => false),
};

/** Accounts are locked lowest first, so that no two transfers deadlock. */
const lowerAccount = (id: number): number => id % 97;
const higherAccount = (id: number): number => 100 + (id % 89);

/** An interim response tells the client that it can disconnect now, and is not the real response. */
function clientLeaves(res: Response): Promise<unknown> {
  res.writeProcessing();
  return once(currentContext().signal, 'abort');
}

app.post('/:kind/:id', async (req, res) => {
  const id = Number(req.params.id);
  await add(lowerAccount(id), -id);
  await query('INSERT INTO transfers VALUES ($1)', [id]);
  sendOnSuccess(transferred, app, id);
  if ((await TROUBLE[req.params.kind]?.(res, id)) === false) return;
  await add(higherAccount(id), id);
  res.sendStatus(201);
});
app.use(
  (_error: unknown, _req: unknown, res: Response, _next: unknown) => res.headersSent || res.sendStatus(500),
);

serveCalls({
  listen: () => portOf(app.listen(0, '127.0.0.1')),
  async report(): Promise<LedgerReport> {
    await middleware.drain();
    return { heap: await heapAfterGc(), connectionsOut: pool.totalCount - pool.idleCount, receiverErrors };
  },
});
