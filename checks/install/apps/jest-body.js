// install.test.ts puts the imports before this, in either module system, or as TypeScript.
test('a request is recorded', async () => {
  const app = express().use(signalsMiddleware()).use('/_signals', inspector());
  app.get('/users/:id', (_req, _res, next) => next(new Error('boom')));
  const recorder = recordSignals(app);
  await request(app).get('/users/7').expect(500);
  await request(app).get('/_signals').expect(200);
  await recorder.settled();
  expect(recorder.of(requestTearingDown)[0]).toMatchObject({
    route: '/users/:id',
    exception: { message: 'boom' },
  });
});
