// The server of the benchmark's part `adapters`. It is here because the database libraries are.
import { signalsMiddleware } from '@signalbox/express';
import express from 'express';
import { ADAPTERS, openAdapter, unwrapped } from './adapters.js';
import { setup } from './prisma.js';

export const generatePrismaClients = setup;

/** An insert and a select, in the request's transaction or in the library's own. */
export async function appOn(name, isWrapped, at) {
  const entry = ADAPTERS.PostgreSQL[name];
  const { db, create, run, transaction } = await openAdapter(isWrapped ? entry : unwrapped(entry), at, {
    when: () => true,
  });
  let count = 0;
  async function order(t) {
    const item = `${process.pid} ${count++}`;
    await create(item, t);
    return (await run(t, `SELECT name FROM items WHERE name = '${item}'`))[0];
  }
  return express()
    .use(signalsMiddleware())
    .get('/', async (_, res) => res.json(await (isWrapped ? order(db) : transaction(order))));
}
