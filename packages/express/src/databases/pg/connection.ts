import type { PoolClient } from 'pg';
import { misused } from '../../transaction/errors.js';
import { ignore } from '../../util/deferred.js';

const CONNECTION = Symbol('connection');

function refuseRelease(): never {
  throw misused('The handle goes back to its pool with its transaction. Do not call release() on it.');
}

/** A client that has been taken from its pool for one transaction. */
export class PgConnection {
  /** What calls get: the client, but for `query` and `release`. */
  readonly handle: PoolClient;
  readonly #client: PoolClient;
  /** The newest statement, until it has ended. pg warns of queries that queue on one client, so each waits for it. */
  #last: Promise<void> | undefined;
  #mayHaveFailed = false;
  #isClosed = false;
  #lostWith: Error | undefined;
  readonly #onError = (error: Error): void => {
    this.#lostWith ??= error;
  };

  constructor(client: PoolClient) {
    // A client that is checked out has no listener, so a lost connection would end the process.
    this.#client = client.on('error', this.#onError);
    this.handle = new Proxy(client, {
      get: (target, key) => {
        if (key === CONNECTION) return this;
        if (key === 'query') return (...args: unknown[]) => this.#query(args);
        return key === 'release' ? refuseRelease : Reflect.get(target, key);
      },
    });
  }

  static of(handle: PoolClient): PgConnection {
    return Reflect.get(handle, CONNECTION);
  }

  /** Runs a statement after those that were given before it. */
  send(...args: unknown[]): Promise<{ command?: string }> {
    const run = (): Promise<{ command?: string }> =>
      this.#lostWith
        ? Promise.reject(this.#lostWith)
        : Promise.resolve(Reflect.apply(this.#client.query, this.#client, args));
    const result = this.#last ? this.#last.then(run) : run();
    const ended = (): void => {
      if (this.#last === last) this.#last = undefined;
    };
    const last = result.then(ended, () => {
      this.#mayHaveFailed = true;
      ended();
    });
    this.#last = last;
    return result;
  }

  /** Rejects if PostgreSQL has aborted the transaction. It costs a round trip only after a failure. */
  check(): Promise<unknown> | undefined {
    if (this.#last) return this.#last.then(() => this.check());
    if (!this.#mayHaveFailed && !this.#lostWith) return undefined;
    this.#mayHaveFailed = false;
    return this.send('SELECT 1');
  }

  /** From here on the handle refuses queries, which would land outside the transaction, or in another request's. */
  close(): void {
    this.#isClosed = true;
  }

  /** With an error, the pool destroys the client. */
  release(error?: Error): void {
    this.#client.off('error', this.#onError);
    // A client that is being destroyed can still emit one.
    if (error) this.#client.on('error', ignore);
    this.#client.release(error);
  }

  #query(args: unknown[]): unknown {
    if (this.#isClosed) {
      throw misused(
        'A handle was used after its transaction had ended. Use it inside its own call alone, and await each query.',
      );
    }
    const [first] = args;
    const callback = args.at(-1);
    // A cursor or a stream reports to its caller alone, and pg itself keeps what follows it waiting.
    if (typeof Object(first).submit === 'function') {
      this.#mayHaveFailed = true;
      this.send(...args);
      return first;
    }
    if (typeof callback !== 'function') return this.send(...args);
    this.send(...args.slice(0, -1)).then(
      (result) => process.nextTick(callback, null, result),
      (error) => process.nextTick(callback, error),
    );
    return undefined;
  }
}
