import { once } from 'node:events';
import { currentContext, sendOnSuccess, signal, signalsMiddleware } from '@signalbox/express';
import { pgTransactional } from '@signalbox/express/pg';
import express, { type Response } from 'express';
import pg from 'pg';
import { answerCalls, heapAfterGc, portOf } from '../child.js';

export interface LedgerReport {
  heap: number;
  connectionsOut: number;
  receiverErrors: number;
}

const pool = new pg.Pool({
  host: '127.0.0.1',
  port: Number(process.argv[2]),
  user: 'test',
  database: 'postgres',
  max: 10,
});
const tx = pgTransactional(pool);
const transferred = signal<number>('ledger.transferred');
let receiverErrors = 0;
const middleware = signalsMiddleware({ onReceiverError: () => receiverErrors++ });
const app = express().use(middleware);

transferred.connect((_, id) => tx.query('INSERT INTO events VALUES ($1)', [id]));

const add = (account: number, amount: number): Promise<unknown> =>
  tx.query('UPDATE accounts SET balance = balance + $2 WHERE id = $1', [account, amount]);

/** Each kind of trouble strikes between the debit and the credit. False ends the handler there. */
const TROUBLE: Record<string, (res: Response, id: number) => unknown> = {
  throw: () => Promise.reject(new Error('on purpose')),
  '4xx': (res) => !res.sendStatus(402),
  caught: () => tx.query('SELECT 1 / 0').catch(() => true),
  refused: () => tx.query('INSERT INTO checks VALUES (-1)'),
  timeout: (res) => tx(() => once(res.sendStatus(503), 'close')),
  savepoint: (_, id) =>
    tx
      .savepoint(async () => {
        await add(lowerAccount(id), 1000);
        sendOnSuccess(transferred, app, -id);
        await tx.query('SELECT 1 / 0');
      })
      .catch(() => true),
  leave: (res) => clientLeaves(res),
  'give-up': (res) => clientLeaves(res).then(() => false),
};

/** Accounts are locked lowest first, so that no two transfers deadlock. */
const lowerAccount = (id: number): number => id % 97;

/** An interim response tells the client that it can leave now, and is no head. */
function clientLeaves(res: Response): Promise<unknown> {
  res.writeProcessing();
  return once(currentContext().signal, 'abort');
}

app.get('/:kind/:id', async (req, res) => {
  const id = Number(req.params.id);
  await add(lowerAccount(id), -id);
  await tx.query('INSERT INTO transfers VALUES ($1)', [id]);
  sendOnSuccess(transferred, app, id);
  if ((await TROUBLE[req.params.kind]?.(res, id)) === false) return;
  await add(100 + (id % 89), id);
  res.sendStatus(201);
});
app.use(
  (_error: unknown, _req: unknown, res: Response, _next: unknown) => res.headersSent || res.sendStatus(500),
);

answerCalls({
  listen: () => portOf(app.listen(0, '127.0.0.1')),
  async report(): Promise<LedgerReport> {
    await middleware.drain();
    return { heap: await heapAfterGc(), connectionsOut: pool.totalCount - pool.idleCount, receiverErrors };
  },
});
