import { fileURLToPath } from 'node:url';
import { signalsMiddleware } from '@signalbox/express';
import { inspector } from '@signalbox/express/inspector';
import express, { type Express, type NextFunction, type Request, type Response } from 'express';
import session, { type Store } from 'express-session';
import './receivers/models.js';
import { overview } from './overview.js';
import { puzzles } from './puzzles.js';
import { connectRequestReceivers } from './receivers/requests.js';
import { routes } from './routes.js';

export interface AppOptions {
  sessionSecret: string;
  /** Default: in memory. */
  sessionStore?: Store | undefined;
}

const folder = (name: string): string => fileURLToPath(new URL(`../${name}`, import.meta.url));

export function createApp({ sessionSecret, sessionStore }: AppOptions): Express {
  const app = express();
  app.set('views', folder('views'));
  app.set('view engine', 'ejs');

  app.use(signalsMiddleware());
  app.use('/_signals', inspector({ sender: app }));
  app.use(express.static(folder('public')));
  app.use(
    session({
      secret: sessionSecret,
      store: sessionStore,
      resave: false,
      saveUninitialized: false,
      cookie: { sameSite: 'lax' },
    }),
  );
  app.use(routes);
  app.use(overview);
  app.use(puzzles);
  app.use(function notFound(_req, res) {
    res.status(404).render('error', { message: 'There is no such page.' });
  });
  app.use(showError);

  connectRequestReceivers(app);
  return app;
}

/** Only draws the page. Logging and reporting are receivers' work. */
function showError(
  error: Error & { status?: number },
  _req: Request,
  res: Response,
  next: NextFunction,
): void {
  const { status = 500, message } = error;
  if (res.headersSent) {
    next(error);
    return;
  }
  res
    .status(status)
    .render('error', { message: status < 500 ? message : 'Something went wrong. It has been reported.' });
}
