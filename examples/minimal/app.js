// app.js
import { signalsMiddleware, watchOperations } from '@signalbox/express';
import { logRequests } from '@signalbox/express/logging';
import express from 'express';
import Database from 'libsql';

export const app = express();
app.use(signalsMiddleware()); // before all other middleware
watchOperations({ sqlite: Database }); // on PostgreSQL: { pg }
logRequests();

const db = new Database(':memory:');
db.exec('CREATE TABLE users (id, name); CREATE TABLE orders (user_id)');
for (let id = 1; id <= 20; id++) db.prepare('INSERT INTO users VALUES (?, ?)').run(id, `User ${id}`);
db.exec('INSERT INTO orders SELECT id FROM users');

app.get('/orders', (_req, res) => {
  const orders = db.prepare('SELECT user_id, name FROM orders JOIN users ON id = user_id').all();
  res.json(orders);
});
