// Without us, each transaction of the app's has a connection to itself. Here they share the request's, so this
// file keeps each one's rollback and settings from reaching anyone else's queries.
import { type Statement, usesOwnSettings } from '../sql/statements.js';
import { hiddenField } from '../util/hidden-field.js';
import { currentCalls } from './call.js';
import { mixedRollback, warnOfLostWrite } from './errors.js';
import type { OwnTransaction, Verb } from './own-transaction.js';
import { LocalSettings, resolveNames } from './settings.js';
import type { Transaction } from './transaction.js';

/** What is about to be sent, and for whom. */
export interface Sending {
  /** The handle that it was made on. */
  readonly own: OwnTransaction | undefined;
  readonly isRead: boolean;
  readonly statements?: readonly Statement[];
  readonly values?: unknown;
  /** True if it runs in a savepoint that it is no part of. */
  readonly isGuest?: boolean;
}

/** A manual transaction's savepoint. It is made at the first query, and released as soon as someone else writes. */
interface Placed {
  readonly own: OwnTransaction;
  readonly name: string;
  readonly settings: LocalSettings | undefined;
  /** True if the app has savepoints of its own in it, which a release would take along. */
  hasSavepoints?: boolean;
}

const sharings = /* @__PURE__ */ hiddenField<Sharing>();

export function sharingOf({ root }: Transaction): Sharing {
  const sharing = sharings.get(root) ?? new Sharing();
  sharings.set(root, sharing);
  return sharing;
}

/** Undefined until the app has begun a transaction or a savepoint of its own in this one. */
export const sharingIfAny = ({ root }: Transaction): Sharing | undefined => sharings.get(root);

function withParents(own: OwnTransaction | undefined): OwnTransaction[] {
  return own ? [...withParents(own.parent), own] : [];
}

/** What a query's `SET LOCAL` would end with, without us. Undefined if that is the real transaction. */
function settingsEndWith({ root }: Transaction, sending: Sending, own?: OwnTransaction): object | undefined {
  if (own) {
    const isReal = own.top.transaction === root && own.top.kind !== 'manual' && !root.options.isInSandbox;
    return isReal ? undefined : own.top;
  }
  const isSentAlone = (): boolean => !sending.own && currentCalls().every(({ kind }) => kind === 'query');
  return root.isShared && usesOwnSettings(sending.statements ?? []) && isSentAlone() ? sending : undefined;
}

/** Who has done what on the connection of one real transaction. Call its methods only while nothing else is sent. */
export class Sharing {
  /** The settings that are in force. They are put back when someone else's query comes. */
  settings: LocalSettings | undefined;
  /** The app's own transaction that each savepoint is, or is in. */
  readonly owners = new WeakMap<Transaction, OwnTransaction>();
  readonly #settingsOf = new WeakMap<object, LocalSettings>();
  /** Outermost first. */
  readonly #placed: Placed[] = [];
  #placedCount = 0;
  readonly #haveWritten = new WeakSet<OwnTransaction>();
  /** Those whose writes can no longer be undone alone. */
  readonly #mixed = new WeakSet<OwnTransaction>();
  readonly #withStrayWrites = new WeakSet<Transaction>();
  #writer: object | undefined;
  #writerChanges = 0;
  /** For each savepoint that the app has made in SQL, how often the writer had changed by then. */
  readonly #appSavepoints = new Map<string | undefined, number>();

