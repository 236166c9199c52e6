// MongoDB's driver, and so Mongoose, by its command events.
import type { EventEmitter } from 'node:events';
import { currentScope } from '../../context/scope.js';
import { shorten } from '../../util/preview.js';
import { appQuery } from '../query.js';
import { type Finish, startOperation, watchedIn } from '../start.js';
import type { Undo } from './hooks.js';

interface CommandEvent {
  requestId: number;
  commandName: string;
  command: Record<string, unknown>;
  reply?: { writeErrors?: { code: number }[] };
  failure?: unknown;
}

export function watchMongodb(client: EventEmitter): Undo[] {
  const running = new Map<number, Finish>();

  function onStart({ requestId, commandName, command }: CommandEvent): void {
    const lifecycle = watchedIn(currentScope());
    if (!lifecycle) return;
    // One cursor's further batches are no repeats of a query.
    const isNextBatch = commandName === 'getMore';
    const collection = isNextBatch ? command.collection : command[commandName];
    const text = typeof collection === 'string' ? `${commandName} ${shorten(collection, 300)}` : commandName;
    const kind = commandName.endsWith('Transaction') ? 'transaction' : 'db';
    const finish = startOperation(kind === 'db' && !isNextBatch ? appQuery(lifecycle, text) : { kind, text });
    if (finish) running.set(requestId, finish);
  }

  function onEnd({ requestId, reply, failure }: CommandEvent): void {
    // To the server, a command that meets a duplicate key has succeeded.
    const code = reply?.writeErrors?.[0]?.code;
    const refusal =
      code === undefined ? undefined : Object.assign(new Error('MongoDB refused a write'), { code });
    running.get(requestId)?.(failure ?? refusal);
    running.delete(requestId);
  }

  return Object.entries({ commandStarted: onStart, commandSucceeded: onEnd, commandFailed: onEnd }).map(
    ([event, listener]) => {
      client.on(event, listener);
      return () => void client.off(event, listener);
    },
  );
}
