// Prisma's queries join at `_executeRequest`, which is below all extensions and above the batching.

import type { OwnTransaction } from '../../transaction/own-transaction.js';
import { ignore } from '../../util/deferred.js';
import { hasMethods } from '../../util/has-methods.js';
import { MAX_DELAY_MS } from '../../util/time.js';
import {
  type AdapterOptions,
  adapt,
  checkClient,
  originalOf,
  type TransactionalClient,
  unsupported,
  watchClosing,
  wrapMethod,
} from '../adapter.js';
import { expectConnection } from '../driver-connection.js';
import type { Joiner, Sql } from '../joiner.js';
import { dialectNamed, sqlLibrary } from '../sql-library.js';
import {
  closeAfterFailedEnd,
  type DriverFactory,
  onEachTransaction,
  sendSavepointsUnprepared,
} from './driver.js';
import { sqlOf } from './sql.js';

export type { AdapterOptions, TransactionalClient };

/** What `$transaction(fn)` gives to `fn`. */
type PrismaHandle<Client> = Client extends { $transaction(fn: (handle: infer Handle) => never): unknown }
  ? Handle
  : never;

/** What Prisma sends along with each query of a transaction. */
type Descriptor = { kind: string; id: string };
type Options = { isolationLevel?: string; maxWait?: number; timeout?: number };
type PrismaPromise = Promise<unknown> & { requestTransaction?(descriptor: Descriptor): Promise<unknown> };

interface Internals {
  _originalClient: Internals;
  _activeProvider: string;
  _clientVersion: string;
  _engineConfig: { adapter?: DriverFactory; accelerateUrl?: string };
  _executeRequest(request: {
    action?: string;
    args?: unknown;
    transaction?: Descriptor | undefined;
  }): Promise<unknown>;
  _createPrismaPromise(run: (descriptor?: Descriptor) => Promise<void>): PrismaPromise;
  _createItxClient(descriptor: Descriptor, scopeId: string, scopes: { stack: string[] }): Internals;
  $executeRawUnsafe(sql: string): Required<PrismaPromise>;
  $queryRawUnsafe(sql: string): Required<PrismaPromise>;
  $transaction(work: ((handle: Internals) => unknown) | PrismaPromise[], options?: Options): Promise<unknown>;
}

const NAME = 'prismaTransactional';
/** A request may take as long as it did, and wait as long for a connection. */
const NO_TIMEOUTS: Options = { maxWait: MAX_DELAY_MS, timeout: MAX_DELAY_MS };
const slots = new WeakMap<Descriptor, { connection?: unknown }>();
const owns = new WeakMap<Descriptor, OwnTransaction<Descriptor>>();

/**
 * Gives each request and job one transaction on a Prisma client. The client is changed in place, so its queries
 * join, with all of its extensions.
 *
 * @example
 * export const tx = prismaTransactional(new PrismaClient({ adapter }));
 * export const prisma = tx.db;
 */
