import { EventEmitter } from 'node:events';
import type { Pool, PoolClient } from 'pg';
import { misused } from '../../transaction/errors.js';
import type { Joiner } from '../../transaction/joiner.js';
import type { Member } from '../../transaction/member.js';
import { ignore } from '../../util/deferred.js';
import { Lock } from '../../util/lock.js';
import { setsSessionState } from '../session-state.js';
import { inAnyForm, isSubmittable } from './call-forms.js';
import type { PgConnection } from './connection.js';
import { CANNOT_SEND } from './handle.js';
import {
  configFor,
  controllingStatements,
  resultOf,
  runScript,
  type Statement,
  textOf,
} from './statements.js';

/** Sends what `query()` was given, on a pool or a client. */
export function sendOn(target: Pool | PoolClient, args: unknown[]): Promise<unknown> {
  return Reflect.apply(target.query, target, args);
}

/** What `tx.db.connect()` gives where queries join. It takes a connection of its own only for what cannot join. */
export class JoinedClient extends EventEmitter {
  readonly #pool: Pool;
  readonly #join: Joiner<PgConnection>;
  readonly #queue = new Lock();
  /** The app's own transaction, from its BEGIN until it ends that. */
  #manual: Member<PgConnection> | undefined;
  #own: Promise<PoolClient> | undefined;
  /** The transaction of its own that a cursor runs in, so that `onBegin` holds for it. */
  #ofCursor: Member<PgConnection> | undefined;
  #hasSessionState = false;

  constructor(pool: Pool, join: Joiner<PgConnection>) {
    super();
    this.#pool = pool;
    this.#join = join;
    const { escapeIdentifier, escapeLiteral } = Object(Reflect.get(pool, 'Client')).prototype ?? {};
    Object.assign(this, { escapeIdentifier, escapeLiteral });
  }

  query(...args: unknown[]): unknown {
    return inAnyForm(args, (given) => this.#inTurn(() => this.#query(given)));
  }

  /** Apps pass this around with no `this`. */
  readonly release = (error?: Error | boolean): void => {
    this.#inTurn(async () => {
      await this.#manual?.rollback();
      await this.#ofCursor?.commit().catch(ignore);
      const own = await this.#own;
      this.#manual = this.#own = undefined;
      own?.off('notification', this.#onNotification).off('error', this.#onError).release(error);
    }).catch(ignore);
  };

  /** For `pool.query()`, where a BEGIN and its ROLLBACK come with no client in common. */
  async runOnce(statements: readonly Statement[], first: unknown): Promise<unknown> {
    try {
      if (statements[0]?.control === 'ROLLBACK') this.#manual = await this.#join.byHand();
      const result = await this.#runScript(statements, first);
      await this.#manual?.commit();
      return result;
    } finally {
      this.release();
    }
  }

  async #inTurn<Result>(step: () => Promise<Result>): Promise<Result> {
    const { turn, release } = this.#queue.take();
    if (turn) await turn;
    return await step().finally(release);
  }

  async #query(args: unknown[]): Promise<unknown> {
    const [first] = args;
    if (this.#hasSessionState) return await sendOn(await this.#ownClient(), args);
    const statements = controllingStatements(first);
    if (isSubmittable(first)) return await this.#stream(args, statements !== undefined);
    return await (statements ? this.#runScript(statements, first) : this.#send(args));
  }

  #runScript(statements: readonly Statement[], first: unknown): Promise<unknown> {
    return runScript(statements, async (statement) => {
      const { control, hasMode, text } = statement;
      const manual = this.#manual;
      if (!control) return await this.#send([configFor(first, statement)]);
      if (control === 'PREPARE') throw misused(CANNOT_SEND);
      if (control === 'BEGIN') {
        const member = await this.#join.byHand({ member: manual, hasMode, options: text });
        this.#manual ??= member;
      } else {
        this.#manual = undefined;
        await (control === 'COMMIT' ? manual?.commit() : manual?.rollback());
        if (/\band\s+chain\b/i.test(text)) this.#manual = await this.#join.byHand();
      }
      return resultOf(statement);
    });
  }

  async #send(args: unknown[]): Promise<unknown> {
    const join = this.#join;
    if (this.#manual || !setsSessionState(textOf(args[0]))) {
      const direct = (): Promise<unknown> => sendOn(this.#pool, args);
      return await join.query((connection) => connection.sendForApp(args), direct, this.#manual);
    }
    // With `onBegin`, the client's other statements must not follow it there.
    this.#hasSessionState = !join.database.library.onBegin;
    join.warn(
      'A client from connect() has used LISTEN, SET, a temporary table or an advisory lock, so it got a connection of its own, outside the transaction.',
      'Take that client from the pool itself, or use SET LOCAL or pg_advisory_xact_lock.',
    );
    return await sendOn(await this.#ownClient(), args);
  }

  async #stream(args: unknown[], controlsTransaction: boolean): Promise<void> {
    if (controlsTransaction) throw misused(CANNOT_SEND);
    const member = await this.#join.forStream(this.#manual);
    if (!member) return void sendOn(await this.#ownClient(), args);
    // Not awaited, or `release()` and a ROLLBACK would queue behind a cursor that was left open.
    member.raw.sendForApp(args).then(
      () => member.commit().catch(ignore),
      (error) => Object(args[0]).handleError(error),
    );
    if (!this.#manual) this.#ofCursor = member;
  }

  #ownClient(): Promise<PoolClient> {
    this.#own ??= this.#pool
      .connect()
      .then((client) => client.on('notification', this.#onNotification).on('error', this.#onError));
    return this.#own;
  }

  readonly #onNotification = (message: unknown): void => void this.emit('notification', message);

  readonly #onError = (error: Error): void => {
    if (this.listenerCount('error') > 0) this.emit('error', error);
  };
}
