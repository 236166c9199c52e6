// The recipe that the manual of 0.2.0 gave. Users have copied it, so it stays as it is.
import { type Context, currentContext } from '@signalbox/express';
import type { Pool, PoolClient } from 'pg';

declare module '@signalbox/express' {
  interface Globals {
    transaction?: Transaction;
  }
}

export function transaction(pool: Pool): Transaction {
  const context = currentContext();
  // Stored with no await in between, so two first uses share it.
  context.g.transaction ??= new Transaction(pool, context);
  return context.g.transaction;
}

class Transaction {
  #client: PoolClient | undefined;
  #state: 'idle' | 'begun' | 'closed' = 'idle';
  #queue: Promise<unknown> = Promise.resolve();
  readonly #pool: Pool;

  constructor(pool: Pool, context: Context) {
    this.#pool = pool;
    context.onTeardown(() => this.#close(context.succeeded));
    try {
      context.beforeResponse(({ res, succeeded }) => {
        if (!succeeded) return undefined;
        // A stream can still fail. Check what can be checked, and leave the rest to teardown.
        return res && !res.writableEnded ? this.query('SET CONSTRAINTS ALL IMMEDIATE') : this.commit();
      });
    } catch {
      // The answer has begun, so teardown settles this work.
    }
  }

  query(text: string, values?: unknown[]) {
    return this.#inTurn(async () => {
      if (this.#state === 'closed') throw new Error('This request has given its client back.');
      // A lost connection fails the next query. With no listener it would end the process.
      this.#client ??= (await this.#pool.connect()).on('error', ignore);
      if (this.#state === 'idle') await this.#client.query('BEGIN');
      this.#state = 'begun';
      return this.#client.query(text, values);
    });
  }

  commit() {
    return this.#inTurn(() => this.#end('COMMIT'));
  }

  #close(succeeded: boolean) {
    return this.#inTurn(async () => {
      try {
        await this.#end(succeeded ? 'COMMIT' : 'ROLLBACK');
      } finally {
        this.#state = 'closed';
        this.#client?.off('error', ignore).release();
      }
    });
  }

  async #end(command: 'COMMIT' | 'ROLLBACK') {
    if (this.#state !== 'begun') return;
    this.#state = 'idle';
    // After a statement has failed, PostgreSQL answers COMMIT with ROLLBACK, and no error.
    const result = await this.#client?.query(command);
    if (result?.command !== command) throw new Error('The transaction was rolled back.');
  }

  #inTurn<Result>(step: () => Promise<Result>) {
    const result = this.#queue.then(step);
    this.#queue = result.catch(ignore);
    return result;
  }
}

function ignore() {}