export function prismaTransactional<Client extends { $transaction(fn: never): unknown }>(
  client: Client,
  options?: AdapterOptions<PrismaHandle<Client>>,
): TransactionalClient<Client, PrismaHandle<Client>> {
  const db = client as unknown as Internals;
  checkClient(NAME, 'a PrismaClient', () => {
    const methods = ['_executeRequest', '_createPrismaPromise', '_createItxClient', '$transaction'];
    return typeof db._activeProvider === 'string' && hasMethods(db._originalClient, ...methods);
  });
  const root = db._originalClient;
  const dialect = dialectNamed(NAME, root._activeProvider);
  const { adapter, accelerateUrl } = root._engineConfig;
  if (accelerateUrl || /d1|http/i.test(adapter?.adapterName ?? ''))
    throw unsupported(NAME, 'it speaks HTTP, and cannot keep a transaction open for a request.');
  if (dialect === 'mysql' && !adapter)
    throw unsupported(
      NAME,
      "Prisma's Rust engine cannot make a savepoint on MySQL. Give it @prisma/adapter-mariadb.",
    );
  const transaction = originalOf(root, '$transaction');

  return adapt<Descriptor, Client, PrismaHandle<Client>>(options, {
    name: NAME,
    client,
    shared: root,
    library: sqlLibrary<Descriptor>({
      dialect,
      begin(use, given: Options = NO_TIMEOUTS) {
        const slot = expectConnection();
        const work = (handle: Internals): Promise<void> => {
          const raw = descriptorOf(handle) as Descriptor;
          slots.set(raw, slot);
          return use(raw);
        };
        return transaction.call(root, work, given);
      },
      select: (raw, sql) =>
        root.$queryRawUnsafe(sql).requestTransaction(raw) as Promise<Record<string, unknown>[]>,
      connectionOf: (raw) => slots.get(raw)?.connection,
      execute: (raw, sql) => root.$executeRawUnsafe(sql).requestTransaction(raw),
      handleFor: (own) => handleOf(db, own),
    }),
    install(join) {
      // Before Prisma 6.6 a driver adapter was no factory, and is out of reach.
      const isFactory = adapter && hasMethods(adapter, 'connect');
      if (isFactory && dialect === 'mysql') onEachTransaction(adapter, sendSavepointsUnprepared);
      else if (isFactory && dialect === 'postgres') onEachTransaction(adapter, closeAfterFailedEnd);
      watchClosing(root, '$disconnect', join);
      if (adapter?.externalPool) watchClosing(adapter.externalPool, 'end', join);
      joinQueries(root, join);
      joinTransactions(root, join);
      return client;
    },
  });
}

function joinQueries(root: Internals, join: Joiner<Descriptor>): void {
  wrapMethod(root, '_executeRequest', (execute) => {
    return function (this: Internals, request) {
      const own = request.transaction && owns.get(request.transaction);
      // It is in a transaction of Prisma's own.
      if (request.transaction && !own) return execute.call(this, request);
      const run = (transaction?: Descriptor): Promise<unknown> =>
        execute.call(this, { ...request, transaction });
      const sql = (): Sql => {
        const found = sqlOf(request);
        // In a `$transaction()` it is no unit for Prisma either.
        return own?.kind === 'callback' ? { ...found, isAtomic: false } : found;
      };
      return join.query({ own, sql, run, direct: () => run() });
    };
  });
}

function joinTransactions(root: Internals, join: Joiner<Descriptor>): void {
  wrapMethod(root, '$transaction', (transaction) => {
    return function (this: Internals, work, options) {
      const descriptor = descriptorOf(this);
      const own = descriptor && owns.get(descriptor);
      if ((!own && (descriptor || join.letsThrough())) || !isValid(work))
        return transaction.call(this, work, options);
      const run = async (inner: OwnTransaction<Descriptor>): Promise<unknown> => {
        if (typeof work === 'function') return await work(handleOf(this, inner));
        const results: unknown[] = [];
        for (const query of work)
          results.push(await (query.requestTransaction?.(descriptorFor(inner)) ?? query));
        return results;
      };
      return join.transaction(run, {
        own,
        hasMode: Boolean(options?.isolationLevel),
        options: { ...options },
      });
    };
  });
}

/** Prisma has its own error for anything else. */
function isValid(work: unknown): boolean {
  if (!Array.isArray(work)) return typeof work === 'function';
  return work.every((query) => query?.[Symbol.toStringTag] === 'PrismaPromise');
}

/** The transaction that a client's queries are sent with, if any. */
function descriptorOf(client: Internals): Descriptor | undefined {
  let found: Descriptor | undefined;
  const probe = client._createPrismaPromise(async (descriptor) => {
    found = descriptor;
  });
  probe.then(ignore);
  return found;
}

function descriptorFor(own: OwnTransaction<Descriptor>): Descriptor {
  const descriptor = { kind: 'itx', id: own.raw.id };
  owns.set(descriptor, own);
  return descriptor;
}

function handleOf(client: Internals, own: OwnTransaction<Descriptor>): Internals {
  return client._createItxClient(descriptorFor(own), NAME, { stack: [NAME] });
}
