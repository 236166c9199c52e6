// Routes that go wrong on purpose, to be looked at in the inspector.
import { setTimeout as sleep } from 'node:timers/promises';
import { Router } from 'express';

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
