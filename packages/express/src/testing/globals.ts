import { check, isPlainObject } from '@signalbox/core/internal';
import type { Application } from 'express';
import { checkApp } from '../context/check-app.js';
import { appcontextPushed, currentContext, type Globals } from '../index.js';

/**
 * Puts `values` into `g` for each of the app's contexts that opens while `fn` runs. A request carries no
 * mark of who made it, so two calls on one app must nest, or run one after the other.
 *
 * @example
 * await withGlobals(app, { user: ada }, () => request(app).get('/profile').expect(200));
 */
export async function withGlobals<Result>(
  app: Application,
  values: Partial<Globals>,
  fn: () => Result,
): Promise<Awaited<Result>> {
  checkApp(app);
  check(values, [isPlainObject, 'a plain object'], 'The values');
  const fill = (): void => void Object.assign(currentContext().g, values);
  return (await appcontextPushed.connectedTo(fill, fn, { sender: app })) as Awaited<Result>;
}
