import type { PoolClient } from 'pg';
import { ignore } from '../app/deferred.js';
import { misused } from '../transaction/errors.js';

/** A client that has been taken from its pool for one transaction. */
export class Connection {
  /** What calls get: the client, but for `query` and `release`. */
  readonly handle: PoolClient;
  readonly #client: PoolClient;
  /** The statement that was sent last. pg warns of queries that queue on one client, so each waits for it. */
  #last: Promise<unknown> = Promise.resolve();
  #mayHaveFailed = false;
  #isClosed = false;
  #lostWith: Error | undefined;
  readonly #onError = (error: Error): void => {
    this.#lostWith ??= error;
  };

  constructor(client: PoolClient) {
    // A client that is checked out has no listener, so a lost connection would end the process.
    this.#client = client.on('error', this.#onError);
    const own: Record<PropertyKey, unknown> = {
      query: (...args: unknown[]) => this.#query(args),
      release() {
        throw misused('The handle goes back to its pool with its transaction. Do not call release() on it.');
      },
    };
    this.handle = new Proxy(client, {
      get: (target, key) => (Object.hasOwn(own, key) ? own[key] : Reflect.get(target, key)),
    });
  }

  /** Runs a statement after those that were given before it. */
  send(...args: unknown[]): Promise<{ command?: string }> {
    const result = this.#last.then(() => {
      if (this.#lostWith) throw this.#lostWith;
      return Reflect.apply(this.#client.query, this.#client, args);
    });
    this.#last = result.catch(() => {
      this.#mayHaveFailed = true;
    });
    return result;
  }

  /** Rejects if PostgreSQL has aborted the transaction. It costs a round trip only after a failure. */
  async check(): Promise<void> {
    await this.#last;
    if (!this.#mayHaveFailed && !this.#lostWith) return;
    await this.send('SELECT 1');
    this.#mayHaveFailed = false;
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
      this.#last = this.#last
        .then(() => void Reflect.apply(this.#client.query, this.#client, args))
        .catch(ignore);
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
