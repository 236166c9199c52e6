// `app.js` and `receivers.js` are the README's. Its log line is that of a terminal.
import { drain } from '@signalbox/express';
import request from 'supertest';
import { app } from './app.js';
import './receivers.js';

process.stdout.isTTY = true;
for (const path of ['/orders', '/prices']) await request(app).get(path).expect(200);
await drain(app);
process.stdout.write('', () => process.exit());