  /** Gets the connection ready for a query or a savepoint in `level`. */
  async prepare(level: Transaction, sending: Sending): Promise<void> {
    const { isRead, statements = [], isGuest } = sending;
    const handle = sending.own?.kind === 'tx' ? undefined : sending.own;
    const own = handle ?? (isGuest ? undefined : this.owners.get(level));
    const setter = settingsEndWith(level, sending, own);
    const names = statements.flatMap(({ localSettings }) => localSettings);
    const toRemember = setter ? resolveNames(names, sending.values) : [];
    // MySQL forgets all savepoints at DDL, and PostgreSQL refuses an isolation level in one.
    const isApart = statements.some(
      ({ effect, words }) =>
        effect === 'implicit commit' || words.join(' ').startsWith('set transaction isolation'),
    );
    const manuals = withParents(own).filter(({ kind }) => kind === 'manual');

    if (!isRead || manuals.length > 0) await this.#releaseAllBut(level, isApart ? [] : manuals, isGuest);
    await this.useSettings(level, own && this.#settingsOf.get(own.top));
    for (const manual of manuals) {
      const needsSavepoint = !this.#mixed.has(manual) && !this.#placed.some((one) => one.own === manual);
      if (needsSavepoint && manual.transaction === level && !isApart) await this.#place(manual);
      else if (needsSavepoint && !isRead && statements[0]?.words[0] !== 'set') this.#mixed.add(manual);
      if (!isRead) this.#haveWritten.add(manual);
    }
    if (setter && toRemember.length > 0) await this.#remember(level, setter, toRemember);
    if (!isRead && !sending.own) this.#noteWriteWithoutHandle(level);
    if (!isRead) this.#noteWrite(level, isGuest ? {} : own?.top, statements);
  }

  /** Ends a manual transaction. `isTooLate` is true if the response has been given, and so vouches for its writes. */
  async end(level: Transaction, own: OwnTransaction, verb: Verb, isTooLate: boolean): Promise<void> {
    const index = level === own.transaction ? this.#placed.findIndex((one) => one.own === own) : -1;
    const placed = this.#placed[index];
    const canUndo = placed && !this.#mixed.has(own) && !isTooLate;
    if (verb === 'rollback' && this.#haveWritten.has(own) && !canUndo)
      return own.transaction.markRollbackOnly(mixedRollback());
    if (!placed) return;
    this.#placed.length = index;
    if (verb === 'commit') await level.probe();
    if (level.isAborted) return;
    try {
      if (verb === 'rollback') {
        await execute(level, `ROLLBACK TO SAVEPOINT ${placed.name}`);
        level.failedQuery = undefined;
        this.settings = placed.settings;
      }
      await execute(level, `RELEASE SAVEPOINT ${placed.name}`);
    } catch (error) {
      // The savepoint is gone with the whole transaction, as after a deadlock on MySQL.
      level.isAborted = true;
      level.markRollbackOnly(level.failedQuery?.error ?? error);
      if (verb === 'commit') throw error;
    }
  }

  /** Call it when a savepoint of ours has ended, with all that was placed in it. */
  forget(level: Transaction): void {
    while (this.#placed.at(-1)?.own.transaction === level) this.#placed.pop();
  }

  async useSettings(level: Transaction, wanted: LocalSettings | undefined): Promise<void> {
    if (this.settings === wanted) return;
    await this.settings?.swap(level, 'out');
    this.settings = undefined;
    await wanted?.swap(level, 'in');
    this.settings = wanted;
  }

  async #remember(level: Transaction, setter: object, names: readonly string[]): Promise<void> {
    const settings = this.#settingsOf.get(setter) ?? new LocalSettings();
    await settings.remember(level, names);
    this.#settingsOf.set(setter, settings);
    this.settings = settings;
    // In a sandbox even the request's transaction is only a savepoint.
    const { root } = level;
    if (root.options.isInSandbox) root.cleanUp = () => this.useSettings(root, undefined);
  }

  async #place(own: OwnTransaction): Promise<void> {
    const name = `signalbox_own_${++this.#placedCount}`;
    await execute(own.transaction, `SAVEPOINT ${name}`);
    this.#placed.push({ own, name, settings: this.settings });
  }

  async #releaseAllBut(level: Transaction, kept: readonly OwnTransaction[], isGuest = false): Promise<void> {
    for (const placed of this.#placed.toReversed()) {
      const { own, name, hasSavepoints } = placed;
      const isAround = own.transaction !== level;
      if (kept.includes(own) || (isAround && !isGuest)) continue;
      if (isAround || this.#haveWritten.has(own)) this.#mixed.add(own);
      if (isAround) continue;
      this.#placed.splice(this.#placed.indexOf(placed), 1);
      if (!hasSavepoints) await execute(level, `RELEASE SAVEPOINT ${name}`);
    }
  }

  /** Without us, a write inside `transaction(fn)` that is not made on its handle would outlive its rollback. */
  #noteWriteWithoutHandle(level: Transaction): void {
    if (this.owners.get(level)?.transaction !== level || this.#withStrayWrites.has(level)) return;
    this.#withStrayWrites.add(level);
    const { context } = level.scope;
    level.onEnd((ofWrite) => {
      if (context && ofWrite === 'undone')
        level.root.onEnd((ofRequest) => ofRequest === 'kept' && warnOfLostWrite(context));
    });
  }

  /** The app's own `ROLLBACK TO` must not take another's write with it in silence. */
  #noteWrite(level: Transaction, own: object | undefined, statements: readonly Statement[]): void {
    const writer =
      own ?? currentCalls().findLast((call) => call.kind === 'call' && call.work.root === level.root);
    if (writer !== this.#writer) this.#writerChanges++;
    this.#writer = writer;
    for (const { effect, words } of statements) {
      const name = words.at(-1);
      if (effect === 'savepoint') {
        this.#appSavepoints.set(name, this.#writerChanges);
        for (const placed of this.#placed) placed.hasSavepoints = true;
      } else if (
        effect === 'rollback to' &&
        (this.#appSavepoints.get(name) ?? this.#writerChanges) !== this.#writerChanges
      )
        level.markRollbackOnly(mixedRollback());
    }
  }
}

function execute({ library, handle }: Transaction, sql: string): PromiseLike<unknown> | undefined {
  return library.adapter?.execute(handle, sql);
}
