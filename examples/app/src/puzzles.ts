// Routes that go wrong or take long on purpose, to be looked at in the inspector.
import { setTimeout as sleep } from 'node:timers/promises';
import { currentContext } from '@signalbox/express';
import { Router } from 'express';
import { select } from './database.js';

export const puzzles: Router = Router();

puzzles.get('/crash', function crash() {
  throw new Error('This route fails on purpose.');
});

puzzles.use('/slow', async function lookUpPermissions(_req, _res, next) {
  await sleep(600);
  next();
});
puzzles.get('/slow', async function showAndKeepWorking(_req, res) {
  res.render('error', { message: 'That was slow. The inspector shows why.' });
  await sleep(300);
});

puzzles.use('/hang', function forgetsNext() {});
puzzles.get('/hang', function neverReached(_req, res) {
  res.send('Unreachable');
});

// Other pages wait for the one connection meanwhile. A real route would call `tx.commit()` before it waits.
puzzles.get('/hog', async function keepConnection(_req, res) {
  await select('SELECT 1');
  await new Promise<void>((resolve) => {
    currentContext().onShutdown(resolve);
    setTimeout(resolve, 10_000).unref();
  });
  res.render('error', { message: 'That kept the database to itself. The inspector shows who waited.' });
});

// An event stream never ends by itself, so it says goodbye at a shutdown.
puzzles.get('/clock', function tellTime(_req, res) {
  const tell = (): boolean => res.write(`data: ${new Date().toISOString()}\n\n`);
  const timer = setInterval(tell, 1000);
  const context = currentContext();
  context.onTeardown(() => clearInterval(timer));
  context.onShutdown(() => {
    clearInterval(timer);
    res.end('data: Goodbye\n\n');
  });
  res.type('text/event-stream');
  tell();
});
