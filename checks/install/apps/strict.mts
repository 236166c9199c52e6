import type { AddressInfo } from 'node:net';
import { currentContext, requestTearingDown, signal, signalsMiddleware } from '@signalbox/express';
import { signalProcessor } from '@signalbox/express/bullmq';
import '@signalbox/express/drizzle';
import '@signalbox/express/knex';
import '@signalbox/express/kysely';
import '@signalbox/express/outbox';
import '@signalbox/express/prisma';
import '@signalbox/express/sequelize';
import '@signalbox/express/typeorm';
import { inspector } from '@signalbox/express/inspector';
import { logRequests } from '@signalbox/express/logging';
import { recordSignals } from '@signalbox/express/testing';
import express from 'express';

declare module '@signalbox/express' {
  interface Globals {
    unread?: number;
  }
}

const viewed = signal<{ id: string }>('user.viewed');
const app = express().use(signalsMiddleware()).use('/_signals', inspector());
app.get('/users/:id', (req, res) => {
  req.board.emit(viewed, app, { id: req.params.id });
  // @ts-expect-error the types have arrived, and are not `any`
  req.board.emit(viewed, app, { id: 7 });
  currentContext().g.unread = req.flash('info', 'Hello');
  res.json([currentContext().g.unread, req.flash('info')]);
});
logRequests({ skip: () => true });
signalProcessor(app, [viewed]);

const server = app.listen(0, '127.0.0.1', async () => {
  using recorder = recordSignals(app);
  const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/users/7`);
  await recorder.settled();
  console.log(await response.text(), recorder.of(requestTearingDown)[0]?.route);
  server.close();
});
