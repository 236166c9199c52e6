import type { Scope } from '../context/scope.js';
import { Lock, type LockTicket } from '../util/lock.js';
import { resolvesWithin } from '../util/time.js';
import { currentCalls, timeoutHere } from './call.js';
import { misused } from './errors.js';
import type { Use } from './library.js';
import { withSavepointGate } from './savepoint.js';
import type { Transaction } from './transaction.js';

/** How often a waiter looks at what it waits for. In a sandbox it may nest after the first look. */
const LOOK_MS = 100;

/** A queue for a connection that all transactions have to share. */
export class OneConnection {
  readonly #lock = new Lock();
  readonly #explanation: string;
  #admitted = 0;

  /** `explanation` tells whoever waits in vain why there is only one, and what to do. */
  constructor(explanation: string) {
    this.#explanation = explanation;
  }

  /** Resolves once all who are in the queue now are done. */
  async idle(): Promise<void> {
    await this.#lock.free;
  }

  /** Runs `fn`, for the code of `scope`, when the connection is free. Until then, `findOtherWay` is asked for something to run instead. */
  async use<Result>(
    scope: Scope,
    fn: () => Result,
    findOtherWay?: () => (() => Result) | undefined,
  ): Promise<Result> {
    const ticket = this.#lock.take();
    try {
      const otherWay = ticket.ready && (await this.#wait(scope, ticket, findOtherWay));
      if (!otherWay) this.#admitted++;
      else ticket.release();
      return await (otherWay ?? fn)();
    } finally {
      ticket.release();
    }
  }

  async #wait<Way>(
    { context, isOutside }: Scope,
    { ready }: LockTicket,
    findOtherWay?: () => Way | undefined,
  ): Promise<Way | undefined> {
    // A timer has nobody to catch a refusal, and holds nothing that the others could be waiting for.
    const mayBeRefused = findOtherWay !== undefined || (context ? !context.ended : isOutside);
    let [admitted, stuckMs] = [this.#admitted, 0];
    while (ready && !(await resolvesWithin(ready, LOOK_MS))) {
      const otherWay = findOtherWay?.();
      if (otherWay) return otherWay;
      stuckMs = admitted === this.#admitted ? stuckMs + LOOK_MS : 0;
      admitted = this.#admitted;
      if (mayBeRefused && stuckMs >= timeoutHere())
        throw misused(
          `Another transaction has kept the only connection for ${stuckMs} ms. ${this.#explanation}`,
        );
    }
    return undefined;
  }
}

/** Makes each transaction a savepoint of one that is never committed. */
export class SandboxQueue {
  /** How many streams are being read. */
  streams = 0;
  readonly #sandbox: Transaction;
  readonly #open = new Set<Transaction>();
  readonly #connection = new OneConnection(
    'In a sandbox transactions run one at a time, so a request cannot wait for another request. Test that without the sandbox, or call tx.commit() first.',
  );

  constructor(sandbox: Transaction) {
    this.#sandbox = sandbox;
  }

  async begin(use: Use, transaction: Transaction): Promise<void> {
    const scopes: Scope[] = [];
    for (let scope: Scope | undefined = transaction.scope; scope; scope = scope.parent) scopes.push(scope);
    const calls = scopes.flatMap((scope) => currentCalls(scope));
    const beginIn = (host: Transaction) => () => withSavepointGate(host, calls, (begin) => begin(use));
    this.#open.add(transaction);
    try {
      await this.#connection.use(transaction.scope, beginIn(this.#sandbox), () => {
        const host = this.#hostFor(scopes);
        return host && beginIn(host);
      });
    } finally {
      this.#open.delete(transaction);
    }
  }

  /** Waits for the transactions that are open, and rolls everything back. */
  async close(): Promise<void> {
    for (const transaction of this.#open) transaction.giveUpHolders();
    await this.#connection.idle();
    await this.#sandbox.rollBack('the sandbox was closed');
  }

  /** The transaction whose own code has started this one, and so may be waiting for it. */
  #hostFor(scopes: readonly Scope[]): Transaction | undefined {
    const open = [...this.#open].filter(({ state }) => state === 'open').reverse();
    for (const [depth, scope] of scopes.entries()) {
      const around = currentCalls(scope).find(({ work }) => open.includes(work.root));
      const isLongLived = (one: Transaction): boolean =>
        one.hasManual || (depth > 0 && one.options.onRollbackOnly !== undefined);
      const host =
        around?.work ?? open.find((one) => one.scope.context === scope.context && isLongLived(one));
      if (host) return host;
    }
    return undefined;
  }
}
