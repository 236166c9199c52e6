import type { EventEmitter } from 'node:events';
import type { PoolClient } from 'pg';
import { timeoutHere } from '../../context/dispatch.js';
import { misused } from '../../transaction/errors.js';
import { ignore } from '../../util/deferred.js';
import { resolvesWithin } from '../../util/time.js';
import { isSubmittable, type Submittable } from './call-forms.js';

/** Errors after which a session stays unusable: a stale named statement, a read-only standby, a failing server. */
const BAD_SESSION = /^(0A000|25006|26000|42P05|(08|58|XX)...|57P..)$/;

const CURSOR_LEFT_OPEN =
  'A cursor or a query stream was still open when its transaction ended, so the connection was closed. Read it to its end, or close it in a finally block.';

/** How long a rollback waits for the reply to a cursor that the app may have just closed. */
const CLOSING_CURSOR_MS = 50;

type Reply = { command?: string };

export function usedTooLate(): Error {
  return misused(
    'A handle was used after its transaction had ended. Use it inside its own tx() callback alone, and await each query.',
  );
}

/** A client that has been taken from its pool for one transaction. */
export class PgConnection {
  readonly client: PoolClient;
  #refusal: Error | undefined;
  /** The newest statement, until it has ended. pg warns of queries that queue on one client, so each waits for it. */
  #last: Promise<void> | undefined;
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

  /** Runs `step` after the statements that were given before it. */
  inTurn<Result>(step: () => Promise<Result>): Promise<Result> {
    const result = this.#last ? this.#last.then(step) : step();
    const ended = (): void => {
      if (this.#last === last) this.#last = undefined;
    };
    const last = result.then(ended, ended);
    this.#last = last;
    return result;
  }

  /** Sends a statement of ours in its turn. */
  send(sql: string): Promise<Reply> {
    return this.inTurn(() => this.sendNow([sql]));
  }

  /** Sends a statement or opens a cursor of the app's in its turn. */
  sendForApp(args: unknown[]): Promise<unknown> {
    const isCursor = isSubmittable(args[0]);
    if (isCursor) this.#cursors++;
    const result = this.inTurn(async () => {
      if (this.refusal) throw this.refusal;
      const wasInside = !this.isOutsideTransaction;
      const reply = await this.sendNow(args);
      if (wasInside && this.isOutsideTransaction && !isCursor) {
        this.refusal = this.#lostWith = misused(
          'A statement ended the transaction. Use tx.commit() or tx.rollback().',
        );
        throw this.refusal;
      }
      return reply;
    });
    return isCursor ? result.finally(() => this.#cursors--) : result;
  }

  async sendNow(args: unknown[]): Promise<Reply> {
    const [first] = args;
    try {
      if (this.#lostWith) throw this.#lostWith;
      const over = isSubmittable(first) ? this.#watchCursor(first) : undefined;
      const result = Reflect.apply(this.client.query, this.client, args);
      return await (over ?? result);
    } catch (error) {
      this.#noteFailure(error);
      throw error;
    }
  }

  /** Rejects if PostgreSQL has aborted the transaction. It costs a round trip only after a failure. */
  async check(): Promise<void> {
    while (this.#last) {
      const last = this.#last;
      if (this.#cursors > 0 && !(await resolvesWithin(last, timeoutHere())) && this.#cursors > 0)
        this.destroy(misused(CURSOR_LEFT_OPEN));
      await last;
    }
    if (!this.#mayHaveFailed && !this.#lostWith) return;
    await this.send('SELECT 1');
    this.#mayHaveFailed = false;
  }

  /** Call it before a rollback, which would wait for good behind a cursor that nobody reads. */
  async giveUpCursors(): Promise<void> {
    if (this.#cursors === 0 || !this.#last) return;
    await resolvesWithin(this.#last, CLOSING_CURSOR_MS);
    if (this.#cursors > 0) this.destroy(misused(CURSOR_LEFT_OPEN));
  }

  interrupt(isForced: boolean): void {
    if (isForced || this.#last)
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
