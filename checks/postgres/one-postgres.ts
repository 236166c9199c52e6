import { beforeAll, expect } from 'vitest';
import { atEndOfFile } from '../support/processes.js';
import { ADAPTERS, openAdapter } from './adapters.js';
import { appOn, DATABASES } from './databases.js';

/** Starts a PostgreSQL for a test file. Returns what opens an app on it, with a library and a pool's size. */
export function onePostgres() {
  const atEnd = atEndOfFile();
  let emptyDatabase;
  beforeAll(async () => {
    emptyDatabase = await DATABASES.PostgreSQL(atEnd);
  });

  return async function open(name, size = 1, options?) {
    const empty = await emptyDatabase();
    const on = await appOn(
      await openAdapter(ADAPTERS.PostgreSQL[name], { ...empty.at, size }, options),
      empty,
    );
    let routes = 0;
    /** Makes one POST that runs `handler` and then responds with `status`. */
    async function request(status, handler) {
      const path = `/${routes++}`;
      on.app.post(path, async (_, res) => {
        await handler();
        res.sendStatus(status);
      });
      const response = await on.post(path);
      await on.drain();
      expect([response.status, on.errors]).toEqual([status, []]);
    }
    return { ...on, request };
  };
}
