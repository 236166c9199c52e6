// Compiled by types.test.ts and never run. Each @ts-expect-error is a misuse that must not compile.
import {
  type AnySignal,
  answer,
  Board,
  currentContext,
  flash,
  iterate,
  requestTearingDown,
  Signal,
  sendOnSuccess,
  signal,
  signalled,
  signalsMiddleware,
  signalsOf,
  waitFor,
  withAppContext,
  withSignals,
} from '@signalbox/express';
import { forwardSignals } from '@signalbox/express/bullmq';
import { recordSignals, withGlobals } from '@signalbox/express/testing';
import type { Queue } from 'bullmq';
import express from 'express';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): { is<Expected>(proof: Same<Actual, Expected>): void };
declare const queue: Queue;
declare module '@signalbox/express' {
  interface Globals {
    user?: string;
  }
}

const app = express().use(signalsMiddleware());
const board = new Board();
const priced = new Signal<{ kilos: number }, 'post' | 'freight', number>();
const pinged = signal('pinged');
export const mixed: AnySignal[] = [priced, pinged, requestTearingDown];

priced.connect((sender, payload) => {
  typeOf(sender).is<'post' | 'freight'>(true);
  typeOf(payload).is<{ kilos: number }>(true);
  return 1;
});
for (const [, result] of priced.send('post', { kilos: 1 })) typeOf(result).is<number>(true);
typeOf(priced.ask('post', { kilos: 1 })).is<number | undefined>(true);
typeOf(await new Signal<void, null, number | Promise<number>>().askAsync(null)).is<number | undefined>(true);
for (const outcome of priced.sendRobust('post', { kilos: 1 }))
  if (outcome.ok) typeOf(outcome.value).is<number>(true);
typeOf((await waitFor(priced)).payload).is<{ kilos: number }>(true);
for await (const { sender } of iterate(priced)) typeOf(sender).is<'post' | 'freight'>(true);
typeOf(priced.muted(async () => 1)).is<Promise<number>>(true);
board.connect(priced).poll(({ payload }) => typeOf(payload).is<{ kilos: number }>(true));
board.connect('*').poll(({ payload }) => typeOf(payload).is<unknown>(true));

pinged.send(app);
await pinged.sendAsync(app);
board.emit(pinged, app);
sendOnSuccess(pinged, app);

// @ts-expect-error a wrong payload
priced.send('post', { kilos: '1' });
// @ts-expect-error a missing payload
priced.notify('post');
// @ts-expect-error a payload where there is none
pinged.send(app, 1);
// @ts-expect-error a wrong sender
priced.send('air', { kilos: 1 });
// @ts-expect-error a wrong sender to filter by
priced.connect(() => 1, { senders: ['air'] });
// @ts-expect-error a wrong result
priced.connect(() => 'free');
// @ts-expect-error a receiver that wants more than the payload has
priced.connect((_, payload: { kilos: number; litres: number }) => payload.litres);
// @ts-expect-error a sender in place of the options
requestTearingDown.connect(() => {}, app);
// @ts-expect-error a wrong payload on a Board
board.emit(priced, 'post', {});
// @ts-expect-error a missing payload on a Board
board.emit(priced, 'post');
// @ts-expect-error a wrong sender of a follow-up
sendOnSuccess(priced, app, { kilos: 1 });

const save = withSignals(async (id: number, _note?: string) => id > 0);
typeOf(save(1)).is<Promise<boolean>>(true);
save.observe((_, { args, result }) =>
  typeOf([args[0], result] as const).is<readonly [number, boolean]>(true),
);
save.pre.connect(async () => answer(false));
save.pre.connect(() => ({ ignored: true }));
save.failed.connect(() => {});
// @ts-expect-error a wrong argument
save('1');
// @ts-expect-error a wrong answer
save.pre.connect(() => answer('no'));
// @ts-expect-error a wrong answer in a promise
save.failed.connect(async () => answer(0));

class Note {
  @signalled rename(title: string): number {
    return title.length;
  }
  // @ts-expect-error no method
  @signalled title = '';
}
signalsOf(Note.prototype.rename).observe((_, { result }) => typeOf(result).is<number>(true));

requestTearingDown.connect((_, { status }) => typeOf(status).is<number | undefined>(true), { sender: app });
app.get('/', (req) => typeOf([req.board, req.flash('a', 'b')] as const).is<readonly [Board, number]>(true));
typeOf(currentContext().g.user).is<string | undefined>(true);
typeOf(withAppContext(app, async () => 1)).is<Promise<number>>(true);
typeOf(recordSignals(app).of(priced)).is<{ kilos: number }[]>(true);
forwardSignals(queue, mixed, { jobOptions: (job) => ({ jobId: job.signal }) });
// @ts-expect-error not in Globals
currentContext().g.usr = 'ada';
// @ts-expect-error a wrong value for g
withGlobals(app, { user: 1 }, () => {});
// @ts-expect-error a wrong job option
forwardSignals(queue, mixed, { jobOptions: { attempts: 'many' } });
// @ts-expect-error a message is a string
flash({});

pinged.send();
pinged.notify();
await pinged.sendAsync();
// @ts-expect-error this one needs a sender
new Signal<void, string>().notify();
// @ts-expect-error this one needs a payload
new Signal<number>().send();

signalsOf(Note.prototype, 'rename').pre.connect((_, { self }) => typeOf(self).is<Note>(true));
withSignals(function (this: Note) {}).failed.connect((_, { self }) => typeOf(self).is<Note>(true));
declare const builder: PromiseLike<number> & { where(): void };
const counted = withSignals(() => builder, { async: true });
typeOf(counted()).is<Promise<number>>(true);
counted.observe((_, { result }) => typeOf(result).is<number>(true));
// @ts-expect-error without async: true, the result may be a query that has not run
withSignals(() => builder).observe((_, { result }) => result.toFixed());
export class Row {
  // @ts-expect-error its callers would get a promise
  @signalled({ async: true }) count(): number {
    return 1;
  }
}
