// app.js
import { gotRequestException, sendOnSuccess, signal, signalsMiddleware } from '@signalbox/express';
import { logRequests } from '@signalbox/express/logging';
import express from 'express';

export const app = express();
export const orderPlaced = signal('order.placed');

app.use(signalsMiddleware()); // before all other middleware
logRequests();

gotRequestException.connect((_app, { exception }) => console.error('Report this:', exception.message));
orderPlaced.connect((_app, { item }) => console.log(`Sending the receipt for ${item}`));

app.post('/orders/:item', (req, res) => {
  const { item } = req.params;
  sendOnSuccess(orderPlaced, app, { item }); // sent after the response, unless the request fails
  if (item !== 'tea') throw new Error(`There is no ${item}`);
  res.sendStatus(201);
});
