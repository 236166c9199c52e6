// `app.js` and `orders.js` are the README's. There is stock for one order.
import request from 'supertest';
import { app } from './app.js';
import './orders.js';

const order = async () => (await request(app).post('/orders/tea')).status;
process.stdout.write(`Statuses: ${await order()} ${await order()}\n`, () => process.exit());
