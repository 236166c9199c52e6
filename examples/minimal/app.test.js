// app.test.js
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { recordSignals } from '@signalbox/express/testing';
import request from 'supertest';
import { app, orderPlaced } from './app.js';

test('only an order that succeeds gets a receipt', async () => {
  const recorder = recordSignals(app, orderPlaced);
  await request(app).post('/orders/tea').expect(201);
  await request(app).post('/orders/cake').expect(500);
  await recorder.settled();
  assert.deepEqual(recorder.of(orderPlaced), [{ item: 'tea' }]);
});
