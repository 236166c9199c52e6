// app.test.js
import { test } from 'node:test';
import { recordQueries } from '@signalbox/express/testing';
import request from 'supertest';
import { app } from './app.js';

test('the orders page repeats no query', async () => {
  const queries = recordQueries(app);
  await request(app).get('/orders').expect(200);
  await queries.assertNoRepeats();
});
