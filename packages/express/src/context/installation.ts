import type { Application } from 'express';
import type { InFlight } from './in-flight.js';
import type { Settings } from './settings.js';

/** The middleware as it is installed on one app. */
export interface Installation {
  readonly app: Application;
  readonly settings: Settings;
  /** Shared by all installations on the app. */
  readonly inFlight: InFlight;
}
