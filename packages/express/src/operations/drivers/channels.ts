// The database drivers that have diagnostics channels: mysql2, postgres.js, ioredis and redis.
import { shorten } from '../../util/preview.js';
import { CONNECTION_WAIT, startSql } from '../query.js';
import { type Finish, startOperation } from '../start.js';
import { followTraces, type Undo } from './hooks.js';

type Query = { query?: unknown };
type Command = { command?: unknown; batchMode?: unknown };

function startCommand(command: unknown): Finish | undefined {
  const [name = ''] = String(command).split(/\s/, 1);
  return startOperation({ kind: 'redis', text: shorten(name, 100).toUpperCase() });
}

export function watchChannels(): Undo[] {
  return [
    followTraces<Query>('mysql2:query', ({ query }) => startSql(query, 'mysql')),
    followTraces<Query>('mysql2:execute', ({ query }) => startSql(query, 'mysql')),
    followTraces('mysql2:pool:connect', () => startOperation(CONNECTION_WAIT)),
    followTraces<Query>('postgres:query', ({ query }) => startSql(query, 'postgres')),
    followTraces<Command>('ioredis:command', ({ command }) => startCommand(command)),
    followTraces<Command>('node-redis:command', ({ command }) => startCommand(command)),
    // It traces each command of a pipeline, but a MULTI only as a whole.
    followTraces<Command>('node-redis:batch', ({ batchMode }) =>
      batchMode === 'MULTI' ? startCommand(batchMode) : undefined,
    ),
  ].flat();
}
