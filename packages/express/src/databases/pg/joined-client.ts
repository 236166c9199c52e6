import { EventEmitter } from 'node:events';
import type { Pool, PoolClient } from 'pg';
import { currentHandle } from '../../context/handle.js';
import { configWith, isSubmittable, textOf } from '../../sql/pg-query.js';
import type { Statement } from '../../sql/statements.js';
import { transactionsIfAny } from '../../transaction/context-transactions.js';
import { warnNotJoined } from '../../transaction/errors.js';
import { ignore } from '../../util/deferred.js';
import { Lock } from '../../util/lock.js';
import type { Joiner } from '../joiner.js';
import { inAnyForm, sendOn } from './call-forms.js';
import type { PgConnection } from './connection.js';
import { JoinedStatements, sqlOf } from './joined-statements.js';

type Parser = (value: string) => unknown;

const PASSED_ON = ['notification', 'notice', 'error'] as const;

/** What is behind the client that `tx.db.connect()` gives where queries join. It takes a connection of its own only for what cannot join. */
export class JoinedClient extends JoinedStatements {
  /** What the app gets. */
  readonly client: PoolClient;
  readonly #pool: Pool;
  readonly #lock = new Lock();
  readonly #parsers = new Map<string, Parser>();
  #ownClient: Promise<PoolClient> | undefined;
  #removeListeners: () => void = ignore;
  #lastUsed: PoolClient | undefined;
  #hasSessionState = false;

  constructor(pool: Pool, join: Joiner<PgConnection>) {
    super(join);
    this.#pool = pool;
    const { escapeIdentifier, escapeLiteral } = Object(Reflect.get(pool, 'Client')).prototype ?? {};
    const client = Object.assign(new EventEmitter(), {
      escapeIdentifier,
      escapeLiteral,
      query: (...args: unknown[]) => inAnyForm(args, (given) => this.#lock.run(() => this.#query(given))),
      release: (error?: Error | boolean) => void this.#lock.run(() => this.#release(error)).catch(ignore),
      setTypeParser: (oid: number, ...rest: unknown[]) =>
        void this.#parsers.set(`${oid} ${rest.length > 1 ? rest[0] : 'text'}`, rest.at(-1) as Parser),
      getTypeParser: (oid: number, format = 'text') => this.#parserFor(oid, format),
    });
    Object.defineProperty(client, 'processID', { get: () => Object(this.#current).processID ?? null });
    this.client = client as unknown as PoolClient;
  }

  /** The connection that its queries last ran on, or else the request's. */
  get #current(): PoolClient | undefined {
    const shared = transactionsIfAny(currentHandle()?.lifecycle)?.find(this.join.database.library);
    return this.#lastUsed ?? (shared?.held.at(-1)?.handle as PgConnection | undefined)?.client;
  }

  #parserFor(oid: number, format: string): unknown {
    const { options, Client } = Object(this.#pool);
    // A client that is never connected knows the pool's parsers.
    return (
      this.#parsers.get(`${oid} ${format}`) ??
      (this.#current ?? new Client(options)).getTypeParser(oid, format)
    );
  }

  async #query(args: unknown[]): Promise<unknown> {
    if (this.#hasSessionState) return await sendOn(await this.#connect('A SET'), this.#withParsers(args));
    if (!isSubmittable(args[0])) return await this.run(args);
    if (!(await this.openCursor(args))) sendOn(await this.#connect('A stream'), args);
    return undefined;
  }

  protected async send(given: unknown[]): Promise<unknown> {
    const { join, manual } = this;
    const args = this.#withParsers(given);
    const setsSessionState = join.statementsOf(textOf(args[0])).some(({ effect }) => effect === 'session');
    if (manual || !setsSessionState) {
      const run = (connection: PgConnection): Promise<unknown> =>
        connection.sendForApp(args).finally(this.#listenTo(connection.client, ['notice']));
      return await join.query({
        own: manual,
        sql: () => sqlOf(args),
        run,
        direct: () => sendOn(this.#pool, args),
      });
    }
    // With `onBegin`, the client's other statements must not follow it there.
    this.#hasSessionState = !join.database.library.onBegin;
    warnNotJoined(
      'A client from connect() has used LISTEN, SET, a temporary table or an advisory lock, so it got a connection of its own, outside the transaction.',
      'Take that client from the pool itself, or use SET LOCAL or pg_advisory_xact_lock.',
    );
    return await sendOn(await this.#connect('A SET, a LISTEN or a lock'), args);
  }

  /** To PostgreSQL that is only worth a warning. */
  protected async endWithoutBegin(_statement: Statement): Promise<void> {}

  #withParsers(args: unknown[]): unknown[] {
    const [first, ...rest] = args;
    if (this.#parsers.size === 0 || isSubmittable(first) || Object(first).types) return args;
    return [configWith(first, { types: this.client }), ...rest];
  }

  /** Passes these events of a real client on, until what it returns is called. */
  #listenTo(real: PoolClient, events: readonly string[]): () => void {
    const { client } = this as { client: EventEmitter };
    this.#lastUsed = real;
    const listeners = events.map((event) => {
      const listener = (value: unknown): unknown =>
        client.listenerCount(event) > 0 && client.emit(event, value);
      (real as EventEmitter).on(event, listener);
      return () => real.off(event, listener);
    });
    return () => {
      for (const remove of listeners) remove();
    };
  }

  #connect(what: string): Promise<PoolClient> {
    this.#ownClient ??= this.join.database.secondWait(what, async () => {
      const real = await this.#pool.connect();
      this.#removeListeners = this.#listenTo(real, PASSED_ON);
      return real;
    });
    return this.#ownClient;
  }

  async #release(error: Error | boolean | undefined): Promise<void> {
    await this.end(Boolean(error));
    const real = await this.#ownClient;
    this.#ownClient = undefined;
    this.#removeListeners();
    real?.release(error);
  }
}
