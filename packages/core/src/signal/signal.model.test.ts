import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ANY, Signal } from '../index.js';

/** The dispatch rules, written as plainly as they can be. */
class Model {
  rows = [];
  mutes = 0;

  connect(receiver, { senders, maxCalls = Number.POSITIVE_INFINITY }) {
    const lease = { left: maxCalls };
    for (const sender of senders.includes(ANY) ? [ANY] : senders) {
      if (!this.rows.some((row) => row.receiver === receiver && row.sender === sender))
        this.rows.push({ receiver, sender, lease });
    }
    return { disconnect: () => this.drop((row) => row.lease === lease) };
  }

  drop(test) {
    const before = this.rows.length;
    this.rows = this.rows.filter((row) => !test(row));
    return this.rows.length < before;
  }

  disconnect(receiver, { sender }) {
    return this.drop((row) => row.receiver === receiver && (sender === ANY || row.sender === sender));
  }

  rowsFor(sender) {
    return this.rows.filter((row) => row.sender === ANY || row.sender === sender);
  }

  receiversFor(sender) {
    return [...new Set(this.rowsFor(sender).map((row) => row.receiver))];
  }

  get hasReceivers() {
    return this.rows.length > 0;
  }

  muted(fn) {
    this.mutes++;
    fn();
    this.mutes--;
  }

  send(sender) {
    const rows = this.rowsFor(sender);
    for (const receiver of this.mutes ? [] : this.receiversFor(sender)) {
      const live = rows.filter((row) => row.receiver === receiver && this.rows.includes(row));
      for (const { lease } of live) if (--lease.left === 0) this.drop((row) => row.lease === lease);
      if (live.length) receiver(sender);
    }
  }

  notify = this.send;
  sendRobust = this.send;
  ask = this.send;
}

const sender = fc.constantFrom(ANY, ANY, ANY, 'a', 1, { an: 'object' });
const receiver = fc.nat(3);
const operation = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.record({
      kind: fc.constant('connect'),
      receiver,
      senders: fc.array(sender, { maxLength: 2 }),
      maxCalls: fc.constantFrom(undefined, 1, 2),
      weak: fc.boolean(),
    }),
  },
  {
    weight: 3,
    arbitrary: fc.record({
      kind: fc.constantFrom('send', 'notify', 'notify', 'notify', 'sendRobust', 'ask', 'muted'),
      sender,
    }),
  },
  fc.record({ kind: fc.constant('disconnect'), receiver, sender }),
  fc.record({ kind: fc.constant('undo'), handle: fc.nat(6) }),
);

function play(signal, operations, scripts) {
  const log = [];
  const handles = [];
  let depth = 0;
  const receivers = scripts.map((script, id) => (from) => {
    log.push(['called', id, from]);
    if (++depth < 3) script.forEach(apply);
    depth--;
  });
  function apply({ kind, receiver, sender, handle, ...options }) {
    if (kind === 'connect') handles.push(signal.connect(receivers[receiver], options));
    else if (kind === 'disconnect') log.push(signal.disconnect(receivers[receiver], { sender }));
    else if (kind === 'undo') handles[handle]?.disconnect();
    else if (kind === 'muted') signal.muted(() => signal.send(sender));
    else signal[kind](sender);
    log.push(
      signal.hasReceivers,
      signal.receiversFor(sender).map((one) => receivers.indexOf(one)),
    );
  }
  operations.forEach(apply);
  return log;
}

test('Signal agrees with a naive model, re-entrant operations included', () => {
  const scripts = fc.array(fc.array(operation, { maxLength: 3 }), { minLength: 4, maxLength: 4 });
  const property = fc.property(
    fc.array(operation, { maxLength: 40, size: 'max' }),
    scripts,
    (operations, scripts) => {
      expect(play(new Signal(), operations, scripts)).toEqual(play(new Model(), operations, scripts));
    },
  );
  fc.assert(property, { seed: 20_251, numRuns: 1500 });
});
