import type { EventEmitter } from 'node:events';
import type { PoolClient } from 'pg';
import { isSubmittable, type Submittable } from '../../sql/pg-query.js';
import { timeoutHere } from '../../transaction/call.js';
import { misused, usedTooLate } from '../../transaction/errors.js';
import { ignore } from '../../util/deferred.js';
import { Lock } from '../../util/lock.js';
import { resolvesWithin } from '../../util/time.js';

/** Errors after which a session stays unusable: a stale named statement, a read-only standby, a failing server. */
const BAD_SESSION = /^(0A000|25006|26000|42P05|(08|58|XX)...|57P..)$/;

const CURSOR_LEFT_OPEN =
  'A cursor or a query stream was still open when its transaction ended, so the connection was closed. Read it to its end, or close it in a finally block.';

/** How long a rollback waits for the reply to a cursor that the app may have just closed. */
const CLOSING_CURSOR_MS = 50;

type Reply = { command?: string; rows?: Record<string, unknown>[] };

/** A client that has been taken from its pool for one transaction. */
export class PgConnection {
  readonly client: PoolClient;
  #refusal: Error | undefined;
  /** pg warns of queries that queue on one client, so they queue here. */
  readonly #lock = new Lock();
  /** Cursors that are open, or wait to be opened. */
  #cursors = 0;
  #status = '';
  #mayHaveFailed = false;
  #hasBadSession = false;
  #isReleased = false;
  #lostWith: Error | undefined;

  constructor(client: PoolClient) {
    // A client that is checked out has no listener, so a lost connection would end the process.
    this.client = client.on('error', this.#onError);
    this.#protocol?.prependListener('readyForQuery', this.#onReady);
  }

  /** Set once the app's statements would run outside the transaction that it expects. */
  get refusal(): Error | undefined {
    return this.#refusal ?? (this.#isReleased ? usedTooLate() : undefined);
  }

  set refusal(error: Error | undefined) {
    this.#refusal = error;
  }

  /** True if the server last said that no transaction is open. */
  get isOutsideTransaction(): boolean {
    return this.#status === 'I';
  }

  /** True if nothing is running on it, and nothing has failed. */
  get isSound(): boolean {
    return this.#cursors === 0 && !this.#lock.isTaken && !this.#mayHaveFailed && !this.#lostWith;
  }

  /** Sends a statement of ours, or one of the app's that may end the transaction. */
  send(...args: unknown[]): Promise<Reply> {
    return this.#send(args, false);
  }

  /** Sends a statement or opens a cursor of the app's. */
  sendForApp(args: unknown[]): Promise<unknown> {
    return this.#send(args, true);
  }

  async #send(args: unknown[], isForApp: boolean): Promise<Reply> {
    const [first] = args;
    const isCursor = isSubmittable(first);
    if (isCursor) this.#cursors++;
    const { ready, release } = this.#lock.take();
    try {
      if (ready) await ready;
      const refusal = this.#lostWith ?? (isForApp && this.refusal);
      if (refusal) throw refusal;
      const wasInside = !this.isOutsideTransaction;
      const over = isCursor ? this.#watchCursor(first) : undefined;
      const result = Reflect.apply(this.client.query, this.client, args);
      const reply = await (over ?? result);
      if (!isForApp || isCursor || !wasInside || !this.isOutsideTransaction) return reply;
      this.#lostWith = misused('A statement ended the transaction. Use tx.commit() or tx.rollback().');
      throw this.#lostWith;
    } catch (error) {
      this.#noteFailure(error);
      throw error;
    } finally {
      if (isCursor) this.#cursors--;
      release();
    }
  }

  /** Rejects if PostgreSQL has aborted the transaction. It costs a round trip only after a failure. */
  async check(): Promise<void> {
    if (this.#cursors > 0) await this.giveUpCursors(timeoutHere());
    const { free } = this.#lock;
    if (free) await free;
    if (!this.#mayHaveFailed && !this.#lostWith) return;
    await this.send('SELECT 1');
    this.#mayHaveFailed = false;
  }

  /** Call it before a rollback, which would wait for good behind a cursor that nobody reads. */
  async giveUpCursors(afterMs = CLOSING_CURSOR_MS): Promise<void> {
    const free = this.#cursors > 0 && this.#lock.free;
    if (free) await resolvesWithin(free, afterMs);
    if (this.#cursors > 0) this.destroy(misused(CURSOR_LEFT_OPEN));
  }

  interrupt(isForced: boolean): void {
    if (isForced || this.#lock.isTaken)
      this.destroy(
        new Error("Signalbox closed this connection, as the request's or the shutdown's time was up."),
      );
  }

  /** Gives the client back. Its pool destroys it if the session cannot be trusted. */
  release(): void {
    if (this.#isReleased) return;
    this.#isReleased = true;
    const isBad = this.#hasBadSession || this.#lostWith !== undefined;
    this.#protocol?.off('readyForQuery', this.#onReady);
    this.client.off('error', this.#onError);
    // A client that is being destroyed can still emit one.
    if (isBad) this.client.on('error', ignore);
    this.client.release(isBad || undefined);
  }

  /** pg then fails the statement or the cursor that is running, and we fail those that wait. */
  destroy(error: Error): void {
    this.#lostWith ??= error;
    this.release();
    this.refusal = this.#lostWith;
  }

  /** Undefined with pg-native. */
  get #protocol(): EventEmitter | undefined {
    return Reflect.get(this.client, 'connection');
  }

  readonly #onError = (error: Error): void => {
    this.#lostWith ??= error;
  };

  readonly #onReady = ({ status }: { status: string }): void => {
    this.#status = status;
  };

  #noteFailure(error: unknown): void {
    this.#mayHaveFailed = true;
    if (BAD_SESSION.test(Object(error).code)) this.#hasBadSession = true;
  }

  /** Resolves when pg is done with a cursor. A failure goes to its reader alone. */
  #watchCursor(cursor: Submittable): Promise<Reply> {
    const { handleError, handleReadyForQuery } = cursor;
    return new Promise((resolve) => {
      cursor.handleError = (...args) => {
        this.#noteFailure(args[0]);
        resolve({});
        handleError.apply(cursor, args);
      };
      cursor.handleReadyForQuery = (...args) => {
        resolve({});
        handleReadyForQuery.apply(cursor, args);
      };
    });
  }
}
