// What can go wrong with a server. `on.query` runs a statement in the request, in the way that is under test.
import { once } from 'node:events';
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished } from 'vitest';
import { gate } from './stage.js';

export const IN_TRANSACTION =
  "FROM pg_stat_activity WHERE xact_start IS NOT NULL AND pid <> pg_backend_pid() AND usename = 'test'";

const kill = ({ admin }) => admin.query(`SELECT pg_terminate_backend(pid, 5000) ${IN_TRANSACTION}`);

/** PostgreSQL has no event for these, so it is asked again and again. */
export async function until({ admin }, sql) {
  while (!(await admin.query(sql)).rows[0].holds) await sleep(5);
}

export const POSTGRES_FAULTS = {
  'a backend that is killed between queries': (on) => kill(on).then(() => on.query('SELECT 1')),
  'a backend that is killed under a statement': (on) =>
    Promise.all([
      on.query('SELECT pg_sleep(30)::text'),
      until(on, `SELECT count(*) > 0 AS holds ${IN_TRANSACTION} AND wait_event = 'PgSleep'`).then(() =>
        kill(on),
      ),
    ]),
  'a backend that is killed before the commit': kill,
  async 'a transaction that the server times out'(on) {
    await on.query('SET LOCAL idle_in_transaction_session_timeout = 20');
    await until(on, `SELECT count(*) = 0 AS holds ${IN_TRANSACTION}`);
  },
  'a commit that is refused': (on) => on.query("INSERT INTO parts VALUES ('no such item')"),
};

export const MARIADB_FAULTS = {
  async 'a connection that is killed'({ query, admin }) {
    const [{ id }] = await query('SELECT CONNECTION_ID() AS id');
    await admin.query(`KILL ${id}`);
  },
};

/** The request that meets the fault gets a 500 and keeps nothing, and the next one works. */
export async function expectOneFailure(on, fault, recover = () => {}) {
  on.app.post('/fault', async (_, res) => {
    await on.query("INSERT INTO items VALUES ('a')");
    on.announce('a');
    await fault(on);
    res.sendStatus(201);
  });
  on.app.post('/', (_, res) => on.query("INSERT INTO items VALUES ('next')").then(() => res.sendStatus(201)));
  const { status } = await on.post('/fault');
  await recover();
  await on.drain();
  const next = await on.post('/');
  expect([status, on.errors.length, next.status, await on.rows(), on.sent]).toEqual([
    500,
    1,
    201,
    ['next'],
    [],
  ]);
}

export async function exhaustPool(on) {
  const [taken, done] = [gate(), gate()];
  const holder = on.tx(() => taken.open() ?? done.opened);
  await taken.opened;
  await expectOneFailure(
    on,
    () => {},
    () => done.open() ?? holder,
  );
}

/** `open(port)` connects by way of a relay, which then stops listening for one request. */
export async function refuseConnections(address, open) {
  const sockets = [];
  const relay = net.createServer((socket) => {
    const onward = net.connect(address.port, address.host);
    sockets.push(socket);
    for (const one of [socket, onward])
      one.on('error', () => {}).on('close', () => [socket.destroy(), onward.destroy()]);
    socket.pipe(onward).pipe(socket);
  });
  const listen = (port) => once(relay.listen(port, '127.0.0.1'), 'listening');
  await listen(0);
  onTestFinished(() => void relay.close());
  const { port } = relay.address();
  const on = await open(port);
  for (const socket of sockets) socket.destroy();
  await once(relay.close(), 'close');
  await expectOneFailure(
    on,
    () => {},
    () => listen(port),
  );
}
