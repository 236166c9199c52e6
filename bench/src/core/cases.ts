import { EventEmitter } from 'node:events';
import { Board, Signal } from '@signalbox/core';

/** Does the measured thing `times` times. Each has its own loop, so that no call in it is shared. */
export type Loop = (times: number) => unknown;

type Listener = (sender: unknown, payload: number) => void;

/** What the receivers did. It is read back, so their work cannot be optimised away. */
export const work = new Int32Array(10);

function add(slot: number, amount: number): void {
  (work[slot] as number) += amount;
}

/** Written out, because closures of one function would be inlined as if they were one receiver. */
const RECEIVERS: Listener[] = [
  (_, payload) => add(0, payload),
  (_, payload) => add(1, payload),
  (_, payload) => add(2, payload),
  (_, payload) => add(3, payload),
  (_, payload) => add(4, payload),
  (_, payload) => add(5, payload),
  (_, payload) => add(6, payload),
  (_, payload) => add(7, payload),
  (_, payload) => add(8, payload),
  (_, payload) => add(9, payload),
];

const sender = {};
const otherSenders: object[] = [];

function signalWith(count: number, others = 0): Signal<number> {
  const signal = new Signal<number>();
  for (const receiver of RECEIVERS.slice(0, count)) signal.connect(receiver);
  while (otherSenders.length < others) otherSenders.push({});
  for (const other of otherSenders) signal.connect(() => {}, { sender: other });
  return signal;
}

function notifying(signal: Signal<number>): Loop {
  return (times) => {
    for (let index = 0; index < times; index++) signal.notify(sender, 1);
  };
}

function emitting(
  emitter: {
    on(name: 'event', listener: Listener): unknown;
    emit(name: 'event', sender: unknown, payload: number): unknown;
  },
  count: number,
): Loop {
  for (const receiver of RECEIVERS.slice(0, count)) emitter.on('event', receiver);
  return (times) => {
    for (let index = 0; index < times; index++) emitter.emit('event', sender, 1);
  };
}

function awaiting(send: () => unknown): Loop {
  return async (times) => {
    for (let index = 0; index < times; index++) await send();
  };
}

/** Each takes a size: the number of receivers, unless it says otherwise. */
export const CASES = {
  notify: (count) => notifying(signalWith(count)),
  'notify, 10,000 other senders': (count) => notifying(signalWith(count, 10_000)),
  send: (count) => sending(signalWith(count)),
  'send, 10,000 other senders': (count) => sending(signalWith(count, 10_000)),
  'node:events': (count) => emitting(new EventEmitter(), count),
  eventemitter3: async (count) => emitting(new (await import('eventemitter3')).EventEmitter(), count),
  nanoevents: async (count) => emitting((await import('nanoevents')).createNanoEvents(), count),
  'tseep (uses eval)': async (count) => emitting(new (await import('tseep')).EventEmitter(), count),

  sendAsync: (count) => {
    const signal = signalWith(count);
    return awaiting(() => signal.sendAsync(sender, 1));
  },
  emittery: async (count) => {
    const emitter = new (await import('emittery')).default<{ event: number }>();
    for (const receiver of RECEIVERS.slice(0, count))
      emitter.on('event', ({ data }) => receiver(sender, data));
    return awaiting(() => emitter.emitSerial('event', 1));
  },
  hookable: async (count) => {
    const hooks = (await import('hookable')).createHooks<{ event: Listener }>();
    for (const receiver of RECEIVERS.slice(0, count)) hooks.hook('event', receiver);
    return awaiting(() => hooks.callHook('event', sender, 1));
  },

  'connect, then disconnect': (count) => (times) => {
    for (let round = 0; round < times; round++) {
      const signal = new Signal();
      const receivers = Array.from({ length: count }, () => () => {});
      for (const receiver of receivers) signal.connect(receiver);
      for (const receiver of receivers) signal.disconnect(receiver);
    }
  },
  'one receiver, sender by sender': (count) => (times) => {
    const receiver = (): void => {};
    for (let round = 0; round < times; round++) {
      const signal = new Signal();
      for (let sender = 0; sender < count; sender++) signal.connect(receiver, { sender });
      for (let sender = 0; sender < count; sender++) signal.disconnect(receiver, { sender });
    }
  },
  'poll that matches nothing': (events) => {
    const board = new Board();
    const busy = new Signal({ name: 'busy.event' });
    const quiet = board.connect('quiet.*');
    for (let index = 0; index < events; index++) board.emit(busy, sender);
    board.flip();
    const visit = (): void => {};
    return (times) => {
      for (let index = 0; index < times; index++) (work[0] as number) += quiet.poll(visit);
    };
  },
} satisfies Record<string, (size: number) => Loop | Promise<Loop>>;

function sending(signal: Signal<number>): Loop {
  return (times) => {
    let last: unknown;
    for (let index = 0; index < times; index++) last = signal.send(sender, 1);
    return last;
  };
}

export type Case = keyof typeof CASES;
