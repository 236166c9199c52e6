import Module from 'node:module';
import { warnNotJoined } from './errors.js';

let transactions = 0;

/** Call it for each request's transaction. It looks ever more rarely, as a module may be loaded late. */
export function warnOfBluebird(): void {
  if (!Number.isInteger(Math.log2(++transactions))) return;
  const loaded = Object.keys(Module.createRequire(process.execPath).cache ?? {});
  if (!loaded.some((path) => /node_modules[\\/]bluebird[\\/]/.test(path))) return;
  warnNotJoined(
    "Bluebird is loaded, and it runs one request's callbacks in another's scope. A query from such a callback, as all of Bookshelf's are, is committed or rolled back with the wrong request.",
    'Use native promises around your queries, or leave those routes out with the `when` option.',
  );
}
