import { once } from 'node:events';
import { gotRequestException, Signal, sendOnSuccess, signalsMiddleware } from '@signalbox/express';
import express from 'express';
import { onTestFinished } from 'vitest';

export const boom = new Error('boom');

export function gate() {
  let open;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

/** A listening app, with a record of its errors and of the events that it has sent. */
export async function stage(options = {}) {
  const [errors, sent, placed] = [[], [], new Signal({ name: 'order.placed' })];
  const middleware = signalsMiddleware({ onReceiverError: (error) => errors.push(error), ...options });
  const app = express().set('env', 'test').use(middleware);
  onTestFinished(
    gotRequestException.connectVia(app, (_, { exception }) => errors.push(exception)).disconnect,
  );
  placed.connect((_, name) => sent.push(name));
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const origin = `http://127.0.0.1:${server.address().port}`;
  async function get(path = '/', init = {}) {
    const response = await fetch(origin + path, { redirect: 'manual', ...init });
    return { status: response.status, text: await response.text() };
  }
  const post = (path, body) =>
    get(path, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
  const announce = (name) => sendOnSuccess(placed, app, name);
  return { app, origin, errors, sent, placed, get, post, announce, drain: () => middleware.drain() };
}
