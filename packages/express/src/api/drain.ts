import type { Application } from 'express';
import { checkApp } from '../app/check-app.js';
import { inFlightOf } from '../app/in-flight.js';

/**
 * Resolves once the app has no request in flight, and all receivers and follow-up sends have settled.
 * Awaiting it inside one of those would wait for ever.
 *
 * @example
 * await request(app).get('/');
 * await drain(app);
 */
export async function drain(app: Application): Promise<void> {
  checkApp(app);
  await inFlightOf(app).drain();
}
