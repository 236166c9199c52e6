// install.test.ts copies this a dozen times, as Jest loads the package anew for each file.
const { recordSignals } = require('@signalbox/express/testing');
const request = require('supertest');
const { app, knex } = require('./existing-app.cjs');

afterAll(() => knex.destroy());

test('it serves, logs and warns', async () => {
  const recorder = recordSignals(app);
  await request(app)
    .get('/reset/s3cr3t')
    .expect(200, [{ id: 7 }]);
  await request(app).post('/orders').expect(201);
  await recorder.settled();
  expect(recorder.names()).not.toContain('got_request_exception');
});
