import { AssertionError } from 'node:assert';
import { check, type Rule } from '@signalbox/core/internal';
import type { Application } from 'express';
import { currentContext, type Operation, operationStarted, SignalboxError } from '../index.js';
import { wanted } from '../operations/start.js';
import { printable } from '../util/printable.js';
import { recordSignals } from './recorder.js';

/** What `recordQueries` returns. */
export interface QueryRecorder {
  /** The app's queries so far, in the order of their starts. */
  readonly all: readonly Operation[];
  /** Waits for the app's requests, and rejects unless they have made exactly this many queries. */
  assertCount(expected: number): Promise<void>;
  /** Waits for the app's requests, and rejects if one of them ran the same query this often. Default: 3 times. */
  assertNoRepeats(times?: number): Promise<void>;
  /** Forgets what was recorded so far. */
  clear(): void;
  /** Stops recording. What was recorded stays. */
  stop(): void;
  /** The same as `stop()`. */
  [Symbol.dispose](): void;
  /** Resolves when the app's requests are over. Rejects with the first failure of a receiver since the last call. */
  settled(): Promise<void>;
}

/** The runs of one query. */
interface Group {
  readonly text: string;
  readonly where: string;
  readonly sources: Set<string | undefined>;
  count: number;
}

const MAX_QUERIES = 100_000;
const MAX_LISTED = 20;
const HOW_TO_WATCH =
  'Call watchOperations() first, and hand it your driver if that is pg, SQLite or MongoDB, as in watchOperations({ pg }).';

const integerFrom = (least: number): Rule => [
  (value) => Number.isInteger(value) && (value as number) >= least,
  `an integer from ${least} up`,
];

function addTo(groups: Map<string, Group>, key: string, { text, source }: Operation, where = ''): void {
  const group = groups.get(key) ?? { text, where, sources: new Set(), count: 0 };
  groups.set(key, group);
  group.count++;
  if (source && group.sources.size < 3) group.sources.add(source);
}

function fail(problem: string, groups: readonly Group[]): never {
  const lines = groups
    .toSorted((a, b) => b.count - a.count)
    .slice(0, MAX_LISTED)
    .flatMap(({ text, where, sources, count }) => [
      `  ${count} × ${text}`,
      `      at ${[...sources].join(', ') || 'an unknown place'}${where && `, in ${where}`}`,
    ]);
  if (groups.length > MAX_LISTED) lines.push(`  and ${groups.length - MAX_LISTED} more`);
  throw new AssertionError({ message: [problem, ...lines].map(printable).join('\n') });
}

/**
 * Records the queries of an app's requests and jobs. `watchOperations` must be on. BEGIN, COMMIT and savepoints are
 * not queries, so a sandbox does not change the count.
 *
 * @example
 * using queries = recordQueries(app);
 * await request(app).get('/orders');
 * await queries.assertNoRepeats();
 */
export function recordQueries(app: Application): QueryRecorder {
  if (wanted.operations === 0)
    throw new SignalboxError('SIGNALBOX_NOT_RECORDED', `recordQueries() would see no query. ${HOW_TO_WATCH}`);
  // Only for its `settled()`. Nothing sends a signal of this name.
  const requests = recordSignals(app, 'signalbox.nothing');
  const all: Operation[] = [];
  const perRequest = new Map<string, Group>();
  const numbers = new WeakMap<object, number>();
  let contexts = 0;
  let isStopped = false;

  const recording = operationStarted.connect(function recordQuery(sender, operation) {
    const context = currentContext();
    const { req, route } = context;
    if (operation.kind !== 'db' || (sender !== app && !isMountedOn(sender, app))) return;
    if (all.length === MAX_QUERIES)
      throw new SignalboxError(
        'SIGNALBOX_BUFFER_FULL',
        `A recorder holds ${MAX_QUERIES} queries. Call clear().`,
      );
    all.push(operation);
    // What has no source is no statement of the app's: a cursor's next batch, or a `measure('db', …)`.
    if (operation.source === undefined) return;
    // Not by `context.id`, which a test may give to many requests.
    if (!numbers.has(context)) numbers.set(context, ++contexts);
    const where = req ? `${req.method} ${route ?? '(no route)'}` : 'a job';
    addTo(perRequest, `${numbers.get(context)} ${operation.text}`, operation, where);
  });
  wanted.details++;

  function stop(): void {
    if (!isStopped) wanted.details--;
    isStopped = true;
    recording.disconnect();
    requests.stop();
  }

  return {
    all,
    async assertCount(expected) {
      check(expected, integerFrom(0), 'The argument of assertCount()');
      await requests.settled();
      if (all.length === expected) return;
      const groups = new Map<string, Group>();
      for (const operation of all) addTo(groups, operation.text, operation);
      const problem = `Expected ${expected} ${expected === 1 ? 'query' : 'queries'}, but ${all.length} ran`;
      fail(all.length > 0 ? `${problem}:` : `${problem}. ${HOW_TO_WATCH}`, [...groups.values()]);
    },
    async assertNoRepeats(times = 3) {
      check(times, integerFrom(2), 'The argument of assertNoRepeats()');
      await requests.settled();
      if (perRequest.size === 0)
        throw new SignalboxError(
          'SIGNALBOX_NOT_RECORDED',
          `assertNoRepeats() has seen no query at all. ${HOW_TO_WATCH}`,
        );
      const repeated = [...perRequest.values()].filter(({ count }) => count >= times);
      if (repeated.length > 0)
        fail(
          `A query ran ${times} times or more in one request. Fetch its rows at once, with a join or a list of ids:`,
          repeated,
        );
    },
    clear() {
      all.length = 0;
      perRequest.clear();
    },
    stop,
    [Symbol.dispose]: stop,
    settled: requests.settled,
  };
}

/** The middleware may be on a sub-app of the one that a test serves. */
function isMountedOn(inner: object, app: Application): boolean {
  const { parent } = inner as { parent?: object };
  return parent !== undefined && (parent === app || isMountedOn(parent, app));
}
