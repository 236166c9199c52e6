import { type Operation, operationFinished, operationStarted } from '../index.js';
import { CONNECTION_WAIT } from '../operations/query.js';
import { wanted } from '../operations/start.js';
import { Tally } from '../operations/totals.js';
import { READERS } from '../sql/statements.js';

const MAX_GROUPS = 100;
/** How many runs of one group are drawn. All are counted. */
const MAX_RUNS = 50;

/** All the runs of one query, call or view. They share a row, so that an N+1 does not bury the rest. */
export class OperationGroup extends Tally {
  readonly first: Operation;
  readonly runs: Operation[] = [];
  /** The last that failed, or else the last that finished. */
  notable: Operation | undefined;

  constructor(first: Operation) {
    super();
    this.first = first;
  }
}

export const isConnectionWait = ({ kind, text }: Operation): boolean =>
  kind === CONNECTION_WAIT.kind && text === CONNECTION_WAIT.text;

/** One request's operations. */
export class OperationGroups {
  omitted = 0;
  /** How many BEGINs have had no COMMIT or ROLLBACK yet. */
  openTransactions = 0;
  readonly #groups = new Map<string, OperationGroup>();

  get all(): OperationGroup[] {
    return [...this.#groups.values()];
  }

  started(operation: Operation): void {
    const key = keyOf(operation);
    if (!this.#groups.has(key) && this.#groups.size < MAX_GROUPS)
      this.#groups.set(key, new OperationGroup(operation));
    const group = this.#groups.get(key);
    if (!group) this.omitted++;
    else if (group.runs.length < MAX_RUNS) group.runs.push(operation);
    group?.start(operation.startedAt);
  }

  finished(operation: Operation): void {
    const group = this.#groups.get(keyOf(operation));
    group?.finish(operation.startedAt + (operation.durationMs ?? 0));
    if (group && (operation.error !== undefined || group.notable?.error === undefined))
      group.notable = operation;
    if (operation.kind !== 'transaction') return;
    // With no values left in it, the text reads the same in every dialect.
    for (const { effect } of READERS.postgres(operation.text)) {
      if (effect === 'begin' && operation.error === undefined) this.openTransactions++;
      if ((effect === 'commit' || effect === 'rollback') && this.openTransactions > 0)
        this.openTransactions--;
    }
  }
}

const keyOf = ({ kind, text }: Operation): string => `${kind} ${text}`;

/** Hands each operation to the groups of its request, until the function that this returns is called. */
export function followOperations(current: () => OperationGroups | undefined): () => void {
  const subscriptions = [
    operationStarted.connect(function recordForInspector(_app, operation) {
      current()?.started(operation);
    }),
    operationFinished.connect(function recordForInspector(_app, operation) {
      current()?.finished(operation);
    }),
  ];
  wanted.details++;
  return () => {
    wanted.details--;
    for (const subscription of subscriptions) subscription.disconnect();
  };
}
