// server.js
import { shutDown } from '@signalbox/express';
import { app } from './app.js';

const server = app.listen(process.env.PORT ?? 3000, '127.0.0.1', (error) => {
  if (error) throw error;
  console.log(`Listening on http://127.0.0.1:${server.address().port}`);
});
for (const name of ['SIGINT', 'SIGTERM']) process.once(name, () => shutDown(app, server));
