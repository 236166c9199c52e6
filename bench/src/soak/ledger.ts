// Usage: npm run soak:ledger [-- transfers [a module that opens another library]]
import assert from 'node:assert/strict';
import { Agent, request as httpRequest } from 'node:http';
import { Child } from '../child.js';
import { withPostgres } from '../postgres/start.js';
import type { LedgerReport } from './ledger-server.js';

const TOTAL = Number(process.argv[2] ?? 200_000);
assert(
  TOTAL % 200 === 0 && TOTAL > 0 && TOTAL <= 1e6,
  'The number of transfers must be a multiple of 200, up to 1,000,000.',
);
setTimeout(() => assert.fail('The soak took over twenty minutes.'), 1_200_000).unref();

/** Of each twenty transfers, with the status that is right. The rest are plain. A client that disconnects gets none. */
const KINDS = Object.entries({
  throw: 500,
  '4xx': 402,
  caught: 500,
  refused: 500,
  timeout: 503,
  savepoint: 201,
  leave: 0,
  'give-up': 0,
  unawaited: 201,
  'unawaited-failing': 500,
});
const kindOf = (id: number): [string, number] => KINDS[id % 20] ?? ['plain', 201];
const agent = new Agent({ keepAlive: true });

function send(port: number, id: number): Promise<number | undefined> {
  return new Promise((resolve, reject) => {
    const request = httpRequest({
      host: '127.0.0.1',
      port,
      method: 'POST',
      path: `/${kindOf(id)[0]}/${id}`,
      agent,
    });
    request.on('error', reject).end();
    request.on('response', (response) => response.resume().on('end', () => resolve(response.statusCode)));
    request.on('information', () => {
      resolve(0);
      request.socket?.resetAndDestroy();
    });
  });
}

await withPostgres(async (databasePort, admin) => {
  await admin.query(`CREATE TABLE accounts (id int PRIMARY KEY, balance bigint);
    INSERT INTO accounts SELECT generate_series(0, 199), 0;
    CREATE TABLE transfers (id int PRIMARY KEY);
    CREATE TABLE events (id int);
    CREATE TABLE checks (account int REFERENCES accounts DEFERRABLE INITIALLY DEFERRED)`);
  const child = new Child(
    new URL('ledger-server.js', import.meta.url),
    String(databasePort),
    ...process.argv.slice(3),
  );
  const port = await child.call<number>('listen');
  const column = async (sql: string): Promise<unknown[]> =>
    (await admin.query({ text: sql, rowMode: 'array' })).rows.flat();
  const kept: number[] = [];
  let sent = 0;

  async function client(upTo: number): Promise<void> {
    while (sent < upTo) {
      const id = ++sent;
      const [kind, status] = kindOf(id);
      assert.equal(await send(port, id), status, `Transfer ${id}, of the kind ${kind}`);
      if (status === 201 || kind === 'leave') kept.push(id);
      // While others are half-way.
      if (id % 200 === 0) assert.deepEqual(await column('SELECT sum(balance)::int FROM accounts'), [0]);
    }
  }
  async function sendUpTo(count: number): Promise<LedgerReport> {
    await Promise.all(Array.from({ length: 20 }, () => client(count)));
    return child.call('report');
  }

  try {
    const early = await sendUpTo(TOTAL / 10);
    const { heap, ...counts } = await sendUpTo(TOTAL);
    const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(2)} MB`;
    console.log(`${kept.length} of ${TOTAL} transfers were kept.`, counts);
    console.log(
      `Heap after GC: ${megabytes(early.heap)} at ${TOTAL / 10} transfers, ${megabytes(heap)} at ${TOTAL}.`,
    );
    kept.sort((a, b) => a - b);
    assert.deepEqual(await column('SELECT id FROM transfers ORDER BY id'), kept);
    assert.deepEqual(await column('SELECT id FROM events ORDER BY id'), kept);
    assert.deepEqual(await column('SELECT sum(balance)::int FROM accounts'), [0]);
    assert.deepEqual(counts, { connectionsOut: 0, receiverErrors: 0 });
    assert(heap - early.heap < 5e6, 'The heap grew by over 5 MB.');
  } finally {
    child.stop();
    agent.destroy();
  }
});
