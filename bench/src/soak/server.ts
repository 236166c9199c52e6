import { once } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  boardFlipped,
  currentContext,
  gotRequestException,
  maybeContext,
  requestStarted,
  requestTearingDown,
  signal,
  signals,
  signalsMiddleware,
} from '@signalbox/express';
import express from 'express';
import { heapAfterGc, portOf, serveCalls } from '../child.js';

const counts = {
  started: 0,
  tornDown: 0,
  flipped: 0,
  aborted: 0,
  exceptions: 0,
  crossed: 0,
  robbed: 0,
  receiverErrors: 0,
};
export type Report = typeof counts & { heap: number };

const worked = signal<string>('soak.worked');
const middleware = signalsMiddleware({ abortGraceMs: 2000, onReceiverError: () => counts.receiverErrors++ });
const app = express().use(middleware);

function check(holds: boolean): void {
  if (!holds) counts.crossed++;
}

for (const one of Object.values(signals)) {
  one.connect((_: unknown, { req }: { req: unknown }) => check(maybeContext()?.req === req));
}
requestStarted.connect(() => counts.started++);
gotRequestException.connect(() => counts.exceptions++);
requestTearingDown.connect(async (_, { outcome }) => {
  counts.tornDown++;
  if (outcome === 'aborted') counts.aborted++;
});
boardFlipped.connect((_, { req, board }) => {
  counts.flipped++;
  check(
    board
      .connect(worked)
      .events()
      .map((event) => event.payload)
      .join() === req?.originalUrl,
  );
});

// Like a store on a shared connection, it resumes a batch of requests from the first one's scope.
const waiting: (() => void)[] = [];
app.use((_req, _res, next) => {
  if (waiting.push(next) > 1) return;
  setImmediate(() => {
    for (const resume of waiting.splice(0)) resume();
  });
});

/** Takes a while, and notes if the request was torn down meanwhile. */
async function work(): Promise<void> {
  await nextTurn();
  await nextTurn();
  if (currentContext().ended) counts.robbed++;
}

app.get('/:kind/:number', async (req, res) => {
  const { kind } = req.params;
  const context = currentContext();
  context.board.emit(worked, app, req.originalUrl);
  // An interim response tells the client that it can leave now, and is no head.
  if (kind === 'leave' || kind === 'give-up' || kind === 'cancel') res.writeProcessing();
  if (kind === 'stream') res.write('{');
  if (['leave', 'give-up', 'cancel', 'stream'].includes(kind)) await once(context.signal, 'abort');
  check(currentContext().req === req);
  if (kind === 'give-up') return;
  if (kind === 'cancel') throw context.signal.reason;
  if (kind === 'fail') throw new Error('failing on purpose');
  if (kind === 'held') context.beforeResponse(work);
  if (kind === 'refused') context.beforeResponse(() => Promise.reject(new Error('refused on purpose')));
  if (kind === 'wait-until') context.waitUntil(work());
  res.end('{}');
  if (kind === 'linger') await work();
  if (kind === 'overdue') await new Promise(() => {});
});
app.use((_error: unknown, _req: unknown, res: express.Response, _next: unknown) => res.status(500).end('{}'));

serveCalls({
  listen: () => portOf(app.listen(0, '127.0.0.1')),
  async report(): Promise<Report> {
    await middleware.drain();
    return { ...counts, heap: await heapAfterGc() };
  },
});
